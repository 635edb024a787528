/** Makes a citation of named fields, as CSV, RIS and BibTeX give them. */
import { InputError } from '../../../common/input-error.ts';
import type { Citation } from './citation.ts';

export type Field = keyof Citation;

const tidy = (text: string) => text.normalize().replace(/\s+/g, ' ').trim();

/** `valuesOf` gives a field's texts, best first. `where` is for messages. */
export function citationOf(valuesOf: (field: Field) => readonly string[], where: string): Citation {
  const list = (field: Field) => valuesOf(field).map(tidy).filter(Boolean);
  const text = (field: Field) => list(field)[0] ?? '';
  const date = text('year');
  const year = /(?<!\d)(\d)[,.' ]?(\d{3})(?!\d)/.exec(date);
  if (!year && /\d/.test(date)) throw new InputError(`${where}: the year "${date}" must have four digits.`);
  return {
    id: text('id'),
    title: text('title'),
    authors: list('authors'),
    source: text('source'),
    year: year ? Number(year[1] + year[2]) : undefined,
    abstract: text('abstract'),
    terms: list('terms'),
    published: list('published'),
    cites: list('cites'),
    reports: list('reports'),
    contracts: list('contracts'),
    corporate: text('corporate'),
  };
}
