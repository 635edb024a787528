/** A device close up: its own lamps and keys, and then what only an emulator can do with it. */
import type { DeviceState } from '../../../runs/room/protocol.ts';
import type { Look } from '../faces/face.ts';
import { useRoom } from './connection.ts';
import { captionOf, glossOn, holdsSomething } from './device-state.ts';
import { askedOf, takeOff, wouldTake } from './hand.ts';
import { TakeHome } from './take-home.tsx';

const FAULTS = { parity: 'Cause a parity error', misread: 'Cause a misread' };
const KEYS: Readonly<Record<string, string>> = {
  unmount: 'Take off',
  rewind: 'Rewind',
  motor: 'Motor on or off',
  reread: 'Put the last card back',
  'end-of-file': 'Give an end of file',
  ready: 'On or off line',
};

interface DevicePanelProps {
  readonly device: DeviceState;
  readonly look: Look;
  chooseFile(): void;
}

export function DevicePanel({ device, look, chooseFile }: DevicePanelProps) {
  const state = useRoom();
  const { connection, outlook } = state;
  const { id, label, takes, keys, fault, view } = device;
  const held = holdsSomething(view);
  const asked = askedOf(state.view, id);
  const cued = asked?.type === 'press' ? asked.key : asked?.type;
  const { holds, stands } = captionOf(view);
  const press = (key: string) =>
    key === 'unmount' ? takeOff(state, id) : connection.act({ type: 'press', device: id, key });
  return (
    <>
      <h3>
        {label} <span>{look.model}</span>
      </h3>
      <p>
        <b>{holds}</b>
        {stands && `, ${stands}`}. {glossOn(view)}
      </p>
      <div class="device-lamps">
        {look.lamps?.(view).map(({ legend, isLit, colour }) => (
          <span
            key={legend}
            class={isLit ? `${colour} lit` : undefined}
            role="img"
            aria-label={`${legend} lamp, ${isLit ? 'lit' : 'dark'}`}
          >
            {legend}
          </span>
        ))}
      </div>
      {look.lampsMean && <p>{look.lampsMean}</p>}
      <div class="device-keys">
        {[...keys, ...(held || cued === 'unmount' ? ['unmount'] : [])].map((key) => (
          <button
            key={key}
            type="button"
            class={key === cued ? 'cued' : undefined}
            data-closes
            onClick={() => press(key)}
          >
            {look.keys?.[key] && <b>{look.keys[key]} </b>}
            {KEYS[key] ?? key}
          </button>
        ))}
      </div>
      <p class="offers">
        {takes === 'text' && (
          <button type="button" class="link" data-closes onClick={() => (outlook.shown.value = id)}>
            Show its paper
          </button>
        )}
        {wouldTake(device, { kind: takes }) && (
          <button type="button" class="link" data-closes onClick={chooseFile}>
            Mount a file of your own…
          </button>
        )}
        {held && (
          <TakeHome from={['media', id]} look="link" label={`Download from ${label}`}>
            Download
          </TakeHome>
        )}
        {fault && held && (
          <button
            type="button"
            class="link"
            data-closes
            onClick={() => connection.act({ type: 'fault', device: id, fault })}
          >
            {FAULTS[fault]}
          </button>
        )}
      </p>
    </>
  );
}
