/** The four interrupt lines and their lockout. */
import type { Machine } from '../../core/machine.ts';

/** In order of priority. Each is the direct cell that takes the return address. */
const LINES = [0o10, 0o20, 0o30, 0o40] as const;
export type InterruptLine = (typeof LINES)[number];

const LOCKED = Number.POSITIVE_INFINITY;

export class Interrupts {
  private readonly state;

  constructor(private readonly machine: Pick<Machine, 'keeper' | 'instructions'>) {
    /** The lockout lasts until this many instructions have been obeyed. */
    this.state = machine.keeper.keep('interrupts', { requests: 0, lockedUntil: 0 });
  }

  get locked(): boolean {
    return this.machine.instructions < this.state.lockedUntil;
  }

  /** How many instructions may be obeyed before a request that is waiting must be taken. */
  get instructionsAllowed(): number {
    return this.state.requests === 0 ? LOCKED : this.state.lockedUntil - this.machine.instructions;
  }

  request(line: InterruptLine): void {
    this.state.requests |= 1 << LINES.indexOf(line);
  }

  lock(): void {
    this.state.lockedUntil = LOCKED;
  }

  unlockAfterNext(): void {
    if (this.locked) this.state.lockedUntil = this.machine.instructions + 1;
  }

  /** The line to be served now, if there is one. Taking it sets the lockout. */
  take(): InterruptLine | undefined {
    const { state } = this;
    if (state.requests === 0 || this.locked) return undefined;
    const index = LINES.findIndex((_, each) => state.requests & (1 << each));
    state.requests &= ~(1 << index);
    this.lock();
    return LINES[index];
  }

  clear(): void {
    Object.assign(this.state, { requests: 0, lockedUntil: 0 });
  }
}
