/** A room's worker thread. It is given the room's folder, and takes the room up where it was left. */
import './package.ts';
import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../common/input-error.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { namedRun } from '../catalogue.ts';
import { sha256 } from '../hash.ts';
import { type Job, prepareJob } from '../job.ts';
import { storedSupply } from '../replay.ts';
import type { FromWorker, ToWorker } from '../room/messages.ts';
import { Room } from '../room/room.ts';
import { loadRoom, requestOf, type SavedRoom } from '../room/saved-room.ts';
import { servicesOf } from '../room/services.ts';
import { describeRoom } from '../room/view.ts';
import { hostFile } from './own-files.ts';

const folder: string = workerData;
const send = (message: FromWorker) => parentPort?.postMessage(message);

/** A stored program deck that is still ours keeps its symbols, for the debugger and the run book. */
function withStoredMedia(job: Job, { inputs }: SavedRoom): Job {
  const supplies = new Map(job.supplies);
  for (const input of inputs) {
    const fresh = supplies.get(input.name);
    if (fresh?.program && sha256(writeMedium(fresh.load())) === input.sha256) continue;
    supplies.set(
      input.name,
      storedSupply((file) => hostFile(join(folder, file)), input),
    );
  }
  return { ...job, supplies };
}

function attend(room: Room): void {
  const services = servicesOf(room);
  parentPort?.on('message', async (message: ToWorker) => {
    if (message.type === 'command') room.obey(message.command);
    else if (message.type === 'close') {
      room.save();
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
  const saved = loadRoom(folder);
  const job = withStoredMedia(await prepareJob(await namedRun(saved.run), requestOf(folder, saved)), saved);
  const room = new Room(folder, job, saved, send);
  send({ type: 'room', room: describeRoom(job) });
  attend(room);
  room.frame();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  send({ type: 'closed', message: error.message });
}
