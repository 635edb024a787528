/** The page's part in working offline: it starts the service worker, and tells it what was fetched without it. */
import { NOT_FETCHED } from '../../common/not-fetched.ts';
import { constantFile, FILE_LIST, SERVICE_WORKER_FILE } from './layout.ts';
import { RELEASE } from './release.ts';

/** A visit is held up no longer than this for the sake of a later one. */
const MILLISECONDS_TO_START = 3000;
/** In localStorage: the release that was last kept whole. */
const KEPT_WHOLE = `kept whole at ${new URL('..', RELEASE).pathname}`;

export interface Used {
  readonly files: readonly string[];
  /** In the first message of a page. It has loaded whole from this folder, and can take the place of an older. */
  readonly release?: string;
}

async function start(): Promise<void> {
  const { serviceWorker } = navigator;
  if (!serviceWorker) return;
  const isInCharge = new Promise((resolve) => serviceWorker.addEventListener('controllerchange', resolve));
  await serviceWorker.register(SERVICE_WORKER_FILE);
  const { active } = await serviceWorker.ready;
  const tell = (used: Used) => (serviceWorker.controller ?? active)?.postMessage(used);
  const namesOf = (entries: PerformanceEntryList) => entries.map(({ name }) => name);
  // One who came by a run's link should find the entrance offline too.
  const files = [...namesOf(performance.getEntriesByType('resource')), RELEASE + constantFile('catalogue')];
  tell({ files, release: RELEASE });
  new PerformanceObserver((list) => tell({ files: namesOf(list.getEntries()) })).observe({ type: 'resource' });
  if (!serviceWorker.controller) await isInCharge;
  if ((localStorage.getItem(KEPT_WHOLE) ?? RELEASE) !== RELEASE) keepAll().catch(() => {});
}

/** Fetches every file through the service worker, which keeps it. */
export async function keepAll(): Promise<void> {
  if (!navigator.serviceWorker?.controller)
    throw new Error('It cannot be kept here. That needs an https address, and a browser that allows storage.');
  const isKept = async (file: string) => {
    await (await fetch(RELEASE + file)).arrayBuffer();
    return (await caches.match(RELEASE + file)) !== undefined;
  };
  const files: string[] = await fetch(RELEASE + FILE_LIST)
    .then((response) => response.json())
    .catch(() => []);
  const kept = await Promise.all(files.map((file) => isKept(file).catch(() => false)));
  if (kept.length === 0 || kept.includes(false))
    throw new Error(`${NOT_FETCHED} If you are online, the storage may be full.`);
  localStorage.setItem(KEPT_WHOLE, RELEASE);
}

/** Settles when whatever is fetched next will be kept, or cannot be: a service worker needs https, and storage. */
export function keepForOffline(): Promise<unknown> {
  return Promise.race([start().catch(() => {}), new Promise((resolve) => setTimeout(resolve, MILLISECONDS_TO_START))]);
}
