/**
 * The one way in for a modern bibliography. Its format is recognised, and read into records of named fields. A first
 * pass counts them and learns each field's separator; a second makes citations, by the table in names.ts.
 */
import { MOST_BIBLIOGRAPHY_BYTES } from '../../limits.ts';
import { unpacked } from '../gzip.ts';
import { readDamagedText } from '../text.ts';
import { Account } from './account.ts';
import { citationsOf } from './assemble.ts';
import type { Citation, IntakeNote } from './citation.ts';
import { surveyColumns } from './columns.ts';
import { recognise, refuseForeign } from './recognise.ts';

export interface Bibliography {
  readonly citations: readonly Citation[];
  readonly format?: string;
  /** What was read, in a line or two that name the file: its format, the counts, and the fields that were used. */
  readonly summary: readonly string[];
  /** What was guessed, not used or left out, in a few lines that name the file. */
  readonly warnings: readonly string[];
  /** Rows of intake.csv: one for each item or field that was left out or altered. */
  readonly notes: readonly IntakeNote[];
}

/** `before` citations have been read from other files: they count toward the limit, and items with no id are numbered on from them. */
export async function readBibliography(bytes: Uint8Array, file: string, before = 0): Promise<Bibliography> {
  const content = unpacked(bytes, file, MOST_BIBLIOGRAPHY_BYTES);
  refuseForeign(content, file);
  const guesses: string[] = [];
  const text = readDamagedText(content, file, (message) => guesses.push(message));
  const source = await recognise(text, file);
  const columns = surveyColumns(source, text.length, file, before);
  const account = new Account(file, [...columns.values()]);
  const citations = [...citationsOf(source, columns, account, before)];
  const { format } = source;
  if (!citations.some(({ title, terms }) => title !== '' || terms.length > 0)) throw account.refusal(format);
  const warnings = [...guesses, ...account.warnings()];
  return { citations, format, summary: account.summary(format, citations), warnings, notes: account.notes };
}
