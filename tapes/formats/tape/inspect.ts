/** What is on a tape, in words: its files, its records, and where two tapes differ. */

import { counted, grouped } from '../../../common/numbers.ts';
import type { SixBitCode } from '../../../isa/characters/six-bit-code.ts';
import { octal } from '../../../isa/notation.ts';
import { isTapeMark, type Tape, type TapeRecord } from '../../media.ts';
import { parityOf } from '../../parity.ts';
import { CONTAINERS, describeDamage, type TapeImage } from './image.ts';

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
    `${CONTAINERS[format].title} image${gzipped ? ', gzipped' : ''}: ${counts.join(', ')}`,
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

/** The first difference, or undefined. Parity is compared only where both images keep it. */
export function differenceBetween(left: Tape, right: Tape): string | undefined {
  for (let index = 0; index < Math.max(left.records.length, right.records.length); index++) {
    const pair = [left.records.at(index), right.records.at(index)];
    const [one, other] = pair;
    const said = pair.map((record) => (record ? headingOf(record, index).replace(/^.*?: /, '') : 'nothing'));
    if (!one || !other || one.frames.length !== other.frames.length || Boolean(one.bad) !== Boolean(other.bad)) {
      return `record ${index + 1}: ${said.join(', against ')}`;
    }
    const mask = said.every((text) => /parity|eight/.test(text) && !text.includes('no parity')) ? 0o377 : 0o77;
    const at = one.frames.findIndex((frame, each) => ((frame ^ other.frames[each]) & mask) !== 0);
    if (at >= 0)
      return `record ${index + 1}, frame ${at + 1}: ${octal(one.frames[at], 3)}, against ${octal(other.frames[at], 3)}`;
  }
  return undefined;
}
