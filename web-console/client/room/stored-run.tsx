/** For a room that was opened from a zip: where it stands in that run, and the way to any other place in it. */
import { counted, grouped, someOf } from '../../../common/numbers.ts';
import type { StoredRunView } from '../../../runs/room/protocol.ts';
import { useRoom } from './connection.ts';

function placeIn({ actions, done, standing, next, outputsThatDiffer = [] }: StoredRunView): string {
  const sofar = `${grouped(done)} of its ${counted(actions, 'action')}`;
  if (standing === 'astray') return `You have gone your own way, after ${sofar}.`;
  if (next) return `After ${sofar}. Next: ${next}.`;
  if (standing === 'on-the-way') return 'After its last action.';
  return outputsThatDiffer.length === 0
    ? 'At its end. Its tapes and pages have come out as its record lists them.'
    : `At its end. Not reproduced: ${someOf(outputsThatDiffer)}.`;
}

export function StoredRun({ stored }: { stored: StoredRunView }) {
  const { connection, view } = useRoom();
  const { zip, remarks, actions, done, standing } = stored;
  const isThere = standing === 'there';
  const places = {
    'To its start': 0,
    'Previous action': Math.max(standing === 'astray' ? done : done - 1, 0),
    'Next action': Math.min(isThere ? done + 1 : done, actions),
    'To its end': actions,
  };
  return (
    <section class="room-notice stored-run" aria-label="The stored run">
      <p class="offers" hidden={view.sealed}>
        {Object.entries(places).map(([name, index]) => (
          <button
            key={name}
            type="button"
            aria-disabled={isThere && index === done}
            onClick={() => (isThere && index === done) || connection.send({ type: 'to-stored-action', index })}
          >
            {name}
          </button>
        ))}
      </p>
      <p role="status">
        <b>{zip}</b> {placeIn(stored)} {remarks.join(' ')}
      </p>
    </section>
  );
}
