/** The magnetic tape controller. Departure: a function code that moves tape is queued behind any motion in hand. */

import { recodeBcd } from '../../../../isa/characters/bcd.ts';
import type { Chassis } from '../../../core/device.ts';
import { packPairs, unpackPairs } from '../../../devices/character-pairs.ts';
import type { TapeDrive, TapeReading } from '../../../devices/tape-drive.ts';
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

export class TapeController implements Controller {
  readonly interruptCodes = 0o20;
  private readonly state;

  constructor(
    chassis: Chassis,
    private readonly drives: readonly TapeDrive[],
  ) {
    this.state = chassis.keeper.keep('tape controller', {
      unit: 0,
      coded: false,
      reverse: false,
      mark: false,
      parityError: false,
    });
  }

  get device(): TapeDrive {
    return this.drives[this.state.unit];
  }

  get failed(): boolean {
    return this.state.parityError || this.state.mark || this.device.pastEndMarker;
  }

  connect(unit: number): boolean {
    if (unit < this.drives.length) this.state.unit = unit;
    return unit < this.drives.length;
  }

  select(code: number): boolean {
    const { state, device } = this;
    if (code === CODE.binary || code === CODE.coded) state.coded = code === CODE.coded;
    else if (code === CODE.forward || code === CODE.reverse) state.reverse = code === CODE.reverse;
    else if (code === CODE.release || code === CODE.clear) this.clear();
    else if (code in DENSITIES) device.density = DENSITIES[code];
    else return device.hindrance(code >= CODE.writeMark ? 'write' : 'move') === undefined && this.move(code);
    return true;
  }

  private move(code: number): boolean {
    const { state, device } = this;
    if (code < CODE.rewind || code > CODE.skipBadSpot) return false;
    this.note(undefined);
    if (code === CODE.rewind) device.rewind();
    else if (code === CODE.unload) device.rewindAndUnload();
    else if (code === CODE.backspace) this.note(device.readBackward());
    else if (code === CODE.writeMark) device.writeMark();
    else if (code === CODE.findMark) while (!state.mark && !device.atBlankTape) this.note(device.read());
    else if (code === CODE.findMarkBackward) while (!state.mark && this.note(device.readBackward()));
    return true;
  }

  private note(reading: TapeReading | undefined): TapeReading | undefined {
    this.state.mark = reading?.mark ?? false;
    this.state.parityError = reading?.parityError ?? false;
    return reading;
  }

  status(): number {
    const { device, state } = this;
    return (
      when(device.loaded, READY) |
      (device.busy ? BUSY : 0o1000) |
      when(device.ring, 0o0004) |
      when(state.mark, 0o0010) |
      when(device.atLoadPoint, 0o0020) |
      when(device.pastEndMarker, 0o0040) |
      when(device.density === 556, 0o0100) |
      when(device.density === 800, 0o0200) |
      when(state.parityError, 0o2000)
    );
  }

  hindrance(direction: 'in' | 'out'): string | undefined {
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
    Object.assign(this.state, { coded: false, reverse: false, mark: false, parityError: false });
  }
}
