/** The magnetic tape controller. Departure: a function code that moves tape is queued behind any motion in hand. */

import { recodeBcd } from '../../../../isa/characters/bcd.ts';
import type { Chassis } from '../../../core/device.ts';
import { packPairs, unpackPairs } from '../../../devices/character-pairs.ts';
import type { TapeDrive, TapeReading } from '../../../devices/tape-drive.ts';
import { REVISIONS } from '../revisions.ts';
import { BUSY, type Controller, READY, when } from './controller.ts';

const DENSITIES: Readonly<Record<number, number>> = { 3: 556, 4: 200, 6: 800 };
const CODE = {
  release: 0o00,
  binary: 0o01,
  coded: 0o02,
  clear: 0o05,
  rewind: 0o10,
  unload: 0o11,
  backspace: 0o12,
  findMark: 0o13,
  findMarkBackward: 0o14,
  writeMark: 0o15,
  skipBadSpot: 0o16,
  forward: 0o40,
  reverse: 0o41,
} as const;

const CLEARED = { coded: false, reverse: false, mark: false, wroteMark: false, parityError: false };

const movesTape = (code: number) => code >= CODE.rewind && code <= CODE.skipBadSpot;

export class TapeController implements Controller {
  readonly interruptCodes = 0o20;
  private readonly connection;
  /** The modes and the last outcome of each unit. */
  private readonly units: (typeof CLEARED)[];

  constructor(
    private readonly chassis: Chassis,
    private readonly drives: readonly TapeDrive[],
  ) {
    const { keeper } = chassis;
    this.connection = keeper.keep('tape controller', { unit: 0, released: false });
    this.units = drives.map(({ id }) => keeper.keep(`modes of ${id}`, { ...CLEARED }));
    if (!REVISIONS.inForce('tape-state-by-unit', chassis)) this.units.fill(this.units[0]);
  }

  private get state(): typeof CLEARED {
    return this.units[this.connection.unit];
  }

  get released(): boolean {
    return this.connection.released;
  }

  get device(): TapeDrive {
    return this.drives[this.connection.unit];
  }

  get failed(): boolean {
    return this.state.parityError || this.state.mark || this.device.pastEndMarker;
  }

  connect(unit: number): boolean {
    if (unit >= this.drives.length) return false;
    this.connection.unit = unit;
    this.connection.released = false;
    return true;
  }

  select(code: number): boolean {
    const { state, device } = this;
    if (code === CODE.binary || code === CODE.coded) state.coded = code === CODE.coded;
    else if (code === CODE.forward || code === CODE.reverse) state.reverse = code === CODE.reverse;
    else if (code === CODE.release || code === CODE.clear) this.release();
    else if (code in DENSITIES) device.density = DENSITIES[code];
    else return movesTape(code) && this.move(code);
    return true;
  }

  effectOf(code: number): 'operation' | undefined {
    return movesTape(code) ? 'operation' : undefined;
  }

  private release(): void {
    if (REVISIONS.inForce('release-disconnects-tape', this.chassis)) this.connection.released = true;
    else this.clear();
  }

  /** False if the unit cannot do it. */
  private move(code: number): boolean {
    const { state, device, chassis } = this;
    const spacesForward = code === CODE.backspace && state.reverse && REVISIONS.inForce('reverse-backspace', chassis);
    if (device.hindrance(code >= CODE.writeMark ? 'write' : spacesForward ? 'read' : 'move')) return false;
    this.note(undefined);
    if (code === CODE.rewind) device.rewind();
    else if (code === CODE.unload) device.rewindAndUnload();
    else if (code === CODE.backspace) this.note(spacesForward ? device.read() : device.readBackward());
    else if (code === CODE.writeMark) {
      device.writeMark();
      state.wroteMark = REVISIONS.inForce('written-mark-shows', chassis);
    } else if (code === CODE.findMark) while (!state.mark && !device.atBlankTape) this.note(device.read());
    else if (code === CODE.findMarkBackward) while (!state.mark && this.note(device.readBackward()));
    return true;
  }

  private note(reading: TapeReading | undefined): TapeReading | undefined {
    const { state } = this;
    state.mark = reading?.mark ?? false;
    state.wroteMark = false;
    state.parityError = reading?.parityError ?? false;
    return reading;
  }

  status(): number {
    const { device, state } = this;
    if (this.released) return 0;
    return (
      when(device.loaded, READY) |
      (device.busy ? BUSY : 0o1000) |
      when(device.ring, 0o0004) |
      when(state.mark || state.wroteMark, 0o0010) |
      when(device.atLoadPoint, 0o0020) |
      when(device.pastEndMarker, 0o0040) |
      when(device.density === 556, 0o0100) |
      when(device.density === 800, 0o0200) |
      when(state.parityError, 0o2000)
    );
  }

  hindrance(direction: 'in' | 'out'): string | undefined {
    if (this.released) return 'The tape unit has been released, and none is connected.';
    return this.device.hindrance(direction === 'out' ? 'write' : this.state.reverse ? 'move' : 'read');
  }

  input(): Uint16Array {
    const { coded, reverse } = this.state;
    const parity = coded ? 'even' : 'odd';
    const frames =
      this.note(reverse ? this.device.readBackward(parity) : this.device.read(parity))?.frames ?? new Uint8Array();
    const bytes = packPairs(coded ? frames.map((frame) => recodeBcd(frame & 0o77)) : frames);
    return reverse ? bytes.reverse() : bytes;
  }

  /** External code 00 cannot be recorded in even parity, so a colon goes to coded tape as a zero. */
  output(bytes: Uint16Array): undefined {
    const characters = unpackPairs(bytes);
    const { coded } = this.state;
    this.note(undefined);
    this.device.write(
      coded ? characters.map((code) => recodeBcd(code) || recodeBcd(0)) : characters,
      coded ? 'even' : 'odd',
    );
  }

  clear(): void {
    for (const unit of this.units) Object.assign(unit, CLEARED);
  }
}
