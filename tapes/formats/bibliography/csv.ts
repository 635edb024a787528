/** A bibliography as spreadsheets and Zotero write it: any usual separator, with perhaps a title above the header. */
import { type Info, parse } from 'csv-parse/sync';
import { InputError, messageOf } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { MOST_CITATIONS } from '../../limits.ts';
import { countLines, refuseLongLines } from '../text.ts';
import type { Citation } from './citation.ts';
import { citationOf, type Field } from './fields.ts';

/** Each field's headings, best first, in lower case and without blanks or punctuation. */
const HEADINGS: Readonly<Record<Field, readonly string[]>> = {
  id: ['id', 'key', 'accession', 'accessionnumber'],
  title: ['title'],
  authors: ['authors', 'author'],
  source: ['source', 'publicationtitle', 'journal'],
  year: ['year', 'publicationyear', 'date'],
  abstract: ['abstract', 'abstractnote'],
  terms: ['terms', 'keywords', 'tags', 'manualtags', 'automatictags'],
  published: ['published'],
  cites: ['cites'],
  reports: ['reports', 'reportnumber', 'number'],
  contracts: ['contracts', 'contract'],
  corporate: ['corporate', 'institution', 'publisher'],
};
const KNOWN = Object.values(HEADINGS).flat();
const LISTS: readonly Field[] = ['authors', 'terms', 'published', 'cites', 'reports', 'contracts'];
const SEPARATORS = [',', ';', '\t', '|'];
const LINES_SEARCHED = 20;
const UNREAD_NAMED = 8;

const plain = (heading: string) => heading.toLowerCase().replace(/[^a-z]/g, '');

/** The line, and the separator, that give the most headings we know. */
function findHeader(text: string, file: string): { line: number; delimiter: string } {
  const lines = text.slice(0, 100_000).split('\n', LINES_SEARCHED);
  const [best] = lines
    .flatMap((content, line) =>
      SEPARATORS.map((delimiter) => {
        const known = content.split(delimiter).filter((cell) => KNOWN.includes(plain(cell))).length;
        return { line, delimiter, known };
      }),
    )
    .sort((one, other) => other.known - one.known);
  if (best.known > 0) return best;
  throw new InputError(
    `${file}: line 1: this is not JSON Lines, RIS or BibTeX, nor CSV with a heading such as title, authors or terms.`,
  );
}

export function* readCsv(content: string, file: string, warn: (message: string) => void): Generator<Citation> {
  const { line, delimiter } = findHeader(content, file);
  if (countLines(content, MOST_CITATIONS + 1) > MOST_CITATIONS + 1) {
    throw new InputError(`${file}: a CSV file holds at most ${grouped(MOST_CITATIONS)} lines after its header.`);
  }
  refuseLongLines(content, file);
  const above = content.split('\n', line).reduce((length, each) => length + each.length + 1, 0);
  const text = '\n'.repeat(line) + content.slice(above);
  let rows: { record: string[]; info: Info }[];
  try {
    const lenient = { relax_column_count: true, relax_quotes: true, skip_empty_lines: true };
    rows = parse(text, { delimiter, info: true, ltrim: delimiter !== '\t', ...lenient }) as unknown as typeof rows;
  } catch (error) {
    throw new InputError(`${file}: ${messageOf(error)}.`);
  }
  const [{ record: header }, ...body] = rows;
  const headings = header.map(plain);
  const unread = header.filter(
    (_, at) => !KNOWN.includes(headings[at]) && body.some(({ record }) => record[at]?.trim()),
  );
  if (unread.length > 0) {
    const named = unread.slice(0, UNREAD_NAMED).map((heading) => JSON.stringify(heading));
    warn(
      `${file}: these columns are not read: ${named.join(', ')}${unread.length > UNREAD_NAMED ? ' and others' : ''}.`,
    );
  }
  const columnsOf = (field: Field) =>
    HEADINGS[field].flatMap((name) => headings.flatMap((each, at) => (each === name ? at : [])));
  const columns = new Map(Object.keys(HEADINGS).map((field) => [field, columnsOf(field as Field)]));
  for (const { record, info } of body) {
    const where = `${file}: line ${info.lines}`;
    if (record.every((cell) => cell.trim() === '')) continue;
    if (record.slice(header.length).some((cell) => cell.trim() !== '')) {
      throw new InputError(
        `${where}: it has more cells than the header. Put quotes round a cell that holds the separator.`,
      );
    }
    if (record.length === 1 && header.length > 1)
      throw new InputError(`${where}: it has one cell, and the header has ${header.length}.`);
    const cells = (field: Field) => (columns.get(field) ?? []).map((at) => record[at] ?? '');
    yield citationOf(
      (field) => (LISTS.includes(field) ? cells(field).flatMap((cell) => cell.split(';')) : cells(field)),
      where,
    );
  }
}
