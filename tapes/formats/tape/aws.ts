/**
 * AWS images, and Hercules' HET images that are not compressed. A record is one or more chunks. Each follows a header
 * of its own length and the length of the chunk before, 16 bits each with the low byte first, and two bytes of flags.
 */
import { joinBytes } from '../../../common/bytes.ts';
import { isTapeMark, TAPE_MARK, type Tape, type TapeRecord } from '../../media.ts';
import { type Container, refuseRecords, runsPastEnd, tooManyRecords, type Unpacking } from './container.ts';

const HEADER_BYTES = 6;
const LONGEST_CHUNK = 0xffff;
const FIRST_CHUNK = 0x80;
const MARK = 0x40;
const LAST_CHUNK = 0x20;
/** By zlib, by bzip2, and by Bus-Tech's zlib. */
const COMPRESSIONS = [0x01, 0x02, 0x8000];
const COMPRESSED = 'it is a compressed HET image, which Hercules\' "hetupd -d IN OUT" makes into an AWS image';

const halfWord = (bytes: Uint8Array, at: number) => bytes[at] | (bytes[at + 1] << 8);
const lengthAt = (bytes: Uint8Array, header: number) => halfWord(bytes, header);
const lengthBefore = (bytes: Uint8Array, header: number) => halfWord(bytes, header + 2);
const flagsAt = (bytes: Uint8Array, header: number) => halfWord(bytes, header + 4);

/** The chunks between two bytes, without their headers. */
function framesBetween(bytes: Uint8Array, start: number, end: number, length: number): Uint8Array {
  if (end - start === HEADER_BYTES + length) return bytes.subarray(start + HEADER_BYTES, end);
  const frames = new Uint8Array(length);
  for (let at = start, filled = 0; at < end; at += HEADER_BYTES + lengthAt(bytes, at)) {
    frames.set(bytes.subarray(at + HEADER_BYTES, at + HEADER_BYTES + lengthAt(bytes, at)), filled);
    filled += lengthAt(bytes, at);
  }
  return frames;
}

function read(bytes: Uint8Array): Unpacking {
  const records: TapeRecord[] = [];
  let [start, at, previous, frames] = [0, 0, 0, 0];
  const damaged = (what: string, isRefusal?: boolean) => ({ records, damage: { byte: start, what, isRefusal } });
  while (start < bytes.length) {
    const excess = tooManyRecords(records, start);
    if (excess) return excess;
    if (at + HEADER_BYTES > bytes.length) return damaged('the image ends before the record does');
    if (lengthBefore(bytes, at) !== previous) return damaged('a header disagrees with the one before it');
    const [length, flags] = [lengthAt(bytes, at), flagsAt(bytes, at)];
    const isMark = flags === MARK && length === 0 && at === start;
    const others = (flags & ~LAST_CHUNK) ^ (at === start ? FIRST_CHUNK : 0);
    if (!isMark && (length === 0 || (others !== 0 && !COMPRESSIONS.includes(others))))
      return damaged('a header is neither a record nor a tape mark');
    frames += length;
    previous = length;
    at += HEADER_BYTES + length;
    if (at > bytes.length) return damaged(runsPastEnd(frames));
    if (!isMark && others !== 0) return damaged(COMPRESSED, true);
    if (!isMark && !(flags & LAST_CHUNK)) continue;
    records.push(isMark ? TAPE_MARK : { frames: framesBetween(bytes, start, at, frames) });
    [start, frames] = [at, 0];
  }
  return { records };
}

function resumption(bytes: Uint8Array, from: number): number | undefined {
  for (let at = from; at + HEADER_BYTES <= bytes.length; at++) {
    if (flagsAt(bytes, at) !== (FIRST_CHUNK | LAST_CHUNK) && flagsAt(bytes, at) !== FIRST_CHUNK) continue;
    const length = lengthAt(bytes, at);
    const next = at + HEADER_BYTES + length;
    if (length > 0 && (next === bytes.length || lengthBefore(bytes, next) === length)) return at;
  }
  return undefined;
}

function write(tape: Tape): Uint8Array {
  refuseRecords(tape, 'AWS', ({ bad }) => (bad ? 'is flagged bad' : undefined));
  const pieces: Uint8Array[] = [];
  let previous = 0;
  const add = (chunk: Uint8Array, flags: number) => {
    pieces.push(Uint8Array.of(chunk.length, chunk.length >> 8, previous, previous >> 8, flags, 0), chunk);
    previous = chunk.length;
  };
  for (const record of tape.records) {
    const { frames } = record;
    if (isTapeMark(record)) add(frames, MARK);
    for (let at = 0; at < frames.length; at += LONGEST_CHUNK) {
      const end = at + LONGEST_CHUNK;
      add(frames.subarray(at, end), (at === 0 ? FIRST_CHUNK : 0) | (end >= frames.length ? LAST_CHUNK : 0));
    }
  }
  return joinBytes(pieces);
}

export const AWS: Container = { read, resumption, write };
