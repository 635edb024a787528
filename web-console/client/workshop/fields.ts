/** What the editor knows of a key: each line's layout, the field under the cursor, and their marks on the text. */
import { countColumn, type EditorState, type Extension, findColumn, type Line, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { type ColumnKey, type Layout, layoutReader, type Span, spanAt, spansOf } from '../../../isa/column-key.ts';

export interface Place {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  readonly layout?: Layout;
  readonly span?: Span;
}

const TINTS = ['field-even', 'field-odd'].map((name) => Decoration.mark({ class: name }));
const IN_HAND = Decoration.mark({ class: 'field-in-hand' });
const PAST_THE_END = Decoration.mark({ class: 'past-the-end' });

/** Where a column begins, or the line's end if it is shorter. */
export const positionOf = ({ tabSize }: EditorState, line: Line, column: number) =>
  line.from + findColumn(line.text, column - 1, tabSize);

function expanded(text: string, tabSize: number): string {
  const [first, ...rest] = text.split('\t');
  return rest.reduce((left, piece) => left + ' '.repeat(tabSize - (left.length % tabSize)) + piece, first);
}

/** Text past `lastColumn` is marked as lying off the card. */
export function fieldsOf(key?: ColumnKey, lastColumn?: number) {
  // Where a card's layout may depend on those above it, the whole deck is read at each change.
  const isOrdered = key?.layouts.some(({ follows }) => follows);
  function readLayouts({ doc, tabSize }: EditorState): (number: number) => Layout | undefined {
    const reader = key && layoutReader(key);
    const read = (text: string) => reader?.(expanded(text, tabSize));
    const all = isOrdered ? Array.from(doc.iterLines(), read) : undefined;
    return (number) => (all ? all[number - 1] : read(doc.line(number).text));
  }
  const layouts = StateField.define<ReturnType<typeof readLayouts>>({
    create: readLayouts,
    update: (known, change) => (change.docChanged ? readLayouts(change.state) : known),
  });

  function spansOn(state: EditorState, { number, text }: Line): Span[] {
    const layout = state.field(layouts)(number);
    return layout ? spansOf(layout, expanded(text, state.tabSize)) : [];
  }

  function placeIn(state: EditorState): Place {
    const { head } = state.selection.main;
    const line = state.doc.lineAt(head);
    const column = countColumn(line.text, state.tabSize, head - line.from) + 1;
    const layout = state.field(layouts)(line.number);
    return { line: line.number, column, layout, span: spanAt(spansOn(state, line), column) };
  }

  const marks = EditorView.decorations.of(({ state, viewport }) => {
    const place = placeIn(state);
    const ranges = [];
    for (
      let number = state.doc.lineAt(viewport.from).number;
      number <= state.doc.lineAt(viewport.to).number;
      number++
    ) {
      const line = state.doc.line(number);
      const marked = (mark: Decoration, first: number, last: number) => {
        const [from, to] = [positionOf(state, line, first), positionOf(state, line, last + 1)];
        return to > from ? [mark.range(from, to)] : [];
      };
      const fields = state.field(layouts)(number)?.fields ?? [];
      for (const { field, first, last } of spansOn(state, line)) {
        const isInHand = number === place.line && first === place.span?.first;
        ranges.push(...marked(isInHand ? IN_HAND : TINTS[fields.indexOf(field) % 2], first, last));
      }
      if (lastColumn)
        ranges.push(...marked(PAST_THE_END, lastColumn + 1, countColumn(line.text.trimEnd(), state.tabSize)));
    }
    return Decoration.set(ranges, true);
  });

  return { extension: [layouts, marks] as Extension, placeIn };
}
