/**
 * P7B images, for seven-track tape: a byte a frame with its parity, and the top bit set on a record's first frame.
 * A tape mark is the frame 17 in even parity, once or several times. A bad record is one whose frames disagree in parity.
 */

import { joinBytes } from '../../../common/bytes.ts';
import { counted } from '../../../common/numbers.ts';
import { isTapeMark, TAPE_MARK, type Tape, type TapeRecord } from '../../media.ts';
import { isEven, parityOf, withParity } from '../../parity.ts';
import { type Container, refuseRecords, TELLING_FRAMES, tooManyRecords, type Unpacking } from './container.ts';

export const FIRST_FRAME = 0o200;
const MARK_FRAME = 0o17;
/** Noise splits into records of two frames, on average. */
const SHORTEST_MEAN_RECORD = 4;
/** Zeros and Ctrl-Z. */
const PADDING = [0, 0x1a];

const agreesInParity = (frames: Uint8Array) => frames.every((frame) => isEven(frame) === isEven(frames[0]));
export const readsAsMark = (frames: Uint8Array) => frames.length > 0 && frames.every((frame) => frame === MARK_FRAME);

/** Each record's first byte, and its frames without the top bit. */
export function* markedRecords(bytes: Uint8Array): Generator<[number, Uint8Array]> {
  for (let start = 0, end = 1; start < bytes.length; start = end++) {
    while (end < bytes.length && bytes[end] < FIRST_FRAME) end++;
    const frames = new Uint8Array(bytes.subarray(start, end));
    frames[0] &= ~FIRST_FRAME;
    yield [start, frames];
  }
}

/** How many frames of a tape mark a record begins with. Junk after a mark runs on from it, as one record. */
const markFramesOf = ({ frames }: TapeRecord) => frames.findIndex((frame) => frame !== MARK_FRAME);

function isPaddedMark(record: TapeRecord): boolean {
  const rest = record.frames.subarray(markFramesOf(record));
  return markFramesOf(record) > 0 && PADDING.some((filler) => rest.every((frame) => frame === filler));
}

/** Too long and too regular to be junk, though it may have a few bad frames. */
function isSolid(record: TapeRecord): boolean {
  const { length } = record.frames;
  if (length < TELLING_FRAMES || isPaddedMark(record)) return false;
  if (!record.bad) return true;
  const even = record.frames.reduce((count, frame) => count + Number(isEven(frame)), 0);
  return markFramesOf(record) === 0 && Math.min(even, length - even) <= length / 16;
}

/** Junk splits into records too. It shows as bad or tiny ones after the last solid record, where no mark ends the image. */
function withoutJunk(records: TapeRecord[], starts: readonly number[]): Unpacking {
  const solid = records.findLastIndex(isSolid);
  const isOneFrame = (index: number) => records[index]?.frames.length === 1;
  const junk = records.findIndex(
    (record, index) =>
      index > solid && (record.bad || isPaddedMark(record) || (isOneFrame(index) && isOneFrame(index + 1))),
  );
  if (solid < 0 || junk < 0 || isTapeMark(records[records.length - 1])) return { records };
  const what = 'what follows is not frames of a tape';
  const markFrames = markFramesOf(records[junk]);
  if (markFrames > 0)
    return { records: [...records.slice(0, junk), TAPE_MARK], damage: { byte: starts[junk] + markFrames, what } };
  const mark = records.findLastIndex((record, index) => index < junk && isTapeMark(record));
  const end = mark > solid ? mark + 1 : junk;
  return { records: records.slice(0, end), damage: { byte: starts[end], what } };
}

function read(bytes: Uint8Array): Unpacking {
  const all: TapeRecord[] = [];
  const starts: number[] = [];
  if (bytes[0] < FIRST_FRAME) return { records: all, damage: { byte: 0, what: 'no record starts here' } };
  let excess: Unpacking | undefined;
  for (const [start, frames] of markedRecords(bytes)) {
    excess = tooManyRecords(all, start);
    if (excess) break;
    starts.push(start);
    if (agreesInParity(frames)) all.push(readsAsMark(frames) ? TAPE_MARK : { frames });
    else all.push({ frames, bad: true });
  }
  const reading = excess ?? withoutJunk(all, starts);
  const bad = reading.records.filter((record) => record.bad);
  if (bad.length === 0) return reading;
  const first = starts[all.indexOf(bad[0])];
  const remark = `the frames do not agree in parity in ${counted(bad.length, 'record')}, the first at byte ${first}`;
  return { ...reading, remarks: [remark] };
}

/** Almost any file splits into records by the top bit. Only parity shows that it is a tape. */
export function isBelievable({ records, damage }: Unpacking): boolean {
  const data = records.filter((record) => !isTapeMark(record));
  const bad = data.some((record) => record.bad);
  const endsInMark = records.at(-1) === TAPE_MARK;
  if (!bad && !damage && endsInMark) return true;
  let [all, telling] = [0, 0];
  for (const record of data) {
    all += record.frames.length;
    // Zeros agree in parity, and fill many files that are no tape.
    if (!record.bad || isSolid(record)) for (const frame of record.frames) if (frame !== 0) telling++;
  }
  if (data.length === 0 || all < SHORTEST_MEAN_RECORD * data.length) return false;
  return (!bad && !damage) || (telling >= (2 * all) / 3 && telling >= 2 * TELLING_FRAMES);
}

/** A record whose image kept no parity is given odd parity. */
const gainsParity = ({ frames, bad }: TapeRecord) => !bad && parityOf(frames) === 'absent' && !agreesInParity(frames);

function framesOf(record: TapeRecord): Uint8Array {
  if (isTapeMark(record)) return Uint8Array.of(MARK_FRAME);
  return gainsParity(record) ? withParity(record.frames, 'odd') : Uint8Array.from(record.frames);
}

function changesTo({ records }: Tape): string[] {
  const given = records.filter(gainsParity).length;
  const flagged = records.filter(({ frames, bad }) => !bad && parityOf(frames) === 'mixed').length;
  return [
    ...(given > 0 ? [`P7B needs a parity track, so odd parity was given to ${counted(given, 'record')}`] : []),
    ...(flagged > 0 ? [`as P7B, ${counted(flagged, 'record')} of mixed parity will read as bad`] : []),
  ];
}

function write(tape: Tape): Uint8Array {
  refuseRecords(tape, 'P7B', ({ frames, bad }) => {
    if (frames.some((frame) => frame >= FIRST_FRAME)) return 'has frames of eight bits';
    if (readsAsMark(frames)) return 'has only the frame that stands for a tape mark';
    return bad && agreesInParity(frames) ? 'is flagged bad although its parity is good' : undefined;
  });
  const records = tape.records.map(framesOf);
  for (const frames of records) frames[0] |= FIRST_FRAME;
  return joinBytes(records);
}

export const P7B: Container = { read, write, changesTo };
