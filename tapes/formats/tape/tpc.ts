/**
 * TPC images: each record follows its 16-bit length, low byte first, and is padded to an even length. Zero is a mark,
 * and a last length of all ones is the end of the medium.
 */
import { isTapeMark, TAPE_MARK, type Tape, type TapeRecord } from '../../media.ts';
import { parityOf } from '../../parity.ts';
import {
  type Container,
  type Damage,
  endsInTwoMarks,
  holdsData,
  isSevenTrack,
  refuseRecords,
  runsPastEnd,
  TELLING_FRAMES,
  tooManyRecords,
  type Unpacking,
} from './container.ts';

const LENGTH_BYTES = 2;
const LONGEST_RECORD = 0xffff;
const END_OF_MEDIUM = 0xffff;
/** Two bytes of noise seldom make a length as small as this. */
const MODEST_FRAMES = 2048;
/** More are a stretch of zeros in some other kind of file. */
const MOST_MARKS_TOGETHER = 3;
const CLOSING_MARKS = 2;

const sizeOf = (length: number) => LENGTH_BYTES + length + (length % 2);
const sizeOfAll = (records: readonly TapeRecord[]) =>
  records.reduce((sum, { frames }) => sum + sizeOf(frames.length), 0);

function read(bytes: Uint8Array): Unpacking {
  const records: TapeRecord[] = [];
  for (let at = 0; at < bytes.length; ) {
    const length = bytes[at] | (bytes[at + 1] << 8);
    if (at + sizeOf(length) > bytes.length) {
      const unread = bytes.length - at - LENGTH_BYTES;
      if (length === END_OF_MEDIUM && at > 0 && unread === 0) break;
      const fault = length === END_OF_MEDIUM ? 'there is more after the end of the medium' : runsPastEnd(length);
      const what = unread < 0 ? 'the image ends within a record length' : fault;
      return { records, damage: { byte: at, what } };
    }
    const excess = tooManyRecords(records, at);
    if (excess) return excess;
    records.push(length === 0 ? TAPE_MARK : { frames: bytes.subarray(at + LENGTH_BYTES, at + LENGTH_BYTES + length) });
    at += sizeOf(length);
  }
  return { records };
}

/** A record with varied frames that are all of a seven-track tape, or as many as its neighbour has. */
function isLikely({ frames }: TapeRecord, index: number, records: readonly TapeRecord[]): boolean {
  if (frames.length < TELLING_FRAMES || frames.every((frame) => frame === frames[0])) return false;
  if ([records[index - 1], records[index + 1]].some((other) => other?.frames.length === frames.length)) return true;
  return isSevenTrack({ frames }) && parityOf(frames) !== 'mixed';
}

const isWild = (records: readonly TapeRecord[], index: number) =>
  records[index].frames.length > MODEST_FRAMES && !isLikely(records[index], index, records);

/** Whether more speaks for a whole reading than that its lengths add up. */
export function isConvincing(records: readonly TapeRecord[]): boolean {
  const first = records.findIndex((record) => !isTapeMark(record));
  return first < 0 || (records.some(isTapeMark) && !isWild(records, first));
}

/**
 * Any bytes can be followed as lengths until one runs past the end. So of a reading that did, this keeps the records
 * that are likely to be a tape's, and gives nothing if they may as well be noise.
 */
export function believablePart(records: TapeRecord[], damage: Damage, size: number): Unpacking | undefined {
  const likely = records.map(isLikely);
  const end = records.findLastIndex((record, index) => likely[index] || isTapeMark(record)) + 1;
  const lastData = records.findLastIndex((record, index) => index < end && !isTapeMark(record));
  const kept = records.slice(0, end - lastData - 1 > MOST_MARKS_TOGETHER ? lastData + 1 + CLOSING_MARKS : end);
  const byte = sizeOfAll(kept);
  const data = kept.filter((record) => !isTapeMark(record));
  const hasZeros = kept.some(
    (_, index) => index >= MOST_MARKS_TOGETHER && !holdsData(kept.slice(index - MOST_MARKS_TOGETHER, index + 1)),
  );
  if (data.length === 0 || kept.length < 2 || hasZeros) return undefined;
  const wild = kept.filter((_, index) => isWild(records, index));
  if (wild[0] === data[0] || wild.length > data.length / 3) return undefined;
  const share = likely.filter(Boolean).length / data.length;
  const signs = [share > 1 / 2, endsInTwoMarks(kept), byte > size / 2].filter(Boolean).length;
  // The high half of a SIMH length would be the first two frames, so this may be a damaged SIMH image.
  const mayBeSimh = data[0].frames[0] === 0 && data[0].frames[1] === 0;
  if (signs < 2 || (mayBeSimh && !(share === 1 && endsInTwoMarks(kept)))) return undefined;
  return { records: kept, damage: byte === damage.byte ? damage : { byte, what: 'no likely record starts here' } };
}

function write(tape: Tape): Uint8Array {
  refuseRecords(tape, 'TPC', ({ frames, bad }) => {
    if (bad) return 'is flagged bad';
    return frames.length > LONGEST_RECORD ? `has ${frames.length} frames` : undefined;
  });
  const bytes = new Uint8Array(sizeOfAll(tape.records));
  let at = 0;
  for (const { frames } of tape.records) {
    bytes.set([frames.length & 0xff, frames.length >> 8], at);
    bytes.set(frames, at + LENGTH_BYTES);
    at += sizeOf(frames.length);
  }
  return bytes;
}

export const TPC: Container = { read, write };
