/** The devices in the room, and the controllers that cable them to the channels. */
import { TYPEWRITER_KEYBOARD } from '../../../isa/cdc160a/characters.ts';
import type { Machine } from '../../core/machine.ts';
import { MILLISECOND } from '../../core/time.ts';
import { CardReader } from '../../devices/card-reader.ts';
import { LinePrinter, type PrinterModel } from '../../devices/line-printer.ts';
import { PaperTapePunch, PaperTapeReader } from '../../devices/paper-tape.ts';
import { TapeDrive, type Transport } from '../../devices/tape-drive.ts';
import { Typewriter } from '../../devices/typewriter.ts';
import { CardController } from './equipment/card-controller.ts';
import type { Equipment } from './equipment/equipment.ts';
import { paperTapeInput, paperTapeOutput } from './equipment/paper-tape-controllers.ts';
import { LAST_LINE, PrinterController, TOP_OF_FORM } from './equipment/printer-controller.ts';
import { LOW_DENSITY, TapeController } from './equipment/tape-controller.ts';
import { TypewriterController } from './equipment/typewriter-controller.ts';
import { REVISIONS } from './revisions.ts';

const CDC_603: Transport = {
  inchesPerSecond: 75,
  rewindInchesPerSecond: 360,
  density: LOW_DENSITY,
  gapInches: 0.75,
  markGapInches: 6,
  startStop: 6 * MILLISECOND,
  reelFeet: 2400,
};

const ROWS = Array.from({ length: 60 }, (_, row) => row);
const every = (step: number) => ROWS.filter((row) => row % step === 0);

const CDC_1612: PrinterModel = {
  columns: 120,
  rowsPerPage: 66,
  linesPerMinute: 1000,
  rowTime: 9 * MILLISECOND,
  carriageTape: {
    1: every(1),
    2: every(2),
    3: every(3),
    4: every(10),
    5: every(20),
    6: every(30),
    [LAST_LINE]: [59],
    [TOP_OF_FORM]: [0],
  },
};

export interface Installation {
  readonly equipment: readonly Equipment[];
  readonly reader: CardReader;
  readonly paperTape: PaperTapeReader;
}

export function install(machine: Machine, printerInterrupt: () => void): Installation {
  const transport = { ...CDC_603, knowsParityTrack: REVISIONS.inForce('parity-track', machine) };
  const drives = [1, 2, 3, 4].map((unit) =>
    machine.attach(new TapeDrive(machine, { id: `tm${unit}`, label: `TM-${unit}` }, transport)),
  );
  const reader = machine.attach(new CardReader(machine, { id: 'reader', label: 'card reader' }, 1200));
  const printer = machine.attach(new LinePrinter(machine, { id: 'printer', label: 'printer' }, CDC_1612));
  const paperTape = machine.attach(new PaperTapeReader(machine, { id: 'paper-tape', label: 'paper tape reader' }, 350));
  const punch = machine.attach(new PaperTapePunch(machine, { id: 'punch', label: 'paper tape punch' }, 110));
  const keys = { columns: 100, charactersPerSecond: 10, keyboard: TYPEWRITER_KEYBOARD };
  const typewriter = machine.attach(new Typewriter(machine, { id: 'typewriter', label: 'typewriter' }, keys));
  const equipment = [
    new TapeController(machine, drives),
    new CardController(machine, reader),
    new PrinterController(machine, printer, printerInterrupt),
    paperTapeInput(paperTape),
    paperTapeOutput(punch),
    new TypewriterController(machine, typewriter),
  ];
  return { equipment, reader, paperTape };
}
