/** What a person is told of a bibliography's reading: a row for each fault, and a line for each kind of fault. */
import { InputError } from '../../../common/input-error.ts';
import { counted, grouped } from '../../../common/numbers.ts';
import { MOST_READING_NOTES } from '../../limits.ts';
import type { Citation, IntakeNote } from './citation.ts';
import type { Column } from './columns.ts';
import type { Guess } from './lists.ts';
import type { Field } from './names.ts';
import { tidy } from './plain-text.ts';

const PLACES_NAMED = 3;
const FIELDS_NAMED = 10;
const LONGEST_NAME = 50;
const LONGEST_QUOTATION = 300;
const FIELD_ORDER: readonly Field[] = [
  'title',
  'terms',
  'authors',
  'year',
  'source',
  'id',
  'abstract',
  'corporate',
  'reports',
  'contracts',
  'published',
  'cites',
];
/** Fields that no one would miss are named last. */
const ROUTINE =
  /vol|issue|page|doi|is[sb]n|url|link|date|lang|month|count|^(VL|VI|IS|IP|SP|EP|BP|PG|DO|DI|SN|UR|LA|L\d)$/i;

function clipped(text: string, length: number): string {
  const plain = tidy(text.slice(0, length).replace(/\p{Cc}/gu, ' '));
  return text.length > length ? `${plain}...` : plain;
}

function listed(texts: readonly string[], most: number, count = texts.length): string {
  return texts.slice(0, most).join(', ') + (count > most ? ` and ${grouped(count - most)} more` : '');
}

const named = (columns: readonly Column[]) =>
  listed(
    columns.map(({ name }) => `"${clipped(name, LONGEST_NAME)}"`),
    FIELDS_NAMED,
  );

export class Account {
  readonly notes: IntakeNote[] = [];
  /** The columns that gave something to a citation. */
  readonly used = new Set<Column>();
  private noteCount = 0;
  private readonly faults = new Map<string, { places: string[]; count: number }>();
  private readonly guesses = new Map<string, Set<Column>>();

  constructor(
    private readonly file: string,
    private readonly columns: readonly Column[],
  ) {}

  /** A row of intake.csv. */
  note(place: string, note: IntakeNote): void {
    if (++this.noteCount > MOST_READING_NOTES) return;
    const [from, to] = [note.from, note.to].map((text) => clipped(text, LONGEST_QUOTATION));
    this.notes.push({ ...note, from, to, reason: `${this.file}: ${place}: ${note.reason}` });
  }

  /** A row, and a share in the warning for faults of its kind. */
  fault(place: string, note: IntakeNote): void {
    this.note(place, note);
    const kind = note.field === 'item' ? note.reason : `${note.field}: ${note.reason}`;
    const fault = this.faults.get(kind) ?? { places: [], count: 0 };
    if (fault.count++ < PLACES_NAMED) fault.places.push(place);
    this.faults.set(kind, fault);
  }

  guessed(column: Column, guess: Guess | 'capitals, having no separator'): void {
    const key = `${column.meaning?.field} were parted at ${guess}`;
    this.guesses.set(key, (this.guesses.get(key) ?? new Set()).add(column));
  }

  private get unused(): Column[] {
    return this.columns
      .filter((column) => column.filled > 0 && !this.used.has(column) && column.meaning?.field !== 'kind')
      .sort(
        (one, other) =>
          Number(!!one.meaning || ROUTINE.test(one.name)) - Number(!!other.meaning || ROUTINE.test(other.name)),
      );
  }

  private get faultLines(): string[] {
    return Array.from(
      this.faults,
      ([kind, { places, count }]) => `${this.file}: ${listed(places, PLACES_NAMED, count)}: ${kind}.`,
    );
  }

  summary(format: string, citations: readonly Citation[]): string[] {
    const having = (has: (citation: Citation) => unknown) => grouped(citations.filter(has).length);
    const counts = `${having(({ title }) => title)} with titles and ${having(({ terms }) => terms.length)} with terms`;
    const uses = FIELD_ORDER.flatMap((field) => {
      const columns = this.columns.filter((column) => column.meaning?.field === field && this.used.has(column));
      if (columns.length === 0) return [];
      return columns.length === 1 && columns[0].name.toLowerCase() === field
        ? field
        : `${field} from ${named(columns)}`;
    });
    return [
      `${this.file}: ${format}; ${counted(citations.length, 'citation')}, ${counts}.`,
      `${this.file}: read ${uses.join('; ')}.`,
    ];
  }

  warnings(): string[] {
    const { file, unused } = this;
    const unlisted = this.noteCount - this.notes.length;
    return [
      ...this.faultLines,
      ...(unlisted > 0 ? [`${file}: intake.csv has no room for its last ${counted(unlisted, 'change')}.`] : []),
      ...Array.from(this.guesses, ([guess, columns]) => `${file}: ${guess}, in ${named([...columns])}.`),
      ...(unused.length > 0 ? [`${file}: these fields are not used: ${named(unused)}.`] : []),
    ];
  }

  /** For a file that gave no titles and no terms. */
  refusal(format: string): InputError {
    const { file, unused, used, faultLines } = this;
    const filled = [...unused, ...used];
    if (filled.length + faultLines.length === 0) return new InputError(`${file}: it holds no citations.`);
    const advice = filled.length > 0 ? ` Its fields are ${named(filled)}; name one "title" or "keywords".` : '';
    return new InputError(
      [...faultLines.slice(0, 1), `${file}: read as ${format}, it gives no titles and no terms.${advice}`].join('\n'),
    );
  }
}
