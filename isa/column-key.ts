/**
 * A key to a deck's columns, or to the parts of a typed line. It is plain data, so that it can be sent to a page.
 * It explains, and decides nothing: the programs and the assembler read the text for themselves.
 */

export interface KeyField {
  readonly name: string;
  readonly holds: string;
  /** Its first and last column, from 1; or else a group of a pattern, wherever the line matches that. */
  readonly at: { readonly first: number; readonly last: number } | { readonly pattern: string; readonly group: number };
}

/** One kind of card or line. */
export interface Layout {
  readonly name: string;
  /** A pattern that such a line matches, in either case, when it is filled out with blanks. */
  readonly when: string;
  /** It comes only after a line of one of these layouts, and there it is tried before the rest. */
  readonly follows?: readonly string[];
  readonly example: string;
  readonly fields: readonly KeyField[];
}

export interface ColumnKey {
  /** How the whole is put together. */
  readonly about: string;
  /** How the layouts are known. */
  readonly basis: string;
  /** The first that fits a line is its layout. */
  readonly layouts: readonly Layout[];
}

/** Where a field lies on one line. */
export interface Span {
  readonly field: KeyField;
  readonly first: number;
  readonly last: number;
}

const CARD_WIDTH = 80;
/** Patterns are not tried on more of a line than any program takes. */
const LONGEST_LINE = 1000;

export const columns = (first: number, last: number, name: string, holds: string): KeyField => ({
  name,
  holds,
  at: { first, last },
});

export const matching = ({ source }: RegExp, name: string, holds: string, group = 1): KeyField => ({
  name,
  holds,
  at: { pattern: source, group },
});

export const layout = (name: string, when: RegExp, example: string, ...fields: KeyField[]): Layout => ({
  name,
  when: when.source,
  example,
  fields,
});

/** Gives a function that is handed each line in turn, from the first, with its tabs expanded. */
export function layoutReader({ layouts }: ColumnKey): (line: string) => Layout | undefined {
  const tried = [...layouts.filter(({ follows }) => follows), ...layouts.filter(({ follows }) => !follows)].map(
    (each) => [each, new RegExp(each.when, 'i')] as const,
  );
  let previous: Layout | undefined;
  return (line) => {
    const card = line.slice(0, LONGEST_LINE).padEnd(CARD_WIDTH);
    const above = previous?.name ?? '';
    previous = tried.find(([{ follows }, when]) => (follows?.includes(above) ?? true) && when.test(card))?.[0];
    return previous;
  };
}

/** From left to right. */
export function spansOf({ fields }: Layout, line: string): Span[] {
  const spans = fields.flatMap((field): Span[] => {
    const { at } = field;
    if ('first' in at) return [{ field, ...at }];
    return [...line.slice(0, LONGEST_LINE).matchAll(new RegExp(at.pattern, 'dgi'))].flatMap(({ indices }) => {
      const [from = 0, to = 0] = indices?.[at.group] ?? [];
      return to > from ? [{ field, first: from + 1, last: to }] : [];
    });
  });
  return spans.sort((a, b) => a.first - b.first);
}

/** A field that has no set columns also takes in the column after it, where its next character would go. */
export function spanAt(spans: readonly Span[], column: number): Span | undefined {
  return (
    spans.find(({ first, last }) => first <= column && column <= last) ??
    spans.find(({ field, last }) => 'pattern' in field.at && column === last + 1)
  );
}
