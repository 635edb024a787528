/** A bibliography as a table: any usual separator, with perhaps other lines above the header. */
import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { MOST_CELLS } from '../../limits.ts';
import { countIn } from '../text.ts';
import { refuseTooManyStarts } from './citation.ts';
import { type Family, meaningOf } from './names.ts';
import { type FileRecord, type NamedField, type RecordSource, refuseLong } from './records.ts';
import { cellsOf, type Row, rowsOf } from './rows.ts';

const SEPARATORS: Readonly<Record<string, string>> = {
  ',': 'CSV',
  ';': 'CSV with semicolons',
  '\t': 'tab-separated text',
  '|': 'CSV with bars',
};
/** Some tools head their columns with the tags of a tagged format. */
const FAMILIES: readonly Family[] = ['words', 'wos', 'ris', 'medline'];
const MAIN_HEADING = /title|keyword|terms|^TI$/i;
const LINES_SEARCHED = 50;
const CELLS_SEARCHED = 300;

export interface Header {
  readonly start: number;
  readonly line: number;
  readonly separator: string;
  readonly family: Family;
  /** How many of a citation's fields it names. */
  readonly known: number;
  /** Embase can write a field to a row, its name first, instead of a citation to a row. */
  readonly isByRow: boolean;
}

/** A tag may have been typed in lower case. */
const headingOf = (cell: string, family: Family) =>
  family !== 'words' && cell.trim().length <= 4 ? cell.trim().toUpperCase() : cell.trim();

function fieldsNamed(cells: readonly string[], family: Family): number {
  const named = cells
    .slice(0, CELLS_SEARCHED)
    .flatMap((cell) => meaningOf(headingOf(cell, family), family)?.field ?? []);
  return named.includes('title') || named.includes('terms') ? new Set(named).size : 0;
}

/** The first line that names two fields, a title or terms among them; or else one that names one. */
export function findHeader(head: string): Header | undefined {
  const lines = head.split('\n', LINES_SEARCHED);
  let best: Header | undefined;
  let [start, bestScore] = [0, 0];
  for (const [index, content] of lines.entries()) {
    for (const separator of content.startsWith('%') ? [] : Object.keys(SEPARATORS)) {
      const cells = cellsOf(content, separator);
      for (const family of FAMILIES) {
        const known = fieldsNamed(cells, family);
        // A header of one cell has no separator, so its titles may hold any.
        const header = { start, line: index + 1, separator: cells.length > 1 ? separator : '\n', family, known };
        const isTitled = known > 0 && cells.some((cell) => /^title$/i.test(cell.trim()));
        const score = known + (isTitled ? 0.5 : 0);
        if (score > bestScore) [best, bestScore] = [{ ...header, isByRow: false }, score];
      }
    }
    if (best && best.known > 1) break;
    start += content.length + 1;
  }
  if (best?.known !== 1) return best;
  const { separator, line } = best;
  const names = lines.slice(line - 1).map((content) => cellsOf(content, separator)[0]);
  return { ...best, isByRow: separator !== '\n' && /^title$/i.test(names[0]) && fieldsNamed(names, 'words') > 2 };
}

function* recordsByRow(text: string, { start, separator }: Header, file: string): Generator<FileRecord> {
  let record: { place: string; fields: NamedField[] } | undefined;
  let began = 0;
  for (const { line, start: at, cells, flaw } of rowsOf(text, start, separator, () => 0, file)) {
    const [name, ...values] = cells.filter((cell, index) => index === 0 || cell !== '');
    if (!record || name === record.fields[0].name) {
      if (record) yield record;
      record = { place: `line ${line}`, fields: [] };
      began = at;
    }
    record.fields.push({ name, value: values.length === 1 ? values[0] : values, flaw });
    refuseLong(at - began, 'the citation that starts here', file, record.place);
  }
  if (record) yield record;
}

/** Scopus has written a cell for each of a row's funding texts, whatever number of them the header has. */
function withoutSurplus(cells: readonly string[], headings: readonly string[]): readonly string[] {
  if (cells.length <= headings.length) return cells;
  const last = headings.findLastIndex((heading) => /^Funding Text \d+$/.test(heading));
  return last < 0 ? cells : cells.toSpliced(last + 1, cells.length - headings.length);
}

function recordOf(text: string, row: Row, headings: readonly string[]): FileRecord {
  const { line, start, end, flaw } = row;
  const cells = withoutSurplus(row.cells, headings);
  const place = `line ${line}`;
  const flawed = (fields: NamedField[], why: string) => ({ place, fields, flaw: why, text: text.slice(start, end) });
  if (cells.length === 1 && headings.length > 1) return flawed([], 'a row has only one cell, and was left out');
  const fields: NamedField[] = [];
  for (let at = 0; at < cells.length; at++) {
    if (cells[at] === '') continue;
    if (at < headings.length) fields.push({ name: headings[at], value: cells[at] });
    else if (cells[at].trim() !== '') {
      return flawed(
        [],
        'a row has more cells than the header, and was left out; quote a cell that holds the separator',
      );
    }
  }
  const short =
    cells.length < headings.length ? 'a row has fewer cells than the header; its last fields are empty' : '';
  return flaw || short ? flawed(fields, flaw ?? short) : { place, fields };
}

function* recordsByColumn(text: string, header: Header, file: string): Generator<FileRecord> {
  const { start, separator, family } = header;
  const preamble = new Set(
    text
      .slice(0, start)
      .split('\n')
      .map((line) => line.trim()),
  );
  let headings: string[] = [];
  const namesIn = (cells: readonly string[]) =>
    cells
      .slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1)
      .map((cell, at) => headingOf(cell, family) || `column ${at + 1}`);
  /** Exports that were joined bring their headers with them, and their columns may differ. */
  const isHeader = ({ cells }: Row) =>
    header.known === 1
      ? cells.every((cell, at) => headingOf(cell, family) === (headings[at] ?? ''))
      : cells.some((cell) => cell.length > 1 && cell.length < 30 && MAIN_HEADING.test(cell)) &&
        fieldsNamed(cells, family) >= Math.min(3, header.known);
  for (const row of rowsOf(text, start, separator, () => headings.length, file)) {
    if (headings.length === 0 || isHeader(row)) headings = namesIn(row.cells);
    else if (start === 0 || !preamble.has(text.slice(row.start, row.end).trim())) {
      yield recordOf(text, row, headings);
    }
  }
}

export function tableSource(text: string, header: Header, file: string): RecordSource {
  const { separator, line, family, isByRow } = header;
  if (countIn(text, separator, MOST_CELLS) + countIn(text, '\n', MOST_CELLS) > MOST_CELLS) {
    throw new InputError(`${file}: a table holds at most ${grouped(MOST_CELLS)} cells.`);
  }
  // With no quotes, each line that starts with text is a row.
  if (!text.includes('"')) refuseTooManyStarts(text, /\n[^\s,;|]/g, file, 2 - line);
  const layout = isByRow ? ', a field to a row' : line > 1 ? `, headed on line ${line}` : '';
  return {
    format: (SEPARATORS[separator] ?? 'CSV') + layout,
    family,
    records: () => (isByRow ? recordsByRow : recordsByColumn)(text, header, file),
  };
}
