/** A modern bibliography, and the account of what became of it. */
import { stringify } from 'csv-stringify/sync';
import { InputError } from '../../../common/input-error.ts';
import { MOST_BIBLIOGRAPHY_BYTES } from '../../limits.ts';
import { unpacked } from '../gzip.ts';
import { readText } from '../text.ts';
import { type Citation, type IntakeNote, refuseTooManyCitations } from './citation.ts';
import { readJsonLines } from './json-lines.ts';
import { isRis, readRis } from './ris.ts';

/** The format is known by the content. The larger parsers are loaded only when they are wanted. Each counts before it builds. */
async function citationsIn(text: string, file: string, warn: (message: string) => void): Promise<Iterable<Citation>> {
  if (/^\s*([[{]|$)/.test(text)) return readJsonLines(text, file);
  if (isRis(text)) return readRis(text, file);
  if (/^[ \t]*@\w+ *[{(]/m.test(text.slice(0, 100_000))) return (await import('./bibtex.ts')).readBibtex(text, file);
  return (await import('./csv.ts')).readCsv(text, file, warn);
}

export async function readBibliography(
  bytes: Uint8Array,
  file: string,
  warn: (message: string) => void = () => {},
): Promise<Citation[]> {
  const text = readText(unpacked(bytes, file, MOST_BIBLIOGRAPHY_BYTES), file, warn);
  const citations: Citation[] = [];
  for (const citation of await citationsIn(text, file, warn)) {
    citations.push({ ...citation, id: citation.id.trim() || String(citations.length + 1) });
    refuseTooManyCitations(citations.length, file);
  }
  if (citations.length === 0) throw new InputError(`${file}: it holds no citations.`);
  return citations;
}

/** A cell that a spreadsheet would take for a formula is written after an apostrophe. */
export function intakeCsv(notes: readonly IntakeNote[]): string {
  const columns = ['id', 'field', 'change', 'from', 'to', 'reason'];
  return stringify([...notes], { header: true, columns, escape_formulas: true });
}
