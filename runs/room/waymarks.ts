/** When a room takes a checkpoint, and when it writes one. Both go by the wall time that the machine has been at work. */
import type { History } from '../../emulator/operator/history.ts';
import type { Checkpoint } from '../../emulator/operator/session.ts';
import type { CheckpointFiles } from './checkpoint-files.ts';

/** About the longest that a step back, or a reopening, must then work. */
const MILLISECONDS_BETWEEN_MARKS = 200;
/** Of the machine's working time, the most that goes on taking checkpoints, and again on writing them. */
const SHARE = 0.05;
const MOST_MILLISECONDS_SAVED_UP = 1000;

function timed(work: () => void): number {
  const began = performance.now();
  work();
  return performance.now() - began;
}

export class Waymarks {
  private untilMark = MILLISECONDS_BETWEEN_MARKS;
  private forWriting = 0;
  private readonly marks = new WeakSet<Checkpoint>();

  constructor(
    private readonly history: History,
    private readonly files: CheckpointFiles,
  ) {}

  /** Call what this gives after each spell of the machine's work. */
  stopwatch(): () => void {
    let since = performance.now();
    return () => {
      this.worked(performance.now() - since);
      since = performance.now();
    };
  }

  private worked(milliseconds: number): void {
    this.forWriting = Math.min(this.forWriting + milliseconds * SHARE, MOST_MILLISECONDS_SAVED_UP);
    this.untilMark -= milliseconds;
    if (this.untilMark > 0) return;
    const cost = timed(() => this.marks.add(this.history.mark()));
    this.untilMark = Math.max(MILLISECONDS_BETWEEN_MARKS, cost / SHARE);
  }

  /**
   * Writes the newest marks, as far as time allows; with `atLeastOne`, the very newest whatever it costs. One that was
   * taken since the last of the machine's `instructions` is no help to a step back, and can wait.
   */
  write(instructions: number, atLeastOne: boolean): void {
    const useful = this.history.checkpoints.filter(({ moment }) => moment.instructions < instructions);
    for (const [age, mark] of useful.reverse().entries()) {
      if (this.forWriting <= 0 && !(atLeastOne && age === 0)) return;
      if (this.marks.delete(mark)) this.forWriting -= timed(() => this.files.add(mark));
    }
  }
}
