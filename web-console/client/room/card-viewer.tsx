/** Any card of a reader or punch, as holes and print. */
import { useState } from 'preact/hooks';
import type { CardPunchView, CardReaderView } from '../../../emulator/core/device-views.ts';
import type { CardFace, DeviceState } from '../../../runs/room/protocol.ts';
import { useAnswer } from '../api.ts';
import { ROWS, rowsPunched } from '../card-rows.ts';
import { useRoom } from './connection.ts';

const columnAt = (column: number) => 25 + column * 8.7;
const rowAt = (row: number) => 30 + row * 25;

function Card({ path, stamp }: { path: string; stamp: number }) {
  const { answer } = useAnswer<CardFace>(path, stamp);
  if (!answer) return null;
  const places = answer.columns.map((_, column) => columnAt(column)).join(' ');
  return (
    <svg class="card" viewBox="0 0 738 325" role="img" aria-label={`A card that reads: ${answer.print.trimEnd()}`}>
      <path d="M16 0 H738 V325 H0 V26Z" />
      <text class="print" x={places} y={16}>
        {answer.print.replaceAll(' ', '\u00a0')}
      </text>
      {ROWS.slice(2).map((row) => (
        <text key={row} x={places} y={rowAt(row) + 4}>
          {String(row - 2).repeat(answer.columns.length)}
        </text>
      ))}
      {answer.columns.flatMap((holes, column) =>
        rowsPunched(holes).map((row) => (
          <rect key={`${column} ${row}`} x={columnAt(column) - 2.8} y={rowAt(row) - 6} width={5.6} height={12.5} />
        )),
      )}
    </svg>
  );
}

export function CardViewer({ device: { id, label, view } }: { device: DeviceState<CardReaderView | CardPunchView> }) {
  const { connection, view: room } = useRoom();
  const [wanted, setWanted] = useState(Number.POSITIVE_INFINITY);
  const count = view.stacker + (view.kind === 'card-reader' ? view.hopper : 0);
  if (count === 0) return <p>There are no cards in the {label}.</p>;
  const number = Math.min(wanted, count);
  return (
    <div class="card-viewer">
      <Card path={`${connection.path('card', id)}?index=${number - 1}`} stamp={room.actions} />
      <label>
        Card {number} of {count} in the {label}
        <input
          type="range"
          min={1}
          max={count}
          value={number}
          onInput={(event) => setWanted(event.currentTarget.valueAsNumber)}
        />
      </label>
    </div>
  );
}
