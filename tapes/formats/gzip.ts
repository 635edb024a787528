/** Unpacks a gzipped file, and refuses one that would pass a limit before it has grown far beyond it. */
import { Gunzip } from 'fflate';
import { joinBytes } from '../../common/bytes.ts';
import { InputError, messageOf } from '../../common/input-error.ts';
import { megabytes } from '../../common/numbers.ts';

/** Deflate can grow a piece a thousandfold. */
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

/** A file that is not gzipped is given back as it is, if it is within the limit. */
export function unpacked(bytes: Uint8Array, file: string, mostBytes: number): Uint8Array {
  const tooLarge = new InputError(`${file}: it holds more than ${megabytes(mostBytes)}, which is the limit.`);
  if (bytes.length > mostBytes) throw tooLarge;
  if (!isGzipped(bytes)) return bytes;
  const damaged = (at: number, why: string) =>
    new InputError(`${file}: the gzip data is damaged before byte ${at}: ${why}.`);
  if (bytes.length < 2 * TRAILER_BYTES) throw damaged(bytes.length, 'it is cut short');
  const pieces: Uint8Array[] = [];
  let size = 0;
  const gunzip = new Gunzip((piece) => {
    size += piece.length;
    pieces.push(piece);
  });
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const end = Math.min(at + PIECE_BYTES, bytes.length);
    try {
      gunzip.push(bytes.subarray(at, end), end === bytes.length);
    } catch (error) {
      throw damaged(end, messageOf(error));
    }
    if (size > mostBytes) throw tooLarge;
  }
  const whole = joinBytes(pieces);
  const trailer = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - TRAILER_BYTES);
  if (trailer.getUint32(0, true) !== crc32(whole)) throw damaged(bytes.length, 'its check sum is wrong');
  return whole;
}
