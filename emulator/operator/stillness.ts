/** How long a machine has run with no device moving, so far as it has been looked at. */
import type { Machine } from '../core/machine.ts';
import type { Nanoseconds } from '../core/time.ts';

export class Stillness {
  private devices = '';
  private since = { instructions: 0, at: 0 };

  constructor(private readonly machine: Machine) {}

  restart(): void {
    this.since = { instructions: this.machine.instructions, at: this.machine.clock.now };
  }

  look(): { readonly instructions: number; readonly time: Nanoseconds } {
    const { devices, instructions, clock } = this.machine;
    const seen = JSON.stringify([...devices.values()].map((device) => device.view()));
    if (seen !== this.devices || clock.now < this.since.at) this.restart();
    this.devices = seen;
    return { instructions: instructions - this.since.instructions, time: clock.now - this.since.at };
  }
}
