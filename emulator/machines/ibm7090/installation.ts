/** The room: ten 729s on each of two channels, and the card machines on channel A. */

import type { Machine } from '../../core/machine.ts';
import { MILLISECOND } from '../../core/time.ts';
import { CardPunch } from '../../devices/card-punch.ts';
import { LinePrinter, type PrinterModel } from '../../devices/line-printer.ts';
import { TapeDrive, type Transport } from '../../devices/tape-drive.ts';
import { correctionsOf } from './revisions.ts';
import { punchUnit, Reader711, readerUnit } from './units/card-units.ts';
import { PrinterUnit, TOP_OF_FORM } from './units/printer-unit.ts';
import { DENSITIES, TapeUnit } from './units/tape-unit.ts';
import type { Unit } from './units/unit.ts';

export const READER = 0o321;
export const FIRST_BINARY_TAPE = 0o221;

const IBM_729_IV: Transport = {
  inchesPerSecond: 112.5,
  rewindInchesPerSecond: 500,
  density: DENSITIES.high,
  gapInches: 0.75,
  markGapInches: 3.75,
  startStop: 0.6 * MILLISECOND,
  reelFeet: 2400,
};

const IBM_716: PrinterModel = {
  columns: 120,
  rowsPerPage: 66,
  linesPerMinute: 150,
  rowTime: 10 * MILLISECOND,
  carriageTape: { [TOP_OF_FORM]: [0] },
  runsOverFolds: true,
};

function tapes(machine: Machine, letter: string): Map<number, Unit> {
  const has = correctionsOf(machine);
  const transport = { ...IBM_729_IV, longGapAtLoadPoint: has['load-point-gap'], knowsParityTrack: has['parity-track'] };
  const units = new Map<number, Unit>();
  for (let number = 1; number <= 10; number++) {
    const label = letter + number;
    const drive = machine.attach(new TapeDrive(machine, { id: label.toLowerCase(), label }, transport));
    units.set(0o200 + number, new TapeUnit(drive, false, has['false-tape-mark']));
    units.set(0o220 + number, new TapeUnit(drive, true, false));
  }
  return units;
}

/** Gives each channel's units. */
export function install(machine: Machine): ReadonlyMap<number, Unit>[] {
  const [a, b] = [tapes(machine, 'A'), tapes(machine, 'B')];
  const reader = machine.attach(new Reader711(machine, { id: 'reader', label: 'card reader' }));
  const punch = machine.attach(new CardPunch(machine, { id: 'punch', label: 'card punch' }, 100));
  const printer = new PrinterUnit(
    machine,
    machine.attach(new LinePrinter(machine, { id: 'printer', label: 'printer' }, IBM_716)),
  );
  a.set(READER, readerUnit(reader)).set(0o341, punchUnit(punch)).set(0o361, printer).set(0o362, printer.binary);
  return [a, b];
}
