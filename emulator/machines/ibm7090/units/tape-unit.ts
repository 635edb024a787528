/** A 729 in one of its two modes: binary in odd parity, or BCD in even parity and the tape's own code. */
import { recodeBcd } from '../../../../isa/characters/bcd.ts';
import { charactersOfHalves } from '../../../../isa/ibm7090/row-binary.ts';
import { isEven, type Parity, parityOf } from '../../../../tapes/parity.ts';
import type { TapeDrive } from '../../../devices/tape-drive.ts';
import type { Passage, Select, Unit } from './unit.ts';

const AS_THEY_ARE = Uint8Array.from({ length: 64 }, (_, code) => code);
/** Core 12 has no code of its own on tape, and goes as zero does. */
const TO_TAPE = AS_THEY_ARE.map((code) => recodeBcd(code) || 0o12);
const FROM_TAPE = AS_THEY_ARE.map((code) => code && recodeBcd(code));
export const DENSITIES = { low: 200, high: 556 } as const;

/** A tape mark is the character 17 and its check character, which is 17 again. */
const beginsAsMark = (frames: Uint8Array) => frames[0] === 0o17 && frames[1] === 0o17;

/** Of a record that is a tape check. A fault that no character shows is found at the record's end. */
function soundWords(frames: Uint8Array, parity: Parity): number {
  const isWrong = (frame: number) => isEven(frame) !== (parity === 'even');
  const showsFault = parityOf(frames) !== 'absent' || frames.every(isWrong);
  const wrongAt = showsFault ? frames.findIndex(isWrong) : -1;
  return wrongAt < 0 ? Math.ceil(frames.length / 6) : Math.floor(wrongAt / 6);
}

export class TapeUnit implements Unit {
  readonly wordByWord = false;

  constructor(
    readonly device: TapeDrive,
    private readonly binary: boolean,
    private readonly seesFalseMarks: boolean,
  ) {}

  get hasBlankReel(): boolean {
    return this.device.atLoadPoint && this.device.atBlankTape;
  }

  hindrance(writing: boolean): string | undefined {
    return this.device.hindrance(writing ? 'write' : 'read');
  }

  begin(writing: boolean): Passage {
    const { device } = this;
    const beganAt = device.freeAt;
    const wordTime = 6 * device.frameTime;
    if (writing) return { beganAt, firstAt: beganAt + device.leadTime, wordTime, length: Number.POSITIVE_INFINITY };
    const parity = this.binary ? 'odd' : 'even';
    const { frames, mark, parityError, end } = device.read(parity);
    const length = Math.ceil(frames.length / 6);
    const incoming = new Int32Array(2 * length);
    const codes = this.binary ? AS_THEY_ARE : FROM_TAPE;
    for (let at = 0; at < frames.length; at++)
      incoming[(at / 3) | 0] |= codes[frames[at] & 0o77] << (12 - 6 * (at % 3));
    const isFalseMark = this.seesFalseMarks && !this.binary && beginsAsMark(frames);
    if (isFalseMark) incoming[0] &= 0o77;
    const checkAt = isFalseMark ? 0 : parityError ? soundWords(frames, parity) : undefined;
    const firstAt = end - Math.ceil(Math.max(length - 1, 0) * wordTime);
    return { beganAt, firstAt, wordTime, length, incoming, endOfFile: mark, checkAt };
  }

  end({ incoming, beganAt }: Passage, outgoing: readonly number[]): boolean {
    const { device } = this;
    if (incoming || outgoing.length === 0 || !device.loaded) return false;
    const codes = charactersOfHalves(outgoing);
    device.finishWriting(
      this.binary ? codes : codes.map((code) => TO_TAPE[code]),
      this.binary ? 'odd' : 'even',
      beganAt,
    );
    return device.pastEndMarker;
  }

  /** A select that moves no data. Gives the indicator that it turns on, if any. */
  move(select: Select): 'beginningOfTape' | 'endOfTape' | undefined {
    const { device } = this;
    if (select === 'WEF') device.writeMark();
    else if (select === 'REW') device.rewind();
    else if (select === 'RUN') device.rewindAndUnload();
    else if (select === 'SDN') device.density = this.binary ? DENSITIES.high : DENSITIES.low;
    else {
      let passed = device.readBackward();
      while (select === 'BSF' && passed && !passed.mark) passed = device.readBackward();
      if (!passed) return 'beginningOfTape';
    }
    return select === 'WEF' && device.pastEndMarker ? 'endOfTape' : undefined;
  }
}
