/** The off-line High-Speed Printer, with its own servo. Its plugboard is one to one, and its paper loop has one hole. */
import { InputError } from '../../../common/input-error.ts';
import { BLOCKING, PRINTABLE, XS3 } from '../../../isa/univac1/characters.ts';
import { BLOCKETTE_CHARACTERS } from '../../../isa/univac1/word.ts';
import type { Machine } from '../../core/machine.ts';
import { MILLISECOND, type Nanoseconds } from '../../core/time.ts';
import { LinePrinter, type PrinterModel } from '../../devices/line-printer.ts';
import { REVISIONS } from './revisions.ts';
import { Uniservo } from './uniservo.ts';

const MODEL: PrinterModel = {
  columns: BLOCKETTE_CHARACTERS,
  rowsPerPage: 78,
  linesPerMinute: 600,
  rowTime: 8 * MILLISECOND,
  carriageTape: { 1: [0] },
};

class Printer extends LinePrinter {
  waitUntil(time: Nanoseconds): void {
    if (time > this.freeAt) this.occupy(time - this.freeAt);
  }
}

export class HighSpeedPrinter {
  private readonly servo: Uniservo;
  private readonly printer: Printer;
  private readonly waitsForServo: boolean;

  constructor(machine: Machine) {
    this.servo = machine.attach(new Uniservo(machine, { id: 'printer-servo', label: "Printer's servo" }));
    this.printer = machine.attach(new Printer(machine, { id: 'printer', label: 'printer' }, MODEL));
    this.waitsForServo = REVISIONS.inForce('reel-change-time', machine);
  }

  /** Prints a line for each blockette, up to one that holds the stop symbol or to the end of the reel. */
  print(): void {
    const { servo, printer } = this;
    const hindrance = servo.hindrance('read') ?? printer.hindrance();
    if (hindrance) throw new InputError(hindrance);
    if (this.waitsForServo) printer.waitUntil(servo.freeAt);
    while (!servo.atBlankTape && !printer.hindrance()) {
      const block = XS3.decode(servo.read().frames);
      for (let at = 0; at < block.length; at += BLOCKETTE_CHARACTERS) {
        const line = block.slice(at, at + BLOCKETTE_CHARACTERS);
        if (line.includes(BLOCKING.stop)) return;
        if (line.startsWith(BLOCKING.newPage) && !printer.atChannel(1)) printer.skipToChannel(1);
        printer.print(line.replace(/[^ A-Z0-9]/g, (symbol) => (PRINTABLE.includes(symbol) ? symbol : ' ')));
        printer.space();
      }
    }
    if (servo.atBlankTape) servo.awaitChange();
  }
}
