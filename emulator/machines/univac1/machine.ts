/** The UNIVAC I: memory, control, ten Uniservos and Supervisory Control, with the printer that stands beside them. */
import { InputError } from '../../../common/input-error.ts';
import { codesOf, wordOf, XS3 } from '../../../isa/univac1/characters.ts';
import { STORAGE_WORDS, WORD_CHARACTERS } from '../../../isa/univac1/word.ts';
import { type HaltCause, Machine } from '../../core/machine.ts';
import type { Nanoseconds } from '../../core/time.ts';
import { Typewriter } from '../../devices/typewriter.ts';
import { HighSpeedPrinter } from './high-speed-printer.ts';
import { InputOutput } from './input-output.ts';
import { PANEL } from './panel.ts';
import { Next, Processor } from './processor.ts';
import { CR, REGISTERS } from './registers.ts';
import { Storage } from './storage.ts';
import { Uniservo } from './uniservo.ts';

const ORDER_CHARACTERS = WORD_CHARACTERS / 2;
const KEYS = { columns: 84, charactersPerSecond: 10, keyboard: XS3.graphics.replace(/[a-z~]/g, '') };

export class Univac1 extends Machine {
  readonly storage = new Storage(this.keeper);
  readonly processor: Processor = new Processor(this);
  readonly inputOutput: InputOutput;
  private readonly servos: readonly Uniservo[];
  private readonly printer: HighSpeedPrinter;
  private readonly console = this.keeper.keep('console', {
    /** It stopped itself, at the pair in CR. */
    stoppedAtPair: false,
    errorLamp: '',
    stepping: false,
    conditional: 'none',
  });

  constructor(revision: number) {
    super(PANEL, revision);
    this.servos = Array.from({ length: 10 }, (_, at) =>
      this.attach(new Uniservo(this, { id: `servo${at + 1}`, label: `Servo ${at + 1}` })),
    );
    this.printer = new HighSpeedPrinter(this);
    const typewriter = this.attach(new Typewriter(this, { id: 'typewriter', label: 'typewriter' }, KEYS));
    this.inputOutput = new InputOutput(this, this.servos, typewriter);
  }

  protected execute(until: Nanoseconds, most: number): void {
    const { stepping } = this.console;
    this.processor.run(until, stepping ? 1 : most);
    if (stepping && this.status.kind === 'running') this.halt('operator', 'It has obeyed one order.');
  }

  stop(cause: HaltCause, reason: string, errorLamp = ''): void {
    Object.assign(this.console, { stoppedAtPair: true, errorLamp });
    this.halt(cause, reason);
  }

  stopsAtTransfer(breakpoint: number): boolean {
    const { conditional } = this.console;
    return conditional !== 'none' && (conditional === 'all' || Number(conditional) === breakpoint);
  }

  selectedForOutput(m: number): Uint8Array {
    const selected = this.switchPosition('output');
    return selected === 'C'
      ? this.counter(WORD_CHARACTERS)
      : this.storage.words(REGISTERS[selected.toLowerCase()] ?? m);
  }

  private counter(characters: number): Uint8Array {
    return XS3.encode(String(this.processor.state.cc).padStart(characters, '0'));
  }

  /** The half of CR that is to be obeyed next, unless a pair must be fetched first. */
  private get nextOrder(): Uint8Array | undefined {
    const { next } = this.processor.state;
    return next === Next.fetch ? undefined : this.storage.words(CR).subarray(next, next + ORDER_CHARACTERS);
  }

  protected override switchMoved(name: string, position: string): void {
    if (name === 'conditional') this.console.conditional = position;
  }

  press(key: string): void {
    const stopped = this.status.kind === 'halted';
    if (key === 'print') this.printer.print();
    else if (key === 'clear') this.clear();
    else if (key === 'stop') {
      if (!stopped) this.halt('operator', 'The operator stopped it.');
    } else if (!stopped) {
      if (key !== 'start') throw new InputError('Stop the machine first.');
    } else if (key === 'initial-read') this.initialRead();
    else {
      Object.assign(this.console, { stoppedAtPair: false, errorLamp: '', stepping: key === 'step' });
      this.resume();
    }
  }

  private goTo(cc: number): void {
    Object.assign(this.processor.state, { cc, next: Next.fetch, overflowed: false, transfer: undefined });
    Object.assign(this.console, { stoppedAtPair: false, errorLamp: '' });
    this.inputOutput.state.outputReady = false;
  }

  private clear(): void {
    this.goTo(0);
    this.inputOutput.clear();
    this.halt('operator', 'It has been cleared.');
  }

  /** Sets up the two orders that bring the initial tape's next block to 000. The start bar obeys them. */
  private initialRead(): void {
    this.goTo(0);
    const servo = this.switchPosition('initial-servo').replace('10', '-');
    this.storage.words(CR).set(XS3.encode(`1${servo}0000300000`));
    Object.assign(this.processor.state, { next: Next.left, pairAt: 0 });
  }

  readRegister(name: string): bigint {
    if (name === 'cc') return wordOf(this.counter(3));
    if (name === 'sr') return wordOf(this.nextOrder ?? this.counter(ORDER_CHARACTERS));
    return this.peek(REGISTERS[name]);
  }

  writeRegister(name: string, value: bigint): void {
    const digits = XS3.decode(codesOf(value, 3));
    if (name === 'sr') {
      if (!this.nextOrder)
        throw new InputError(
          'SR holds no order now, since a pair is about to be fetched. Obey one order first, or set CC.',
        );
      this.nextOrder.set(codesOf(value, ORDER_CHARACTERS));
    } else if (name !== 'cc') this.poke(REGISTERS[name], value);
    else if (/^\d{3}$/.test(digits)) this.goTo(Number(digits));
    else throw new InputError('CC takes three digits.');
  }

  lampIsLit(name: string): boolean {
    const { status } = this;
    const lamps: Record<string, boolean> = {
      run: status.kind === 'running',
      stall: status.kind === 'halted' || this.idle,
      stop: status.kind === 'halted',
      cycle2: this.processor.state.next !== Next.fetch,
      cycle1: this.processor.state.next === Next.right,
      'output-ready': this.inputOutput.state.outputReady,
      'input-ready': status.kind === 'waiting' && status.device === 'typewriter',
      transfer: this.processor.state.transfer === true,
      'rI-full': this.inputOutput.state.inputFull,
    };
    return lamps[name] ?? name === this.console.errorLamp;
  }

  peek(address: number): bigint {
    return wordOf(this.storage.words(address));
  }

  poke(address: number, word: bigint): void {
    this.storage.words(address).set(codesOf(word));
  }

  get storageWords(): number {
    return STORAGE_WORDS;
  }

  get instructionAddress(): number {
    const { next, pairAt, overflowed, cc } = this.processor.state;
    if (next !== Next.fetch || this.console.stoppedAtPair) return pairAt;
    return overflowed ? 0 : cc;
  }
}
