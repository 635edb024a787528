/** CodeMirror, set up for cards. */
import { defaultKeymap, history, historyKeymap, redo, undo } from '@codemirror/commands';
import { type Diagnostic, lintGutter, nextDiagnostic, setDiagnostics } from '@codemirror/lint';
import { openSearchPanel, search, searchKeymap } from '@codemirror/search';
import { countColumn, EditorState, type StateCommand } from '@codemirror/state';
import {
  type Command,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import type { OpenedText } from '../../../runs/workshop.ts';
import { CARD_COLUMNS } from '../../../tapes/media.ts';
import type { Fault } from './faults.ts';
import { fieldsOf, type Place, positionOf } from './fields.ts';
import { ruler } from './ruler.ts';
import { theme } from './theme.ts';

/** As the keypunch and the assembler have it. In typing, a tab is one character. */
const TAB_STOP = 8;

export const COMMANDS = { Undo: undo, Redo: redo, Find: openSearchPanel, 'Next fault': nextDiagnostic };

interface EditorOptions extends Partial<Pick<OpenedText, 'form' | 'key'>> {
  readonly text: string;
  readonly label: string;
  onEdit(text: string): void;
  onMove(place: Place): void;
}

/** A fault with no column is put on the word that its message begins with, or else on its whole line. */
function diagnosticOf(state: EditorState, { line: number, column, message }: Fault): Diagnostic {
  const line = state.doc.line(Math.max(1, Math.min(number, state.doc.lines)));
  const marked = (from: number, to: number): Diagnostic => ({ from, to, severity: 'error', message });
  if (column !== undefined) {
    const from = positionOf(state, line, column);
    return marked(from, Math.min(from + 1, line.to));
  }
  const [named] = message.split(' ');
  const word = [...line.text.toUpperCase().matchAll(/[\w.$]+/g)].find(([each]) => each === named);
  if (word) return marked(line.from + word.index, line.from + word.index + named.length);
  return marked(line.to - line.text.trimStart().length, line.to);
}

/** Left to itself, Chromium copies a replaced field's colour into a style attribute, which the security policy refuses. */
const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data, isComposing }, view) {
    if (inputType !== 'insertText' || !data || isComposing || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});

/** It lives in a shadow root, where its styles are adopted sheets: the console's security policy refuses a <style>. */
export function openEditor(host: HTMLElement, { text, label, form, key, onEdit, onMove }: EditorOptions) {
  const lastColumn = form === 'deck' ? CARD_COLUMNS : undefined;
  const { extension: fields, placeIn } = fieldsOf(key, lastColumn);
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const view = new EditorView({
    root,
    parent: root,
    doc: text,
    extensions: [
      EditorState.tabSize.of(form === 'text' ? 1 : TAB_STOP),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      [lintGutter(), lineNumbers(), highlightActiveLine(), highlightActiveLineGutter(), highlightSpecialChars()],
      [history(), search(), typingOver, fields, ruler(placeIn, lastColumn), theme],
      // Tab is not bound, so it leaves the editor.
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, { key: 'F8', run: nextDiagnostic }]),
      EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
        if (docChanged) onEdit(state.doc.toString());
        if (docChanged || selectionSet) onMove(placeIn(state));
      }),
    ],
  });
  onMove(placeIn(view.state));

  return {
    obey(command: Command | StateCommand): void {
      view.focus();
      command(view);
    },
    mark(faults: readonly Fault[]): void {
      const diagnostics = faults.map((fault) => diagnosticOf(view.state, fault));
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    /** It can be undone. */
    replace(insert: string): void {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, scrollIntoView: true });
    },
    /** On the cursor's line, which is filled out with blanks if it is too short. */
    goToColumn(column: number): void {
      const { state } = view;
      const line = state.doc.lineAt(state.selection.main.head);
      const insert = ' '.repeat(Math.max(0, column - 1 - countColumn(line.text, state.tabSize)));
      const anchor = positionOf(state, line, column) + insert.length;
      view.dispatch({ changes: { from: line.to, insert }, selection: { anchor }, scrollIntoView: true });
      view.focus();
    },
    close: () => view.destroy(),
  };
}

export type Editor = ReturnType<typeof openEditor>;
