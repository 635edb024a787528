/** A tape record that is still passing the head, so that another input or output can go on with it. */
import type { Parity } from '../../../../tapes/parity.ts';
import type { Timer } from '../../../core/clock.ts';
import type { Chassis } from '../../../core/device.ts';
import type { Nanoseconds } from '../../../core/time.ts';
import { packPairs } from '../../../devices/character-pairs.ts';
import type { Span } from '../../../devices/mechanism.ts';
import type { TapeDrive } from '../../../devices/tape-drive.ts';
import type { Direction, Transfer } from './equipment.ts';

/** What the manual leaves room for after the end marker. */
const MOST_FRAMES_WRITTEN = 20_000;

export interface Passing {
  readonly direction: Direction;
  /** Those still to be read, or those written so far. */
  readonly frames: Uint8Array;
  readonly framesAWord: number;
  readonly frameTime: number;
  /** When the next frame is at the head. */
  readonly nextAt: Nanoseconds;
  /** When the tape will have reached the gap, if no more is written. */
  readonly end: Nanoseconds;
}

export function wordsOf(frames: Uint8Array, framesAWord: number, most: number): Uint16Array {
  if (framesAWord === 2) return packPairs(frames, most);
  return Uint16Array.from(frames.subarray(0, most), (frame) => frame & 0o77);
}

export class OpenRecord {
  private readonly lapse: Timer;
  private readonly state;

  constructor(chassis: Chassis) {
    this.lapse = chassis.clock.timer('tape record closes', () => this.close());
    this.state = chassis.keeper.keep('open tape record', { passing: undefined as Passing | undefined });
  }

  /** The record on `drive` that a transfer can go on with, unless the operator has moved the reel. */
  on(drive: TapeDrive, direction: Direction): Passing | undefined {
    const { passing } = this.state;
    return passing?.direction === direction && drive.loaded && !drive.rewinding ? passing : undefined;
  }

  /** The next transfer must begin within the time that one word takes to pass the head. */
  keepOpen(passing: Passing): void {
    this.state.passing = passing;
    this.lapse.setAt(passing.nextAt + passing.framesAWord * passing.frameTime);
  }

  close(): void {
    if (this.state.passing) this.lapse.cancel();
    this.state.passing = undefined;
  }

  /** Gives up to `most` words as they pass, and keeps the rest for the next input. */
  read(passing: Passing, most: number): Transfer {
    const { frames, framesAWord, frameTime, nextAt: start } = passing;
    const words = wordsOf(frames, framesAWord, most);
    const taken = words.length * framesAWord;
    if (taken >= frames.length) {
      this.close();
      return { words, start, end: passing.end, last: true };
    }
    const end = Math.round(passing.end - (frames.length - taken) * frameTime);
    this.keepOpen({ ...passing, frames: frames.subarray(taken), nextAt: end });
    return { words, start, end };
  }

  /** Adds to the record, and gives the time that takes. Undefined if it would be too long. */
  write(passing: Passing, drive: TapeDrive, codes: Uint8Array, parity: Parity): Span | undefined {
    const length = passing.frames.length + codes.length;
    if (length > MOST_FRAMES_WRITTEN) return undefined;
    const frames = new Uint8Array(length);
    frames.set(passing.frames);
    frames.set(codes, passing.frames.length);
    const { end } = drive.lengthenRecord(frames, parity, passing.nextAt + codes.length * passing.frameTime);
    this.keepOpen({ ...passing, frames, nextAt: end, end });
    return { start: passing.nextAt, end };
  }
}
