/** The film of a room's run, so far as its tape has been written. */
import { useMemo } from 'preact/hooks';
import type { FilmSummary } from '../../../runs/room/protocol.ts';
import { request, useAnswer } from '../api.ts';
import { useRoom } from '../room/connection.ts';
import { TakeHome } from '../room/take-home.tsx';
import { Warnings } from '../room/warnings.tsx';
import { type FilmSource, FilmViewer } from './viewer.tsx';

/** Each look at a tape that is still being written reads it from the start. */
const MILLISECONDS_BETWEEN_LOOKS = 3000;

export function RoomFilm({ file }: { file: string }) {
  const { connection, room, view, found } = useRoom();
  const path = connection.path('film', file);
  const moment = view.wait ? Math.floor(performance.now() / MILLISECONDS_BETWEEN_LOOKS) : `at ${view.instructions}`;
  const { answer, error } = useAnswer<FilmSummary>(path, `${view.actions} ${moment}`);
  const source = useMemo(
    (): FilmSource => ({
      frames: answer?.frames ?? 0,
      frame: (index) => request(`${path}/frame?index=${index}`),
      find: (text) => request(`${path}/find?${new URLSearchParams({ text })}`),
    }),
    [answer],
  );
  if (!answer) return <p role="status">{error ?? 'Opening…'}</p>;
  const known = room.system && <a href={`#/provenance/${room.system}/film-recorder`}>What is known of the recorder</a>;
  return (
    <>
      {!view.wait && <Warnings heading="Warnings about the film" warnings={answer.warnings} />}
      {source.frames > 0 ? (
        <FilmViewer source={source}>
          <TakeHome from={['film', file, 'pdf']}>Download as PDF</TakeHome>
          {known}
        </FilmViewer>
      ) : (
        <p class="no-film">
          {found ? 'This run wrote no frame of microfilm.' : 'There is no film yet.'} The program writes a tape of
          orders, and a recorder that stands apart from the computer puts them on film, a page to a frame. {known}
        </p>
      )}
    </>
  );
}
