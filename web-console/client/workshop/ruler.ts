/** The column ruler. It stays above the text, and goes sideways with it. */
import type { EditorState, Extension } from '@codemirror/state';
import { showPanel } from '@codemirror/view';
import type { Place } from './fields.ts';

const COLUMNS = 200;
/** Each ten's last digit stands over its column. */
const SCALE = Array.from({ length: COLUMNS / 10 }, (_, ten) => `····+${String(10 * ten + 10).padStart(5, '·')}`).join(
  '',
);

const part = (className: string) => Object.assign(document.createElement('div'), { className });

function cover({ style }: HTMLElement, first = 1, last = 0): void {
  style.left = `${first - 1}ch`;
  style.width = `${last - first + 1}ch`;
}

export function ruler(placeIn: (state: EditorState) => Place, lastColumn = COLUMNS): Extension {
  return showPanel.of((view) => {
    const [dom, scale, field, cursor] = ['ruler', 'ruler-scale', 'ruler-field', 'ruler-cursor'].map(part);
    dom.ariaHidden = 'true';
    scale.append(SCALE.slice(0, lastColumn), field, cursor);
    dom.append(scale);
    const measure = {
      key: dom,
      read: () => view.contentDOM.getBoundingClientRect().left - dom.getBoundingClientRect().left,
      write(left: number) {
        scale.style.translate = `${left}px`;
      },
    };
    const show = () => {
      const { column, span } = placeIn(view.state);
      cover(field, span?.first, span?.last);
      cover(cursor, column, column);
      view.requestMeasure(measure);
    };
    view.scrollDOM.addEventListener('scroll', () => measure.write(measure.read()));
    return { dom, top: true, mount: show, update: show };
  });
}
