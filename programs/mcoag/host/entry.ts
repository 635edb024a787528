/** An entry's two cards, as table II of the report lays them out. */
import { DESCRIPTOR_FIELDS, type Term } from './dictionary.ts';

export const TITLE_COLUMNS = 71;

export interface Entry {
  /** CNA, HQMC, MCLFDC and DDC. */
  readonly accessions: readonly string[];
  /** The month and year of entry, then the HQMC category, the MCLFDC category and the classification. */
  readonly filing: string;
  readonly source: string;
  readonly year: string;
  readonly terms: readonly Term[];
  readonly title: string;
}

/** Whether a term's field has room for it beside these. */
export function hasRoom(terms: readonly Term[], { field }: Term): boolean {
  return terms.filter((term) => term.field === field).length < (DESCRIPTOR_FIELDS.get(field)?.[1] ?? 0);
}

export function entryCards({ accessions, filing, source, year, terms, title }: Entry): string[] {
  const numbers = accessions.map((number) => number.padEnd(6)).join('');
  const codes = [...DESCRIPTOR_FIELDS].map(([field, [, count]]) =>
    terms
      .map((term) => (term.field === field ? term.code : ''))
      .join('')
      .padEnd(2 * count),
  );
  return [[numbers.padEnd(24), filing, source.padEnd(6), year.padEnd(2), ...codes].join(''), `*${title}`];
}
