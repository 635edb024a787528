/**
 * P7B images, for seven-track tape: a byte a frame with its parity, and the top bit set on a record's first frame.
 * A tape mark is the single frame 17 in even parity. A bad record is one whose frames disagree in parity.
 */

import { joinBytes } from '../../../common/bytes.ts';
import { isTapeMark, TAPE_MARK, type Tape, type TapeRecord } from '../../media.ts';
import { FRAMES, parityOf, withParity } from '../../parity.ts';
import { type Container, refuseRecords, tooManyRecords, type Unpacking } from './container.ts';

const FIRST_FRAME = 0o200;
const MARK_FRAME = 0o17;

const isEven = (frame: number) => frame === FRAMES.even[frame & 0o77];
const agreesInParity = (frames: Uint8Array) => frames.every((frame) => isEven(frame) === isEven(frames[0]));
const readsAsMark = (frames: Uint8Array) => frames.length === 1 && frames[0] === MARK_FRAME;

function read(bytes: Uint8Array): Unpacking {
  const records: TapeRecord[] = [];
  if (bytes[0] < FIRST_FRAME) return { records, damage: { byte: 0, what: 'no record starts here' } };
  let badFrames = 0;
  let firstBad: Unpacking | undefined;
  for (let start = 0, end = 1; start < bytes.length; start = end++) {
    while (end < bytes.length && bytes[end] < FIRST_FRAME) end++;
    const excess = tooManyRecords(records, start);
    if (excess) return firstBad ?? excess;
    const frames = Uint8Array.from(bytes.subarray(start, end));
    frames[0] -= FIRST_FRAME;
    if (agreesInParity(frames)) records.push(readsAsMark(frames) ? TAPE_MARK : { frames });
    else {
      firstBad ??= { records: [...records], damage: { byte: start, what: 'the frames do not agree in parity' } };
      badFrames += frames.length;
      records.push({ frames, bad: true });
    }
  }
  // Almost any file splits into records by this rule. Only parity shows that it is a tape.
  return firstBad && badFrames > bytes.length / 3 ? firstBad : { records };
}

/** A record whose image kept no parity is given odd parity. */
function framesOf(record: TapeRecord): Uint8Array {
  if (isTapeMark(record)) return Uint8Array.of(MARK_FRAME);
  const { frames, bad } = record;
  return !bad && parityOf(frames) === 'absent' && !agreesInParity(frames)
    ? withParity(frames, 'odd')
    : Uint8Array.from(frames);
}

function write(tape: Tape): Uint8Array {
  refuseRecords(tape, 'P7B', ({ frames, bad }) => {
    if (frames.some((frame) => frame >= FIRST_FRAME)) return 'has frames of eight bits';
    if (readsAsMark(frames)) return 'is the one frame that stands for a tape mark';
    return bad && agreesInParity(frames) ? 'is flagged bad although its parity is good' : undefined;
  });
  const records = tape.records.map(framesOf);
  for (const frames of records) frames[0] |= FIRST_FRAME;
  return joinBytes(records);
}

export const P7B: Container = { title: 'P7B', read, write };
