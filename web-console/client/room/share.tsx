/** The link that opens a room like this one, for anyone. */
import { unembedded } from '../embedding.ts';
import { linkTo } from '../links.ts';
import { useRoom } from './connection.ts';

export function Share() {
  const { room, view } = useRoom();
  if (!room.link) return <p class="source">A link cannot carry your own files. To pass this run on, send its zip.</p>;
  const run = room.run + (view.share.mountsByHand ? '/by-hand' : '');
  const link = unembedded(linkTo(run, [...room.link, ['mode', view.mode], ['speed', view.speed]]));
  return (
    <label class="share">
      A link that starts this run afresh
      <input readOnly value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
    </label>
  );
}
