/** The address in the hash, the page's title, and where each page of the history was scrolled to. */
import { signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';

/** A page that is still being fetched has this long to grow to its old length. */
const MILLISECONDS_TO_RETURN = 2000;

export const address = signal(location.hash);

const scrolledTo = new Map<string, number>();
let entry = markEntry();
let returning: number | undefined;

function markEntry(): string {
  if (typeof history.state !== 'string') history.replaceState(String(Math.random()), '');
  return history.state;
}

function returnTo(top: number, deadline: number): void {
  scrollTo(0, top);
  const isThere = Math.abs(scrollY - top) < 1 || performance.now() > deadline;
  returning = isThere ? undefined : requestAnimationFrame(() => returnTo(top, deadline));
}

history.scrollRestoration = 'manual';
addEventListener('hashchange', () => {
  if (returning === undefined) scrolledTo.set(entry, scrollY);
  else cancelAnimationFrame(returning);
  entry = markEntry();
  address.value = location.hash;
  const top = scrolledTo.get(entry) ?? 0;
  scrollTo(0, top);
  if (top > 0) returning = requestAnimationFrame(() => returnTo(top, performance.now() + MILLISECONDS_TO_RETURN));
  else returning = undefined;
});

export function useTitle(title?: string): void {
  useEffect(() => {
    document.title = title ? `${title} · Tapeworks` : 'Tapeworks';
  }, [title]);
}
