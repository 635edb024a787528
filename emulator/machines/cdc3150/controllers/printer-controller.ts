/** The line printer's controller. One output prints one line, and then spaces once unless a format says otherwise. */

import { CDC_BCD } from '../../../../isa/characters/bcd.ts';
import type { Chassis } from '../../../core/device.ts';
import type { LinePrinter } from '../../../devices/line-printer.ts';
import { REVISIONS } from '../revisions.ts';
import { BUSY, type Controller, READY, when } from './controller.ts';

export const LAST_LINE = 7;
export const TOP_OF_FORM = 8;

const CODE = {
  release: 0,
  lastLine: 3,
  eject: 4,
  autoEject: 5,
  suppress: 6,
  clearFormat: 0o10,
  spaceFirst: 0o20,
  secondRelease: 0o40,
} as const;
const isChannel = (channel: number) => channel >= 1 && channel <= 6;

const LINE_BYTES = 68;
const TWO_BLANKS = 0o6060;
const SPACE = 32;
const UNITS = Uint16Array.from(CDC_BCD.graphics, (character) => character.charCodeAt(0));

/** Made in one piece and without its final blanks, since the paper may keep a million of them. */
function lineOf(bytes: Uint16Array): string {
  let length = Math.min(bytes.length, LINE_BYTES);
  while (length > 0 && bytes[length - 1] === TWO_BLANKS) length--;
  const units = new Array<number>(2 * length);
  for (let at = 0; at < length; at++) {
    units[2 * at] = UNITS[(bytes[at] >> 6) & 0o77];
    units[2 * at + 1] = UNITS[bytes[at] & 0o77];
  }
  if (units.at(-1) === SPACE) units.pop();
  return String.fromCharCode.apply(null, units);
}

export class PrinterController implements Controller {
  readonly interruptCodes = 0o30;
  readonly interruptStatus = [0o0200, 0o0400, 0o1000] as const;
  private readonly formatHolds: boolean;
  private readonly state;

  constructor(
    chassis: Chassis,
    readonly device: LinePrinter,
  ) {
    this.formatHolds = REVISIONS.inForce('printer-format-holds', chassis);
    this.state = chassis.keeper.keep('printer controller', {
      spaceFirst: false,
      suppress: false,
      autoEject: false,
      skipAfter: 0,
    });
  }

  connect(): boolean {
    return true;
  }

  select(code: number): boolean {
    const { state, device } = this;
    if (code === CODE.release || code === CODE.secondRelease) {
      if (!this.formatHolds) this.clear();
    } else if (code === CODE.clearFormat) this.clear();
    else if (code <= 2) device.space(code);
    else if (code === CODE.lastLine) device.skipToChannel(LAST_LINE);
    else if (code === CODE.eject) device.skipToChannel(TOP_OF_FORM);
    else if (code === CODE.autoEject) state.autoEject = true;
    else if (code === CODE.suppress) state.suppress = true;
    else if (code === CODE.spaceFirst) {
      state.spaceFirst = true;
      if (this.formatHolds) state.skipAfter = 0;
    } else if (isChannel(code - CODE.clearFormat)) {
      state.skipAfter = code - CODE.clearFormat;
      if (this.formatHolds) state.spaceFirst = false;
    } else if (isChannel(code - CODE.spaceFirst)) {
      device.skipToChannel(code - CODE.spaceFirst);
      state.suppress ||= state.spaceFirst;
    } else return false;
    return true;
  }

  effectOf(code: number): 'dismiss' | undefined {
    return code === CODE.release ? 'dismiss' : undefined;
  }

  status(): number {
    const { device } = this;
    const ready = device.hindrance() === undefined;
    return when(ready, READY) | when(device.busy, BUSY) | when(device.atChannel(LAST_LINE), 0o0020);
  }

  hindrance(): string | undefined {
    return this.device.hindrance();
  }

  /** The channel is free as soon as the printer has taken the line into its buffer. */
  output(bytes: Uint16Array): number {
    const { state, device } = this;
    const takenAt = device.freeAt;
    if (state.spaceFirst) this.space();
    device.print(lineOf(bytes));
    if (state.skipAfter !== 0 && !(this.formatHolds && state.suppress)) device.skipToChannel(state.skipAfter);
    else if (!state.spaceFirst) this.space();
    if (!this.formatHolds) state.skipAfter = 0;
    state.suppress = false;
    return takenAt;
  }

  private space(): void {
    const { state, device } = this;
    if (state.suppress) return;
    if (state.autoEject && device.atChannel(LAST_LINE)) device.skipToChannel(TOP_OF_FORM);
    else device.space();
  }

  clear(): void {
    Object.assign(this.state, { spaceFirst: false, suppress: false, autoEject: false, skipAfter: 0 });
  }
}
