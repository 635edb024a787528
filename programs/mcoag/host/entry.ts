/** An entry's two cards, as table II of the report lays them out. */
import { DESCRIPTOR_FIELDS, SOURCE_FIELD, type Term, YEAR_FIELD } from './dictionary.ts';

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

/** Of the texts of a master or of its deck: not a title, the hi-pad, a control card or a blank one. */
export const isDescriptorCard = (text: string) => !/^[*"]/.test(text) && text.slice(6).trim() !== '';

export const accessionsOn = (card: string) => (card.slice(0, 24).match(/.{6}/g) ?? []).map((number) => number.trim());

/** The source, the year and the descriptors of a descriptor card. */
export function codesOn(card: string): Pick<Term, 'field' | 'code'>[] {
  const at = (field: number, column: number, width = 2) => ({
    field,
    code: card.slice(column - 1, column - 1 + width).trim(),
  });
  const descriptors = [...DESCRIPTOR_FIELDS].flatMap(([field, [column, count]]) =>
    Array.from({ length: count }, (_, slot) => at(field, column + 2 * slot)),
  );
  return [at(SOURCE_FIELD, 32, 6), at(YEAR_FIELD, 38), ...descriptors].filter(({ code }) => code !== '');
}
