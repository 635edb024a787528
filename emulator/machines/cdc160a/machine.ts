/**
 * The CDC 160-A: storage, processor, channels and console, put together.
 * Departure: STEP obeys a whole instruction, where the machine's did one storage cycle.
 */

import { InputError } from '../../../common/input-error.ts';
import { add, BANK_WORDS } from '../../../isa/cdc160a/word.ts';
import { Burst, burstTime, type RunBurst } from '../../core/burst.ts';
import { type HaltCause, Machine } from '../../core/machine.ts';
import type { Nanoseconds } from '../../core/time.ts';
import { BufferChannel } from './buffer-channel.ts';
import { Control } from './control.ts';
import { install } from './installation.ts';
import { Interrupts } from './interrupts.ts';
import { Loader } from './load.ts';
import { NormalChannel } from './normal-channel.ts';
import { PANEL } from './panel.ts';
import type { Engine } from './processor.ts';
import { clearedRegisters, type Registers } from './registers.ts';
import { REVISIONS } from './revisions.ts';

const INTERRUPT_CYCLES = 2;
const SWITCHES = { jump: ['jump4', 'jump2', 'jump1'], stop: ['stop4', 'stop2', 'stop1'] };
const BANK_CONTROLS = ['r', 'd', 'i', 'b'];

export class Cdc160a extends Machine {
  readonly core: Uint16Array;
  readonly registers = this.keeper.keep('registers', clearedRegisters());
  readonly interrupts = new Interrupts(this);
  readonly buffer: BufferChannel = new BufferChannel(this);
  readonly normal: NormalChannel;
  private readonly control: Control = new Control(this);
  private readonly loader: Loader;
  private readonly burst = new Burst();
  private runBurst?: RunBurst;
  private readonly console = this.keeper.keep('console', {
    /** While stopped, P shows the stop instruction; this is where the program goes on. */
    restartAt: undefined as number | undefined,
    stepping: false,
    sweeping: false,
  });

  constructor(
    readonly cycleTime: Nanoseconds,
    private readonly engine: Engine,
    revision: number,
  ) {
    super(PANEL, revision);
    this.core = this.keeper.keepStorage('core', engine.core);
    const installation = install(this, () => this.interrupts.request(0o30));
    this.normal = new NormalChannel(this, installation.equipment);
    this.loader = new Loader(this, installation);
  }

  protected execute(until: Nanoseconds, most: number): void {
    const { clock, burst, console, interrupts } = this;
    const stolen = this.buffer.takeStolenCycles();
    if (stolen > 0) this.spend(0, stolen);
    else if (console.sweeping) this.sweep();
    else if (this.loader.armed) this.loader.proceed();
    else if (this.normal.doing !== undefined || !this.takeInterrupt()) {
      const before = this.instructions;
      const cycles = (Math.min(until, clock.nextDue) - clock.now) / this.cycleTime;
      const allowed = console.stepping ? 1 : Math.min(most, Math.max(interrupts.instructionsAllowed, 1));
      this.runBurst ??= this.engine.start(this.registers, burst);
      this.runBurst(burstTime(cycles, allowed));
      if (burst.instructions > 0) this.spend(burst.instructions, burst.time);
      else this.control.obey(cycles, allowed);
      if (console.stepping && this.instructions > before && this.status.kind === 'running') {
        this.halt('operator', 'It has obeyed one instruction.');
      }
    }
  }

  private takeInterrupt(): boolean {
    const line = this.interrupts.take();
    if (line === undefined) return false;
    const { registers } = this;
    this.core[registers.d * BANK_WORDS + line] = registers.p;
    registers.p = line + 1;
    this.spend(0, INTERRUPT_CYCLES);
    return true;
  }

  spend(instructions: number, cycles: number): void {
    this.instructions += instructions;
    this.clock.now += cycles * this.cycleTime;
  }

  /** Completes the instruction at P by stopping. */
  stopAt(restartAt: number, cause: HaltCause, reason: string): void {
    this.spend(1, 1);
    this.console.restartAt = restartAt;
    this.halt(cause, reason);
  }

  switchMask(kind: 'jump' | 'stop'): number {
    return SWITCHES[kind].reduce((mask, name) => 2 * mask + Number(this.switchPosition(name) === 'on'), 0);
  }

  override wake(): void {
    this.buffer.retry();
    super.wake();
  }

  press(key: string): void {
    const stopped = this.status.kind === 'halted';
    if (key === 'master-clear') this.masterClear();
    else if (key === 'interrupt') this.interrupts.request(0o10);
    else if (key === 'stop') {
      if (!stopped) this.halt('operator', 'The operator stopped it.');
    } else if (!stopped) {
      if (key !== 'start') throw new InputError('Stop the machine first.');
    } else if (key === 'clear-banks') Object.assign(this.registers, { r: 0, d: 0, i: 0, b: 0 });
    else if (key === 'load') this.loader.armed = true;
    else if (this.switchPosition('mode') === 'run') this.start(key === 'step');
    else if (key === 'step') this.enterOrSweep();
    else if (this.loader.armed || !REVISIONS.inForce('run-enters-and-sweeps', this)) this.start(false);
    else this.runOnStorage();
  }

  private start(stepping: boolean): void {
    const { console, registers } = this;
    registers.p = console.restartAt ?? registers.p;
    Object.assign(console, { restartAt: undefined, stepping, sweeping: false });
    if (!this.loader.armed) this.loader.beginAfresh();
    this.resume();
  }

  private runOnStorage(): void {
    this.console.sweeping = this.switchPosition('mode') === 'sweep';
    if (this.console.sweeping) this.resume();
    else {
      this.enterOrSweep();
      this.halt('setting', 'Z has been stored at P, and copied to A.');
    }
  }

  /** Each word takes a storage cycle, and is counted as an instruction. */
  private sweep(): void {
    if (this.switchPosition('mode') !== 'sweep') this.halt('operator', 'The lever has left SWEEP.');
    else {
      this.enterOrSweep();
      this.spend(1, 1);
    }
  }

  /** The first step works at P, and each later one at the next address. */
  private enterOrSweep(): void {
    const { console, registers } = this;
    registers.p = console.restartAt ?? registers.p;
    console.restartAt = add(registers.p, 1);
    this.loader.beginAfresh();
    if (this.switchPosition('mode') === 'sweep') registers.z = this.core[this.instructionAddress];
    else this.core[this.instructionAddress] = registers.a = registers.z;
  }

  /** Leaves storage, and every bank control but r. */
  private masterClear(): void {
    this.buffer.abandon();
    this.buffer.entrance = 0;
    this.buffer.exit = 0;
    this.normal.clear();
    this.interrupts.clear();
    this.loader.armed = false;
    this.loader.beginAfresh();
    this.console.restartAt = undefined;
    Object.assign(this.registers, { p: 0, a: 0, z: 0, r: 0 });
    this.halt('operator', 'It has been cleared.');
  }

  /** It is seen only between instructions, when S has just fetched the next and the adder's output has reached A. */
  readRegister(name: string): bigint {
    if (name === 'f') return this.peek(this.instructionAddress);
    if (name === 's' || name === 'adder') return this.readRegister(name === 's' ? 'p' : 'a');
    return BigInt(name in this.registers ? this.registers[name as keyof Registers] : this.buffer.shown[name as 'ber']);
  }

  writeRegister(name: string, value: bigint): void {
    if (BANK_CONTROLS.includes(name) && Number(value) * BANK_WORDS >= this.core.length) {
      throw new InputError(`Bank ${value} is not installed.`);
    }
    this.registers[name as keyof Registers] = Number(value);
    if (name !== 'p' && name !== 'r') return;
    this.console.restartAt = undefined;
    this.loader.beginAfresh();
    this.normal.abandon();
  }

  lampIsLit(name: string): boolean {
    const { status, normal, buffer } = this;
    const lamps: Record<string, boolean> = {
      run: status.kind !== 'halted',
      stopped: status.kind === 'halted',
      err: status.kind === 'halted' && status.cause === 'fault',
      sel: normal.doing === 'select',
      in: normal.doing === 'in',
      out: normal.doing === 'out',
      iba: buffer.direction === 'in',
      oba: buffer.direction === 'out',
      loading: this.loader.armed,
    };
    return lamps[name];
  }

  peek(address: number): bigint {
    return BigInt(this.core[address] ?? 0);
  }

  poke(address: number, word: bigint): void {
    this.core[address] = Number(word);
  }

  get storageWords(): number {
    return this.core.length;
  }

  get instructionAddress(): number {
    return this.registers.r * BANK_WORDS + this.registers.p;
  }
}
