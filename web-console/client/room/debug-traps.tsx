/** Setting, listing and removing breakpoints and watchpoints. */
import { useRef } from 'preact/hooks';
import type { DebugView } from '../../../runs/room/protocol.ts';
import { useRoom } from './connection.ts';
import { LONGEST_PLACE, namesOf, useLocate } from './debug-places.ts';

const NOUNS = { breakpoints: 'breakpoint', watchpoints: 'watchpoint' } as const;
type Kind = keyof typeof NOUNS;
const KINDS = Object.keys(NOUNS) as Kind[];

export function TrapBox({
  kind,
  address,
  isSet,
  label,
}: {
  kind: Kind;
  address: number;
  isSet: boolean;
  label: string;
}) {
  const { connection } = useRoom();
  return (
    <input
      type="checkbox"
      aria-label={label}
      checked={isSet}
      onChange={() => connection.send({ type: 'trap', kind, address, set: !isSet })}
    />
  );
}

export function Traps(traps: Pick<DebugView, Kind>) {
  const { connection } = useRoom();
  const { locate, refusal, forget } = useLocate();
  const field = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);

  async function set(kind: Kind): Promise<void> {
    const input = field.current as HTMLInputElement;
    const typed = input.value;
    const place = await locate(typed);
    if (!place) return;
    connection.send({ type: 'trap', kind, address: kind === 'breakpoints' ? place.breakAt : place.address, set: true });
    if (input.value === typed) input.value = '';
  }

  function remove(kind: Kind, address: number): void {
    connection.send({ type: 'trap', kind, address, set: false });
    // The button is about to go, and the keyboard's place would go with it.
    list.current?.focus();
  }

  return (
    <section class="debug-traps" aria-label="Breakpoints and watchpoints">
      <form
        class="offers"
        onSubmit={(event) => {
          event.preventDefault();
          set('breakpoints');
        }}
      >
        <label>
          Address or label{' '}
          <input
            ref={field}
            maxLength={LONGEST_PLACE}
            spellcheck={false}
            autocapitalize="characters"
            onInput={forget}
          />
        </label>
        <button type="submit">Set breakpoint</button>
        <button type="button" onClick={() => set('watchpoints')}>
          Set watchpoint
        </button>
      </form>
      <p class="refusal" role="alert">
        {refusal}
      </p>
      <div class="traps-set" ref={list} tabIndex={-1}>
        {KINDS.some((kind) => traps[kind].length > 0) ? (
          <ul>
            {KINDS.flatMap((kind) =>
              traps[kind].map((place) => (
                <li key={`${kind} ${place.address}`} class={kind}>
                  {NOUNS[kind]} <b>{place.shown}</b> {namesOf(place)}
                  <button
                    type="button"
                    aria-label={`Remove ${NOUNS[kind]} ${place.shown}`}
                    onClick={() => remove(kind, place.address)}
                  >
                    ×
                  </button>
                </li>
              )),
            )}
          </ul>
        ) : (
          <p>None is set. A breakpoint pauses before an instruction; a watchpoint, when a word changes.</p>
        )}
      </div>
    </section>
  );
}
