/** For a room that was opened from a zip: where it stands in that run, and the way to any other place in it. */
import { counted, grouped, someOf } from '../../../common/numbers.ts';
import type { StoredRunView } from '../../../runs/room/protocol.ts';
import { useRoom } from './connection.ts';

function placeIn({ actions, done, standing, next, outputsThatDiffer }: StoredRunView): string {
  const sofar = `${grouped(done)} of its ${counted(actions, 'action')}`;
  if (standing === 'astray')
    return `You have gone your own way, after ${sofar}. Going back to it undoes what you have done.`;
  if (next) return `After ${sofar}. Next: ${next}.`;
  if (standing === 'on-the-way') return 'After its last action.';
  return `At its end.${outputsThatDiffer?.length === 0 ? ' Its tapes and pages have come out as its record lists them.' : ''}`;
}

export function StoredRun({ stored }: { stored: StoredRunView }) {
  const { connection, view } = useRoom();
  const { zip, remarks, actions, done, standing, outputsThatDiffer: unlike = [] } = stored;
  const faults = [...(unlike.length > 0 ? [`Not reproduced: ${someOf(unlike)}.`] : []), ...remarks];
  const isThere = standing === 'there';
  const places = {
    'To its start': 0,
    ...(standing === 'astray'
      ? { 'Back to where you left it': done }
      : { 'Previous action': Math.max(done - 1, 0), 'Next action': Math.min(isThere ? done + 1 : done, actions) }),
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
        <b>{zip}</b> {faults.length > 0 && <strong>{faults.join(' ')}</strong>} {placeIn(stored)}
      </p>
    </section>
  );
}
