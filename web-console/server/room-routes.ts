/** Making a room, talking to it, and moving files in and out. A client's names never become paths. */
import type { FastifyRequest } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import type { WebSocket } from 'ws';
import * as z from 'zod';
import { InputError, messageOf } from '../../common/input-error.ts';
import { nameSchema } from '../../emulator/core/actions.ts';
import { commandSchema, type RoomMessage } from '../../runs/room/protocol.ts';
import type { RoomRequest } from '../../runs/room/saved-room.ts';
import { refuseBeyondBudget } from '../../runs/room/uploads.ts';
import { checkShape, parseJson } from '../../tapes/formats/json.ts';
import { LONGEST_FILM_PHRASE } from '../../tapes/limits.ts';
import { LIMITS } from './limits.ts';
import { ROOM_ID, type Rooms } from './rooms.ts';
import { attach, bytesOf, receive } from './transfer.ts';

const inRoom = z.object({ id: z.string().regex(ROOM_ID) });
const named = inRoom.extend({ name: nameSchema });
const count = z.coerce.number().int().nonnegative();
const stretchOfStorage = z.object({ memory: nameSchema.optional(), words: count.min(1).max(512).optional() });
const runSchema = z.strictObject({ run: nameSchema });

const TICKS = ['title-words', 'skip-preparation', 'by-hand', 'terms-only'];

/** A form with the field `run`, any number of `ask`, perhaps `sample`, any of the ticks, and files named by role; or JSON with `run` alone. */
async function furnish(request: FastifyRequest, pathOfUpload: (index: number) => string): Promise<RoomRequest> {
  let run = request.isMultipart() ? '' : checkShape(runSchema, request.body, 'The request').run;
  const uploads: RoomRequest['uploads'] = [];
  const questions: string[] = [];
  const fields = new Set<string>();
  let sample: string | undefined;
  let unpackedBytes = 0;
  for await (const part of request.isMultipart() ? request.parts() : []) {
    if (part.type === 'file') {
      unpackedBytes += await receive(part, pathOfUpload(uploads.length));
      refuseBeyondBudget(unpackedBytes, part.filename);
      uploads.push({ role: part.fieldname, name: part.filename });
    } else if (part.fieldname === 'run') run = String(part.value);
    else if (part.fieldname === 'ask') questions.push(String(part.value));
    else if (part.fieldname === 'sample') sample = String(part.value);
    else fields.add(part.fieldname);
  }
  const [titleWords, skipsPreparation, mountsByHand, termsOnly] = TICKS.map((name) => fields.has(name) || undefined);
  return { run, uploads, questions, titleWords, skipsPreparation, mountsByHand, termsOnly, sample };
}

async function converse(socket: WebSocket, rooms: Rooms, id: string): Promise<void> {
  const tell = (message: RoomMessage) => socket.send(JSON.stringify(message));
  const opening = rooms.open(id);
  socket.on('message', async (data) => {
    try {
      const command = checkShape(commandSchema, parseJson(String(data), 'The message'), 'The message');
      (await opening).command(command);
    } catch (error) {
      tell({ type: 'refusal', message: messageOf(error) });
    }
  });
  try {
    const room = await opening;
    if (room.sockets.size >= LIMITS.pagesARoom)
      throw new InputError(`At most ${LIMITS.pagesARoom} pages can watch a room.`);
    if (socket.readyState === socket.OPEN) room.watch(socket);
  } catch (error) {
    tell({ type: 'closed', message: messageOf(error) });
    socket.close();
  }
}

export const roomRoutes: FastifyPluginAsyncZod<{ rooms: Rooms }> = async (server, { rooms }) => {
  server.post('/api/rooms', async (request, reply) => {
    const id = await rooms.create((pathOfUpload) => furnish(request, pathOfUpload));
    return reply.code(201).send({ id });
  });

  // Which of the rooms that a browser remembers are no longer here.
  server.post('/api/missing-rooms', { schema: { body: z.array(z.string()) } }, async ({ body }) =>
    body.filter((id) => !rooms.has(id)),
  );

  server.delete('/api/rooms/:id', { schema: { params: inRoom } }, async ({ params }, reply) => {
    await rooms.remove(params.id);
    return reply.code(204).send();
  });

  server.get('/api/rooms/:id/socket', { websocket: true, schema: { params: inRoom } }, (socket, { params }) =>
    converse(socket, rooms, params.id),
  );

  server.get(
    '/api/rooms/:id/paper/:name',
    { schema: { params: named, querystring: z.object({ from: count, count: count.max(500) }) } },
    async ({ params, query }) => (await rooms.open(params.id)).call('paper', params.name, query.from, query.count),
  );

  server.get(
    '/api/rooms/:id/card/:name',
    { schema: { params: named, querystring: z.object({ index: count }) } },
    async ({ params, query }) => (await rooms.open(params.id)).call('card', params.name, query.index),
  );

  server.get('/api/rooms/:id/log', { schema: { params: inRoom } }, async ({ params }) =>
    (await rooms.open(params.id)).call('log'),
  );

  server.get('/api/rooms/:id/findings', { schema: { params: inRoom } }, async ({ params }) =>
    (await rooms.open(params.id)).call('findings'),
  );

  server.get('/api/rooms/:id/citation', { schema: { params: inRoom } }, async ({ params }) =>
    (await rooms.open(params.id)).call('citation'),
  );

  server.get('/api/rooms/:id/answers.csv', { schema: { params: inRoom } }, async ({ params }, reply) =>
    attach(reply, await (await rooms.open(params.id)).call('answers')),
  );

  server.get(
    '/api/rooms/:id/debug',
    { schema: { params: inRoom, querystring: stretchOfStorage } },
    async ({ params, query }) => (await rooms.open(params.id)).call('debug', query.memory, query.words),
  );

  server.get(
    '/api/rooms/:id/locate',
    { schema: { params: inRoom, querystring: z.object({ at: nameSchema }) } },
    async ({ params, query }) => (await rooms.open(params.id)).call('locate', query.at),
  );

  server.get('/api/rooms/:id/media/:name', { schema: { params: named } }, async ({ params }, reply) =>
    attach(reply, await (await rooms.open(params.id)).call('download', params.name)),
  );

  server.get('/api/rooms/:id/pdf/:name', { schema: { params: named } }, async ({ params }, reply) =>
    attach(reply, await (await rooms.open(params.id)).call('pdf', params.name)),
  );

  server.get('/api/rooms/:id/film/:name', { schema: { params: named } }, async ({ params }) =>
    (await rooms.open(params.id)).call('film', params.name),
  );

  server.get(
    '/api/rooms/:id/film/:name/frame',
    { schema: { params: named, querystring: z.object({ index: count }) } },
    async ({ params, query }) => (await rooms.open(params.id)).call('filmFrame', params.name, query.index),
  );

  server.get(
    '/api/rooms/:id/film/:name/find',
    { schema: { params: named, querystring: z.object({ text: z.string().max(LONGEST_FILM_PHRASE) }) } },
    async ({ params, query }) => (await rooms.open(params.id)).call('findOnFilm', params.name, query.text),
  );

  server.get('/api/rooms/:id/film/:name/pdf', { schema: { params: named } }, async ({ params }, reply) =>
    attach(reply, await (await rooms.open(params.id)).call('filmPdf', params.name)),
  );

  server.get('/api/rooms/:id/run.zip', { schema: { params: inRoom } }, async ({ params }, reply) =>
    attach(reply, await (await rooms.open(params.id)).call('evidence')),
  );

  // `name` is the device that the file is meant for.
  server.post('/api/rooms/:id/media/:name', { schema: { params: named } }, async (request) => {
    const { id, name } = request.params;
    const room = await rooms.open(id);
    const upload = await request.file();
    if (!upload) throw new InputError('No file was sent.');
    const shelved = await room.call('bringIn', name, upload.filename, await bytesOf(upload));
    rooms.markAsOwned(id);
    return shelved;
  });
};
