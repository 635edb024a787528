/** The CDC 3150: storage, processor, channels and console, put together. It is a reconstruction: see provenance.ts. */

import { InputError } from '../../../common/input-error.ts';
import { ADDRESS_MASK, STORAGE_WORDS } from '../../../isa/cdc3150/word.ts';
import { Burst, burstTime, fixedWords, type RunBurst } from '../../core/burst.ts';
import { Machine } from '../../core/machine.ts';
import type { Nanoseconds } from '../../core/time.ts';
import { autoloadRoutine } from './autoload.ts';
import { BlockUnit } from './block-unit.ts';
import { Channel } from './channel.ts';
import { ConsoleTypewriter } from './console-typewriter.ts';
import { obeyControl } from './control.ts';
import { install } from './installation.ts';
import { Interrupts, MANUAL } from './interrupts.ts';
import { PANEL } from './panel.ts';
import { CYCLE, createProcessor } from './processor.ts';
import { clearedRegisters, FAULT, type Registers } from './registers.ts';

const BURST_UNIT: Nanoseconds = 100;
const INTERRUPT_CELL = 4;
const INTERRUPT_TIME: Nanoseconds = 5300;
const ALL_EQUIPMENT = 0o7777;

export class Cdc3150 extends Machine {
  readonly core = this.keeper.keepStorage('core', new Int32Array(STORAGE_WORDS));
  readonly index = this.keeper.keepStorage('index registers', fixedWords(4));
  readonly registers: Registers = this.keeper.keep('registers', { ...clearedRegisters(), jumpSwitches: 0 });
  readonly interrupts: Interrupts = new Interrupts(this);
  readonly blockUnit: BlockUnit = new BlockUnit(this);
  readonly channels: readonly Channel[];
  readonly typewriter: ConsoleTypewriter;
  private readonly burst = new Burst();
  private processor?: RunBurst;
  private readonly console = this.keeper.keep('console', {
    /** While stopped, P shows the stop instruction; this is where the program goes on. */
    restartAt: undefined as number | undefined,
    stepping: false,
    /** The breakpoint's address and switch. It does not stop the instruction at which the machine was started. */
    wheels: 0,
    breaks: false,
    startedAfter: 0,
  });

  constructor(revision: number) {
    super(PANEL, revision);
    const { wiring, typewriter } = install(this);
    this.channels = wiring.map((controllers, number) => new Channel(this, number, controllers));
    this.typewriter = new ConsoleTypewriter(this, typewriter);
  }

  protected execute(until: Nanoseconds, most: number): void {
    const { clock, burst, console, interrupts } = this;
    if (this.takeInterrupt()) return;
    const before = this.instructions;
    if (console.breaks && this.registers.p === console.wheels && before > console.startedAfter) {
      this.halt('setting', 'It has reached the breakpoint.');
      return;
    }
    const singly = console.stepping || console.breaks || interrupts.followsAnyInstruction;
    const time = (Math.min(until, clock.nextDue) - clock.now) / BURST_UNIT;
    this.processor ??= createProcessor(this.core, this.index, this.registers, burst);
    const allowed = burstTime(time, singly ? 1 : most, CYCLE);
    this.processor(allowed);
    this.instructions += burst.instructions;
    clock.now += burst.time * BURST_UNIT;
    if (burst.time < allowed) obeyControl(this);
    if (console.stepping && this.instructions > before && this.status.kind === 'running') {
      this.halt('operator', 'It has obeyed one instruction.');
    }
  }

  private takeInterrupt(): boolean {
    const cause = this.interrupts.take();
    if (cause === undefined) return false;
    const { core, registers } = this;
    core[INTERRUPT_CELL] = (core[INTERRUPT_CELL] & ~ADDRESS_MASK) | registers.p;
    core[INTERRUPT_CELL + 1] = (core[INTERRUPT_CELL + 1] & ~0o7777) | cause;
    registers.p = INTERRUPT_CELL + 1;
    this.clock.now += INTERRUPT_TIME;
    return true;
  }

  /** Completes the instruction at P, and goes on so many words. */
  complete(words: number, time: Nanoseconds): void {
    this.registers.p = (this.registers.p + words) & ADDRESS_MASK;
    this.instructions++;
    this.clock.now += time;
  }

  stopAt(restartAt: number, reason: string): void {
    this.complete(0, 1800);
    this.console.restartAt = restartAt & ADDRESS_MASK;
    this.halt('program', reason);
  }

  /** `bits` are those of IOCL. */
  clearEquipment(bits: number): void {
    for (const channel of this.channels) if ((bits >> channel.number) & 1) channel.clear();
    if (bits & 0o0400) this.typewriter.clear();
    if (bits & 0o4000) this.blockUnit.clear();
  }

  override wake(): void {
    for (const channel of this.channels) channel.wake();
    this.typewriter.proceed();
    super.wake();
  }

  protected override switchMoved(name: string, position: string): void {
    if (name === 'breakpoint') this.console.breaks = position === 'on';
    if (!name.startsWith('jump')) return;
    const bit = 1 << Number(name.at(-1));
    this.registers.jumpSwitches = (this.registers.jumpSwitches & ~bit) | (position === 'on' ? bit : 0);
  }

  press(key: string): void {
    const stopped = this.status.kind === 'halted';
    if (key === 'master-clear') this.masterClear();
    else if (key === 'interrupt') this.interrupts.raise(MANUAL);
    else if (key === 'stop') {
      if (!stopped) this.halt('operator', 'The operator stopped it.');
    } else if (stopped) this.go(key);
    else if (key !== 'go') throw new InputError('Stop the machine first.');
  }

  private go(key: string): void {
    const { console, registers } = this;
    if (key === 'auto-load') for (const [address, word] of autoloadRoutine().words) this.poke(address, word);
    registers.p = key === 'auto-load' ? autoloadRoutine().start : (console.restartAt ?? registers.p);
    Object.assign(console, { restartAt: undefined, stepping: key === 'step', startedAfter: this.instructions });
    this.resume();
  }

  private masterClear(): void {
    this.clearEquipment(ALL_EQUIPMENT);
    this.interrupts.clear();
    this.index.fill(0);
    this.console.restartAt = undefined;
    Object.assign(this.registers, clearedRegisters());
    this.halt('operator', 'It has been cleared.');
  }

  readRegister(name: string): bigint {
    if (name === 'f') return this.peek(this.registers.p);
    if (name === 'wheels') return BigInt(this.console.wheels);
    if (name === 'stored') return this.peek(this.console.wheels);
    return BigInt(name.startsWith('b') ? this.index[Number(name[1])] : this.registers[name as 'p' | 'a' | 'q']);
  }

  writeRegister(name: string, value: bigint): void {
    if (name === 'wheels') this.console.wheels = Number(value);
    else if (name.startsWith('b')) this.index[Number(name[1])] = Number(value);
    else this.registers[name as 'p' | 'a' | 'q'] = Number(value);
    if (name === 'p') this.console.restartAt = undefined;
  }

  lampIsLit(name: string): boolean {
    if (name in FAULT) return (this.registers.faults & FAULT[name as keyof typeof FAULT]) !== 0;
    if (name.startsWith('channel')) return this.channels[Number(name.at(-1))].busy;
    if (name === 'type-load') return this.typewriter.reading;
    if (name === 'enabled') return this.interrupts.enabled;
    return (this.status.kind === 'halted') === (name === 'stopped');
  }

  peek(address: number): bigint {
    return BigInt(this.core[address] ?? 0);
  }

  poke(address: number, word: bigint): void {
    this.core[address] = Number(word);
  }

  get storageWords(): number {
    return STORAGE_WORDS;
  }

  get instructionAddress(): number {
    return this.registers.p;
  }
}
