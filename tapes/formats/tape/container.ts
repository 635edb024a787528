/** What each kind of tape image must provide. */

import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { MOST_TAPE_RECORDS } from '../../limits.ts';
import type { Tape, TapeRecord } from '../../media.ts';

export interface Damage {
  readonly byte: number;
  readonly what: string;
}

/** The records as far as they could be read. */
export interface Unpacking {
  readonly records: TapeRecord[];
  readonly damage?: Damage;
  /** What the image held besides records and marks. */
  readonly remarks?: readonly string[];
}

export interface Container {
  readonly title: string;
  read(bytes: Uint8Array): Unpacking;
  /** Throws an InputError for a record that the format cannot hold. */
  write(tape: Tape): Uint8Array;
}

export function tooManyRecords(records: TapeRecord[], byte: number): Unpacking | undefined {
  if (records.length < MOST_TAPE_RECORDS) return undefined;
  return { records, damage: { byte, what: `a tape holds at most ${grouped(MOST_TAPE_RECORDS)} records and marks` } };
}

export function refuseRecords(tape: Tape, format: string, unfit: (record: TapeRecord) => string | undefined): void {
  for (const [index, record] of tape.records.entries()) {
    const reason = unfit(record);
    if (reason) throw new InputError(`Record ${index + 1} ${reason}, which ${format} cannot hold. Use SIMH.`);
  }
}
