/** The console with no server. Rooms are worked and kept in the browser. */
import { NOT_FETCHED } from '../../common/not-fetched.ts';
import { REFUSED } from '../api/lines.ts';
import { showConsole } from '../client/pages.tsx';
import { constantFile } from './layout.ts';
import { LocalSocket } from './local-socket.ts';
import { keepAll, keepForOffline } from './offline.ts';
import { RELEASE } from './release.ts';

const isKeeping = keepForOffline();

/** The entrance has no need of it. What a worker fetches is kept only if the service worker was there first. */
async function router() {
  try {
    await import('./no-eval.ts');
    return (await Promise.all([import('./router.ts'), isKeeping]))[0].route;
  } catch {
    throw new Error(NOT_FETCHED);
  }
}

async function constant(path: string): Promise<Response> {
  const response = await fetch(RELEASE + constantFile(path)).catch(() => undefined);
  if (response?.ok && !response.headers.get('content-type')?.includes('html')) return response;
  throw new Error(
    response ? 'There is no such page. If a link led here, reload to get the newest release.' : NOT_FETCHED,
  );
}

showConsole({
  folder: RELEASE,
  constant,
  keepAll,
  request: async (path, sending) => (await router()).request(path, sending),
  socket(path) {
    const socket = new LocalSocket();
    router().then(
      (route) => route.socket(path, socket.accept()),
      ({ message }) => socket.close(REFUSED, message),
    );
    return socket;
  },
  says: {
    files: 'Your files and questions never leave this browser.',
    rooms:
      'Rooms are kept in this browser and nowhere else. A browser may clear what a site has stored, so download the zip of a run that matters.',
    missingRoom: 'No longer in this browser',
  },
});
