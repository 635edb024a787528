/** The editor's look: a card's buff, with a rule after every tenth column. */
import { EditorView } from '@codemirror/view';

const MARGIN = '6px';
const RED = '#b3200e';

export const theme = EditorView.theme({
  '&': { height: '100%', background: '#f6f1e0', color: '#222', colorScheme: 'light', fontSize: '14px' },
  '&.cm-focused': { outline: '2px solid #8fd0ff', outlineOffset: '2px' },
  '.cm-scroller, .ruler': { font: '14px / 20px var(--mono)', textRendering: 'geometricPrecision' },
  '.cm-content': {
    margin: `0 ${MARGIN}`,
    minWidth: '81ch',
    background: 'repeating-linear-gradient(90deg, #0000 0 calc(10ch - 1px), #0002 0 10ch)',
  },
  '.cm-line': { padding: '0' },
  '.cm-activeLine': { backgroundColor: '#0000000d' },
  '.cm-gutters': { backgroundColor: '#e7dfc4', color: '#57503a', fontSize: '12px' },
  '.cm-activeLineGutter': { backgroundColor: '#d6cba4', color: '#222' },

  '.field-odd': { color: '#0f4a8a' },
  '.field-in-hand': { backgroundColor: '#ffc15e73' },
  '.past-the-end': { backgroundColor: '#f7b9ae' },

  '.cm-panels': { backgroundColor: '#e7dfc4', color: '#222', zIndex: '1' },
  '.ruler': { overflow: 'hidden', color: '#57503a', whiteSpace: 'pre' },
  '.ruler-scale': { position: 'relative', isolation: 'isolate' },
  '.ruler-field, .ruler-cursor': { position: 'absolute', top: '0', bottom: '0', zIndex: '-1' },
  '.ruler-field': { backgroundColor: '#ffd68f' },
  '.ruler-cursor': { borderBottom: '3px solid #222' },

  // CodeMirror's own marks are pictures in data: addresses, which the console's security policy refuses.
  '.cm-lintRange.cm-lintRange-error': { backgroundImage: 'none', textDecoration: `underline wavy ${RED} 1px` },
  '.cm-gutter-lint': { width: '14px' },
  '.cm-gutter-lint .cm-gutterElement': { padding: '5px 2px' },
  '.cm-lint-marker.cm-lint-marker-error': {
    content: 'normal',
    width: '10px',
    height: '10px',
    borderRadius: '50%',
    background: RED,
  },
  '.cm-tooltip': { maxWidth: 'min(60ch, 80vw)', font: '13px system-ui, sans-serif' },
  '.cm-panel.cm-search label, .cm-panel.cm-dialog label, .cm-textfield, .cm-button': { fontSize: '13px' },
});
