/** A tape's records as the punch and the printer see them. */
import { isTapeMark, type Tape } from '../media.ts';
import { isEven, PARITY_BIT } from '../parity.ts';
import type { OffLineEquipment, Passage } from './equipment.ts';

/** `number` counts records and marks from 1, as `tape dump` does. A record that is not characters has no `text`. */
export interface RecordRead {
  readonly number: number;
  readonly isMark: boolean;
  readonly text?: string;
}

/** "record 4", or "record 4 and 2 more". */
export const someRecords = (records: readonly Pick<RecordRead, 'number'>[]) =>
  `record ${records[0].number}${records.length > 1 ? ` and ${records.length - 1} more` : ''}`;

/** No frame has a parity bit, and that cannot be chance, since the frames do not agree without one. */
const lacksParity = ({ records }: Tape) =>
  records.every(({ frames }) => frames.every((frame) => frame < PARITY_BIT)) &&
  records.some(({ frames }) => frames.some((frame) => isEven(frame) !== isEven(frames[0])));

export function readCharacters(tape: Tape, { code, parity }: OffLineEquipment, { file, warn }: Passage): RecordRead[] {
  const isBare = lacksParity(tape);
  const wantsEven = parity === 'even';
  const fits = (frame: number) =>
    isBare ? !(wantsEven && frame === 0) : frame < 2 * PARITY_BIT && isEven(frame) === wantsEven;
  const read = tape.records.map((record, index) => {
    const isMark = isTapeMark(record);
    const text = !isMark && record.frames.every(fits) ? code.decode(record.frames) : undefined;
    return { number: index + 1, isMark, text };
  });
  if (isBare && wantsEven)
    warn(`${file}: the image has no parity track to tell binary records by, and they were taken for BCD.`);
  const flagged = read.filter(({ number, text }) => text !== undefined && tape.records[number - 1].bad);
  if (flagged.length > 0) warn(`${file}: ${someRecords(flagged)}: flagged as misread, so characters may be wrong.`);
  return read;
}

/** A text in pieces of one length, of which the last may be short. */
export const piecesOf = (text: string, length: number) =>
  Array.from({ length: Math.ceil(text.length / length) }, (_, at) => text.slice(at * length, (at + 1) * length));
