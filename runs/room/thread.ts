/** What a room's thread does, under either shell: it makes the room or takes it up, and then attends to its messages. */
import { refusalIn } from '../../common/not-fetched.ts';
import type { Store } from '../../common/store.ts';
import { createRoom, loadRoom } from './keeping.ts';
import type { FromRoom, ToRoom } from './messages.ts';
import type { Later } from './pace.ts';
import { Room } from './room.ts';
import type { NewRoom } from './saved-room.ts';
import { servicesOf } from './services.ts';
import { describeRoom } from './view.ts';

export interface RoomThread {
  readonly store: Store;
  /** With this, it makes the room first. */
  readonly request?: NewRoom;
  /** Tells this build of the emulator from every other. */
  readonly build: string;
  readonly later?: Later;
  send(message: FromRoom): void;
}

function listenerOf(room: Room, send: RoomThread['send']): (message: ToRoom) => Promise<void> {
  const services = servicesOf(room);
  let isClosed = false;
  return async (message) => {
    if (isClosed) return;
    if (message.type === 'command') return room.obey(message.command);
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
export async function serveRoom({ store, request, build, later, send }: RoomThread) {
  try {
    if (request) await createRoom(store, request);
    const kept = await loadRoom(store);
    const room = new Room(kept, build, send, later);
    send({ type: 'room', room: describeRoom(room.job, kept.link) });
    room.frame();
    return listenerOf(room, send);
  } catch (error) {
    send({ type: 'closed', message: refusalIn(error) });
    return undefined;
  }
}
