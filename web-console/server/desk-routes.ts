/** The reference desks. Each is a worker thread that lasts as long as its socket, and nothing is written to disk. */
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import type { WebSocket } from 'ws';
import { megabytes } from '../../common/numbers.ts';
import { PACKAGE_ROOT } from '../../runs/node/package.ts';
import { offers } from '../../runs/reference-desk/desk.ts';
import { LIMITS } from './limits.ts';

/** A close code of our own, whose reason is for the person to read. */
const REFUSED = 4000;

interface OpenDesk {
  unanswered: number;
  close(reason?: string): void;
}

/** `desks` are kept in the order of their last use. */
function attend(socket: WebSocket, desks: Set<OpenDesk>): void {
  const worker = new Worker(join(PACKAGE_ROOT, 'dist/desk.js'), {
    resourceLimits: { maxOldGenerationSizeMb: LIMITS.megabytesARoom },
  });
  const silence = setTimeout(
    () => desk.close(`It was not done in ${LIMITS.idleMinutes} minutes. Use the tapeworks command.`),
    LIMITS.idleMinutes * 60_000,
  );
  const desk: OpenDesk = {
    unanswered: 0,
    close(reason) {
      clearTimeout(silence);
      desks.delete(desk);
      socket.close(REFUSED, reason);
      worker.terminate();
    },
  };
  const used = (requests: number) => {
    if (!desks.delete(desk)) return;
    desks.add(desk);
    desk.unanswered += requests;
    silence.refresh();
  };
  let bytes = 0;
  desks.add(desk);
  socket.on('close', () => desk.close());
  socket.on('message', (data: Buffer, isBinary) => {
    bytes += isBinary ? data.length : 0;
    if (bytes > LIMITS.deskBytes) return desk.close(`The files may come to at most ${megabytes(LIMITS.deskBytes)}.`);
    used(isBinary ? 0 : 1);
    worker.postMessage(isBinary ? new Uint8Array(data) : String(data));
  });
  worker.on('message', ({ text, isLast }: { text: string; isLast: boolean }) => {
    used(isLast ? -1 : 0);
    socket.send(text);
  });
  worker.on('error', (error: NodeJS.ErrnoException) => {
    const isTooLarge = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
    if (!isTooLarge) console.error(error);
    desk.close(
      isTooLarge
        ? `It needs over ${LIMITS.megabytesARoom} MB of memory. Use the tapeworks command.`
        : 'The console has met a fault of its own.',
    );
  });
}

export const deskRoutes: FastifyPluginAsyncZod = async (server) => {
  const desks = new Set<OpenDesk>();
  server.addHook('onClose', async () => {
    for (const desk of desks) desk.close();
  });

  server.get('/api/desk', offers);

  // A page whose idle desk was closed opens another when it next needs one.
  server.get('/api/desk/socket', { websocket: true }, (socket) => {
    if (desks.size >= LIMITS.openDesks) [...desks].find(({ unanswered }) => unanswered === 0)?.close();
    if (desks.size < LIMITS.openDesks) attend(socket, desks);
    else socket.close(REFUSED, 'The console is busy with other questions. Try again in a moment.');
  });
};
