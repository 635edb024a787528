/** The tables that go with a run. */
import { stringify } from 'csv-stringify/sync';
import type { IntakeNote } from '../tapes/formats/bibliography/citation.ts';

export const INTAKE_FILE = 'intake.csv';
export const ANSWERS_FILE = 'answers.csv';

const PLAIN_CELL = /^(\w[^",\r\n]*)?$/;

/** A cell that a spreadsheet would take for a formula is written after an apostrophe. */
export function csvOf(columns: readonly string[], rows: readonly object[]): string {
  // Most cells of a long table are plain, or have been met before.
  const written = new Map<unknown, string>();
  const cell = (value: unknown) => {
    if (typeof value === 'string' && PLAIN_CELL.test(value)) return value;
    const text = written.get(value) ?? stringify([[value]], { escape_formulas: true, eof: false });
    written.set(value, text);
    return text;
  };
  const lines = [columns, ...rows.map((row) => columns.map((column) => Reflect.get(row, column)))];
  return lines.map((line) => `${line.map(cell).join()}\n`).join('');
}

export const intakeCsv = (notes: readonly IntakeNote[]) =>
  csvOf(['id', 'field', 'change', 'from', 'to', 'reason'], notes);
