/** Makes a citation of a record's named fields. */
import type { Account } from './account.ts';
import { bareName, peopleInCell, splitAtSeams, surnameFirst } from './authors.ts';
import type { Citation, IntakeNote } from './citation.ts';
import { type Column, holdsData } from './columns.ts';
import { formsOf } from './headings.ts';
import { type CommaCustom, listLiteral, splitAtCommas, splitPlainly } from './lists.ts';
import type { Family, Field, Meaning } from './names.ts';
import { tidy, withoutControls, withoutMarkup } from './plain-text.ts';
import type { FileRecord, NamedField, RecordSource } from './records.ts';

/** A field that has a meaning. */
interface Cell extends NamedField {
  readonly column: Column;
  readonly meaning: Meaning;
}

const NONE: readonly never[] = [];
const NO_DATA = /^(NA|#?N\/A|n\/a|nan|NULL)$/;
/** What some tools put under "source". */
const DATABASE = /^(Scopus|PubMed|MEDLINE|Embase|Crossref|Web of Science|WoS|Zotero|DOI\.org .*)$/i;
const YEAR = /(?<!\d)(?:(?:1\d|2[01])\d\d(?=$|\D|[01]\d[0-3]\d(?!\d))|[12][,.' ]\d{3}(?!\d))|^(?!0000)\d{4}$/;
const COMMA_CUSTOMS: Readonly<Partial<Record<Family, CommaCustom>>> = {
  bibtex: 'parts terms',
  words: 'none',
  json: 'none',
};

/** A list in our own JSON, whose items are exactly as their writer wants them. */
const isVerbatim = ({ name, value, meaning }: Cell) => typeof value !== 'string' && name === meaning.field;

const isEmtree = ({ name }: Cell) => /^emtree/i.test(name);

class Assembly {
  private readonly cells = new Map<Field, Cell[]>();
  private id = '';
  private isEmpty = true;

  constructor(
    private readonly record: FileRecord,
    columns: ReadonlyMap<string, Column>,
    private readonly source: RecordSource,
    private readonly account: Account,
  ) {
    for (const field of record.fields) {
      const column = columns.get(field.name);
      const meaning = column?.meaning;
      if (!meaning || !(field.flaw || holdsData(field))) continue;
      const cell = { name: field.name, value: field.value, flaw: field.flaw, column, meaning };
      const others = this.cells.get(meaning.field);
      if (others) others.push(cell);
      else this.cells.set(meaning.field, [cell]);
    }
  }

  /** `number` is the id of an item that has none. */
  citation(number: number): Citation | undefined {
    const { place, flaw, fields, text = '' } = this.record;
    this.id = String(number);
    this.id = this.best('id', (cell) => this.textsOf(cell).map((id) => tidy(withoutControls(id))))[0] ?? this.id;
    const citation = {
      id: this.id,
      title: this.text('title'),
      authors: this.best('authors', (cell) => this.authorsOf(cell)),
      source: this.text('source'),
      year: this.year(),
      abstract: this.text('abstract'),
      terms: this.terms(),
      published: this.list('published'),
      cites: this.list('cites'),
      reports: this.list('reports'),
      contracts: this.list('contracts'),
      corporate: this.text('corporate'),
    };
    if (this.isEmpty) {
      const reason = (fields.length === 0 && flaw) || 'an item has none of the fields of a citation, and was left out';
      const from = text || fields.map(({ name, value }) => `${name}: ${value}`).join('; ');
      this.account.fault(place, { id: '', field: 'item', change: 'left out', from, to: '', reason });
      return undefined;
    }
    if (flaw) this.account.fault(place, this.noteOf('item', text, citation.title, flaw, 'changed'));
    return citation;
  }

  private noteOf(
    field: string,
    from: string,
    to: string,
    reason: string,
    change: IntakeNote['change'] = to ? 'changed' : 'left out',
  ): IntakeNote {
    return { id: this.id, field, change, from, to, reason };
  }

  /** Best first. */
  private cellsOf(field: Field): readonly Cell[] {
    const cells = this.cells.get(field);
    if (!cells) return NONE;
    if (cells.length > 1) cells.sort((one, other) => one.meaning.rank - other.meaning.rank);
    if (field !== 'reports' || this.cellsOf('kind').some(({ value }) => /report|RPRT/i.test(String(value))))
      return cells;
    return cells.filter(({ meaning }) => !meaning.isForReports);
  }

  private use(cell: Cell, items: readonly string[]): string[] {
    const filled = items.filter(Boolean);
    if (filled.length > 0) {
      this.account.used.add(cell.column);
      this.isEmpty = false;
    }
    return filled;
  }

  /** The items of the best name that gives any. */
  private best(field: Field, itemsOf: (cell: Cell) => readonly string[]): readonly string[] {
    const items: string[] = [];
    let rank = 0;
    for (const cell of this.cellsOf(field)) {
      if (items.length > 0 && cell.meaning.rank > rank) break;
      rank = cell.meaning.rank;
      for (const item of this.use(cell, itemsOf(cell))) items.push(item);
    }
    return items.length > 0 ? items.slice() : NONE;
  }

  private textsOf({ value, flaw, meaning }: Cell): readonly string[] {
    if (flaw) this.account.fault(this.record.place, this.noteOf(meaning.field, String(value), String(value), flaw));
    return typeof value === 'string' ? [value] : value;
  }

  /** A field's texts without markup, but with their line breaks and the format's own notation. */
  private cleaned(cell: Cell): string[] {
    const { place } = this.record;
    const { field } = cell.meaning;
    const texts = this.textsOf(cell).map((text) => text.trim());
    if (typeof cell.value === 'string' && NO_DATA.test(texts[0])) {
      this.account.note(place, this.noteOf(field, texts[0], '', 'a mark for no data'));
      return [];
    }
    const plain = texts.map((text) =>
      field === 'abstract' ? withoutMarkup(text) : withoutControls(withoutMarkup(text)),
    );
    if (plain.some((text, at) => text !== texts[at])) {
      this.account.note(place, this.noteOf(field, texts.join('; '), plain.join('; '), 'markup or control characters'));
    }
    return plain;
  }

  private decoded(text: string): string {
    const decoded = this.source.decode?.(text) ?? text;
    return tidy(decoded === text ? text : withoutMarkup(decoded));
  }

  private text(field: Field): string {
    const textsOf = (cell: Cell) => {
      const texts = this.cleaned(cell).map((text) => this.decoded(text));
      return /^source$/i.test(cell.name) ? texts.filter((text) => !DATABASE.test(text)) : texts;
    };
    const texts = this.best(field, textsOf);
    return field === 'abstract' ? texts.join(' ') : (texts[0] ?? '');
  }

  private year(): number | undefined {
    const dates: string[] = [];
    const [year] = this.best('year', (cell) => {
      const date = this.decoded(this.textsOf(cell)[0] ?? '');
      if (/[^\s/]/.test(date)) dates.push(date);
      this.account.used.add(cell.column);
      return [YEAR.exec(date)?.[0].replace(/\D/, '') ?? ''];
    });
    if (year) return Number(year);
    if (dates.length > 0) {
      this.account.fault(
        this.record.place,
        this.noteOf('year', dates[0], '', 'a date has no year of four digits, and was left out'),
      );
    }
    return undefined;
  }

  private list(field: Field): readonly string[] {
    const items = this.cellsOf(field).flatMap((cell) => {
      const texts = field === 'cites' ? this.textsOf(cell) : this.cleaned(cell);
      const split = (text: string) => listLiteral(text) ?? splitPlainly(text, cell.column) ?? [text];
      return this.use(
        cell,
        (typeof cell.value === 'string' ? texts.flatMap(split) : texts).map((item) => this.decoded(item)),
      );
    });
    return items.length > 0 ? items : NONE;
  }

  private authorsOf(cell: Cell): string[] {
    const { column } = cell;
    const texts = this.cleaned(cell);
    const { people } = this.source;
    if (people) return texts.flatMap(people).map((name) => bareName(tidy(name)));
    const split = (text: string): string[] => {
      const plain = listLiteral(text) ?? (/\n ?and /.test(text) ? undefined : splitPlainly(text, column));
      if (plain) return plain;
      if (column.isItemised) return [text];
      if (column.seams * 4 <= column.filled || column.semicolons + column.bars > 0) {
        return peopleInCell(tidy(text), column.semicolons === 0 && column.commaLists * 4 > column.filled);
      }
      this.account.guessed(column, 'capitals, having no separator');
      return splitAtSeams(text);
    };
    if (isVerbatim(cell)) return texts.map(tidy);
    return (typeof cell.value === 'string' ? texts.flatMap(split) : texts).map((name) =>
      surnameFirst(bareName(tidy(name))),
    );
  }

  private termsOf(cell: Cell, isAlone: boolean): string[] {
    const { column, meaning } = cell;
    const split = (text: string) => {
      const plain = listLiteral(text) ?? splitPlainly(text, column, (guess) => this.account.guessed(column, guess));
      if (plain) return plain;
      if (meaning.isThesaurus && !isEmtree(cell) && text.split(',', 5).length < 5) return [text];
      const parts = splitAtCommas(text, column, COMMA_CUSTOMS[this.source.family] ?? 'inverts headings', isAlone);
      if (parts.length > 1) this.account.guessed(column, 'commas');
      return parts;
    };
    // Web of Science has put a second pair of braces round a whole list.
    const texts = this.cleaned(cell).map((text) =>
      this.source.decode && /^\{[^;]*;/.test(text) ? text.slice(1) : text,
    );
    const terms = typeof cell.value === 'string' ? texts.flatMap(split) : texts;
    // TeX would make a dash of a heading's two hyphens.
    const plain = (term: string) =>
      term.includes(' -- ')
        ? term
            .split(' -- ')
            .map((part) => this.decoded(part))
            .join(' -- ')
        : this.decoded(term);
    return this.use(cell, terms.map(plain));
  }

  /** Qualified headings come last, since a machine that lacks room drops the last terms. */
  private terms(): readonly string[] {
    const cells = this.cellsOf('terms');
    if (cells.length === 0) return NONE;
    const terms: string[] = [];
    const qualified: string[] = [];
    const seen = new Set<string>();
    const add = (term: string) => {
      if (term !== '' && seen.size < seen.add(term.toLowerCase()).size) terms.push(term);
    };
    for (const [at, cell] of cells.entries()) {
      const isAlone = cells[at - 1]?.column !== cell.column && cells[at + 1]?.column !== cell.column;
      const [verbatim, emtree] = [isVerbatim(cell), isEmtree(cell)];
      for (const term of this.termsOf(cell, isAlone)) {
        if (verbatim) {
          seen.add(term.toLowerCase());
          terms.push(term);
          continue;
        }
        const [bare, whole] = formsOf(term, cell.column.marksHeadings, emtree);
        add(bare);
        if (whole !== bare) qualified.push(whole);
      }
    }
    for (const term of qualified) add(term);
    // A copy has no spare room, which counts when there are half a million.
    return terms.slice();
  }
}

export function* citationsOf(
  source: RecordSource,
  columns: ReadonlyMap<string, Column>,
  account: Account,
  before: number,
): Generator<Citation> {
  let count = before;
  for (const record of source.records()) {
    const citation = new Assembly(record, columns, source, account).citation(count + 1);
    if (!citation) continue;
    count++;
    yield citation;
  }
}
