/**
 * SIMH and E11 images: each record lies between two copies of its 32-bit length, low byte first, and a length of zero
 * is a tape mark. SIMH pads a record of odd length; E11 does not. Some tools put the high byte first.
 * See Supnik, SIMH Magtape Representation and Handling.
 */
import { counted } from '../../../common/numbers.ts';
import { isTapeMark, TAPE_MARK, type Tape, type TapeRecord } from '../../media.ts';
import { type Container, runsPastEnd, tooManyRecords, type Unpacking } from './container.ts';

const WORD_BYTES = 4;
const END_OF_MEDIUM = 0xffffffff;
const ERASE_GAP = 0xfffffffe;
const HALF_GAP = 0xfffeffff;
const LENGTH_MASK = 0x0fffffff;
/** A length's top four bits. Other classes are a simulator's own notes. */
const GOOD_CLASS = 0;
const BAD_CLASS = 8;
/** A note of these classes is the one word, with no record. */
const MARKER_CLASSES = [7, 15];
const MOST_MARKS_TOGETHER = 4;

interface Layout {
  readonly padded: boolean;
  readonly lowByteFirst: boolean;
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const classOf = (word: number) => word >>> 28;
const sizeOf = (length: number, { padded }: Layout) => 2 * WORD_BYTES + length + (padded ? length % 2 : 0);

function read(bytes: Uint8Array, layout: Layout): Unpacking {
  const view = viewOf(bytes);
  const records: TapeRecord[] = [];
  const remarks: string[] = [];
  let firstNote: number | undefined;
  let at = 0;
  /** A marker proves nothing, since one word of junk in eight looks like one. */
  let provedTo = 0;
  const notesBefore = (byte: number) =>
    firstNote !== undefined && firstNote < byte
      ? [`a simulator's own notes, which are not tape records, are passed over, the first at byte ${firstNote}`]
      : [];
  const damaged = (what: string): Unpacking => ({
    records,
    damage: { byte: provedTo, what: at === provedTo ? what : 'no record starts here' },
    remarks: notesBefore(provedTo),
  });
  while (at < bytes.length) {
    if (at + WORD_BYTES > bytes.length) return damaged('the image ends within a record length');
    const word = view.getUint32(at, layout.lowByteFirst);
    if (word === END_OF_MEDIUM) {
      const unread = bytes.length - at - WORD_BYTES;
      if (unread > 0 && provedTo === 0) return damaged('the medium ends before any record');
      if (unread > 0)
        remarks.push(`what follows the end-of-medium mark at byte ${at} is not read (${counted(unread, 'byte')})`);
      break;
    }
    const excess = tooManyRecords(records, at);
    if (excess) return excess;
    if (word === 0) {
      records.push(TAPE_MARK);
      at += WORD_BYTES;
    } else if (word === ERASE_GAP || word === HALF_GAP) at += word === HALF_GAP ? WORD_BYTES / 2 : WORD_BYTES;
    else if (MARKER_CLASSES.includes(classOf(word))) {
      firstNote ??= at;
      at += WORD_BYTES;
      continue;
    } else {
      const length = word & LENGTH_MASK;
      const end = at + sizeOf(length, layout);
      if (end > bytes.length) return damaged(runsPastEnd(length));
      if (view.getUint32(end - WORD_BYTES, layout.lowByteFirst) !== word)
        return damaged('the lengths before and after the record differ');
      const frames = bytes.subarray(at + WORD_BYTES, at + WORD_BYTES + length);
      if (classOf(word) === GOOD_CLASS) records.push({ frames });
      // A bad record with no frames must still be told from a tape mark.
      else if (classOf(word) === BAD_CLASS)
        records.push({ frames: length > 0 ? frames : new Uint8Array(1), bad: true });
      else firstNote ??= at;
      at = end;
    }
    provedTo = at;
  }
  if (provedTo === 0 && at > 0) return damaged('no record starts here');
  return { records, remarks: [...notesBefore(at), ...remarks] };
}

/** Data may hold a length twice by chance, so a record counts only if another follows it, or the image ends. */
function resumption(bytes: Uint8Array, from: number, layout: Layout): number | undefined {
  const view = viewOf(bytes);
  const wordAt = (at: number) =>
    at + WORD_BYTES > bytes.length ? END_OF_MEDIUM : view.getUint32(at, layout.lowByteFirst);
  const endOfRecord = (at: number) => {
    const word = wordAt(at);
    if (word === 0 || classOf(word) !== GOOD_CLASS) return undefined;
    const end = at + sizeOf(word, layout);
    return wordAt(end - WORD_BYTES) === word ? end : undefined;
  };
  for (let at = from; at < bytes.length; at++) {
    let next = endOfRecord(at);
    if (next === undefined) continue;
    for (let marks = 0; marks < MOST_MARKS_TOGETHER && wordAt(next) === 0; marks++) next += WORD_BYTES;
    if (wordAt(next) === END_OF_MEDIUM || endOfRecord(next) !== undefined) return at;
  }
  return undefined;
}

function write({ records }: Tape, layout: Layout): Uint8Array {
  const bytesFor = (record: TapeRecord) => (isTapeMark(record) ? WORD_BYTES : sizeOf(record.frames.length, layout));
  const bytes = new Uint8Array(records.reduce((sum, record) => sum + bytesFor(record), 0));
  const view = viewOf(bytes);
  let at = 0;
  for (const record of records) {
    const end = at + bytesFor(record);
    if (!isTapeMark(record)) {
      const word = record.frames.length + (record.bad ? BAD_CLASS * 2 ** 28 : 0);
      view.setUint32(at, word, layout.lowByteFirst);
      bytes.set(record.frames, at + WORD_BYTES);
      view.setUint32(end - WORD_BYTES, word, layout.lowByteFirst);
    }
    at = end;
  }
  return bytes;
}

const containerOf = (layout: Layout): Container => ({
  read: (bytes) => read(bytes, layout),
  resumption: (bytes, from) => resumption(bytes, from, layout),
  write: (tape) => write(tape, layout),
});

export const SIMH = containerOf({ padded: true, lowByteFirst: true });
export const E11 = containerOf({ padded: false, lowByteFirst: true });
export const BIG_ENDIAN_SIMH = containerOf({ padded: true, lowByteFirst: false });
