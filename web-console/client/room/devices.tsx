/** The row of drives, readers and printers. Those that the run has no use for are put out of sight. */
import { useRef, useState } from 'preact/hooks';
import { counted } from '../../../common/numbers.ts';
import type { DeviceState, RoomDescription } from '../../../runs/room/protocol.ts';
import { Cabinet } from './cabinet.tsx';
import { useRoom } from './connection.ts';
import { holdsSomething } from './device-state.ts';
import { wouldTake } from './hand.ts';

/** So many stand beside the shelf: under the console, or across the whole page. */
const MOST_SHOWN = 5;
const MOST_ACROSS = 12;

export const isCrowded = ({ devices }: RoomDescription) => devices.length > MOST_SHOWN;

const hasPaper = ({ takes }: DeviceState) => Number(takes === 'text');
const isBlank = ({ view }: DeviceState) =>
  (view.kind === 'tape-drive' && view.records === 0) || (view.kind === 'disk-drive' && view.sectorsUsed === 0);

export function Devices() {
  const { room, view, outlook } = useRoom();
  const [showAll, setShowAll] = useState(false);
  const { status } = view;
  const devices = view.devices.toSorted((one, other) => hasPaper(one) - hasPaper(other));
  // A book may hang a blank on every one of twenty drives, in case the program wants it.
  const isLavish = room.devices.length > MOST_ACROSS;
  const used = useRef(new Set(isLavish ? [] : room.devices)).current;
  for (const device of devices) {
    const isAwaited = status.kind === 'waiting' && status.device === device.id;
    if (isAwaited || (holdsSomething(device.view) && !((isLavish || room.boot) && isBlank(device))))
      used.add(device.id);
  }
  // A place that is left goes first to the printer, and then to what a load key reads.
  const loadable = room.boot?.ways.slice(0, 2).map(({ device }) => device) ?? [];
  const claim = ({ id, view }: DeviceState) => (view.kind === 'printer' ? 2 : Number(loadable.includes(id)));
  const idle = devices.filter(({ id }) => !used.has(id));
  idle.sort((one, other) => claim(other) - claim(one));
  const spare = idle.slice(Math.max(0, (isLavish ? MOST_ACROSS : MOST_SHOWN) - used.size));
  const shown = devices.filter((device) => !spare.includes(device));
  const inHand = outlook.inHand.value;
  const needsSpare = inHand !== undefined && !shown.some((device) => wouldTake(device, inHand));
  return (
    <div class="devices">
      <div>
        {(showAll || needsSpare ? devices : shown).map((device) => (
          <Cabinet key={device.id} device={device} />
        ))}
      </div>
      {spare.length > 0 && (
        <button type="button" class="more" aria-expanded={showAll} onClick={() => setShowAll(!showAll)}>
          {showAll ? 'Hide' : 'Show'} {counted(spare.length, 'idle device')}
        </button>
      )}
    </div>
  );
}
