/** The data channels' traps. */
import type { Machine } from '../../core/machine.ts';
import { ADDRESS, type Registers } from './registers.ts';

const FIRST_CELL = 0o12;

/** What it needs of its machine. */
interface Wiring extends Pick<Machine, 'keeper' | 'instructions'> {
  readonly core: Int32Array;
  readonly registers: Pick<Registers, 'ic'>;
  readonly channels: readonly { readonly indicators: { readonly trapping: number; takeTrapping(): number } }[];
}

export class Traps {
  private readonly state;

  constructor(private readonly machine: Wiring) {
    this.state = machine.keeper.keep('channel traps', {
      /** A bit for each channel, A lowest. */
      commands: 0,
      checks: 0,
      inhibited: false,
      /** No trap is taken until this many instructions have been obeyed. */
      heldUntil: 0,
    });
  }

  /** The conditions of a channel that would trap, as the bits that a trap stores: 1 command, 2 check, 4 end of file. */
  enabledFor(channel: number): number {
    return ((this.state.commands >> channel) & 1) * 5 + ((this.state.checks >> channel) & 1) * 2;
  }

  /** Some trap is enabled, and none is being served. */
  get armed(): boolean {
    const { inhibited, commands, checks } = this.state;
    return !inhibited && (commands | checks) !== 0;
  }

  get pending(): boolean {
    return this.armed && this.machine.channels.some((channel) => channel.indicators.trapping !== 0);
  }

  enable(left: number, right: number): void {
    Object.assign(this.state, { commands: right & 0o377, checks: left & 0o377 });
    this.restore();
  }

  /** Call during the instruction. One more will be obeyed before any trap. */
  restore(): void {
    Object.assign(this.state, { inhibited: false, heldUntil: this.machine.instructions + 2 });
  }

  /** No trap is taken until one more instruction has been obeyed: the next, or the one that is waiting. */
  holdOff(): void {
    this.state.heldUntil = this.machine.instructions + 1;
  }

  /** Stores a trap's cause and the instruction counter. Gives the word to be obeyed, if there is a trap to take. */
  take(): number | undefined {
    const { core, channels, registers, instructions } = this.machine;
    if (!this.pending || instructions < this.state.heldUntil) return undefined;
    const index = channels.findIndex((channel) => channel.indicators.trapping !== 0);
    const cell = FIRST_CELL + 2 * index;
    core[2 * cell] = (core[2 * cell] & ~ADDRESS) | channels[index].indicators.takeTrapping();
    core[2 * cell + 1] = (core[2 * cell + 1] & ~ADDRESS) | registers.ic;
    this.state.inhibited = true;
    return cell + 1;
  }

  reset(): void {
    Object.assign(this.state, { commands: 0, checks: 0, inhibited: false, heldUntil: 0 });
  }
}
