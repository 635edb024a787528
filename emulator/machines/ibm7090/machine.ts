/** The IBM 7090: storage, processor, two data channels and console, put together. */
import { InputError } from '../../../common/input-error.ts';
import { burstTime, fixedWords } from '../../core/burst.ts';
import { type HaltCause, Machine } from '../../core/machine.ts';
import type { Nanoseconds } from '../../core/time.ts';
import type { CardReader } from '../../devices/card-reader.ts';
import { Channel } from './channel/channel.ts';
import { Control } from './control.ts';
import { FIRST_BINARY_TAPE, install, READER } from './installation.ts';
import { LAMPS } from './lamps.ts';
import { PANEL } from './panel.ts';
import { Burst7090, createProcessor, type RunBurst } from './processor.ts';
import { AC_LEFT, ADDRESS, HALF, loadIndex, Registers } from './registers.ts';
import { correctionsOf } from './revisions.ts';
import { Traps } from './traps.ts';

const CYCLE_TIME: Nanoseconds = 2180;
const WORDS = 0o100000;
/** ENTER INSTRUCTION obeys a copy of the keys in this word, which no address can reach. */
const KEYED_WORD = WORDS;

const join = (left: number, right: number) => (BigInt(left) << 18n) | BigInt(right);
const halvesOf = (word: bigint): [number, number] => [Number(word >> 18n), Number(word & BigInt(HALF))];

export class Ibm7090 extends Machine {
  readonly core = this.keeper.keepStorage('core', new Int32Array(2 * (WORDS + 1)));
  readonly x = this.keeper.keepStorage('index registers', fixedWords(8));
  readonly registers = this.keeper.keep('registers', new Registers());
  readonly traps: Traps = new Traps(this);
  readonly channels: readonly Channel[] = install(this).map((units, index) => new Channel(this, index, units));
  readonly burst = new Burst7090();
  private readonly has = correctionsOf(this);
  private processor?: RunBurst;
  private readonly control: Control = new Control(this);
  private readonly console = this.keeper.keep('console', {
    keys: 0n,
    /** The word that a display key last showed. */
    displayed: undefined as bigint | undefined,
    /** Of a halt: where it stands, and where the program goes on. */
    stoppedAt: undefined as number | undefined,
    restartAt: 0,
    stepping: false,
    /** The unit of a load that has not yet been selected, and whether its first words are awaited. */
    loadUnit: undefined as number | undefined,
    loading: false,
    /** The word that a trap, or ENTER INSTRUCTION, has yet to obey. */
    interposed: undefined as number | undefined,
  });

  constructor(revision: number) {
    super(PANEL, revision);
  }

  get entryKeys(): [number, number] {
    return halvesOf(this.console.keys);
  }

  get isStepping(): boolean {
    return this.console.stepping;
  }

  protected execute(until: Nanoseconds, most: number): void {
    const { clock, console, registers: r, traps } = this;
    const before = this.instructions;
    console.interposed ??= console.loading ? undefined : traps.take();
    if (console.loading) this.load();
    else if (console.interposed !== undefined) {
      // Obeyed as if it stood before the next instruction, so that one which is no transfer goes on there.
      r.ic = (r.ic - 1) & ADDRESS;
      if (this.control.obey(console.interposed)) console.interposed = undefined;
      else r.ic = (r.ic + 1) & ADDRESS;
    } else {
      const cycles = burstTime((Math.min(until, clock.nextDue) - clock.now) / CYCLE_TIME, most);
      const singly = r.transferTrap || console.stepping || traps.pending;
      if (singly || !this.runBurst(r.ic, cycles)) this.control.obey(r.ic);
    }
    if (console.stepping && this.instructions > before && this.status.kind === 'running') {
      this.halt('operator', 'It has obeyed one instruction.');
    }
  }

  /** False if the first instruction is not one that a burst can obey. */
  runBurst(first: number, mostCycles: number): boolean {
    const { burst, registers } = this;
    this.processor ??= createProcessor(this.core, this.x, registers, burst, this.has['nullified-index']);
    this.processor(mostCycles, first);
    this.spend(burst.instructions, burst.time);
    if (burst.divideHalt) {
      this.stop(registers.ic, 'program', 'A divide could not be done.');
      this.console.stoppedAt = (registers.ic - 1) & ADDRESS;
    }
    return burst.instructions > 0;
  }

  spend(instructions: number, cycles: number): void {
    this.instructions += instructions;
    this.clock.now += cycles * CYCLE_TIME;
  }

  stop(restartAt: number, cause: HaltCause, reason: string): void {
    Object.assign(this.console, { stoppedAt: this.registers.ic, restartAt: restartAt & ADDRESS });
    this.halt(cause, reason);
  }

  /** A trap ends a halt that the program made. */
  channelDisconnected(): void {
    const { status, console, registers } = this;
    if (status.kind !== 'halted' || status.cause !== 'program' || !this.traps.pending) return;
    console.restartAt = registers.ic;
    this.start(false);
  }

  override wake(): void {
    for (const channel of this.channels) channel.retry();
    super.wake();
  }

  private load(): void {
    const { console } = this;
    const [channel] = this.channels;
    if (console.loadUnit !== undefined) {
      // The end of file that an empty reader owes is for a program. The key waits for cards.
      const isReader = console.loadUnit === READER && this.has['empty-reader-ends-file'];
      const noCards = isReader ? (this.devices.get('reader') as CardReader).hindrance() : undefined;
      if (noCards) this.wait(noCards, 'reader');
      else channel.select('RDS', console.loadUnit);
      if (this.status.kind === 'waiting') return;
      channel.startLoading();
      console.loadUnit = undefined;
    }
    if (!channel.hasLoaded) channel.waitFor();
    else if (channel.indicators.shows('endOfFile')) this.halt('fault', 'There was nothing to load but an end of file.');
    else this.registers.ic = 1;
    console.loading = this.status.kind === 'waiting';
  }

  press(key: string): void {
    const { console, registers } = this;
    const stopped = this.status.kind === 'halted';
    if (key === 'clear') this.core.fill(0);
    if (key === 'clear' || key === 'reset') this.reset();
    else if (key === 'stop') {
      if (!stopped) this.halt('operator', 'The operator stopped it.');
    } else if (key === 'load-cards' || key === 'load-tape') {
      this.reset();
      Object.assign(console, { loading: true, loadUnit: key === 'load-cards' ? READER : FIRST_BINARY_TAPE });
      this.start(false);
    } else if (!stopped) {
      if (key !== 'start') throw new InputError('Stop the machine first.');
    } else if (key === 'enter-mq') [registers.mqLeft, registers.mqRight] = this.entryKeys;
    else if (key === 'enter-instruction') this.enterInstruction();
    else if (key.startsWith('display')) console.displayed = this.display(key);
    else this.start(key === 'step');
  }

  private enterInstruction(): void {
    const { console } = this;
    if (console.loading || (console.interposed ?? KEYED_WORD) !== KEYED_WORD) {
      throw new InputError('It was stopped in the midst of a load or a trap. Press START or RESET first.');
    }
    this.poke(KEYED_WORD, console.keys);
    console.interposed = KEYED_WORD;
    this.start(true);
  }

  private display(key: string): bigint {
    if (key === 'display') return this.peek(this.entryKeys[1]);
    if (key === 'display-indicators') return this.readRegister('si');
    const [, right] = halvesOf(this.readRegister('sr'));
    return BigInt((right - this.x[right >> 15]) & ADDRESS);
  }

  private start(stepping: boolean): void {
    const { console, registers } = this;
    if (console.stoppedAt !== undefined) registers.ic = console.restartAt;
    Object.assign(console, { stoppedAt: undefined, displayed: undefined, stepping });
    this.resume();
  }

  private reset(): void {
    Object.assign(this.registers, new Registers());
    Object.assign(this.console, { stoppedAt: undefined, loading: false, loadUnit: undefined, interposed: undefined });
    this.x.fill(0);
    this.traps.reset();
    for (const channel of this.channels) channel.reset();
    this.halt('operator', 'It has been reset.');
  }

  readRegister(name: string): bigint {
    const { registers: r, console } = this;
    if (name === 'ic') return BigInt(r.ic);
    if (name === 'ac') return join(r.acSign * (AC_LEFT + 1) + r.acLeft, r.acRight);
    if (name === 'mq') return join(r.mqLeft, r.mqRight);
    if (name === 'si') return join(r.siLeft, r.siRight);
    if (name === 'ir') return BigInt(this.core[2 * this.instructionAddress]);
    if (name === 'sr') return console.displayed ?? this.peek(this.instructionAddress);
    return name === 'keys' ? console.keys : BigInt(this.x[Number(name[1])]);
  }

  writeRegister(name: string, value: bigint): void {
    const { registers: r, console } = this;
    const [left, right] = halvesOf(value);
    if (name === 'ic') {
      r.ic = right;
      console.stoppedAt = undefined;
    } else if (name === 'ac')
      Object.assign(r, { acSign: left > AC_LEFT ? 1 : 0, acLeft: left & AC_LEFT, acRight: right });
    else if (name === 'mq') [r.mqLeft, r.mqRight] = [left, right];
    else if (name === 'si') [r.siLeft, r.siRight] = [left, right];
    else if (name === 'keys') console.keys = value;
    else loadIndex(this.x, Number(name[1]), right);
  }

  lampIsLit(name: string): boolean {
    return LAMPS[name](this);
  }

  peek(address: number): bigint {
    return join(this.core[2 * (address & ADDRESS)], this.core[2 * (address & ADDRESS) + 1]);
  }

  poke(address: number, word: bigint): void {
    this.core.set(halvesOf(word), 2 * address);
  }

  get storageWords(): number {
    return WORDS;
  }

  get instructionAddress(): number {
    return this.console.stoppedAt ?? this.registers.ic;
  }
}
