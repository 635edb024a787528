/** The tables that go with a run. */
import { stringify } from 'csv-stringify/sync';
import type { IntakeNote } from '../tapes/formats/bibliography/citation.ts';

export const INTAKE_FILE = 'intake.csv';
export const ANSWERS_FILE = 'answers.csv';

/** A cell that a spreadsheet would take for a formula is written after an apostrophe. */
export function csvOf(columns: readonly string[], rows: readonly object[]): string {
  const cells = rows.map((row) => columns.map((column) => Reflect.get(row, column)));
  return stringify([columns, ...cells], { escape_formulas: true });
}

export const intakeCsv = (notes: readonly IntakeNote[]) =>
  csvOf(['id', 'field', 'change', 'from', 'to', 'reason'], notes);
