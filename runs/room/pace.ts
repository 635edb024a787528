/** Keeps a machine to a speed. Wall time is known only here, so the speed cannot change a result. */
import type { Machine } from '../../emulator/core/machine.ts';
import { MILLISECOND, type Nanoseconds, NEVER } from '../../emulator/core/time.ts';
import type { Speed } from './protocol.ts';

const FRAME_MILLISECONDS = 40;
const CRAWL_MILLISECONDS = 250;
/** After a longer stall, such as a computer's sleep, the lost time is not made up. */
const LONGEST_CATCH_UP = 500;
/** Prime, so that the lamps are not sampled in step with a loop. */
const SAMPLES_A_FRAME = 11;
const INSTRUCTIONS_A_SLICE = 200_003;

/** Runs a slice, and gives false if the frame should end. */
export type Slice = (until: Nanoseconds, most: number) => boolean;

export class Pace {
  private lastFrame?: number;
  private due: Nanoseconds = 0;

  constructor(private readonly machine: Machine) {}

  /** Call when the clock has stood still or jumped. */
  rest(): void {
    this.lastFrame = undefined;
  }

  /** Runs one frame. Gives the milliseconds until the next. */
  frame(speed: Speed, slice: Slice): number {
    const { clock, status } = this.machine;
    const began = performance.now();
    if (speed === 'full') {
      this.rest();
      while (slice(NEVER, INSTRUCTIONS_A_SLICE) && performance.now() - began < FRAME_MILLISECONDS);
      return 0;
    }
    if (speed === 'crawl' && status.kind === 'running') {
      this.rest();
      slice(NEVER, 1);
      return CRAWL_MILLISECONDS;
    }
    const elapsed = Math.min(began - (this.lastFrame ?? began), LONGEST_CATCH_UP);
    if (this.lastFrame === undefined) this.due = clock.now;
    this.lastFrame = began;
    const from = clock.now;
    // A long instruction can carry the clock past its due time. The machine then waits for the wall to catch up.
    this.due += elapsed * MILLISECOND * (speed === 'tenfold' ? 10 : 1);
    for (let sample = 1; sample <= SAMPLES_A_FRAME; sample++) {
      const until = Math.round(from + ((this.due - from) * sample) / SAMPLES_A_FRAME);
      if (!slice(until, speed === 'crawl' ? 1 : Number.POSITIVE_INFINITY)) break;
    }
    return Math.max(FRAME_MILLISECONDS - (performance.now() - began), 0);
  }
}

/** Books work for a later turn of the thread, and gives what calls it off. */
export type Later = (work: () => void, milliseconds: number) => () => void;

export const byTimer: Later = (work, milliseconds) => {
  const timer = setTimeout(work, milliseconds);
  return () => clearTimeout(timer);
};
