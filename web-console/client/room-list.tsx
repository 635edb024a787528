/** Your saved rooms: the latest on the entrance, and all on a page of their own. */
import type { ComponentChildren } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../common/input-error.ts';
import { KeepOffline } from './keep-offline.tsx';
import { Page } from './page.tsx';
import { deleteRoom, forgetRoom, missingRooms, type SavedRoom, savedRooms } from './saved-rooms.ts';
import { shell } from './shell.ts';

const ON_THE_ENTRANCE = 3;
const NONE_YET = 'None yet. Each run that you open gets a room, which is saved as you go.';

const whenOf = ({ visited }: SavedRoom) =>
  new Date(visited).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** A missing room is kept on the list: the server may only have been started with another folder. */
function useRooms() {
  const [rooms, setRooms] = useState(savedRooms);
  const [missing, setMissing] = useState<readonly string[]>([]);
  const reread = () => setRooms(savedRooms());
  useEffect(() => {
    missingRooms(savedRooms().map(({ id }) => id)).then(setMissing);
    addEventListener('storage', reread);
    return () => removeEventListener('storage', reread);
  }, []);
  return { rooms, reread, isMissing: ({ id }: SavedRoom) => missing.includes(id) };
}

function Entry({ room, isMissing, children }: { room: SavedRoom; isMissing?: boolean; children?: ComponentChildren }) {
  return (
    <li>
      <div>
        {isMissing ? <span>{room.title}</span> : <a href={`#/room/${room.id}`}>{room.title}</a>}
        <span class="source">
          {isMissing ? shell.says.missingRoom : room.standing} · {whenOf(room)}
        </span>
      </div>
      {children}
    </li>
  );
}

export function LatestRooms() {
  const { rooms, isMissing } = useRooms();
  const latest = rooms.filter((room) => !isMissing(room)).slice(0, ON_THE_ENTRANCE);
  return (
    <section aria-labelledby="saved">
      <h2 id="saved">Your saved rooms</h2>
      {rooms.length === 0 && <p>{NONE_YET}</p>}
      <ul class="saved-rooms">
        {latest.map((room) => (
          <Entry key={room.id} room={room} />
        ))}
      </ul>
      <a href="#/rooms">All your rooms</a>
    </section>
  );
}

export function RoomsPage() {
  const { rooms, reread, isMissing } = useRooms();
  const [message, setMessage] = useState('');
  const status = useRef<HTMLParagraphElement>(null);

  async function remove(room: SavedRoom) {
    const question = `Delete the room "${room.title}" of ${whenOf(room)}? Its printouts, and any files that you gave it, go too. This cannot be undone.`;
    try {
      if (isMissing(room)) forgetRoom(room.id);
      else if (confirm(question)) await deleteRoom(room.id);
      else return;
      setMessage(`${isMissing(room) ? 'Taken off the list' : 'Deleted'}: ${room.title}`);
    } catch (error) {
      setMessage(`Not deleted: ${room.title}. ${messageOf(error)}`);
    }
    reread();
    status.current?.focus({ preventScroll: true });
  }

  return (
    <Page kind="text-page" title="Your saved rooms">
      <h1>Your saved rooms</h1>
      <p>
        A room is one run, with its machine as you left it. {shell.says.rooms} To look at a colleague's run,{' '}
        <a href="#/workbench">open its zip at the workbench</a>.
      </p>
      <p class="rooms-status" role="status" tabIndex={-1} ref={status}>
        {message}
      </p>
      {rooms.length === 0 && (
        <p>
          {NONE_YET} <a href="#/">Choose a run</a>
        </p>
      )}
      <ul class="saved-rooms all-rooms">
        {rooms.map((room) => (
          <Entry key={room.id} room={room} isMissing={isMissing(room)}>
            <button type="button" onClick={() => remove(room)}>
              {isMissing(room) ? 'Forget' : 'Delete'}
              <span class="unseen">
                {' '}
                {room.title}, {whenOf(room)}
              </span>
            </button>
          </Entry>
        ))}
      </ul>
      <KeepOffline />
    </Page>
  );
}
