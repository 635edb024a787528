/**
 * A burst is a run of instructions that touch no device, obeyed in one call.
 *
 * Each processor is a closure over its machine's storage, its tables and its arithmetic, made when the machine first
 * runs. V8 compiles what a closure holds as constants, so long as the thread has made only one such closure. A burst
 * takes its arrays into locals before its loop: within the loop, V8 finds out too late that they are constant.
 * `| 0` after a call keeps a register in a machine integer even where the call is not inlined.
 */

/** What the last burst did. Its time is in the processor's own unit, such as a storage cycle. */
export class Burst {
  instructions = 0;
  time = 0;
}

/** Starts an instruction only while less than `mostTime`, which is at least 1, has gone. */
export type RunBurst = (mostTime: number) => void;

/** A longer burst would stay in code that V8 compiled for it in mid-loop, which is half as fast. */
const LONGEST = 1 << 17;

/**
 * A time that a burst can be given, so that it passes neither limit and needs to test only one.
 * No instruction takes less than `shortest`. The result is never 0, as an empty burst means that the next
 * instruction is not the processor's.
 */
export function burstTime(mostTime: number, mostInstructions: number, shortest = 1): number {
  return Math.max(Math.min(Math.ceil(mostTime), mostInstructions * shortest, LONGEST), 1) | 0;
}

/** V8 lets a small typed array move with the heap, and looks for it at each use, unless it is given a buffer. */
export const fixedWords = (count: number) => new Int32Array(new ArrayBuffer(4 * count));
