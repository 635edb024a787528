import { counted } from '../../../common/numbers.ts';
import type { RoomView } from '../../../runs/room/protocol.ts';
import { useRoom } from './connection.ts';

export function PutRight({ kind, undoes }: NonNullable<RoomView['slip']>) {
  const { connection } = useRoom();
  return (
    <>
      <button
        type="button"
        class={kind === 'aside' ? undefined : 'primary'}
        onClick={() => connection.send({ type: 'put-right' })}
      >
        Put it right
      </button>
      <span class="source">undoes {counted(undoes, 'action')}</span>
    </>
  );
}
