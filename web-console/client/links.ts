/** A run's link, which can carry questions, a mode and a speed: `#/run/NAME?ask=...&mode=watch&speed=full`. */
import type { Mode, Speed } from '../../runs/room/protocol.ts';

export const MODES: Readonly<Record<Mode, string>> = { operate: 'I operate', watch: 'Watch', free: 'Free-hand' };
export const SPEEDS: Readonly<Record<Speed, string>> = {
  crawl: 'Crawl',
  period: 'Period speed',
  tenfold: '×10',
  full: 'Full speed',
};

/** Each is also a field of the form that makes a room. */
const CARRIED = ['ask', 'mode', 'speed', 'sample', 'title-words', 'terms-only'];

export function linkTo(run: string, settings: Iterable<readonly [string, string]>): string {
  const query = String(new URLSearchParams([...settings].map((pair) => [...pair])));
  return `#/run/${run}${query && `?${query}`}`;
}

/** Throws if the link carries anything that would be passed over or misread. */
export function formFor(run: string, query: string): FormData {
  const form = new FormData();
  form.set('run', run);
  for (const [name, value] of new URLSearchParams(query)) {
    if (!CARRIED.includes(name)) throw new Error(`A link cannot carry “${name}”. It can carry ${CARRIED.join(', ')}.`);
    const choices = Object.keys({ mode: MODES, speed: SPEEDS }[name] ?? {});
    if (choices.length > 0 && !choices.includes(value))
      throw new Error(`The link's ${name} is “${value}”, and must be one of ${choices.join(', ')}.`);
    form.append(name, value);
  }
  return form;
}

/** The same link may be written in the query, as `?run=NAME&mode=watch`. Gives the address with all of it in the hash. */
export function withLinkInHash(address: string): string {
  const url = new URL(address);
  const [, path = url.searchParams.get('run'), inHash] = /^#\/run\/([^?]+)\??(.*)$/.exec(url.hash) ?? [];
  const settings = [...url.searchParams].filter(([name]) => CARRIED.includes(name));
  const isLink = path && (url.hash.length <= 2 || (inHash !== undefined && settings.length > 0));
  if (!isLink) return address;
  const hash = linkTo(path, [...settings, ...new URLSearchParams(inHash)]);
  return `${url.pathname}${url.searchParams.has('embed') ? '?embed' : ''}${hash}`;
}
