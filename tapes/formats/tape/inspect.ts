/** What is on a tape, in words: its files, its records, and where two tapes differ. */

import { counted, grouped } from '../../../common/numbers.ts';
import type { SixBitCode } from '../../../isa/characters/six-bit-code.ts';
import { octal } from '../../../isa/notation.ts';
import { isTapeMark, type Tape, type TapeRecord } from '../../media.ts';
import { PARITY_BIT, parityOf } from '../../parity.ts';
import { describeDamage, type TapeImage } from './image.ts';
import { TAPE_TITLES } from './names.ts';

const CHARACTERS_A_LINE = 80;
const FRAMES_A_LINE = 24;

export function splitFiles({ records }: Tape): TapeRecord[][] {
  const files: TapeRecord[][] = [[]];
  for (const record of records) {
    if (isTapeMark(record)) files.push([]);
    else files[files.length - 1].push(record);
  }
  return files.at(-1)?.length === 0 ? files.slice(0, -1) : files;
}

function describeParity({ frames }: TapeRecord): string {
  if (frames.some((frame) => frame > 0o177)) return 'eight-bit frames';
  const parity = parityOf(frames);
  return parity === 'absent' ? 'no parity track' : `${parity} parity`;
}

function describeFile(records: readonly TapeRecord[], index: number): string {
  if (records.length === 0) return `File ${index + 1}: empty`;
  const lengths = records.map(({ frames }) => frames.length).sort((a, b) => a - b);
  const range = [...new Set([lengths[0], lengths[lengths.length - 1]])].map(grouped).join(' to ');
  const parities = [...new Set(records.map(describeParity))].join(', ');
  return `File ${index + 1}: ${counted(records.length, 'record')} of ${range} frames; ${parities}`;
}

export function summariseTape(image: TapeImage): string[] {
  const { tape, format, gzipped, damage, remarks } = image;
  const marks = tape.records.filter(isTapeMark).length;
  const bad = tape.records.filter((record) => record.bad).length;
  const counts = [counted(tape.records.length - marks, 'record'), counted(marks, 'tape mark'), `${bad} flagged bad`];
  return [
    `${TAPE_TITLES[format]} image${gzipped ? ', gzipped' : ''}: ${counts.join(', ')}`,
    ...splitFiles(tape).map(describeFile),
    ...remarks.map((remark) => `Note: ${remark}.`),
    ...(damage ? [`Damage: ${describeDamage(image, damage)}`] : []),
  ];
}

/** `index` counts records and marks from 0. */
export function headingOf(record: TapeRecord, index: number): string {
  if (isTapeMark(record)) return `Record ${index + 1}: tape mark`;
  const flag = record.bad ? ', flagged bad' : '';
  return `Record ${index + 1}: ${counted(record.frames.length, 'frame')}, ${describeParity(record)}${flag}`;
}

/** As characters, or without a code as octal frames. */
export function linesOf({ frames }: TapeRecord, code?: SixBitCode): string[] {
  const width = code ? CHARACTERS_A_LINE : FRAMES_A_LINE;
  return Array.from({ length: Math.ceil(frames.length / width) }, (_, line) => {
    const part = frames.subarray(line * width, (line + 1) * width);
    return code ? code.decode(part) : Array.from(part, (frame) => octal(frame, 3)).join(' ');
  });
}

const lacksParityTrack = ({ records }: Tape) =>
  records.every(({ frames }) => frames.every((frame) => frame < PARITY_BIT));

/** Bit 6 is a parity track only where it gives the record one parity. In any other record it is data. */
const hasParityTrack = ({ frames, bad }: TapeRecord) => bad || parityOf(frames) !== 'mixed';

function firstDifference(left: Tape, right: Tape, excuseParity: boolean): string | undefined {
  for (let index = 0; index < Math.max(left.records.length, right.records.length); index++) {
    const pair = [left.records.at(index), right.records.at(index)];
    const [one, other] = pair;
    if (!one || !other || one.frames.length !== other.frames.length || Boolean(one.bad) !== Boolean(other.bad)) {
      const said = pair.map((record) => (record ? headingOf(record, index).replace(/^.*?: /, '') : 'nothing'));
      return `record ${index + 1}: ${said.join(', against ')}`;
    }
    const isExcused = excuseParity && [one, other].every(hasParityTrack);
    const mask = isExcused ? ~PARITY_BIT : ~0;
    const at = one.frames.findIndex((frame, each) => ((frame ^ other.frames[each]) & mask) !== 0);
    if (at >= 0)
      return `record ${index + 1}, frame ${at + 1}: ${octal(one.frames[at], 3)}, against ${octal(other.frames[at], 3)}`;
  }
  return undefined;
}

/** The first difference, or undefined. Parity is compared unless one image has no parity track from end to end. */
export function differenceBetween(left: Tape, right: Tape): string | undefined {
  return firstDifference(left, right, lacksParityTrack(left) || lacksParityTrack(right));
}

/** What to say of two images. They `agree` if every character that was read from them does. */
export function compareTapes(one: TapeImage, other: TapeImage): { agree: boolean; verdict: string } {
  const difference = differenceBetween(one.tape, other.tape);
  if (difference) return { agree: false, verdict: `${one.name} and ${other.name} differ at ${difference}.` };
  const extent = one.damage || other.damage ? ', as far as they could be read' : '';
  if (!firstDifference(one.tape, other.tape, false))
    return { agree: true, verdict: `The tapes hold the same records${extent}.` };
  const { name } = lacksParityTrack(one.tape) ? one : other;
  return { agree: true, verdict: `The tapes differ only in that ${name} lacks the parity track${extent}.` };
}
