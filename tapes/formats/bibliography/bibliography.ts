/** A modern bibliography, and the account of what became of it. */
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

export interface Bibliography {
  readonly citations: readonly Citation[];
  /** What was read, in a line or two that name the file: its format, the counts, and the fields that were used. */
  readonly summary: readonly string[];
  /** What was guessed, not used or left out, in a few lines that name the file. */
  readonly warnings: readonly string[];
  /** Rows of intake.csv: one for each item or field that was left out or altered. */
  readonly notes: readonly IntakeNote[];
}

/** `before` citations have been read from other files: they count toward the limit, and items with no id are numbered on from them. */
export async function readBibliography(bytes: Uint8Array, file: string, before = 0): Promise<Bibliography> {
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const text = readText(unpacked(bytes, file, MOST_BIBLIOGRAPHY_BYTES), file, warn);
  const citations: Citation[] = [];
  for (const citation of await citationsIn(text, file, warn)) {
    citations.push({ ...citation, id: citation.id.trim() || String(before + citations.length + 1) });
    refuseTooManyCitations(before + citations.length, file);
  }
  if (citations.length === 0) throw new InputError(`${file}: it holds no citations.`);
  return { citations, summary: [`${file}: ${citations.length} citations.`], warnings, notes: [] };
}
