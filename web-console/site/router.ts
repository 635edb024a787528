/** Answers the console's API within the page, from the routes that the server has. */
import { InputError } from '../../common/input-error.ts';
import { tooLarge } from '../../common/store.ts';
import { Desks } from '../api/desks.ts';
import { LIMITS } from '../api/limits.ts';
import type { Socket } from '../api/lines.ts';
import { roomRoutes } from '../api/room-routes.ts';
import { type Asked, headersOf, isDownload, type Part, type Route, refusalFor } from '../api/route.ts';
import { workbenchRoutes } from '../api/workbench-routes.ts';
import type { Sending } from '../client/shell.ts';
import { BrowserRooms } from './rooms.ts';
import { threadOf } from './threads.ts';

const ROUTES: readonly Route[] = [
  ...roomRoutes(new BrowserRooms()),
  new Desks(threadOf('desk')).route,
  ...workbenchRoutes(threadOf('workbench')),
];

function partOf([field, value]: [string, FormDataEntryValue]): Part {
  if (typeof value === 'string') return { field, value };
  if (value.size > LIMITS.uploadBytes) throw tooLarge(value.name, LIMITS.uploadBytes);
  const bytes = () =>
    value.arrayBuffer().then(
      (content) => new Uint8Array(content),
      () => Promise.reject(new InputError(`${value.name}: it cannot be read. If it has changed, choose it again.`)),
    );
  return { field, file: { name: value.name, bytes } };
}

function find(method: Route['method'], address: string) {
  const [path, query] = address.split('?');
  for (const route of ROUTES.filter((each) => each.method === method)) {
    const found = new RegExp(`^${route.path.replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`).exec(path);
    const inPath = Object.entries(found?.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]);
    if (found)
      return { route, given: Object.fromEntries([...new URLSearchParams(query), ...inPath]) as Asked['given'] };
  }
  throw new InputError('There is nothing at that address.');
}

async function answer(path: string, { method = 'GET', form, json }: Sending): Promise<Response> {
  const { route, given } = find(method, path);
  if (route.method === 'SOCKET') throw new Error('A socket is not requested.');
  const made = await route.answer({ given, json, form: form && [...form].map(partOf) });
  if (isDownload(made)) return new Response(made.bytes as Uint8Array<ArrayBuffer>, { headers: headersOf(made) });
  return new Response(JSON.stringify(made), { status: route.status });
}

export const route = {
  request: (path: string, sending: Sending = {}) =>
    answer(path, sending).catch((error) => {
      const { status, message } = refusalFor(error);
      return new Response(JSON.stringify({ message }), { status });
    }),

  socket(path: string, socket?: Socket): void {
    const { route, given } = find('SOCKET', path);
    if (socket && route.method === 'SOCKET') route.attend(socket, { given });
  },
};
