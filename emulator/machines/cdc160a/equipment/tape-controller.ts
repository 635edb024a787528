/**
 * The magnetic tape controller: codes 11xu move a character a word, and 21xu two.
 * Write, back and read each mean one thing if a transfer follows in time, and another if none does.
 * Departures: a record of one character is data, where the 160's controller took it for a file mark; a search that
 * finds no mark stops after the last record.
 */

import type { Parity } from '../../../../tapes/parity.ts';
import type { Clock, Timer } from '../../../core/clock.ts';
import type { Chassis, DeviceIdentity } from '../../../core/device.ts';
import { MILLISECOND, type Nanoseconds, NEVER } from '../../../core/time.ts';
import { unpackPairs } from '../../../devices/character-pairs.ts';
import type { Span } from '../../../devices/mechanism.ts';
import type { TapeDrive } from '../../../devices/tape-drive.ts';
import { REVISIONS } from '../revisions.ts';
import { atOnce, type Equipment, type Hindrance, hindered, type Transfer } from './equipment.ts';
import { OpenRecord, wordsOf } from './open-record.ts';

/** By a code's third digit. */
const OPERATIONS = ['density', 'write', 'back', 'read', 'status', 'unload', 'rewind', 'parity'] as const;
type Operation = (typeof OPERATIONS)[number] | 'none';

const TIME_TO_ANSWER: Partial<Record<Operation, number>> = {
  write: 20 * MILLISECOND,
  back: 10 * MILLISECOND,
  read: 10 * MILLISECOND,
};

const STATUS = {
  evenParity: 0o0001,
  notReady: 0o0002,
  parityError: 0o0004,
  illegalBcd: 0o0010,
  fileMark: 0o0020,
  endOrLoadPoint: 0o0040,
  highDensity: 0o0100,
  busy: 0o0200,
} as const;

export const LOW_DENSITY = 200;
const HIGH_DENSITY = 556;
const FILE_MARK_CHARACTER = 0o17;
/** The read head follows the write head. This delays nothing, since the next record's gap is charged in full. */
const WRITE_CHECK = 5 * MILLISECOND;

export class TapeController implements Equipment {
  private readonly clock: Clock;
  private readonly deadline: Timer;
  /** Pending while `state.unreadyUnit` finishes what it was asked to do. */
  private readonly readyAgain: Timer;
  private readonly record: OpenRecord;
  private readonly movingIsNotReady: boolean;
  private readonly sharesRecords: boolean;
  private readonly state;

  /** `drives` are units 1 upward. */
  constructor(
    chassis: Chassis,
    private readonly drives: readonly TapeDrive[],
  ) {
    this.clock = chassis.clock;
    this.deadline = chassis.clock.timer('tape transfer due', () => this.deselect());
    this.readyAgain = chassis.clock.timer('tape ready again');
    this.record = new OpenRecord(chassis);
    this.movingIsNotReady = REVISIONS.inForce('moving-tape-not-ready', chassis);
    this.sharesRecords = REVISIONS.inForce('transfers-share-a-record', chassis);
    this.state = chassis.keeper.keep('tape controller', {
      operation: 'none' as Operation,
      unit: 1,
      packed: false,
      parity: 'odd' as Parity,
      /** The status bits that the last operation left. */
      outcome: 0,
      /** It serves one moving tape at a time, rewinds apart. */
      freeAt: 0,
      unreadyUnit: 0,
    });
  }

  get device(): DeviceIdentity {
    return this.drive;
  }

  private get drive(): TapeDrive {
    return this.drives[this.state.unit - 1];
  }

  private get framesAWord(): number {
    return this.state.packed ? 2 : 1;
  }

  /** Faster tape leaves no time to begin another transfer. */
  private get keepsRecordOpen(): boolean {
    return this.sharesRecords && this.drive.density === LOW_DENSITY;
  }

  answers(code: number): boolean {
    const units = OPERATIONS[(code >> 3) & 7] === 'parity' ? 2 : this.drives.length;
    return (code >> 6 === 0o11 || code >> 6 === 0o21) && (code & 7) >= 1 && (code & 7) <= units;
  }

  select(code: number): Hindrance | undefined {
    const { state } = this;
    const operation = OPERATIONS[(code >> 3) & 7];
    this.deselect();
    if (operation === 'parity') {
      state.parity = code & 1 ? 'odd' : 'even';
      return undefined;
    }
    state.unit = code & 7;
    const { drive } = this;
    const hindrance = operation === 'status' ? undefined : hindered(drive, this.objection(operation));
    if (hindrance) return hindrance;
    state.operation = operation;
    state.packed = code >> 6 === 0o21;
    if (operation === 'density') drive.density = state.packed ? HIGH_DENSITY : LOW_DENSITY;
    else if (operation !== 'status') state.outcome = 0;
    if (operation === 'rewind') drive.rewind();
    if (operation === 'unload') drive.rewindAndUnload();
    const allowed = TIME_TO_ANSWER[operation];
    if (allowed) this.deadline.setAfter(allowed);
    return undefined;
  }

  private objection(operation: Operation): string | undefined {
    const { drive } = this;
    if (drive.busy) return `${drive.label} is ${drive.rewinding ? 'rewinding' : 'moving'}.`;
    if (this.state.freeAt > this.clock.now) return 'The tape controller is busy with another unit.';
    if (operation === 'back' && drive.atLoadPoint) return `${drive.label} cannot back up from its load point.`;
    return drive.hindrance(operation === 'read' || operation === 'write' ? operation : 'move');
  }

  /** With no transfer, write makes a file mark, and back and read search for one. */
  deselect(): void {
    const { drive, state } = this;
    const operation = this.takeOperation();
    if (!TIME_TO_ANSWER[operation] || !drive.loaded) return;
    let mark = false;
    if (operation === 'write' && drive.hindrance('write') === undefined) drive.writeMark();
    while (operation === 'read' && !mark && !drive.atBlankTape) mark = drive.read().mark;
    while (operation === 'back' && !mark && !drive.atLoadPoint) mark = drive.readBackward()?.mark ?? true;
    if (mark) state.outcome |= STATUS.fileMark;
    else if (operation === 'read' && this.movingIsNotReady) state.outcome |= STATUS.endOrLoadPoint;
    state.freeAt = drive.freeAt;
    this.notReadyUntil(drive.freeAt);
  }

  private notReadyUntil(time: Nanoseconds): void {
    if (!this.movingIsNotReady || time <= this.clock.now) return;
    this.state.unreadyUnit = this.state.unit;
    this.readyAgain.setAt(time);
  }

  clear(): void {
    this.takeOperation();
    Object.assign(this.state, { parity: 'odd', outcome: 0 });
  }

  private takeOperation(): Operation {
    const { operation } = this.state;
    this.state.operation = 'none';
    this.record.close();
    if (TIME_TO_ANSWER[operation]) this.deadline.cancel();
    return operation;
  }

  input(most: number): Transfer | Hindrance | undefined {
    const { state, drive, clock } = this;
    if (state.operation === 'status') return atOnce(clock.now, this.status());
    const passing = this.record.on(drive, 'in');
    if (passing) return this.record.read(passing, most);
    if (state.operation !== 'read' && state.operation !== 'back') return undefined;
    const hindrance = hindered(drive, drive.hindrance(state.operation === 'read' ? 'read' : 'move'));
    if (hindrance) return hindrance;
    const backward = this.takeOperation() === 'back';
    const reading = backward ? drive.readBackward() : drive.read(state.parity);
    state.freeAt = drive.freeAt;
    if (reading?.mark) state.outcome |= STATUS.fileMark;
    if (backward || !reading) return { ...atOnce(clock.now, 0), last: true };
    if (reading.parityError) state.outcome |= STATUS.parityError;
    const frames = reading.mark ? Uint8Array.of(FILE_MARK_CHARACTER) : reading.frames;
    const { framesAWord } = this;
    const { firstFrameAt: start, end, frameTime } = reading;
    if (!this.sharesRecords) return { words: wordsOf(frames, framesAWord, most), start, end, last: true };
    const transfer = this.record.read({ direction: 'in', frames, framesAWord, frameTime, nextAt: start, end }, most);
    if (!transfer.last) this.notReadyUntil(end);
    if (!this.keepsRecordOpen) this.record.close();
    return transfer;
  }

  output(words: Uint16Array): Transfer | Hindrance | undefined {
    const { state, drive } = this;
    const passing = this.record.on(drive, 'out');
    if (state.operation !== 'write' && !passing) return undefined;
    const hindrance = hindered(drive, drive.hindrance('write'));
    if (hindrance) return hindrance;
    const codes = state.packed ? unpackPairs(words) : Uint8Array.from(words, (word) => word & 0o77);
    if (state.parity === 'even' && codes.includes(0)) state.outcome |= STATUS.illegalBcd;
    const span = passing ? this.record.write(passing, drive, codes, state.parity) : this.beginRecord(codes);
    if (!span) return undefined;
    state.freeAt = span.end;
    this.notReadyUntil(span.end + WRITE_CHECK);
    return { words, ...span };
  }

  private beginRecord(frames: Uint8Array): Span {
    const { framesAWord } = this;
    this.takeOperation();
    const { firstFrameAt: start, end, frameTime } = this.drive.write(frames, this.state.parity);
    if (this.keepsRecordOpen)
      this.record.keepOpen({ direction: 'out', frames, framesAWord, frameTime, nextAt: end, end });
    return { start, end };
  }

  private status(): number {
    const { drive, state } = this;
    const finishing = state.unreadyUnit === state.unit && this.readyAgain.due !== NEVER;
    const ready = drive.loaded && !finishing && !(this.movingIsNotReady && drive.rewinding);
    const moving = this.movingIsNotReady && state.freeAt > this.clock.now;
    const notYetReached = moving ? STATUS.fileMark | STATUS.endOrLoadPoint : 0;
    const atLoadPoint = drive.atLoadPoint && !(moving && drive.busy);
    return (
      (state.outcome & ~notYetReached) |
      (state.parity === 'even' ? STATUS.evenParity : 0) |
      (ready ? 0 : STATUS.notReady) |
      (atLoadPoint || drive.pastEndMarker ? STATUS.endOrLoadPoint : 0) |
      (drive.density === HIGH_DENSITY ? STATUS.highDensity : 0) |
      (drive.busy ? STATUS.busy : 0)
    );
  }
}
