/** A modern bibliography, and the account of what became of it. */
import { stringify } from 'csv-stringify/sync';
import { grouped, InputError } from '../../../isa/input-error.ts';
import { MOST_BIBLIOGRAPHY_BYTES, MOST_CITATIONS } from '../../limits.ts';
import { unpacked } from '../gzip.ts';
import { readText } from '../text.ts';
import type { Citation, IntakeNote } from './citation.ts';
import { readJsonLines } from './json-lines.ts';

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('}\n'); at >= 0; at = text.indexOf('}\n', at + 1)) count++;
  return count;
}

export function readBibliography(bytes: Uint8Array, file: string, warn?: (message: string) => void): Citation[] {
  const text = readText(unpacked(bytes, file, MOST_BIBLIOGRAPHY_BYTES), file, warn);
  const tooMany = new InputError(`${file}: a bibliography holds at most ${grouped(MOST_CITATIONS)} citations.`);
  if (countLines(text) > MOST_CITATIONS) throw tooMany;
  const citations: Citation[] = [];
  for (const citation of readJsonLines(text, file)) {
    if (citations.push({ ...citation, id: citation.id.trim() || String(citations.length + 1) }) > MOST_CITATIONS) {
      throw tooMany;
    }
  }
  if (citations.length === 0) throw new InputError(`${file}: it holds no citations.`);
  return citations;
}

/** A cell that a spreadsheet would take for a formula is written after an apostrophe. */
export function intakeCsv(notes: readonly IntakeNote[]): string {
  const columns = ['id', 'field', 'change', 'from', 'to', 'reason'];
  return stringify([...notes], { header: true, columns, escape_formulas: true });
}
