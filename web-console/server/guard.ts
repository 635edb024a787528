/** Keeps other sites out. A page elsewhere can send requests to loopback, or point its own name at it. */
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { FastifyInstance } from 'fastify';
import { InputError } from '../../common/input-error.ts';

const HEADERS = {
  'content-security-policy': "default-src 'self'; frame-ancestors 'self'; base-uri 'none'; form-action 'self'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
};

const USUAL_PORTS: Readonly<Record<string, number>> = { 'http:': 80, 'https:': 443 };

export const isLoopback = (host: string) => host === 'localhost' || host === '::1' || /^127(\.\d+){3}$/.test(host);

/** Beyond loopback it may be reached by any of the computer's addresses, which no other site can take over. */
function isOurName(header: string, listeningOn: string): boolean {
  const [, bracketed, plain] = /^(?:\[([\da-f:]+)\]|([\w.-]+))(?::\d+)?$/.exec(header.toLowerCase()) ?? [];
  const name = bracketed ?? plain ?? '';
  if (isLoopback(name) || name === listeningOn.toLowerCase()) return true;
  return !isLoopback(listeningOn) && (isIP(name) !== 0 || name === hostname().toLowerCase());
}

/** The scheme, host and port of an address that visitors use. */
export function originOf(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return new URL(url.origin);
  throw new InputError(`--origin takes an address such as https://example.org, and "${address}" is not one.`);
}

/** A proxy may pass on the visitor's Host, or put ours in its place. The Origin is the visitor's either way. */
export function guard(server: FastifyInstance, listeningOn: string, proxies: readonly URL[]): void {
  const isProxyName = (host: string) =>
    proxies.some((url) =>
      [url.host, `${url.host}:${USUAL_PORTS[url.protocol]}`, url.hostname].includes(host.toLowerCase()),
    );
  server.addHook('onRequest', async (request, reply) => {
    const { host = '', origin } = request.headers;
    reply.headers(HEADERS);
    const isDirect = isOurName(host, listeningOn);
    const isOurPage =
      origin === undefined || (isDirect && origin === `http://${host}`) || proxies.some((url) => url.origin === origin);
    if ((isDirect || isProxyName(host)) && isOurPage) return undefined;
    return reply.code(403).send({
      message:
        'The console answers only its own pages, at its own address. Behind a proxy, start it with --origin URL.',
    });
  });
}
