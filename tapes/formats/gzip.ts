/**
 * Unpacks a gzipped file (RFC 1952), and refuses one that would pass a limit before it has grown far beyond it.
 * A file is one or more members, each ending in its check sum and size. Zeros may follow a member.
 */
import { FlateErrorCode, Gunzip } from 'fflate';
import { InputError, messageOf } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { tooLarge } from '../../common/store.ts';
import { MOST_MEDIUM_BYTES } from '../limits.ts';

const GREATEST_GROWTH = 1032;
/** Small, since deflate can grow a piece so much. */
const PIECE_BYTES = 16 * 1024;
const SIGNATURE = Uint8Array.of(0x1f, 0x8b, 8);
const TRAILER_BYTES = 8;
/** Each takes time to start, however little it holds. bgzip cuts the largest bibliography into a third as many. */
const MOST_MEMBERS = 20_000;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** fflate does not check this, and without it a flipped bit would pass for data. */
function crc32(bytes: Uint8Array, before: number): number {
  let remainder = ~before;
  for (let at = 0; at < bytes.length; at++) remainder = CRC_TABLE[(remainder ^ bytes[at]) & 0xff] ^ (remainder >>> 8);
  return ~remainder;
}

function find(bytes: Uint8Array, wanted: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(wanted[0], from); at >= 0; at = bytes.indexOf(wanted[0], at + 1)) {
    let same = 1;
    while (same < wanted.length && bytes[at + same] === wanted[same]) same++;
    if (same === wanted.length) return at;
  }
  return -1;
}

export function isGzipped(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, at) => bytes[at] === byte);
}

const damaged = (file: string, at: number, why: string) =>
  new InputError(`${file}: the gzip data is damaged before byte ${at}: ${why}.`);

/** fflate shows that a member has ended only by looking for the next, which it finds or fails to find. */
const MEMBER_ENDED = { code: FlateErrorCode.InvalidHeader };
const NO_MEMBER = new Uint8Array(2 * TRAILER_BYTES);

/** Gives the byte after the member, which is found by the trailer that its contents call for. */
function unpackMember(bytes: Uint8Array, start: number, file: string, take: (piece: Uint8Array) => void): number {
  let [sum, size, at] = [0, 0, start];
  let isPastEnd = false;
  const gunzip = new Gunzip((piece) => {
    if (isPastEnd && piece.length > 0) throw damaged(file, at, 'it is cut short');
    sum = crc32(piece, sum);
    size += piece.length;
    take(piece);
  });
  gunzip.onmember = () => {
    throw MEMBER_ENDED;
  };
  try {
    while (at < bytes.length) {
      const piece = bytes.subarray(at, at + PIECE_BYTES);
      at += piece.length;
      gunzip.push(piece);
    }
    isPastEnd = true;
    gunzip.push(NO_MEMBER);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if ((error as typeof MEMBER_ENDED).code !== MEMBER_ENDED.code) throw damaged(file, at, messageOf(error));
    const trailer = Uint8Array.from([sum, size].flatMap((word) => [word, word >> 8, word >> 16, word >> 24]));
    const found = find(bytes.subarray(0, at), trailer, start);
    if (found >= 0) return found + TRAILER_BYTES;
    throw damaged(file, at, `its check sum is wrong${at === bytes.length ? ', or it is cut short' : ''}`);
  }
  throw damaged(file, at, 'it is cut short');
}

/** Fills `whole` as far as it has room, and gives the size of all the members together. */
function unpackInto(whole: Uint8Array, bytes: Uint8Array, file: string, mostBytes: number): number {
  let size = 0;
  const take = (piece: Uint8Array) => {
    if (size + piece.length <= whole.length) whole.set(piece, size);
    size += piece.length;
    if (size > mostBytes) throw tooLarge(file, mostBytes);
  };
  for (let at = 0, members = 1; at < bytes.length; members++) {
    if (members > MOST_MEMBERS)
      throw new InputError(`${file}: a gzip file holds at most ${grouped(MOST_MEMBERS)} members.`);
    if (!isGzipped(bytes.subarray(at)))
      throw new InputError(`${file}: the gzip data is damaged at byte ${at}: no member starts there.`);
    at = unpackMember(bytes, at, file, take);
    while (bytes[at] === 0) at++;
  }
  return size;
}

/** The last word, which is the size if the file is one member with nothing after it. */
function declaredSize(bytes: Uint8Array): number {
  if (bytes.length < 2 * TRAILER_BYTES) return 0;
  const word = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  return Math.min(word, bytes.length * GREATEST_GROWTH);
}

/** `unpacked` gives no more than this within a medium's limit. Where the last word may mislead, the file is measured. */
export function unpackedSize(bytes: Uint8Array): number {
  if (!isGzipped(bytes)) return bytes.length;
  const declared = declaredSize(bytes);
  // Each zero of padding divides the last word by 256, so a word this large is either the size or past the limit.
  if (declared > MOST_MEDIUM_BYTES / 256 && find(bytes, SIGNATURE, 1) < 0) return declared;
  try {
    return unpackInto(new Uint8Array(0), bytes, '', MOST_MEDIUM_BYTES);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return Math.min(MOST_MEDIUM_BYTES, bytes.length * GREATEST_GROWTH);
  }
}

/** A file that is not gzipped is given back as it is, if it is within the limit. */
export function unpacked(bytes: Uint8Array, file: string, mostBytes: number): Uint8Array {
  if (bytes.length > mostBytes) throw tooLarge(file, mostBytes);
  if (!isGzipped(bytes)) return bytes;
  // A file that is cut short ends in any size at all, so it is unpacked to learn which fault it has.
  const declared = declaredSize(bytes);
  const expected = new Uint8Array(declared > mostBytes ? 0 : declared);
  const size = unpackInto(expected, bytes, file, mostBytes);
  if (size === expected.length) return expected;
  const whole = new Uint8Array(size);
  unpackInto(whole, bytes, file, mostBytes);
  return whole;
}
