/** What a room's thread does, under either shell: it makes the room or takes it up, and then attends to its messages. */
import { refusalIn } from '../../common/not-fetched.ts';
import type { Store } from '../../common/store.ts';
import type { StartThread } from '../thread.ts';
import { createRoom, loadRoom } from './keeping.ts';
import type { FromRoom, ToRoom } from './messages.ts';
import type { Later } from './pace.ts';
import { Room } from './room.ts';
import type { NewRoom } from './saved-room.ts';
import { servicesOf } from './services.ts';
import { describeRoom } from './view.ts';

interface RoomThread {
  readonly store: Store;
  /** With this, it makes the room first. */
  readonly request?: NewRoom;
  /** Tells this build of the emulator from every other. */
  readonly build: string;
  readonly later?: Later;
  readonly startReelThread?: StartThread;
  send(message: FromRoom): void;
}

/** Drawing takes time from the machine, and flat out there is little to see. */
const MILLISECONDS_BETWEEN_HURRIED_VIEWS = 100;

/** Passes over some of the views of a room that is flat out, but never one that answers a command. */
function thinned(send: RoomThread['send']) {
  let nextDue = 0;
  return {
    beforeCommand() {
      nextDue = 0;
    },
    send(message: FromRoom) {
      if (message.type === 'view') {
        const { wait, speed } = message.view;
        if (wait && (speed === 'full' || wait.isHurried) && performance.now() < nextDue) return;
        nextDue = performance.now() + MILLISECONDS_BETWEEN_HURRIED_VIEWS;
      }
      send(message);
    },
  };
}

function listenerOf(
  room: Room,
  { send, beforeCommand }: ReturnType<typeof thinned>,
): (message: ToRoom) => Promise<void> {
  const services = servicesOf(room);
  let isClosed = false;
  return async (message) => {
    if (isClosed) return;
    if (message.type === 'command') {
      beforeCommand();
      return room.obey(message.command);
    }
    if (message.type === 'close') {
      isClosed = true;
      room.close();
      return send({ type: 'ended' });
    }
    const service = services[message.service] as (...given: unknown[]) => unknown;
    try {
      send({ type: 'answer', id: message.id, value: await service(...message.given) });
    } catch (error) {
      send({ type: 'answer', id: message.id, refusal: refusalIn(error) });
    }
  };
}

/** Gives what is to hear the room's messages, unless it cannot be opened. */
export async function serveRoom({ store, request, build, later, startReelThread, send }: RoomThread) {
  try {
    if (request) await createRoom(store, request);
    const kept = await loadRoom(store);
    const line = thinned(send);
    const room = new Room(kept, build, line.send, later, startReelThread);
    send({ type: 'room', room: describeRoom(room.job, kept.link) });
    room.frame();
    return listenerOf(room, line);
  } catch (error) {
    send({ type: 'closed', message: refusalIn(error) });
    return undefined;
  }
}
