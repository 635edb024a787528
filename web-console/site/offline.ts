/** The page's part in working offline: it starts the service worker, and tells it what was fetched without it. */
import { SERVICE_WORKER_FILE } from './layout.ts';
import { RELEASE } from './release.ts';

/** A visit is held up no longer than this for the sake of a later one. */
const MILLISECONDS_TO_START = 3000;

export interface Used {
  readonly files: readonly string[];
  /** In the first message of a page. It has loaded whole from this folder, and can take the place of an older. */
  readonly release?: string;
}

async function start(): Promise<void> {
  const { serviceWorker } = navigator;
  const isInCharge = new Promise((resolve) => serviceWorker.addEventListener('controllerchange', resolve));
  await serviceWorker.register(SERVICE_WORKER_FILE);
  const { active } = await serviceWorker.ready;
  const tell = (used: Used) => (serviceWorker.controller ?? active)?.postMessage(used);
  const namesOf = (entries: PerformanceEntryList) => entries.map(({ name }) => name);
  tell({ files: namesOf(performance.getEntriesByType('resource')), release: RELEASE });
  new PerformanceObserver((list) => tell({ files: namesOf(list.getEntries()) })).observe({ type: 'resource' });
  if (!serviceWorker.controller) await isInCharge;
}

/** Settles when whatever is fetched next will be kept, or cannot be: a service worker needs https, and storage. */
export function keepForOffline(): Promise<unknown> {
  return Promise.race([start().catch(() => {}), new Promise((resolve) => setTimeout(resolve, MILLISECONDS_TO_START))]);
}
