/** The console's server, put together. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import multipart from '@fastify/multipart';
import serveFiles from '@fastify/static';
import websocket from '@fastify/websocket';
import fastify, { type FastifyError, type FastifyInstance, type FastifyRequest } from 'fastify';
import type { InputError } from '../../common/input-error.ts';
import { onFile } from '../../runs/node/files.ts';
import { lockFolder } from '../../runs/node/lock.ts';
import { PACKAGE_ROOT } from '../../runs/node/package.ts';
import { CONSTANTS } from '../api/constants.ts';
import { Desks } from '../api/desks.ts';
import { LIMITS } from '../api/limits.ts';
import { roomRoutes } from '../api/room-routes.ts';
import { type Asked, headersOf, isDownload, type Route, refusalFor } from '../api/route.ts';
import { workbenchRoutes } from '../api/workbench-routes.ts';
import { guard, originOf } from './guard.ts';
import { FolderRooms } from './rooms.ts';
import { threadOf } from './threads.ts';
import { type Arriving, partsOf } from './transfer.ts';

export interface ServerOptions {
  readonly data: string;
  readonly host: string;
  /** The addresses that visitors use, behind a proxy. */
  readonly origins?: readonly string[];
  /** Another server has taken `data`, so nothing more may be written there. */
  onDispossessed(error: InputError): void;
}

function askedIn(request: FastifyRequest): Asked<Arriving> {
  const given = { ...(request.query as object), ...(request.params as object) };
  return request.isMultipart() ? { given, form: partsOf(request) } : { given, json: request.body };
}

function offer(server: FastifyInstance, route: Route<Arriving>): void {
  const url = `/api/${route.path}`;
  if (route.method === 'SOCKET') {
    server.get(url, { websocket: true }, (socket, request) => route.attend(socket, askedIn(request)));
    return;
  }
  server.route({
    method: route.method,
    url,
    async handler(request, reply) {
      const answer = await route.answer(askedIn(request));
      if (!isDownload(answer)) return reply.code(route.status ?? 200).send(answer);
      const { buffer, byteOffset, length } = answer.bytes;
      return reply.headers(headersOf(answer)).send(Buffer.from(buffer, byteOffset, length));
    },
  });
}

export async function buildServer({
  data,
  host,
  origins = [],
  onDispossessed,
}: ServerOptions): Promise<FastifyInstance> {
  const proxies = origins.map(originOf);
  onFile(data, () => mkdirSync(data, { recursive: true, mode: 0o700 }));
  const lock = await lockFolder(data, 'Use that one, or give this one another folder with --data.', onDispossessed);
  const server = fastify({
    bodyLimit: LIMITS.messageBytes,
    forceCloseConnections: true,
    routerOptions: { maxParamLength: 400 },
  });
  const rooms = new FolderRooms(data);
  const desks = new Desks(threadOf('desk'));
  server.setErrorHandler((error: FastifyError, _, reply) => {
    const { statusCode = 500 } = error;
    const { status, message } = statusCode < 500 ? { status: statusCode, message: error.message } : refusalFor(error);
    return reply.code(status).send({ message });
  });
  server.addHook('onClose', () => {
    desks.close();
    return rooms.close().finally(() => lock.release());
  });

  // The WebSocket plugin comes first, so that it closes the sockets that the guard refuses.
  await server.register(websocket, { options: { maxPayload: LIMITS.messageBytes } });
  guard(server, host, proxies);
  await server.register(multipart, {
    limits: { fileSize: LIMITS.uploadBytes, files: LIMITS.uploadsARoom, fields: 100, fieldSize: LIMITS.messageBytes },
  });
  await server.register(serveFiles, { root: join(PACKAGE_ROOT, 'dist/console') });
  for (const { path, answer } of CONSTANTS) {
    server.get<{ Params: { name: string } }>(`/api/${path}`, ({ params }) => answer(params.name));
  }
  for (const route of [...roomRoutes(rooms), desks.route, ...workbenchRoutes(threadOf('workbench'))])
    offer(server, route);
  return server;
}
