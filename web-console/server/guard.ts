/** Keeps other sites out. A page elsewhere can send requests to loopback, or point its own name at it. */
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { FastifyInstance } from 'fastify';

const HEADERS = {
  'content-security-policy': "default-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'self'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
};

export const isLoopback = (host: string) => host === 'localhost' || host === '::1' || /^127(\.\d+){3}$/.test(host);

/** Beyond loopback it may be reached by any of the computer's addresses, which no other site can take over. */
function isOurName(header: string, listeningOn: string): boolean {
  const [, bracketed, plain] = /^(?:\[([\da-f:]+)\]|([\w.-]+))(?::\d+)?$/.exec(header.toLowerCase()) ?? [];
  const name = bracketed ?? plain ?? '';
  if (isLoopback(name) || name === listeningOn.toLowerCase()) return true;
  return !isLoopback(listeningOn) && (isIP(name) !== 0 || name === hostname().toLowerCase());
}

export function guard(server: FastifyInstance, listeningOn: string): void {
  server.addHook('onRequest', async (request, reply) => {
    const { host = '', origin } = request.headers;
    reply.headers(HEADERS);
    if (isOurName(host, listeningOn) && (origin === undefined || origin === `http://${host}`)) return undefined;
    return reply.code(403).send({ message: 'The console answers only its own pages, at its own address.' });
  });
}
