/**
 * A magnetic tape drive: reels, write ring, load point, end marker, parity and motion times.
 * Departures: a record's whole motion is booked when it starts; writing erases all that lay beyond; an image longer
 * than the reel is taken to be on a reel long enough for it; threading a reel takes no time.
 */
import { InputError } from '../../common/input-error.ts';
import { isTapeMark, TAPE_MARK, type Tape, type TapeRecord, tapeOf } from '../../tapes/media.ts';
import { isEven, type Parity, parityOf, withParity } from '../../tapes/parity.ts';
import type { Chassis, Device, DeviceIdentity, Labelled } from '../core/device.ts';
import type { TapeDriveView } from '../core/device-views.ts';
import { type Nanoseconds, SECOND } from '../core/time.ts';
import { Mechanism, type Span } from './mechanism.ts';

export interface Transport {
  readonly inchesPerSecond: number;
  readonly rewindInchesPerSecond: number;
  /** Frames an inch, until a controller sets another. */
  readonly density: number;
  readonly gapInches: number;
  /** The longer gap before a tape mark. */
  readonly markGapInches: number;
  /** The first record has that longer gap before it too. */
  readonly longGapAtLoadPoint?: boolean;
  /** A record with no parity bit set is still checked, if the rest of its reel shows that the image has that track. */
  readonly knowsParityTrack?: boolean;
  /** What starting and stopping add to the time that a gap takes at full speed. */
  readonly startStop: Nanoseconds;
  /** From the load point to the end marker. */
  readonly reelFeet: number;
}

/** Frame n passes the head at `firstFrameAt + n * frameTime`; the drive is free at `end`. */
export interface TapeMotion extends Span {
  readonly firstFrameAt: Nanoseconds;
  readonly frameTime: number;
}

export interface TapeReading extends TapeMotion {
  /** In the order written, whichever way the tape moved. Bit 6 may hold parity: mask it. */
  readonly frames: Uint8Array;
  readonly mark: boolean;
  readonly parityError: boolean;
}

/** Tape beyond the end marker, on which a program can still close its file. */
const TRAILER_INCHES = 25 * 12;
const NO_RECORD = -1;

interface Travel extends Span {
  readonly from: number;
  readonly to: number;
  readonly motion: TapeDriveView['motion'];
}

export class TapeDrive extends Mechanism implements Device {
  readonly takes = 'tape';
  readonly keys = ['rewind'];
  readonly fault = 'parity';
  private readonly state;

  constructor(
    chassis: Chassis,
    identity: DeviceIdentity,
    readonly transport: Transport,
  ) {
    super(chassis, identity);
    this.state = chassis.keeper.keep(this.id, {
      reel: undefined as Labelled<Tape> | undefined,
      ring: false,
      unloaded: false,
      written: false,
      density: transport.density,
      records: [] as TapeRecord[],
      /** Records before this one came from an image with no parity track. */
      parityFrom: 0,
      /** Inches from the load point to the end of each record that has passed the head. Its length is the position. */
      passed: [] as number[],
      travel: { start: 0, end: 0, from: 0, to: 0, motion: 'still' } as Travel,
      reads: 0,
      faultTries: 0,
      faultRecord: NO_RECORD,
    });
  }

  /** A reel is on and threaded. It may still be busy. */
  get loaded(): boolean {
    return this.state.reel !== undefined && !this.state.unloaded;
  }

  get ring(): boolean {
    return this.state.ring;
  }

  get rewinding(): boolean {
    return this.busy && this.state.travel.motion === 'rewinding';
  }

  get atLoadPoint(): boolean {
    return this.loaded && this.state.passed.length === 0 && !this.rewinding;
  }

  get pastEndMarker(): boolean {
    return this.inches > this.transport.reelFeet * 12;
  }

  /** Nothing is recorded ahead of the head. */
  get atBlankTape(): boolean {
    return this.state.passed.length >= this.state.records.length;
  }

  get density(): number {
    return this.state.density;
  }

  set density(framesPerInch: number) {
    this.state.density = framesPerInch;
  }

  /** Why the drive cannot do this until the operator helps, as a sentence. Undefined if it can. */
  hindrance(operation: 'read' | 'write' | 'move'): string | undefined {
    const { label, state } = this;
    if (!state.reel) return `${label} has no reel.`;
    if (state.unloaded) return `${label} has unloaded its reel.`;
    if (operation === 'read' && this.atBlankTape) return `${label} has read past the last record on its reel.`;
    if (operation !== 'write') return undefined;
    if (!state.ring) return `The reel on ${label} has no write ring.`;
    return this.inches > this.transport.reelFeet * 12 + TRAILER_INCHES ? `${label} has run out of tape.` : undefined;
  }

  /** Reads the next record or mark, of which there must be one. Without `parity`, none is checked. */
  read(parity?: Parity): TapeReading {
    const index = this.state.passed.length;
    this.state.reads++;
    return this.reading(index, this.moveForward(this.state.records[index], 'reading'), parity);
  }

  /** Moves back over one record or mark, and gives what passed. Undefined at the load point. */
  readBackward(parity?: Parity): TapeReading | undefined {
    const { passed, records } = this.state;
    const from = passed.pop();
    if (from === undefined) return undefined;
    return this.reading(passed.length, this.move(from, records[passed.length], 'backward'), parity);
  }

  /** Writes one record of six-bit codes. A record of no codes writes nothing. */
  write(codes: ArrayLike<number>, parity: Parity): TapeMotion {
    if (codes.length === 0) return this.move(this.inches, TAPE_MARK, 'writing');
    return this.record({ frames: withParity(codes, parity) });
  }

  writeMark(): TapeMotion {
    return this.record(TAPE_MARK);
  }

  /**
   * When the first frame of a record begun now would pass the head. A controller that gathers a record over time
   * paces itself from this, and gives the time it began as `startedAt` to `finishWriting`.
   */
  get leadTime(): Nanoseconds {
    const { inchesPerSecond, startStop } = this.transport;
    return Math.round((this.gapInches / inchesPerSecond) * SECOND) + startStop;
  }

  get frameTime(): number {
    return SECOND / (this.transport.inchesPerSecond * this.state.density);
  }

  /** As `write`, for a record whose motion began at `startedAt`: only the time still to run is booked. */
  finishWriting(codes: ArrayLike<number>, parity: Parity, startedAt: Nanoseconds): TapeMotion {
    return this.record({ frames: withParity(codes, parity) }, this.freeAt - startedAt);
  }

  /** Puts `codes` in place of the record just written, which has gone on without a gap until `end`. */
  lengthenRecord(codes: ArrayLike<number>, parity: Parity, end: Nanoseconds): Span {
    const { state } = this;
    const from = this.inches;
    const last = state.passed.length - 1;
    state.passed[last] += (codes.length - state.records[last].frames.length) / state.density;
    state.records[last] = { frames: withParity(codes, parity) };
    const span = this.occupy(Math.max(end - this.freeAt, 0));
    state.travel = { ...span, from, to: this.inches, motion: 'writing' };
    return span;
  }

  rewind(): Span {
    const from = this.inches;
    const span = this.occupy((from / this.transport.rewindInchesPerSecond) * SECOND);
    this.state.passed = [];
    this.state.travel = { ...span, from, to: 0, motion: 'rewinding' };
    return span;
  }

  rewindAndUnload(): Span {
    this.state.unloaded = true;
    return this.rewind();
  }

  private get inches(): number {
    return this.state.passed.at(-1) ?? 0;
  }

  /** Before the next record. */
  private get gapInches(): number {
    const { gapInches, markGapInches, longGapAtLoadPoint } = this.transport;
    return longGapAtLoadPoint && this.state.passed.length === 0 ? markGapInches : gapInches;
  }

  private record(record: TapeRecord, elapsed: Nanoseconds = 0): TapeMotion {
    const { state } = this;
    state.records.length = state.passed.length;
    state.parityFrom = Math.min(state.parityFrom, state.records.length);
    state.records.push(record);
    state.written = true;
    return this.moveForward(record, 'writing', elapsed);
  }

  private moveForward(record: TapeRecord, motion: Travel['motion'], elapsed: Nanoseconds = 0): TapeMotion {
    const from = this.inches;
    const gap = isTapeMark(record) ? this.transport.markGapInches : this.gapInches;
    this.state.passed.push(from + gap + record.frames.length / this.state.density);
    return this.move(from, record, motion, elapsed);
  }

  private move(from: number, record: TapeRecord, motion: Travel['motion'], elapsed: Nanoseconds = 0): TapeMotion {
    const { inchesPerSecond, startStop } = this.transport;
    const { frameTime, inches: to } = this;
    const duration = Math.round((Math.abs(to - from) / inchesPerSecond) * SECOND) + startStop;
    const { start, end } = this.occupy(Math.max(duration - elapsed, 0));
    this.state.travel = { start, end, from, to, motion };
    return { start, end, frameTime, firstFrameAt: end - Math.round(record.frames.length * frameTime) };
  }

  private reading(index: number, motion: TapeMotion, parity?: Parity): TapeReading {
    const record = this.state.records[index];
    const mark = isTapeMark(record);
    const found = parity && !mark ? this.parityAt(index) : 'absent';
    const spoiled = !mark && parity !== undefined && this.spoils(index);
    const parityError = record.bad === true || spoiled || (found !== 'absent' && found !== parity);
    const { start, end, frameTime, firstFrameAt } = motion;
    return { start, end, frameTime, firstFrameAt, frames: record.frames, mark, parityError };
  }

  private parityAt(index: number): ReturnType<typeof parityOf> {
    const { frames } = this.state.records[index];
    const found = parityOf(frames);
    if (found !== 'absent' || !this.transport.knowsParityTrack || index < this.state.parityFrom) return found;
    return frames.every(isEven) ? 'even' : frames.some(isEven) ? 'absent' : 'odd';
  }

  /** An armed fault settles on the next record read, and ends when another is read. */
  private spoils(index: number): boolean {
    const { state } = this;
    if (state.faultTries === 0) return false;
    if (state.faultRecord === NO_RECORD) state.faultRecord = index;
    const same = state.faultRecord === index;
    state.faultTries = same ? state.faultTries - 1 : 0;
    return same;
  }

  causeFault(times: number): void {
    this.state.faultTries = times;
    this.state.faultRecord = NO_RECORD;
  }

  mount(reel: Labelled<Tape>, ring: boolean): void {
    const { state } = this;
    if (state.reel) throw new InputError(`${this.label} already holds ${state.reel.name}. Take that off first.`);
    const records = [...reel.medium.records];
    const hasTrack = this.transport.knowsParityTrack && records.some(({ frames }) => parityOf(frames) !== 'absent');
    const parityFrom = hasTrack ? 0 : records.length;
    Object.assign(state, { reel, ring, unloaded: false, written: false, records, parityFrom });
  }

  /** The reel is rewound first, which keeps the drive busy for as long as that takes. */
  unmount(): Labelled | undefined {
    const reel = this.contents();
    if (this.state.passed.length > 0) this.rewind();
    Object.assign(this.state, { reel: undefined, ring: false, records: [], faultTries: 0 });
    return reel;
  }

  contents(): Labelled | undefined {
    const { reel, written, records } = this.state;
    return reel && written ? { name: reel.name, medium: tapeOf([...records]) } : reel;
  }

  /** Its one key rewinds to the load point, and threads an unloaded reel again. */
  press(): void {
    this.state.unloaded = false;
    if (this.state.passed.length > 0) this.rewind();
  }

  view(): TapeDriveView {
    const { reel, ring, unloaded, travel, passed, records, reads, faultTries } = this.state;
    const done = this.busy ? Math.max(0, (this.clock.now - travel.start) / (travel.end - travel.start || 1)) : 1;
    return {
      kind: 'tape-drive',
      reel: reel?.name,
      ring,
      unloaded: unloaded && reel !== undefined,
      motion: this.busy ? travel.motion : 'still',
      inches: travel.from + (travel.to - travel.from) * done,
      reelInches: this.transport.reelFeet * 12,
      record: passed.length,
      records: records.length,
      reads,
      atLoadPoint: this.atLoadPoint,
      pastEndMarker: this.pastEndMarker,
      faultArmed: faultTries > 0,
    };
  }
}
