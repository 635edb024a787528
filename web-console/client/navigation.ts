/** The address in the hash, the page's title, and where each page of the history was scrolled to. */
import { signal } from '@preact/signals';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { tidied } from './links.ts';

/** A page that is still being fetched has this long to grow to its old length. */
const MILLISECONDS_TO_RETURN = 5000;
const KEY = 'scrolled-to';

export const address = signal(location.hash);

const scrolledTo = storedPlaces();
let entry = '';
let returning: number | undefined;

/** They outlast a reload, in a browser that allows storage. */
function storedPlaces(): Map<string, number> {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(KEY) ?? '[]'));
  } catch {
    return new Map();
  }
}

function returnTo(top: number, deadline: number): void {
  scrollTo(0, top);
  returning = requestAnimationFrame(() => {
    if (Math.abs(scrollY - top) < 1 || performance.now() > deadline) stopReturning();
    else returnTo(top, deadline);
  });
}

function stopReturning(): void {
  if (returning !== undefined) cancelAnimationFrame(returning);
  returning = undefined;
}

function leave(): void {
  if (returning === undefined) scrolledTo.set(entry, scrollY);
  stopReturning();
}

function arrive(): void {
  if (typeof history.state !== 'string') history.replaceState(String(Math.random()), '');
  entry = history.state;
  address.value = location.hash;
  const top = scrolledTo.get(entry);
  if (top) returnTo(top, performance.now() + MILLISECONDS_TO_RETURN);
  else scrollTo(0, 0);
}

history.replaceState(history.state, '', tidied(location.href));
history.scrollRestoration = 'manual';
arrive();
addEventListener('hashchange', () => {
  leave();
  arrive();
});
addEventListener('pagehide', () => {
  leave();
  try {
    sessionStorage.setItem(KEY, JSON.stringify([...scrolledTo]));
  } catch {
    // The page will open at its top.
  }
});
for (const event of ['wheel', 'touchmove', 'keydown']) addEventListener(event, stopReturning, { passive: true });

/** Brings the element that the address names into view, and the keyboard to it. Back and Forward keep their own place. */
export function useAnchor(id: string | undefined, block: ScrollLogicalPosition = 'start'): void {
  const here = address.value;
  useLayoutEffect(() => {
    const target = id === undefined ? null : document.getElementById(id);
    const show = () => {
      target?.scrollIntoView({ block });
      target?.focus({ preventScroll: true });
    };
    // A link to the present address changes no hash.
    const showAgain = ({ target: clicked }: Event) => {
      if (clicked instanceof Element && clicked.closest('a')?.hash === here) show();
    };
    if (!scrolledTo.has(entry)) show();
    addEventListener('click', showAgain);
    return () => removeEventListener('click', showAgain);
  }, [id, block, here]);
}

export function useTitle(title?: string): void {
  useEffect(() => {
    document.title = title ? `${title} · Tapeworks` : 'Tapeworks';
  }, [title]);
}
