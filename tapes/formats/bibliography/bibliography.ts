/** A modern bibliography, and the account of what became of it. */
import { stringify } from 'csv-stringify/sync';
import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { MOST_BIBLIOGRAPHY_BYTES, MOST_CITATIONS } from '../../limits.ts';
import { unpacked } from '../gzip.ts';
import { readText } from '../text.ts';
import type { Citation, IntakeNote } from './citation.ts';
import { readJsonLines } from './json-lines.ts';
import { isRis, readRis } from './ris.ts';

/** About how many citations there are, at a small part of the cost of reading them. */
function countEndings(text: string, ending: string): number {
  let count = 0;
  for (let at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) count++;
  return count;
}

/** The format is known by the content. The larger parsers are loaded only when they are wanted. */
async function citationsIn(text: string, file: string, warn: (message: string) => void): Promise<Iterable<Citation>> {
  if (/^\s*([[{]|$)/.test(text)) return readJsonLines(text, file);
  if (isRis(text)) return readRis(text, file);
  if (/^[ \t]*@\w+ *[{(]/m.test(text.slice(0, 100_000))) return (await import('./bibtex.ts')).readBibtex(text, file);
  if (countEndings(text, '\n') > MOST_CITATIONS + 1) {
    throw new InputError(`${file}: a CSV file holds at most ${grouped(MOST_CITATIONS)} lines after its header.`);
  }
  return (await import('./csv.ts')).readCsv(text, file, warn);
}

export async function readBibliography(
  bytes: Uint8Array,
  file: string,
  warn: (message: string) => void = () => {},
): Promise<Citation[]> {
  const text = readText(unpacked(bytes, file, MOST_BIBLIOGRAPHY_BYTES), file, warn).replace(/\r\n?/g, '\n');
  const tooMany = new InputError(`${file}: a bibliography holds at most ${grouped(MOST_CITATIONS)} citations.`);
  if (['}\n', '\nER  -'].some((ending) => countEndings(text, ending) > MOST_CITATIONS)) throw tooMany;
  const citations: Citation[] = [];
  for (const citation of await citationsIn(text, file, warn)) {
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
