/** What each kind of tape image must provide. */

import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { MOST_TAPE_RECORDS } from '../../limits.ts';
import { isTapeMark, type Tape, type TapeRecord } from '../../media.ts';

export interface Damage {
  /** Where the records that were read end. */
  readonly byte: number;
  readonly what: string;
  /** The image is sound there, and Tapeworks cannot read it. */
  readonly isRefusal?: boolean;
}

/** The records as far as they could be read. */
export interface Unpacking {
  readonly records: TapeRecord[];
  readonly damage?: Damage;
  /** What the image held besides records and marks, and what was guessed. */
  readonly remarks?: readonly string[];
}

export interface Container {
  read(bytes: Uint8Array): Unpacking;
  /** The first byte, from this one on, at which sound records begin. Only a format that repeats its lengths can tell. */
  resumption?(bytes: Uint8Array, from: number): number | undefined;
  /** Throws an InputError for a record that the format cannot hold. */
  write(tape: Tape): Uint8Array;
  /** What `write` alters, in words. */
  changesTo?(tape: Tape): string[];
}

/** Fewer frames may agree in parity by chance. */
export const TELLING_FRAMES = 12;

export const holdsData = (records: readonly TapeRecord[]) => !records.every(isTapeMark);

export const isSevenTrack = ({ frames }: TapeRecord) => frames.every((frame) => frame <= 0o177);

/** Two marks end what was written on a tape. */
export const endsInTwoMarks = (records: readonly TapeRecord[]) => records.length >= 2 && !holdsData(records.slice(-2));

export const runsPastEnd = (frames: number) => `a record of ${frames} frames runs past the end of the image`;

export function tooManyRecords(records: TapeRecord[], byte: number): Unpacking | undefined {
  if (records.length < MOST_TAPE_RECORDS) return undefined;
  const what = `a tape holds at most ${grouped(MOST_TAPE_RECORDS)} records and marks`;
  return { records, damage: { byte, what, isRefusal: true } };
}

export function refuseRecords(tape: Tape, format: string, unfit: (record: TapeRecord) => string | undefined): void {
  for (const [index, record] of tape.records.entries()) {
    const reason = unfit(record);
    if (reason) throw new InputError(`Record ${index + 1} ${reason}, which ${format} cannot hold. Use SIMH.`);
  }
}
