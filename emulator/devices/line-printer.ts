/**
 * A line printer with a carriage tape. Printing and moving the paper are separate, as on the machines.
 * Departure: where a line is printed over another, the later character replaces the earlier.
 */
import { MOST_PRINTED_LINES } from '../../tapes/limits.ts';
import { textOf } from '../../tapes/media.ts';
import type { Chassis, Device, DeviceIdentity, Labelled } from '../core/device.ts';
import type { PaperLine, PrinterView } from '../core/device-views.ts';
import { MINUTE, type Nanoseconds } from '../core/time.ts';
import { Mechanism, type Span } from './mechanism.ts';

export interface PrinterModel {
  readonly columns: number;
  readonly rowsPerPage: number;
  /** Single spaced. */
  readonly linesPerMinute: number;
  /** To move the paper one row. It is part of a line's time. */
  readonly rowTime: Nanoseconds;
  /** For each channel of the carriage tape, the rows (from 0) at which it is punched. */
  readonly carriageTape: Readonly<Record<number, readonly number[]>>;
  /** Its printout starts a page only at a skip, and not at each fold of the paper. */
  readonly runsOverFolds?: boolean;
}

function overprint(under: string, over: string): string {
  const width = Math.max(under.length, over.length);
  return Array.from({ length: width }, (_, at) => (over[at] ?? ' ').trim() || (under[at] ?? ' ')).join('');
}

/** A form feed starts each page. Rows after a page's last line are left out. */
function printoutText(
  lines: readonly PaperLine[],
  rowsPerPage: number,
  startsPage: (sheet: number) => boolean,
): string {
  const pieces = lines.length > 0 ? ['\f'] : [];
  let sheet = 0;
  let nextRow = 0;
  for (const { page, row, text } of lines) {
    while (sheet < page) {
      if (!startsPage(++sheet)) continue;
      pieces.push('\f');
      nextRow = sheet * rowsPerPage;
    }
    const blankRows = page * rowsPerPage + row - nextRow;
    if (blankRows > 0) pieces.push('\n'.repeat(blankRows));
    pieces.push(text, '\n');
    nextRow = page * rowsPerPage + row + 1;
  }
  return pieces.join('');
}

export class LinePrinter extends Mechanism implements Device {
  readonly takes = 'text';
  /** "ready" takes the printer off line, and puts it back. */
  readonly keys = ['ready'];
  private readonly state;
  /** The paper as it was last read, up to its last line then. A run's ending reads it several times. */
  private lastRead?: { readonly last?: PaperLine; readonly skips: number; readonly printout: Labelled };

  constructor(
    chassis: Chassis,
    identity: DeviceIdentity,
    readonly model: PrinterModel,
  ) {
    super(chassis, identity);
    this.state = chassis.keeper.keep(this.id, {
      lines: [] as PaperLine[],
      skippedTo: [] as number[],
      page: 0,
      row: 0,
      online: true,
    });
  }

  get row(): number {
    return this.state.row;
  }

  /** Why nothing can be printed, as a sentence. Undefined if something can. */
  hindrance(): string | undefined {
    const { online, page, row } = this.state;
    if (!online) return `The ${this.label} is not ready.`;
    const used = page * this.model.rowsPerPage + row;
    return used >= MOST_PRINTED_LINES ? `The ${this.label} is out of paper. Take the printout off.` : undefined;
  }

  /** Prints without moving the paper. `duration` is for a controller that has already spent part of the cycle. */
  print(characters: string, duration = MINUTE / this.model.linesPerMinute - this.model.rowTime): Span {
    const { lines, page, row } = this.state;
    let text = characters.slice(0, this.model.columns).trimEnd();
    const last = lines.at(-1);
    if (text !== '') {
      if (last?.page === page && last.row === row) {
        text = overprint(last.text, text);
        lines.pop();
      }
      lines.push({ page, row, text, at: this.clock.now });
    }
    return this.occupy(duration);
  }

  space(rows = 1): Span {
    const { state, model } = this;
    state.page += Math.floor((state.row + rows) / model.rowsPerPage);
    state.row = (state.row + rows) % model.rowsPerPage;
    return this.occupy(rows * model.rowTime);
  }

  /** Moves on to the next hole in a channel. With none punched, it moves a whole page. */
  skipToChannel(channel: number): Span {
    const { rowsPerPage, carriageTape } = this.model;
    const distances = (carriageTape[channel] ?? []).map((hole) => (hole - this.row + rowsPerPage) % rowsPerPage);
    const span = this.space(Math.min(rowsPerPage, ...distances.filter((distance) => distance > 0)));
    if (this.model.runsOverFolds) this.state.skippedTo.push(this.state.page);
    return span;
  }

  atChannel(channel: number): boolean {
    return this.model.carriageTape[channel]?.includes(this.row) ?? false;
  }

  lines(): readonly PaperLine[] {
    return this.state.lines;
  }

  /** Tears off the paper and sets the next form at its top. */
  unmount(): Labelled {
    const printout = this.contents();
    Object.assign(this.state, { lines: [], skippedTo: [], page: 0, row: 0 });
    return printout;
  }

  contents(): Labelled {
    const [last, skips] = [this.state.lines.at(-1), this.state.skippedTo.length];
    if (last && last === this.lastRead?.last && skips === this.lastRead.skips) return this.lastRead.printout;
    const { runsOverFolds, rowsPerPage } = this.model;
    const skippedTo = new Set(this.state.skippedTo);
    const text = printoutText(this.state.lines, rowsPerPage, (sheet) => !runsOverFolds || skippedTo.has(sheet));
    this.lastRead = { last, skips, printout: { name: this.id, medium: textOf(text) } };
    return this.lastRead.printout;
  }

  press(): void {
    this.state.online = !this.state.online;
  }

  view(): PrinterView {
    const { lines, page, row } = this.state;
    const { columns, rowsPerPage } = this.model;
    const ready = this.hindrance() === undefined;
    const last = lines.at(-1);
    const lastRow = last ? last.page * rowsPerPage + last.row : 0;
    return { kind: 'printer', columns, rowsPerPage, lines: lines.length, page, row, lastRow, ready, moving: this.busy };
  }
}
