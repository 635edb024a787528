/** A first pass over a file's records, which holds them to the limits and learns how each named field is written. */
import { InputError } from '../../../common/input-error.ts';
import { grouped, megabytes } from '../../../common/numbers.ts';
import { MOST_BAD_CITATIONS, MOST_EXPANSION_BYTES, MOST_FIELD_NAMES, MOST_LIST_ITEMS } from '../../limits.ts';
import { hasSeam } from './authors.ts';
import { refuseTooManyCitations } from './citation.ts';
import { marksHeadings } from './headings.ts';
import { type Habits, noteHabits } from './lists.ts';
import { isList, LAST_DATE, type Meaning, meaningOf, spelling } from './names.ts';
import { type NamedField, type RecordSource, refuseLong } from './records.ts';

/** All the fields of one name in a file. */
export interface Column extends Habits {
  readonly name: string;
  meaning?: Meaning;
  /** How many fields held data. */
  filled: number;
  dates: number;
  /** How many held names that were run together, and how many held three or more parted by commas. */
  seams: number;
  commaLists: number;
  marksHeadings: boolean;
  /** The record in which it was last met. */
  lastRecord: number;
}

const DATE =
  /^\W?(\d{1,2}[-/. ]){0,2}(\p{L}{3,9}\.?,?[- ](\d{1,2},? )?)?[12]\d{3}([-/. T][\d\-/.:TZ+ ]*| \p{L}{3}( \d+)?)?$/u;

const newColumn = (name: string, meaning?: Meaning): Column => ({
  name,
  meaning,
  filled: 0,
  semicolons: 0,
  bars: 0,
  lines: 0,
  commas: 0,
  innerCommas: 0,
  isItemised: false,
  dates: 0,
  seams: 0,
  commaLists: 0,
  marksHeadings: meaning?.isThesaurus ?? false,
  lastRecord: 0,
});

export const holdsData = ({ value }: NamedField) =>
  typeof value === 'string' ? value.trim() !== '' : value.length > 0;

/** Gives the most items that the field could hold. */
function observe(column: Column, { field }: Meaning, value: NamedField['value']): number {
  if (typeof value !== 'string') {
    column.isItemised = true;
    if (field === 'terms') column.marksHeadings ||= value.some(marksHeadings);
    return value.length;
  }
  if (!isList(field)) return 1;
  const items = noteHabits(value, column);
  if (field === 'terms') column.marksHeadings ||= marksHeadings(value.trim());
  else if (field === 'published' && value.length < 50 && DATE.test(value.trim())) column.dates++;
  else if (field === 'authors' && !column.isItemised && column.semicolons === 0) {
    if (items > 2) column.commaLists++;
    else if (items === 1 && hasSeam(value.slice(0, 200))) column.seams++;
  }
  return items;
}

/** Two of our own names mean something else to other tools: "published" a date, and "cites" a count. */
function settleMeanings(columns: readonly Column[]): void {
  const countsCites = columns.some(({ name }) => spelling(name) === 'citesperyear');
  for (const column of columns) {
    if (column.dates * 2 > column.filled) column.meaning = LAST_DATE;
    if (column.meaning?.field === 'cites' && countsCites) column.meaning = undefined;
  }
}

/** `size` is the length of the file's text, and `before` counts the citations of other files. */
export function surveyColumns(source: RecordSource, size: number, file: string, before: number): Map<string, Column> {
  const columns = new Map<string, Column>();
  let [records, bad, items, characters] = [0, 0, 0, 0];
  for (const { place, fields, flaw } of source.records()) {
    const refusal = (what: string) => new InputError(`${file}: ${place}: ${what}.`);
    if (flaw && fields.length === 0) {
      if (++bad > MOST_BAD_CITATIONS)
        throw refusal(`more than ${grouped(MOST_BAD_CITATIONS)} items are bad. Here, ${flaw}`);
    } else refuseTooManyCitations(before + ++records, file);
    for (const field of fields) {
      const { name, value } = field;
      let column = columns.get(name);
      if (!column) {
        column = newColumn(name, meaningOf(name, source.family));
        columns.set(name, column);
        if (columns.size > MOST_FIELD_NAMES)
          throw refusal(`a bibliography has at most ${grouped(MOST_FIELD_NAMES)} names of fields`);
      }
      if (!holdsData(field)) continue;
      column.filled++;
      if (!column.meaning) continue;
      const length = typeof value === 'string' ? value.length : value.reduce((sum, item) => sum + item.length, 0);
      refuseLong(length, 'a field', file, place);
      column.isItemised ||= column.lastRecord === records;
      column.lastRecord = records;
      items += observe(column, column.meaning, value);
      characters += length;
      if (items > MOST_LIST_ITEMS)
        throw refusal(`a bibliography holds at most ${grouped(MOST_LIST_ITEMS)} terms, names and other values`);
      if (characters > size + MOST_EXPANSION_BYTES)
        throw refusal(`abbreviations may add at most ${megabytes(MOST_EXPANSION_BYTES)}`);
    }
  }
  settleMeanings([...columns.values()]);
  return columns;
}
