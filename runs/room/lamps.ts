/** How brightly each bit of each register glows: the share of a frame's samples in which it was on. */
import { controlsOf, type RegisterDisplay } from '../../emulator/core/panel.ts';
import type { Session } from '../../emulator/operator/session.ts';
import type { RoomView } from './protocol.ts';

const MOST_SAMPLES = 24;

export class Lamps {
  private readonly registers: readonly RegisterDisplay[];
  private samples: bigint[][] = [];

  constructor(private readonly session: Session) {
    this.registers = controlsOf(session.type.panel, 'register');
  }

  sample(): void {
    if (this.samples.length < MOST_SAMPLES) this.samples.push(this.present());
  }

  /** Begins a new frame. A machine that is not running shows just what it holds. */
  read(): RoomView['registers'] {
    const isRunning = this.session.machine.status.kind === 'running';
    const samples = isRunning && this.samples.length > 0 ? this.samples : [this.present()];
    this.samples = [];
    const entries = this.registers.map(({ name, bits }, index) => {
      const timesOn = new Array<number>(bits).fill(0);
      for (const sample of samples) {
        const pattern = sample[index].toString(2).padStart(bits, '0');
        for (let bit = 0; bit < bits; bit++) if (pattern[bit] === '1') timesOn[bit]++;
      }
      const glow = timesOn.map((times) => Math.round((times / samples.length) * 10) / 10);
      return [name, { text: this.session.shown(name), glow }];
    });
    return Object.fromEntries(entries);
  }

  private present(): bigint[] {
    return this.registers.map(({ name }) => this.session.machine.readRegister(name));
  }
}
