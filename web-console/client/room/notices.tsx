/** What is out of the ordinary about a room. */
import { useState } from 'preact/hooks';
import { isEmbedded } from '../embedding.ts';
import { useRoom } from './connection.ts';
import { StoredRun } from './stored-run.tsx';
import { TakeHome } from './take-home.tsx';
import { OwnWarnings } from './warnings.tsx';

/** Many browsers refuse storage to every frame, so there it is said briefly. */
function Unsaved({ why }: { why: string }) {
  const [isClosed, setClosed] = useState(false);
  if (isClosed) return null;
  return (
    <p class="room-notice unsaved offers" role="alert">
      <span>
        <b>This room is not being saved.</b>{' '}
        {!isEmbedded &&
          `${why} It goes on in memory until you reload or close this tab. Its zip opens at the workbench.`}
      </span>
      <TakeHome from={['run.zip']}>Download its zip</TakeHome>
      <button type="button" class="link" onClick={() => setClosed(true)}>
        Close
      </button>
    </p>
  );
}

export function Notices() {
  const { room, view } = useRoom();
  const { notice, unsaved, stored } = view;
  return (
    <>
      {unsaved && <Unsaved key={unsaved} why={unsaved} />}
      {notice && (
        <p class="room-notice" role="status">
          {notice}
        </p>
      )}
      {/* A room with a story or a boot has them on its desk. */}
      {!room.system && !room.boot && room.warnings.length > 0 && (
        <div class="room-notice">
          <OwnWarnings />
          {room.warnings.some((warning) => warning.includes('tapeworks boot')) && (
            <a href="#/boot">Boot it in the console</a>
          )}
        </div>
      )}
      {stored && <StoredRun stored={stored} />}
    </>
  );
}
