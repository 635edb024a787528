/** The reels, decks and packs that are to hand. Each keeps its place while it is in use. */
import { useEffect, useRef } from 'preact/hooks';
import type { RoomView } from '../../../runs/room/protocol.ts';
import { type Connection, nextAction, useRoom } from './connection.ts';

export const DRAGGED_MEDIUM = 'application/x-tapeworks-medium';
const NOUNS = { tape: 'reel', deck: 'deck', pack: 'pack', 'paper-tape': 'roll', text: 'paper' };

/** With a ring, if the book asks for this reel here with one. */
export function hang(connection: Connection, view: RoomView, device: string, medium: string): void {
  const wanted = nextAction(view);
  const isWanted = wanted?.type === 'mount' && !wanted.blank && wanted.device === device && wanted.medium === medium;
  connection.act(isWanted ? wanted : { type: 'mount', device, medium });
}

export function Shelf() {
  const { connection, room, view, outlook } = useRoom();
  const places = useRef(new Map<string, RoomView['shelf'][number]['kind']>()).current;
  const row = useRef<HTMLUListElement>(null);
  for (const { name, kind } of view.shelf) {
    if (view.devices.some(({ takes, mountable }) => mountable && takes === kind)) places.set(name, kind);
  }
  const rank = (name: string) => (room.byHand.includes(name) ? 0 : 1);
  const wanted = nextAction(view);
  const cued = wanted?.type === 'mount' && !wanted.blank ? wanted : undefined;
  useEffect(() => {
    const [list, item] = [row.current, row.current?.querySelector<HTMLElement>('.cued')];
    if (list && item && item.offsetLeft + item.offsetWidth > list.scrollLeft + list.clientWidth)
      list.scrollLeft = item.offsetLeft - item.offsetWidth;
  }, [cued?.medium]);

  function choose(name: string): void {
    const isCued = name === cued?.medium;
    outlook.inHand.value = isCued || outlook.inHand.value === name ? undefined : name;
    if (isCued) connection.act(cued);
  }

  return (
    <section class="shelf" aria-label="Shelf">
      <h2>Shelf</h2>
      <ul ref={row}>
        {[...places]
          .sort(([one], [other]) => rank(one) - rank(other))
          .map(([name, kind]) => (
            <li key={name}>
              <button
                type="button"
                class={`medium ${kind}-kind${name === cued?.medium ? ' cued' : ''}`}
                aria-label={`The ${NOUNS[kind]} ${name}`}
                aria-pressed={name === outlook.inHand.value}
                disabled={!view.shelf.some((item) => item.name === name)}
                draggable
                onDragStart={(event) => event.dataTransfer?.setData(DRAGGED_MEDIUM, name)}
                onClick={({ detail: clicks }) => clicks <= 1 && choose(name)}
              >
                {name}
              </button>
            </li>
          ))}
      </ul>
    </section>
  );
}
