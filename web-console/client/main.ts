/** The console as the server serves it. */
import { showConsole } from './pages.tsx';
import type { Sending } from './shell.ts';

const addressOf = (path: string) => `api/${path}`;

async function request(path: string, { method, form, json }: Sending = {}): Promise<Response> {
  const body =
    json === undefined
      ? { body: form }
      : { body: JSON.stringify(json), headers: { 'content-type': 'application/json' } };
  return fetch(addressOf(path), { method, ...body }).catch(() => {
    throw new Error('The server cannot be reached.');
  });
}

showConsole({
  folder: '',
  constant: request,
  request,
  addressOf,
  socket: (path) => new WebSocket(new URL(addressOf(path), location.href.replace(/^http/, 'ws'))),
  says: {
    rooms:
      'This browser keeps the list, and the server keeps the rooms. When it has too many, it clears away the oldest that hold no files of yours.',
    missingRoom: 'No longer on this server',
  },
});
