/**
 * Keeps each file that a visit has used, so that it can be used offline. A release's files never change, so they come
 * from the cache. The page comes from the host if it can, so that a new release is taken up at the next visit.
 */
import { PAGE_FILE, RELEASE_FOLDER } from './layout.ts';
import type { Used } from './offline.ts';

/** TypeScript cannot hold the types of a page and of a service worker in one program. */
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(which: { type: 'window' }): Promise<readonly unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install', listener: () => void): void;
  addEventListener(
    type: 'message',
    listener: (event: { data: Used; waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
};

const MILLISECONDS_FOR_THE_HOST = 4000;
const SITE = self.registration.scope;
/** Another copy of the site may lie in another folder of the same host. */
const CACHE = `tapeworks ${SITE}`;

const pathOf = (address: string) =>
  address.startsWith(SITE) ? address.slice(SITE.length).split(/[?#]/)[0] : undefined;
const isOfARelease = (address: string) => RELEASE_FOLDER.test(pathOf(address) ?? '');
const cached = (address: string) =>
  caches.match(address, { cacheName: CACHE, ignoreVary: true }).catch(() => undefined);

/** Some hosts answer every address with a page of their own. */
const isWorthKeeping = ({ status, redirected, headers }: Response) =>
  status === 200 && !redirected && !headers.get('content-type')?.includes('html');

async function file(address: string): Promise<Response> {
  const known = await cached(address);
  if (known) return known;
  const response = await fetch(address);
  const store = async () => (await caches.open(CACHE)).put(address, response.clone());
  // With storage full, it is used all the same.
  if (isWorthKeeping(response)) await store().catch(() => {});
  return response;
}

async function page(address: string): Promise<Response> {
  const fresh = fetch(address, { cache: 'no-cache', redirect: 'manual' });
  const known = await cached(SITE);
  if (!known) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, MILLISECONDS_FOR_THE_HOST, known));
  return Promise.race([fresh.then((response) => (response.status < 400 ? response : known)).catch(() => known), late]);
}

/** The kept page is changed only when all that the new one needs is in. An older release goes once no tab can be using it. */
async function keep({ files, release }: Used): Promise<void> {
  await self.clients.claim();
  const cache = await caches.open(CACHE);
  for (const address of files.filter(isOfARelease)) {
    const response = (await cached(address)) ? undefined : await fetch(address, { cache: 'force-cache' });
    if (response && isWorthKeeping(response)) await cache.put(address, response);
  }
  if (!release) return;
  const isOfThisRelease = (html = '') => html.includes(release.slice(SITE.length));
  if (!isOfThisRelease(await (await cached(SITE))?.text())) {
    const html = await (await fetch(SITE + PAGE_FILE, { cache: 'no-cache' })).text();
    if (!isOfThisRelease(html)) return;
    await cache.put(SITE, new Response(html, { headers: { 'content-type': 'text/html' } }));
  }
  if ((await self.clients.matchAll({ type: 'window' })).length > 1) return;
  for (const { url } of await cache.keys()) if (isOfARelease(url) && !url.startsWith(release)) await cache.delete(url);
}

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('message', (event) => event.waitUntil(keep(event.data)));
self.addEventListener('fetch', (event) => {
  const { url, mode, method } = event.request;
  if (method !== 'GET') return;
  if (isOfARelease(url)) event.respondWith(file(url));
  else if (mode === 'navigate' && ['', PAGE_FILE].includes(pathOf(url) ?? '?')) event.respondWith(page(url));
});
