/** A room's worker thread. It makes the room in its folder, or takes it up where it was left. */
import './package.ts';
import { readFileSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../common/input-error.ts';
import { sha256 } from '../hash.ts';
import { createRoom, loadRoom } from '../room/keeping.ts';
import type { FromWorker, RoomOrder, ToWorker } from '../room/messages.ts';
import { Room } from '../room/room.ts';
import { servicesOf } from '../room/services.ts';
import { describeRoom } from '../room/view.ts';
import { FolderStore } from './folder-store.ts';

/** This bundle names its other parts by their hashes, so its own hash stands for the whole build. */
const BUILD = sha256(readFileSync(new URL(import.meta.url)));

const { folder, request }: RoomOrder = workerData;
const send = (message: FromWorker) => parentPort?.postMessage(message);

function attend(room: Room): void {
  const services = servicesOf(room);
  parentPort?.on('message', async (message: ToWorker) => {
    if (message.type === 'command') room.obey(message.command);
    else if (message.type === 'close') {
      room.close();
      process.exit();
    } else {
      const service = services[message.service] as (...given: unknown[]) => unknown;
      try {
        send({ type: 'answer', id: message.id, value: await service(...message.given) });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        send({ type: 'answer', id: message.id, refusal: error.message });
      }
    }
  });
}

try {
  const store = new FolderStore(folder);
  if (request) await createRoom(store, request);
  const room = new Room(await loadRoom(store), BUILD, send);
  send({ type: 'room', room: describeRoom(room.job) });
  attend(room);
  room.frame();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  send({ type: 'closed', message: error.message });
}
