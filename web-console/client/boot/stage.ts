/** How far a bare machine's boot has got, and what is to be done next. */
import type { Action } from '../../../emulator/core/actions.ts';
import { isBootedByHand, type RoomState } from '../room/connection.ts';

export interface Stage {
  readonly heading: string;
  readonly sentences: readonly string[];
  /** What "Do it for me" does. */
  readonly next?: readonly Action[];
  readonly isEmpty?: boolean;
  readonly hasFailed?: boolean;
}

/** The way that the person has chosen, or last used; or else that of the first medium that they put in place. */
export function chosenWay({ connection, room, view }: RoomState) {
  const device = connection.bootFrom.value ?? view.boot?.from ?? view.boot?.inPlace.at(0)?.device;
  return room.boot?.ways.find((way) => way.device === device);
}

export function stageOf(state: RoomState): Stage {
  const { status, wait, boot } = state.view;
  const way = chosenWay(state);
  const isLoaded = way !== undefined && way.device === boot?.from;
  const verdict = isLoaded ? boot.verdict : undefined;
  if (verdict?.kind === 'failed')
    return {
      heading: 'It did not boot',
      sentences: [verdict.why ?? '', ...verdict.reading.slice(0, 1)],
      hasFailed: true,
    };
  if (isLoaded && boot.awaitsStart && way.start)
    return { heading: 'Loaded', sentences: [way.start.say], next: way.start.do };
  if (verdict) {
    const advice = status.kind === 'halted' && status.cause !== 'fault' ? ['The start key goes on from a halt.'] : [];
    const heading = verdict.kind === 'booted' ? 'It has booted' : 'It has nothing to show';
    return {
      heading,
      sentences: [verdict.why ?? 'It has printed or written something.', ...verdict.reading.slice(0, 1), ...advice],
    };
  }
  if (isLoaded && (wait || status.kind !== 'halted'))
    return { heading: 'Loading and running', sentences: [`The machine is working from what is ${way.place}.`] };
  const name = boot?.inPlace.find(({ device }) => device === way?.device)?.name;
  if (way && name)
    return {
      heading: 'Ready to load',
      sentences: [`${name} is ${way.place}. Set any switches and keys that it needs.`, way.say],
      next: way.do,
    };
  const sentence = `Drop a tape, a deck or a paper tape anywhere in this room${way ? `, and it will go ${way.place}` : ''}.`;
  return { heading: 'A bare machine', sentences: [sentence], isEmpty: true };
}

/** One file is booted. Several are taken only if they are decks, which follow it into the hopper. */
export async function bootFiles({ connection, view }: RoomState, [first, ...others]: readonly File[], on?: string) {
  const device = first && (await connection.putInPlace(first, 'boot', on));
  if (device === undefined || others.length === 0) return;
  if (view.devices.find(({ id }) => id === device)?.takes === 'deck')
    for (const file of others) await connection.putInPlace(file, 'input', device);
  else connection.remark.value = `Only ${first.name} was taken. Drop each other file on its own device.`;
}

/** The control that the panel outlines: the next of a load by keys alone, or the start key once words are keyed in. */
export function nextControl(state: RoomState): Action | undefined {
  const { view } = state;
  const { next = [] } = isBootedByHand(view) ? stageOf(state) : {};
  const origin = next.find((action) => action.type === 'register');
  if (origin) return view.registers[origin.name].text === origin.value ? next.at(-1) : undefined;
  const keys = next.filter((action) => action.type === 'press');
  const unset = next.find((action) => action.type === 'switch' && view.switches[action.name] !== action.position);
  return unset ?? keys.at(keys.findIndex(({ key }) => key === view.boot?.lastKey) + 1) ?? keys.at(0);
}

/** A reel that was waiting to be booted goes with the choice, unless the new drive has one of the person's own. */
export function chooseDevice(state: RoomState, device: string): void {
  const { connection, view } = state;
  const inPlaceOn = (id?: string) => view.boot?.inPlace.find((each) => each.device === id);
  const old = inPlaceOn(chosenWay(state)?.device);
  const [from, to] = [old?.device, device].map((id) => view.devices.find((each) => each.id === id)?.view);
  connection.bootFrom.value = device;
  if (!old || inPlaceOn(device) || from?.kind !== 'tape-drive' || to?.kind !== 'tape-drive') return;
  const emptied = [old.device, ...(to.reel ? [device] : [])];
  connection.act(...emptied.map((id): Action => ({ type: 'unmount', device: id })), {
    type: 'mount',
    device,
    medium: old.name,
    ring: true,
  });
}
