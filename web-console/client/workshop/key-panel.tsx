/** The key to the columns. It shows the kind of card that the cursor is on, or any other that is chosen. */
import { useEffect, useRef, useState } from 'preact/hooks';
import type { KeyField } from '../../../isa/column-key.ts';
import type { OpenedText } from '../../../runs/workshop.ts';
import type { Place } from './fields.ts';

interface KeyPanelProps {
  readonly opened: OpenedText;
  readonly place?: Place;
  goToColumn(column: number): void;
}

function Columns({ field: { at }, go }: { field: KeyField; go?(column: number): void }) {
  if (!('first' in at)) return null;
  const text = at.first === at.last ? at.first : `${at.first}–${at.last}`;
  return go ? (
    <button type="button" title={`Go to column ${at.first}`} onClick={() => go(at.first)}>
      {text}
    </button>
  ) : (
    <span>{text}</span>
  );
}

/** Not scrollIntoView, which would move the page from under the typing. */
function reveal({ offsetTop, offsetHeight }: HTMLElement, panel: HTMLElement): void {
  panel.scrollTop = Math.min(offsetTop, Math.max(panel.scrollTop, offsetTop + offsetHeight - panel.clientHeight));
}

export function KeyPanel({ opened: { key, form }, place, goToColumn }: KeyPanelProps) {
  const [chosen, choose] = useState<string>();
  const underCursor = place?.layout?.name;
  useEffect(() => {
    if (underCursor) choose(underCursor);
  }, [underCursor, place?.line]);
  const noun = form === 'deck' ? 'card' : 'line';
  const layout = key?.layouts.find(({ name }) => name === (chosen ?? underCursor)) ?? key?.layouts[0];
  const isHere = layout !== undefined && layout.name === underCursor;
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    const row = panel.current?.querySelector<HTMLElement>('[aria-current=true]');
    if (row && panel.current) reveal(row, panel.current);
  }, [place?.span?.field, layout]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class="column-key" aria-labelledby="key-title" tabIndex={0} ref={panel}>
      <h2 id="key-title">{form === 'deck' ? "Key to the card's columns" : 'Key to the line'}</h2>
      {key && layout ? (
        <>
          <p>{key.about}</p>
          {key.layouts.length > 1 && (
            <label>
              Kind of {noun}{' '}
              <select value={layout.name} onChange={(event) => choose(event.currentTarget.value)}>
                {key.layouts.map(({ name }) => (
                  <option key={name}>{name}</option>
                ))}
              </select>
            </label>
          )}
          {layout.example && (
            <p class="example">
              For example: <code>{layout.example.replace(/ {16,}/g, ' … ')}</code>
            </p>
          )}
          <ul>
            {layout.fields.map((field) => (
              <li key={field.name} aria-current={isHere && field === place?.span?.field}>
                <Columns field={field} go={isHere || !underCursor ? goToColumn : undefined} />
                <p>
                  <b>{field.name}</b> {field.holds}
                </p>
              </li>
            ))}
          </ul>
          {layout.fields.some(({ at }) => 'first' in at) && (
            <p class="source">On such a {noun}, or on an empty one, press a field's columns to go there.</p>
          )}
          <p class="source">{key.basis}</p>
        </>
      ) : (
        <p>There is no key: these {noun}s are read by a program that you bring, which decides what they mean.</p>
      )}
    </section>
  );
}
