/** A run's link, which can carry questions, a mode and a speed: `#/run/NAME?ask=...&mode=watch&speed=full`. */
import type { Mode, Speed } from '../../runs/room/protocol.ts';

export const MODES: Readonly<Record<Mode, string>> = { operate: 'I operate', watch: 'Watch', free: 'Free-hand' };
export const SPEEDS: Readonly<Record<Speed, string>> = {
  crawl: 'Crawl',
  period: 'Period speed',
  tenfold: '×10',
  full: 'Full speed',
};

const TICK = ['on', ''];

/** What a link can carry, with the values that it may have, or none if it may have any. Each is a field of a room's form. */
const CARRIED = new Map<string, readonly string[]>([
  ['ask', []],
  ['mode', Object.keys(MODES)],
  ['speed', Object.keys(SPEEDS)],
  ['sample', []],
  ['title-words', TICK],
  ['terms-only', TICK],
]);

export function linkTo(run: string, settings: Iterable<readonly [string, string]>): string {
  const query = String(new URLSearchParams([...settings].map((pair) => [...pair])));
  return `#/run/${run}${query && `?${query}`}`;
}

/** Throws if the link carries anything that would be passed over or misread. */
export function formFor(run: string, query: string): FormData {
  const form = new FormData();
  form.set('run', run);
  for (const [name, value] of new URLSearchParams(query)) {
    const choices = CARRIED.get(name);
    if (!choices) throw new Error(`A link cannot carry “${name}”. It can carry ${[...CARRIED.keys()].join(', ')}.`);
    if (choices.length > 0 && !choices.includes(value))
      throw new Error(`The link's ${name} is “${value}”, and can only be ${choices.filter(Boolean).join(', ')}.`);
    form.append(name, value);
  }
  return form;
}

/** A person may write any part of a link before the hash or after it. This puts `embed` before, and the rest after. */
export function tidied(address: string): URL {
  const url = new URL(address);
  const [path, ...query] = url.hash.split('?');
  const [before, after] = [url.searchParams, new URLSearchParams(query.join('?'))];
  const isEmbedded = before.has('embed') || after.has('embed');
  const run = path.length <= '#/'.length ? before.get('run') : /^#\/run\/(.+)/.exec(path)?.[1];
  const settings = [...[...before].filter(([name]) => CARRIED.has(name)), ...after].filter(
    ([name]) => name !== 'embed',
  );
  url.hash = run ? linkTo(run, settings) : path;
  const others = [...before].filter(([name]) => !CARRIED.has(name) && name !== 'run' && name !== 'embed');
  url.search = [String(new URLSearchParams(others)), isEmbedded && 'embed'].filter(Boolean).join('&');
  return url;
}
