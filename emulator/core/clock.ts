/** The emulated clock and its queue of events. Events due at the same time fire in the order they were set. */
import type { StateKeeper } from './state-keeper.ts';
import { type Nanoseconds, NEVER } from './time.ts';

/** One event that a part can have pending. Setting it again replaces the pending one. */
export interface Timer {
  /** NEVER when nothing is pending. */
  readonly due: Nanoseconds;
  /** When it is due, or the present if it is not still to come. */
  readonly pendingUntil: Nanoseconds;
  setAt(time: Nanoseconds): void;
  setAfter(delay: Nanoseconds): void;
  cancel(): void;
}

class Slot implements Timer {
  constructor(
    private readonly clock: Clock,
    readonly state: { due: Nanoseconds; order: number },
    readonly fire: () => void,
  ) {}

  get due(): Nanoseconds {
    return this.state.due;
  }

  get pendingUntil(): Nanoseconds {
    const { due } = this.state;
    const { now } = this.clock;
    return due === NEVER || due < now ? now : due;
  }

  setAt(time: Nanoseconds): void {
    this.clock.book(this, time);
  }

  setAfter(delay: Nanoseconds): void {
    this.setAt(this.clock.now + delay);
  }

  cancel(): void {
    this.setAt(NEVER);
  }
}

const isAfter = ({ state: one }: Slot, { state: other }: Slot) =>
  one.due > other.due || (one.due === other.due && one.order > other.order);

export class Clock {
  /** The processor moves this on as it runs. While an event fires, it is that event's own time. */
  now: Nanoseconds = 0;
  /** When the earliest pending event is due. */
  nextDue: Nanoseconds = NEVER;

  private readonly slots: Slot[] = [];
  private readonly sequence: { timersSet: number };
  /** Those that are set, with the earliest last. There are seldom more than three. */
  private pending: Slot[] = [];

  constructor(private readonly keeper: StateKeeper) {
    this.sequence = keeper.keep('clock', { timersSet: 0 });
    keeper.afterRestore(() => {
      this.pending = [];
      for (const slot of this.slots) this.requeue(slot);
    });
  }

  timer(name: string, fire: () => void = () => {}): Timer {
    const slot = new Slot(this, this.keeper.keep(`timer ${name}`, { due: NEVER, order: 0 }), fire);
    this.slots.push(slot);
    return slot;
  }

  /** For its own timers. */
  book(slot: Slot, time: Nanoseconds): void {
    slot.state.due = Math.max(Math.round(time), this.now);
    slot.state.order = this.sequence.timersSet++;
    this.requeue(slot);
  }

  /** Fires every event that is due, each at its own time. */
  fireDue(): void {
    const present = this.now;
    while (this.pending.length > 0 && this.nextDue <= present) {
      const slot = this.pending[this.pending.length - 1];
      this.now = slot.due;
      slot.state.due = NEVER;
      this.requeue(slot);
      slot.fire();
    }
    this.now = present;
  }

  private requeue(slot: Slot): void {
    const { pending } = this;
    let at = 0;
    for (const other of pending) if (other !== slot) pending[at++] = other;
    if (at < pending.length) pending.pop();
    if (slot.due !== NEVER) {
      for (; at > 0 && isAfter(slot, pending[at - 1]); at--) pending[at] = pending[at - 1];
      pending[at] = slot;
    }
    this.nextDue = pending.length > 0 ? pending[pending.length - 1].due : NEVER;
  }
}
