/** The console's server, put together. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import multipart from '@fastify/multipart';
import serveFiles from '@fastify/static';
import websocket from '@fastify/websocket';
import fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { validatorCompiler } from 'fastify-type-provider-zod';
import { InputError } from '../../common/input-error.ts';
import { onFile } from '../../runs/node/files.ts';
import { lockFolder } from '../../runs/node/lock.ts';
import { PACKAGE_ROOT } from '../../runs/node/package.ts';
import { catalogueRoutes } from './catalogue-routes.ts';
import { deskRoutes } from './desk-routes.ts';
import { guard, originOf } from './guard.ts';
import { LIMITS } from './limits.ts';
import { roomRoutes } from './room-routes.ts';
import { NoSuchRoom, Rooms } from './rooms.ts';
import { workbenchRoutes } from './workbench-routes.ts';

export interface ServerOptions {
  readonly data: string;
  readonly host: string;
  /** The addresses that visitors use, behind a proxy. */
  readonly origins?: readonly string[];
  /** Another server has taken `data`, so nothing more may be written there. */
  onDispossessed(error: InputError): void;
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
  const rooms = new Rooms(data);
  server.setValidatorCompiler(validatorCompiler);
  server.setErrorHandler((error: FastifyError, _, reply) => {
    const refused = error instanceof NoSuchRoom ? 404 : 400;
    const status = error instanceof InputError ? refused : (error.statusCode ?? 500);
    if (status >= 500) console.error(error);
    return reply
      .code(status)
      .send({ message: status >= 500 ? 'The console has met a fault of its own.' : error.message });
  });
  server.addHook('onClose', () => rooms.close().finally(() => lock.release()));

  // The WebSocket plugin comes first, so that it closes the sockets that the guard refuses.
  await server.register(websocket, { options: { maxPayload: LIMITS.messageBytes } });
  guard(server, host, proxies);
  await server.register(multipart, {
    limits: { fileSize: LIMITS.uploadBytes, files: LIMITS.uploadsARoom, fields: 100, fieldSize: LIMITS.messageBytes },
  });
  await server.register(serveFiles, { root: join(PACKAGE_ROOT, 'dist/console') });
  await server.register(catalogueRoutes);
  await server.register(workbenchRoutes);
  await server.register(deskRoutes);
  await server.register(roomRoutes, { rooms });
  return server;
}
