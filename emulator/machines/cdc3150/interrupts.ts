/**
 * The interrupt system, and the real-time clock that feeds it.
 * Departure: register 22 is brought up to date only when a register-file instruction reads it.
 */
import { REGISTER_FILE, WORD_MASK } from '../../../isa/cdc3150/word.ts';
import type { Timer } from '../../core/clock.ts';
import type { Chassis } from '../../core/device.ts';
import type { Machine } from '../../core/machine.ts';
import { MILLISECOND } from '../../core/time.ts';
import type { Channel } from './channel.ts';
import { when } from './controllers/controller.ts';
import { FAULT, type Registers } from './registers.ts';

/** Bits of the mask register. The low eight are the channels'. */
const CLOCK = 0o0400;
const EXPONENT_OR_BCD = 0o1000;
const OVERFLOW_OR_DIVIDE = 0o2000;
export const SEARCH_MOVE = 0o4000;
/** Beyond the mask register: it cannot be masked. */
export const MANUAL = 0o10000;
export const ABSENT_CHANNELS = 0o0360;

export const CLOCK_REGISTER = 0o22;
export const ALARM_REGISTER = 0o32;

const FAULT_CAUSES = [
  [FAULT.overflow, OVERFLOW_OR_DIVIDE, 0o111],
  [FAULT.divide, OVERFLOW_OR_DIVIDE, 0o112],
  [FAULT.exponent, EXPONENT_OR_BCD, 0o113],
  [FAULT.bcd, EXPONENT_OR_BCD, 0o114],
];
const LAST_CAUSES = [
  [SEARCH_MOVE, 0o115],
  [CLOCK, 0o110],
  [MANUAL, 0o116],
];

/** What it needs of its machine. */
interface Wiring extends Chassis, Pick<Machine, 'instructions'> {
  readonly core: Int32Array;
  readonly registers: Pick<Registers, 'faults'>;
  readonly channels: readonly Pick<Channel, 'number' | 'lines' | 'shown' | 'clearInterrupt'>[];
}

export class Interrupts {
  readonly state;
  private readonly alarm: Timer;

  constructor(private readonly machine: Wiring) {
    this.state = machine.keeper.keep('interrupts', {
      mask: 0,
      /** The count of instructions from which interrupts are taken. Infinite while they are disabled. */
      enabledFrom: Number.POSITIVE_INFINITY,
      raised: 0,
      /** What register 22 is ahead of the emulated milliseconds. */
      clockOffset: 0,
    });
    this.alarm = machine.clock.timer('real-time clock', () => this.raise(CLOCK));
  }

  get enabled(): boolean {
    return Number.isFinite(this.state.enabledFrom);
  }

  /** Whether any instruction might be followed by an interrupt, so that each must be obeyed by itself. */
  get followsAnyInstruction(): boolean {
    const { enabledFrom, mask } = this.state;
    return this.enabled && (this.machine.instructions < enabledFrom || (mask & OVERFLOW_OR_DIVIDE) !== 0);
  }

  raise(bit: number): void {
    this.state.raised |= bit;
  }

  /** The internal interrupts that are pending, as bits of the mask register. */
  get pending(): number {
    const { faults } = this.machine.registers;
    return FAULT_CAUSES.reduce((bits, [fault, bit]) => bits | when((faults & fault) !== 0, bit), this.state.raised);
  }

  /** `bits` are as in the mask register. */
  dismiss(bits: number): void {
    this.state.raised &= ~bits;
    for (const [fault, bit] of FAULT_CAUSES) if (bits & bit) this.machine.registers.faults &= ~fault;
    for (const channel of this.machine.channels) if ((bits >> channel.number) & 1) channel.clearInterrupt();
  }

  setMask(mask: number): void {
    this.state.mask = mask & ~ABSENT_CHANNELS;
    this.setAlarm();
  }

  /** The code of the most urgent cause, if one may be taken now. Taking it disables the system. */
  take(): number | undefined {
    const { state, machine } = this;
    if (machine.instructions < state.enabledFrom) return undefined;
    const heard = machine.channels.filter(({ number }) => (state.mask >> number) & 1);
    const device = heard.find(({ lines }) => lines !== 0);
    const lines = device?.lines ?? 0;
    const channel = heard.find(({ shown }) => shown.interrupting);
    const cause =
      FAULT_CAUSES.find(([fault, bit]) => machine.registers.faults & fault && state.mask & bit)?.[2] ??
      (device && (31 - Math.clz32(lines & -lines)) * 8 + device.number) ??
      (channel && 0o100 + channel.number) ??
      LAST_CAUSES.find(([bit]) => state.raised & (state.mask | MANUAL) & bit)?.[1];
    if (cause === 0o116) state.raised &= ~MANUAL;
    if (cause !== undefined) state.enabledFrom = Number.POSITIVE_INFINITY;
    return cause;
  }

  private get milliseconds(): number {
    return Math.floor(this.machine.clock.now / MILLISECOND);
  }

  get clock(): number {
    return (this.milliseconds + this.state.clockOffset) & WORD_MASK;
  }

  set clock(value: number) {
    this.state.clockOffset = value - this.milliseconds;
    this.setAlarm();
  }

  /** The alarm is kept only while its mask bit is set, so that a machine that has stopped can come to rest. */
  setAlarm(): void {
    const ahead = (this.machine.core[REGISTER_FILE + ALARM_REGISTER] - this.clock) & WORD_MASK;
    if (this.state.mask & CLOCK && ahead > 0) this.alarm.setAt((this.milliseconds + ahead) * MILLISECOND);
    else this.alarm.cancel();
  }

  clear(): void {
    Object.assign(this.state, { enabledFrom: Number.POSITIVE_INFINITY, raised: 0 });
    this.setMask(0);
  }
}
