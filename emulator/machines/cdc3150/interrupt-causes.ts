/** One controller's interrupts: which it has been told to give, and which of those have happened. */
import type { Chassis } from '../../core/device.ts';
import { type Nanoseconds, NEVER } from '../../core/time.ts';
import { BUSY, type Controller, READY, when } from './controllers/controller.ts';

/** In the order of a controller's interrupt codes. */
export const [ON_READY, ON_END, ON_ERROR] = [1, 2, 4];

export class InterruptCauses {
  private readonly state;

  constructor(
    private readonly chassis: Chassis,
    private readonly controller: Controller,
  ) {
    this.state = chassis.keeper.keep(`interrupts of ${controller.device.id}'s controller`, {
      wanted: 0,
      raised: 0,
      wasReady: false,
      /** When the operation in hand ends, and the causes that it will raise then. */
      endsAt: NEVER,
      outcome: 0,
    });
  }

  get interrupting(): boolean {
    return this.state.raised !== 0;
  }

  get status(): number {
    const { raised } = this.state;
    const bits = this.controller.interruptStatus;
    if (raised === 0 || !bits) return 0;
    return bits.reduce((status, bit, place) => status | when(((raised >> place) & 1) === 1, bit), 0);
  }

  /** `choice` is 0 to 5: to select and to release each cause in turn. Either way that cause is dismissed. */
  choose(choice: number): void {
    const { state } = this;
    const cause = 1 << (choice >> 1);
    this.look();
    state.wanted = (state.wanted & ~cause) | when((choice & 1) === 0, cause);
    state.raised &= ~cause;
  }

  operationBegun(endsAt: Nanoseconds): void {
    const { state, controller } = this;
    state.endsAt = endsAt;
    state.outcome = ON_END | when(controller.failed === true, ON_ERROR);
    state.wasReady = false;
    this.notice();
  }

  /** Raises what has happened since it last looked. */
  notice(): void {
    if (this.state.wanted !== 0) this.look();
  }

  private look(): void {
    const { state } = this;
    const ready = (this.controller.status() & (READY | BUSY)) === READY;
    const ended = state.endsAt <= this.chassis.clock.now;
    state.raised |= state.wanted & (when(ready && !state.wasReady, ON_READY) | when(ended, state.outcome));
    state.wasReady = ready;
    if (ended) state.endsAt = NEVER;
  }

  dismiss(): void {
    this.state.raised = 0;
  }

  clear(): void {
    Object.assign(this.state, { wanted: 0, raised: 0, endsAt: NEVER });
  }
}
