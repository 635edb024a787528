/** Unpacks a gzipped file, and refuses one that would pass a limit before it has grown far beyond it. */
import { Gunzip } from 'fflate';
import { InputError, messageOf } from '../../common/input-error.ts';
import { tooLarge } from '../../common/store.ts';

const GREATEST_GROWTH = 1032;
/** Small, since deflate can grow a piece so much. */
const PIECE_BYTES = 16 * 1024;
const TRAILER_BYTES = 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** fflate does not check this, and without it a flipped bit would pass for data. */
function crc32(bytes: Uint8Array): number {
  let remainder = -1;
  for (let at = 0; at < bytes.length; at++) remainder = CRC_TABLE[(remainder ^ bytes[at]) & 0xff] ^ (remainder >>> 8);
  return ~remainder >>> 0;
}

export function isGzipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}

/** A gzip file ends with its check sum and then its size. */
const trailerWord = (bytes: Uint8Array, index: number) =>
  new DataView(bytes.buffer, bytes.byteOffset + bytes.length - TRAILER_BYTES).getUint32(4 * index, true);

/** What a file says that it unpacks to. `unpacked` gives no more than that. */
export function unpackedSize(bytes: Uint8Array): number {
  if (!isGzipped(bytes) || bytes.length < 2 * TRAILER_BYTES) return bytes.length;
  return Math.min(trailerWord(bytes, 1), bytes.length * GREATEST_GROWTH);
}

/** A file that is not gzipped is given back as it is, if it is within the limit. */
export function unpacked(bytes: Uint8Array, file: string, mostBytes: number): Uint8Array {
  if (bytes.length > mostBytes) throw tooLarge(file, mostBytes);
  if (!isGzipped(bytes)) return bytes;
  const damaged = (at: number, why: string) =>
    new InputError(`${file}: the gzip data is damaged before byte ${at}: ${why}.`);
  if (bytes.length < 2 * TRAILER_BYTES) throw damaged(bytes.length, 'it is cut short');
  // A file that is cut short ends in any size at all, so it is unpacked to learn which fault it has.
  const declared = unpackedSize(bytes);
  const whole = new Uint8Array(declared > mostBytes ? 0 : declared);
  let size = 0;
  const gunzip = new Gunzip((piece) => {
    if (size + piece.length <= whole.length) whole.set(piece, size);
    size += piece.length;
  });
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const end = Math.min(at + PIECE_BYTES, bytes.length);
    try {
      gunzip.push(bytes.subarray(at, end), end === bytes.length);
    } catch (error) {
      throw damaged(end, messageOf(error));
    }
    if (size > mostBytes) throw tooLarge(file, mostBytes);
  }
  if (size !== whole.length || trailerWord(bytes, 0) !== crc32(whole))
    throw damaged(bytes.length, 'its check sum is wrong');
  return whole;
}
