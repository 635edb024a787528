import { counted } from '../../../common/numbers.ts';
import { useRoom } from './connection.ts';

export function PutRight({ undoes }: { undoes: number }) {
  const { connection } = useRoom();
  return (
    <>
      <button type="button" class="primary" onClick={() => connection.send({ type: 'put-right' })}>
        Put it right
      </button>
      <span class="source">undoes {counted(undoes, 'action')}</span>
    </>
  );
}
