/** The drives, readers and punches, each with what an operator can do to it. Paper is on the desk. */
import { useRef, useState } from 'preact/hooks';
import { counted } from '../../../common/numbers.ts';
import type { DeviceView } from '../../../emulator/core/device-views.ts';
import type { DeviceState, RoomDescription, RoomView } from '../../../runs/room/protocol.ts';
import { nextAction, useRoom } from './connection.ts';
import { DeviceFace } from './device-faces.tsx';
import { DRAGGED_MEDIUM, hang } from './shelf.tsx';

const FAULTS = { parity: 'Cause a parity error', misread: 'Cause a misread' };
const KEYS: Readonly<Record<string, string>> = {
  rewind: 'Rewind',
  motor: 'Motor on or off',
  reread: 'Put the last card back',
};
/** So many stand in a row under the console. Idle devices beyond that are put out of sight. */
const MOST_SHOWN = 4;

export const isCrowded = ({ devices }: RoomDescription) => devices.length > MOST_SHOWN;

function holdsSomething(view: DeviceView): boolean {
  if (view.kind === 'tape-drive') return view.reel !== undefined;
  if (view.kind === 'disk-drive') return view.pack !== undefined;
  if (view.kind === 'card-reader') return view.hopper + view.stacker > 0;
  return view.kind === 'card-punch' ? view.stacker > 0 : 'frames' in view && view.frames > 0;
}

/** The label for a blank: the one that the book asks for on this device, or else one that is free. */
function blankName(view: RoomView, device: string): string {
  const { shelf, devices } = view;
  const wanted = nextAction(view);
  if (wanted?.type === 'mount' && wanted.blank && wanted.device === device) return wanted.medium;
  const taken = JSON.stringify([shelf, devices]);
  let number = 1;
  while (taken.includes(`"scratch-${number}"`)) number++;
  return `scratch-${number}`;
}

/** One list holds all that can be done, so that a row of drives stays tidy. */
function Tasks({ device }: { device: DeviceState }) {
  const { connection, view } = useRoom();
  const picker = useRef<HTMLInputElement>(null);
  const { id, label, takes, keys, fault, mountable } = device;
  const held = holdsSomething(device.view);
  const isWritable = takes === 'tape' || takes === 'pack';
  const tasks = new Map<string, () => void>();
  if (mountable && (!held || takes === 'deck')) {
    tasks.set('Mount a file of your own…', () => picker.current?.click());
    if (isWritable)
      tasks.set('Mount a blank', () =>
        connection.act({ type: 'mount', device: id, medium: blankName(view, id), blank: true }),
      );
    for (const { name } of view.shelf.filter(({ kind }) => kind === takes)) {
      tasks.set(`Mount ${name}`, () => connection.act({ type: 'mount', device: id, medium: name }));
      if (takes === 'tape')
        tasks.set(`Mount ${name}, with a ring`, () =>
          connection.act({ type: 'mount', device: id, medium: name, ring: true }),
        );
    }
  }
  if (held) tasks.set('Take off', () => connection.act({ type: 'unmount', device: id }));
  for (const key of keys) tasks.set(KEYS[key] ?? key, () => connection.act({ type: 'press', device: id, key }));
  if (fault && held) tasks.set(FAULTS[fault], () => connection.act({ type: 'fault', device: id, fault }));
  return (
    <div class="tasks">
      <select
        aria-label={`Attend to ${label}`}
        onChange={({ currentTarget }) => {
          tasks.get(currentTarget.value)?.();
          currentTarget.selectedIndex = 0;
        }}
      >
        <option>Do…</option>
        {[...tasks.keys()].map((task) => (
          <option key={task}>{task}</option>
        ))}
      </select>
      {held && (
        <a href={`api/${connection.path('media', id)}`} download aria-label={`Download from ${label}`}>
          Download
        </a>
      )}
      <input
        ref={picker}
        type="file"
        hidden
        aria-label={`File for ${label}`}
        onChange={({ currentTarget }) => {
          for (const file of currentTarget.files ?? []) connection.mountFile(id, file);
          currentTarget.value = '';
        }}
      />
    </div>
  );
}

function Cabinet({ device }: { device: DeviceState }) {
  const { connection, view, outlook } = useRoom();
  const action = nextAction(view);
  const inHand = view.shelf.find(({ name, kind }) => name === outlook.inHand.value && kind === device.takes)?.name;
  const put = (medium: string) => {
    outlook.inHand.value = undefined;
    hang(connection, view, device.id, medium);
  };
  const isCued = action !== undefined && 'device' in action && action.device === device.id;
  return (
    <section
      class={`cabinet${isCued ? (action.type === 'mount' && !action.blank ? ' awaiting' : ' cued') : ''}`}
      aria-label={device.label}
      onDragOver={(event) => device.mountable && event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        const medium = event.dataTransfer?.getData(DRAGGED_MEDIUM);
        if (medium) put(medium);
        for (const file of event.dataTransfer?.files ?? []) connection.mountFile(device.id, file);
      }}
    >
      <h3>
        {device.label}
        {'faultArmed' in device.view && device.view.faultArmed && <span class="ring">fault set</span>}
      </h3>
      <DeviceFace view={device.view} />
      <Tasks device={device} />
      {inHand && device.mountable && (
        <button type="button" class="put" aria-label={`Put ${inHand} on ${device.label}`} onClick={() => put(inHand)}>
          Put it here
        </button>
      )}
    </section>
  );
}

export function Devices() {
  const { room, view } = useRoom();
  const [showAll, setShowAll] = useState(false);
  const used = useRef(new Set(room.devices)).current;
  const cabinets = view.devices.filter(({ takes }) => takes !== 'text');
  for (const { id, view: seen } of cabinets) {
    if (holdsSomething(seen) || (view.status.kind === 'waiting' && view.status.device === id)) used.add(id);
  }
  const inUse = cabinets.filter(({ id }) => used.has(id)).length;
  const spare = cabinets.filter(({ id }) => !used.has(id)).slice(Math.max(0, MOST_SHOWN - inUse));
  return (
    <div class="devices">
      {cabinets
        .filter((device) => showAll || !spare.includes(device))
        .map((device) => (
          <Cabinet key={device.id} device={device} />
        ))}
      {spare.length > 0 && (
        <button type="button" class="more" aria-expanded={showAll} onClick={() => setShowAll(!showAll)}>
          {showAll ? 'Hide' : 'Show'} {counted(spare.length, 'idle device')}
        </button>
      )}
    </div>
  );
}
