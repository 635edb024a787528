/**
 * SIMH and E11 images: each record lies between two copies of its 32-bit length, low byte first, and a length of zero
 * is a tape mark. SIMH pads a record of odd length; E11 does not. See Supnik, SIMH Magtape Representation and Handling.
 */
import { isTapeMark, TAPE_MARK, type Tape, type TapeRecord } from '../../media.ts';
import { type Container, tooManyRecords, type Unpacking } from './container.ts';

const WORD_BYTES = 4;
const END_OF_MEDIUM = 0xffffffff;
const ERASE_GAP = 0xfffffffe;
const HALF_GAP = 0xfffeffff;
const LENGTH_MASK = 0x0fffffff;
/** A length's top four bits. Other classes are a simulator's own notes. */
const GOOD_CLASS = 0;
const BAD_CLASS = 8;

function read(bytes: Uint8Array, padded: boolean): Unpacking {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const records: TapeRecord[] = [];
  const remarks = new Set<string>();
  let at = 0;
  const damaged = (what: string) => ({ records, damage: { byte: at, what } });
  while (at < bytes.length) {
    if (at + WORD_BYTES > bytes.length) return damaged('the image ends within a record length');
    const word = view.getUint32(at, true);
    if (word === END_OF_MEDIUM) {
      if (at + WORD_BYTES < bytes.length) remarks.add(`what follows the end-of-medium mark at byte ${at} is not read`);
      break;
    }
    const excess = tooManyRecords(records, at);
    if (excess) return excess;
    if (word === 0 || word === ERASE_GAP || word === HALF_GAP) {
      if (word === 0) records.push(TAPE_MARK);
      at += word === HALF_GAP ? WORD_BYTES / 2 : WORD_BYTES;
      continue;
    }
    const length = word & LENGTH_MASK;
    const start = at + WORD_BYTES;
    const end = start + length + (padded ? length % 2 : 0);
    if (end + WORD_BYTES > bytes.length) return damaged(`a record of ${length} frames runs past the end of the image`);
    if (view.getUint32(end, true) !== word) return damaged('the lengths before and after the record differ');
    const frames = bytes.subarray(start, start + length);
    if (word >>> 28 === GOOD_CLASS) records.push({ frames });
    // A bad record with no frames must still be told from a tape mark.
    else if (word >>> 28 === BAD_CLASS) records.push({ frames: length > 0 ? frames : new Uint8Array(1), bad: true });
    else remarks.add("a simulator's own notes, which are not tape records, are passed over");
    at = end + WORD_BYTES;
  }
  return { records, remarks: [...remarks] };
}

function write({ records }: Tape, padded: boolean): Uint8Array {
  const sizeOf = ({ frames: { length } }: TapeRecord) =>
    length === 0 ? WORD_BYTES : 2 * WORD_BYTES + length + (padded ? length % 2 : 0);
  const bytes = new Uint8Array(records.reduce((sum, record) => sum + sizeOf(record), 0));
  const view = new DataView(bytes.buffer);
  let at = 0;
  for (const record of records) {
    const end = at + sizeOf(record);
    if (!isTapeMark(record)) {
      const word = record.frames.length + (record.bad ? BAD_CLASS * 2 ** 28 : 0);
      view.setUint32(at, word, true);
      bytes.set(record.frames, at + WORD_BYTES);
      view.setUint32(end - WORD_BYTES, word, true);
    }
    at = end;
  }
  return bytes;
}

export const SIMH: Container = {
  title: 'SIMH',
  read: (bytes) => read(bytes, true),
  write: (tape) => write(tape, true),
};
export const E11: Container = {
  title: 'E11',
  read: (bytes) => read(bytes, false),
  write: (tape) => write(tape, false),
};
