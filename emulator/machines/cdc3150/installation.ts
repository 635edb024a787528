/** The devices in the room, and the controllers that cable them to the channels. */
import type { Machine } from '../../core/machine.ts';
import { MILLISECOND } from '../../core/time.ts';
import { CardReader } from '../../devices/card-reader.ts';
import { DiskDrive, type DiskModel } from '../../devices/disk-drive.ts';
import { LinePrinter, type PrinterModel } from '../../devices/line-printer.ts';
import { PaperTapeReader } from '../../devices/paper-tape.ts';
import { TapeDrive, type Transport } from '../../devices/tape-drive.ts';
import { Typewriter } from '../../devices/typewriter.ts';
import { KEYBOARD } from './console-typewriter.ts';
import { CardController } from './controllers/card-controller.ts';
import type { Controller } from './controllers/controller.ts';
import { DiskController } from './controllers/disk-controller.ts';
import { PaperTapeController } from './controllers/paper-tape-controller.ts';
import { LAST_LINE, PrinterController, TOP_OF_FORM } from './controllers/printer-controller.ts';
import { TapeController } from './controllers/tape-controller.ts';
import { REVISIONS } from './revisions.ts';

const CDC_604: Transport = {
  inchesPerSecond: 75,
  rewindInchesPerSecond: 360,
  density: 800,
  gapInches: 0.75,
  markGapInches: 6,
  startStop: 3 * MILLISECOND,
  reelFeet: 2400,
};

const CDC_854: DiskModel = {
  cylinders: 203,
  tracksPerCylinder: 10,
  sectorsPerTrack: 16,
  sectorCharacters: 256,
  revolution: 25 * MILLISECOND,
  shortestSeek: 30 * MILLISECOND,
  longestSeek: 165 * MILLISECOND,
};

const CDC_501: PrinterModel = {
  columns: 136,
  rowsPerPage: 66,
  linesPerMinute: 1000,
  rowTime: 9 * MILLISECOND,
  carriageTape: { 1: [0], 2: [0, 30], 3: [0, 20, 40], 4: [0, 15, 30, 45], [LAST_LINE]: [59], [TOP_OF_FORM]: [0] },
};

export interface Installation {
  /** For each channel, its controllers by equipment number. */
  readonly wiring: readonly ReadonlyMap<number, Controller>[];
  readonly typewriter: Typewriter;
}

export function install(machine: Machine): Installation {
  const transport = { ...CDC_604, knowsParityTrack: REVISIONS.inForce('parity-track', machine) };
  const tapes = [0, 1].map((unit) =>
    machine.attach(new TapeDrive(machine, { id: `mt${unit}`, label: `Tape ${unit}` }, transport)),
  );
  const disks = [1, 2, 3, 4].map((unit) =>
    machine.attach(new DiskDrive(machine, { id: `disk${unit}`, label: `Disk ${unit}` }, CDC_854)),
  );
  const reader = machine.attach(new CardReader(machine, { id: 'reader', label: 'card reader' }, 1200));
  const paperTape = machine.attach(new PaperTapeReader(machine, { id: 'paper-tape', label: 'paper tape reader' }, 350));
  const printer = machine.attach(new LinePrinter(machine, { id: 'printer', label: 'printer' }, CDC_501));
  const keys = { columns: 100, charactersPerSecond: 15, keyboard: KEYBOARD };
  const typewriter = machine.attach(new Typewriter(machine, { id: 'typewriter', label: 'typewriter' }, keys));
  const wiring = [
    new Map([[0, new TapeController(machine, tapes)]]),
    new Map([[1, new DiskController(machine, disks)]]),
    new Map<number, Controller>([
      [2, new CardController(machine, reader)],
      [3, new PrinterController(machine, printer)],
      [4, new PaperTapeController(machine, paperTape)],
    ]),
    new Map(),
  ];
  return { wiring, typewriter };
}
