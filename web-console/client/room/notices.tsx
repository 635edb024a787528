/** What is out of the ordinary about a room. */
import { useRoom } from './connection.ts';
import { StoredRun } from './stored-run.tsx';
import { TakeHome } from './take-home.tsx';

export function Notices() {
  const { notice, unsaved, stored } = useRoom().view;
  return (
    <>
      {unsaved && (
        <p class="room-notice offers" role="alert">
          <span>
            <b>This room is not being saved.</b> {unsaved} It goes on in memory until you reload or close this tab. Its
            zip can be opened again at the workbench.
          </span>
          <TakeHome from={['run.zip']}>Download its zip</TakeHome>
        </p>
      )}
      {notice && (
        <p class="room-notice" role="status">
          {notice}
        </p>
      )}
      {stored && <StoredRun stored={stored} />}
    </>
  );
}
