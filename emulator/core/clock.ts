/** The emulated clock and its queue of events. Events due at the same time fire in the order they were set. */
import type { StateKeeper } from './state-keeper.ts';
import { type Nanoseconds, NEVER } from './time.ts';

/** One event that a part can have pending. Setting it again replaces the pending one. */
export interface Timer {
  /** NEVER when nothing is pending. */
  readonly due: Nanoseconds;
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

export class Clock {
  /** The processor moves this on as it runs. While an event fires, it is that event's own time. */
  now: Nanoseconds = 0;
  /** When the earliest pending event is due. */
  nextDue: Nanoseconds = NEVER;

  private readonly slots: Slot[] = [];
  private readonly sequence: { timersSet: number };
  private earliest?: Slot;

  constructor(private readonly keeper: StateKeeper) {
    this.sequence = keeper.keep('clock', { timersSet: 0 });
    keeper.afterRestore(() => this.findEarliest());
  }

  timer(name: string, fire: () => void = () => {}): Timer {
    const slot = new Slot(this, this.keeper.keep(`timer ${name}`, { due: NEVER, order: 0 }), fire);
    this.slots.push(slot);
    return slot;
  }

  /** For its own timers. */
  book(slot: Slot, time: Nanoseconds): void {
    const { state } = slot;
    state.due = Math.max(Math.round(time), this.now);
    state.order = this.sequence.timersSet++;
    if (state.due < this.nextDue) {
      this.earliest = slot;
      this.nextDue = state.due;
    } else if (slot === this.earliest) this.findEarliest();
  }

  /** Fires every event that is due, each at its own time. */
  fireDue(): void {
    const present = this.now;
    while (this.earliest && this.nextDue <= present) {
      const { state, fire } = this.earliest;
      this.now = state.due;
      state.due = NEVER;
      this.findEarliest();
      fire();
    }
    this.now = present;
  }

  private findEarliest(): void {
    this.earliest = undefined;
    this.nextDue = NEVER;
    let order = 0;
    for (const slot of this.slots) {
      const { state } = slot;
      if (state.due < this.nextDue || (state.due === this.nextDue && this.earliest && state.order < order)) {
        this.earliest = slot;
        this.nextDue = state.due;
        order = state.order;
      }
    }
  }
}
