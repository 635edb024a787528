import { counted } from '../../../common/numbers.ts';
import type { RoomView } from '../../../runs/room/protocol.ts';
import { useRoom } from './connection.ts';

export function PutRight({ kind, text, undoes }: NonNullable<RoomView['slip']>) {
  const { connection, view } = useRoom();
  const isTold = kind !== 'past' || view.cue.kind === 'done';
  return (
    <>
      <button
        type="button"
        class={isTold && kind !== 'aside' ? 'primary' : undefined}
        title={text}
        onClick={() => connection.send({ type: 'put-right' })}
      >
        Put it right
      </button>
      <span class="source">
        undoes {counted(undoes, 'action')}
        {!isTold && ', from an earlier slip'}
      </span>
    </>
  );
}
