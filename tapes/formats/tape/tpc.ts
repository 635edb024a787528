/** TPC images: each record follows its 16-bit length, low byte first, and is padded to an even length. Zero is a mark. */
import { TAPE_MARK, type Tape, type TapeRecord } from '../../media.ts';
import { type Container, refuseRecords, tooManyRecords, type Unpacking } from './container.ts';

const LENGTH_BYTES = 2;
const LONGEST_RECORD = 0xffff;

const sizeOf = (length: number) => LENGTH_BYTES + length + (length % 2);

function read(bytes: Uint8Array): Unpacking {
  const records: TapeRecord[] = [];
  for (let at = 0; at < bytes.length; ) {
    const length = bytes[at] | (bytes[at + 1] << 8);
    if (at + sizeOf(length) > bytes.length) {
      return { records, damage: { byte: at, what: `a record of ${length} frames runs past the end of the image` } };
    }
    const excess = tooManyRecords(records, at);
    if (excess) return excess;
    records.push(length === 0 ? TAPE_MARK : { frames: bytes.subarray(at + LENGTH_BYTES, at + LENGTH_BYTES + length) });
    at += sizeOf(length);
  }
  return { records };
}

function write(tape: Tape): Uint8Array {
  refuseRecords(tape, 'TPC', ({ frames, bad }) => {
    if (bad) return 'is flagged bad';
    return frames.length > LONGEST_RECORD ? `has ${frames.length} frames` : undefined;
  });
  const bytes = new Uint8Array(tape.records.reduce((sum, { frames }) => sum + sizeOf(frames.length), 0));
  let at = 0;
  for (const { frames } of tape.records) {
    bytes.set([frames.length & 0xff, frames.length >> 8], at);
    bytes.set(frames, at + LENGTH_BYTES);
    at += sizeOf(frames.length);
  }
  return bytes;
}

export const TPC: Container = { title: 'TPC', read, write };
