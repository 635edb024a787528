/** The recorder's tape unit: feeds the reels to the tube a word at a time, and checks each record as it comes. */
import { counted, grouped } from '../../../common/numbers.ts';
import { isTapeMark, type Tape, type TapeRecord } from '../../media.ts';
import { FRAMES, PARITY_BIT, parityOf } from '../../parity.ts';
import { FRAMES_A_WORD } from './orders.ts';
import type { Tube } from './tube.ts';

export interface Reel {
  readonly tape: Tape;
  readonly file: string;
  /** Why its image could not be read past these records. */
  readonly damage?: string;
}

/** Each counts from 0. `at` is the first tape frame of a word. */
export interface Place {
  reel: number;
  record: number;
  at: number;
}

export interface Flaw {
  /** Absent if the whole record is at fault. */
  readonly at?: number;
  readonly what: string;
}

export function nameOfPlace(reels: readonly Reel[], { reel, record, at }: Omit<Place, 'at'> & { at?: number }): string {
  const word = at === undefined ? '' : `, word ${grouped(Math.floor(at / FRAMES_A_WORD) + 1)}`;
  return `${reels[reel].file}: record ${grouped(record + 1)}${word}`;
}

/** Many images leave the parity track out. */
export const hasParityTrack = ({ records }: Tape) => records.some(({ frames }) => parityOf(frames) !== 'absent');

export function flawIn({ frames, bad }: TapeRecord, checksParity: boolean): Flaw | undefined {
  const sound = checksParity ? FRAMES.odd : FRAMES.odd.map((frame) => frame & ~PARITY_BIT);
  let at = 0;
  while (at < frames.length && frames[at] === sound[frames[at] & 0o77]) at++;
  if (at < frames.length) {
    if (frames[at] > 0o177) return { at, what: 'a character has eight bits, and the recorder reads 7-track tape' };
    if (parityOf(frames) === 'even') return { what: 'it has even parity, and the recorder reads odd' };
    return { at, what: `character ${(at % FRAMES_A_WORD) + 1} has bad parity` };
  }
  if (bad) return { what: 'the image flags it as badly read' };
  if (frames.length % FRAMES_A_WORD === 0) return undefined;
  return { at, what: `the record's ${counted(frames.length, 'character')} do not make whole words of six` };
}

export interface Attendant {
  /** Asked before each word. */
  isDone?(): boolean;
  beforeRecord?(record: TapeRecord): void;
  /** `place` is the tape mark or the stop order, or is past the last record. */
  atReelEnd?(): void;
}

/** Runs the reels from `place`, which it keeps at the word being obeyed. */
export function feed(reels: readonly Reel[], place: Place, tube: Tube, attendant: Attendant): void {
  for (; place.reel < reels.length; Object.assign(place, { reel: place.reel + 1, record: 0, at: 0 })) {
    const { records } = reels[place.reel].tape;
    reel: for (; place.record < records.length && !isTapeMark(records[place.record]); place.record++, place.at = 0) {
      const { frames } = records[place.record];
      attendant.beforeRecord?.(records[place.record]);
      for (; place.at < frames.length; place.at += FRAMES_A_WORD) {
        if (attendant.isDone?.()) return;
        const next = tube.obey(frames, place.at);
        if (next === 'stop') break reel;
        if (next === 'next-record') break;
      }
    }
    attendant.atReelEnd?.();
  }
  tube.endLine();
}
