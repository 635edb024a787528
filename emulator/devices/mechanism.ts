/**
 * What all devices share. An operation takes effect at once and books the time it needs: the mechanism is busy until
 * `freeAt`, when its timer wakes the machine. One asked for while it is busy starts when the last has ended.
 */
import type { Clock, Timer } from '../core/clock.ts';
import type { Chassis, DeviceIdentity } from '../core/device.ts';
import type { Nanoseconds } from '../core/time.ts';

export interface Span {
  readonly start: Nanoseconds;
  readonly end: Nanoseconds;
}

export abstract class Mechanism implements DeviceIdentity {
  readonly id: string;
  readonly label: string;
  /** For a controller that must hear when the mechanism comes to rest. */
  onFree: () => void = () => {};

  protected readonly clock: Clock;
  private readonly rest: Timer;

  constructor(chassis: Chassis, { id, label }: DeviceIdentity) {
    this.id = id;
    this.label = label;
    this.clock = chassis.clock;
    this.rest = chassis.clock.timer(`${id} at rest`, () => this.onFree());
  }

  get freeAt(): Nanoseconds {
    return this.rest.pendingUntil;
  }

  get busy(): boolean {
    return this.freeAt > this.clock.now;
  }

  protected occupy(duration: Nanoseconds): Span {
    const { rest } = this;
    const start = rest.pendingUntil;
    const end = start + Math.round(duration);
    rest.setAt(end);
    return { start, end };
  }
}
