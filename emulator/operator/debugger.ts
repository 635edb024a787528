/** Breakpoints and watchpoints. They stand outside the machine: they cost nothing when unset, and change no result. */
import type { Machine } from '../core/machine.ts';
import type { Nanoseconds } from '../core/time.ts';

export type Trap =
  | { readonly kind: 'breakpoint'; readonly address: number }
  | { readonly kind: 'watchpoint'; readonly address: number; readonly before: bigint; readonly after: bigint };

export class Debugger {
  readonly breakpoints = new Set<number>();
  readonly watchpoints = new Set<number>();

  constructor(private readonly machine: Machine) {}

  /** As the machine's `advance`, but stops on coming to a breakpoint, or after a watched word changes. */
  advance(until: Nanoseconds, most = Number.POSITIVE_INFINITY): Trap | undefined {
    const { machine, breakpoints } = this;
    if (breakpoints.size + this.watchpoints.size === 0) {
      machine.advance(until, most);
      return undefined;
    }
    const watched = [...this.watchpoints].map((address) => ({ address, before: machine.peek(address) }));
    const last = machine.instructions + most;
    while (machine.clock.now < until && machine.instructions < last && !machine.idle) {
      const obeyed = machine.instructions;
      machine.advance(until, 1);
      const changed = watched.find(({ address, before }) => machine.peek(address) !== before);
      if (changed) return { kind: 'watchpoint', ...changed, after: machine.peek(changed.address) };
      const address = machine.instructionAddress;
      const arrived = machine.instructions > obeyed && machine.status.kind !== 'halted';
      if (arrived && breakpoints.has(address)) return { kind: 'breakpoint', address };
    }
    return undefined;
  }
}
