/**
 * The 716, which prints the image of a card, 72 columns in a cycle. The paper moves before a line is printed.
 * The plugboard's exits: 1 a new page; 2 an extra line after; 3 and 4 one and two extra before; 9 columns 73 to 120.
 */
import { IBM_026 } from '../../../../isa/characters/keypunch.ts';
import { columnsOfImage, IMAGE_COLUMNS, IMAGE_WORDS } from '../../../../isa/ibm7090/row-binary.ts';
import type { Chassis } from '../../../core/device.ts';
import { MINUTE } from '../../../core/time.ts';
import type { LinePrinter } from '../../../devices/line-printer.ts';
import { cardCycle } from './card-units.ts';
import type { Passage, Unit } from './unit.ts';

export const TOP_OF_FORM = 1;
const EXITS = { newPage: 1, spaceAfter: 2, spaceOne: 3, spaceTwo: 4, rightSide: 9 } as const;

/**
 * With echo, each pair of words after the first nine: the digit rows whose wheels answer, or nothing where a row goes out.
 * A character punched 8-3 or 8-4 answers as that pair, and not as 8, 3 or 4.
 */
const ECHOES = [[8, 4], [], [8, 3], [], [9], [], [8], [7], [6], [5], [4], [3], [2], [1]];
const FIRST_ECHO = 18;

export class PrinterUnit implements Unit {
  readonly wordByWord = true;
  private readonly state;

  constructor(
    chassis: Chassis,
    readonly device: LinePrinter,
  ) {
    this.state = chassis.keeper.keep('printer unit', { exits: 0, rowsOwed: 0 });
  }

  /** Unit 362 prints a 1 for each bit of two words. */
  get binary(): Unit {
    return {
      device: this.device,
      wordByWord: true,
      hindrance: () => this.hindrance(),
      begin: () => ({ ...this.begin(true), length: 2 }),
      end: (passage, outgoing) => this.end(passage, [...new Array(32).fill(0), ...outgoing]),
    };
  }

  hindrance(): string | undefined {
    return this.device.hindrance();
  }

  begin(writing: boolean): Passage {
    return cardCycle(this.device.freeAt, this.cycle, writing ? IMAGE_WORDS : FIRST_ECHO + 2 * ECHOES.length);
  }

  pulse(exit: number): void {
    this.state.exits |= 1 << exit;
  }

  echo(position: number, outgoing: readonly number[]): readonly number[] | undefined {
    const rows = ECHOES[(position - FIRST_ECHO) >> 1] ?? [];
    if (rows.length === 0) return undefined;
    return [0, 1].map((half) => {
      const row = (digit: number) => outgoing[4 * (9 - digit) + 2 * (position & 1) + half];
      if (rows.length === 2) return row(8) & row(rows[1]);
      if (rows[0] === 8) return row(8) & ~row(3) & ~row(4);
      return rows[0] === 3 || rows[0] === 4 ? row(rows[0]) & ~row(8) : row(rows[0]);
    });
  }

  end({ beganAt }: Passage, outgoing: readonly number[]): boolean {
    const { device, state } = this;
    const pulsed = (exit: number) => (state.exits >> exit) & 1;
    const text = IBM_026.textOf(columnsOfImage(outgoing), '*');
    const rest = Math.max(beganAt + this.cycle - device.freeAt, 0);
    if (pulsed(EXITS.rightSide)) device.print(' '.repeat(IMAGE_COLUMNS) + text, rest);
    else {
      const rows = state.rowsOwed + pulsed(EXITS.spaceOne) + 2 * pulsed(EXITS.spaceTwo);
      if (!pulsed(EXITS.newPage)) device.space(rows);
      else if (state.rowsOwed > 0) device.skipToChannel(TOP_OF_FORM);
      device.print(text, Math.max(beganAt + this.cycle - device.freeAt, 0));
      state.rowsOwed = 1;
    }
    state.rowsOwed += pulsed(EXITS.spaceAfter);
    state.exits = 0;
    return false;
  }

  private get cycle(): number {
    return MINUTE / this.device.model.linesPerMinute;
  }
}
