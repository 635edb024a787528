/** The 1612 printer, codes 06xx. The characters go first, in external BCD and one to a word; then the code to print. */
import { EXTERNAL_BCD } from '../../../../isa/cdc160a/characters.ts';
import type { Chassis } from '../../../core/device.ts';
import type { LinePrinter } from '../../../devices/line-printer.ts';
import { REVISIONS } from '../revisions.ts';
import { atOnce, type Equipment, type Hindrance, hindered, type Transfer } from './equipment.ts';

export const TOP_OF_FORM = 8;
export const LAST_LINE = 7;
const READY = 0o4000;

const CODES = {
  select: 0o600,
  spaceOne: 0o601,
  spaceTwo: 0o602,
  skipToLastLine: 0o603,
  skipToTop: 0o604,
  print: 0o605,
  holdPaper: 0o606,
  interruptWhenReady: 0o607,
  clearFormat: 0o610,
  lastFormat: 0o616,
} as const;

export class PrinterController implements Equipment {
  private readonly state;

  constructor(
    private readonly chassis: Chassis,
    readonly device: LinePrinter,
    private readonly interrupt: () => void,
  ) {
    this.state = chassis.keeper.keep('printer controller', { line: '', hold: false, format: 0, watched: false });
    device.onFree = () => this.reportReady();
  }

  answers(code: number): boolean {
    return code >= CODES.select && code <= CODES.lastFormat;
  }

  select(code: number): Hindrance | undefined {
    const { state, device } = this;
    if (code === CODES.clearFormat && REVISIONS.inForce('clear-format-frees-paper', this.chassis)) state.hold = false;
    if (code >= CODES.clearFormat) state.format = code - CODES.clearFormat;
    else if (code === CODES.holdPaper) state.hold = true;
    else if (code === CODES.interruptWhenReady) {
      state.watched = true;
      this.reportReady();
    } else if (code !== CODES.select) {
      const hindrance = this.hindrance();
      if (hindrance) return hindrance;
      if (code === CODES.print) this.print();
      else if (code === CODES.skipToTop) device.skipToChannel(TOP_OF_FORM);
      else if (code === CODES.skipToLastLine) device.skipToChannel(LAST_LINE);
      else device.space(code === CODES.spaceTwo ? 2 : 1);
    }
    return undefined;
  }

  clear(): void {
    Object.assign(this.state, { line: '', hold: false, format: 0, watched: false });
  }

  input(): Transfer {
    return atOnce(this.chassis.clock.now, this.hindrance() ? 0 : READY);
  }

  output(words: Uint16Array): Transfer | Hindrance {
    const hindrance = this.hindrance();
    if (hindrance) return hindrance;
    const { now } = this.chassis.clock;
    this.state.line = (this.state.line + EXTERNAL_BCD.decode(words)).slice(0, this.device.model.columns);
    return { words, start: now, end: now };
  }

  private hindrance(): Hindrance | undefined {
    const { device } = this;
    return hindered(device, device.hindrance() ?? (device.busy ? `The ${device.label} is printing.` : undefined));
  }

  private print(): void {
    const { state, device } = this;
    device.print(state.line);
    if (!state.hold && state.format > 0) device.skipToChannel(state.format);
    else if (!state.hold) device.space();
    Object.assign(state, { line: '', hold: false });
  }

  private reportReady(): void {
    if (!this.state.watched || this.hindrance()) return;
    this.state.watched = false;
    this.interrupt();
  }
}
