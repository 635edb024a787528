import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/outside.ts';
import { pages, subjects } from './pages.ts';

test.each(pages)('%s is as "npm run docs" would write it', (path, text) => {
  expect(readFileSync(join(ROOT, path), 'utf8')).toBe(text);
});

test.each(subjects)('every halt and control of $name links to a fact', ({ halts, panel, provenance }) => {
  const linked = (halts ?? panel.groups.flatMap(({ controls }) => controls)).map(({ fact }) => fact);
  expect(provenance.facts.map(({ id }) => id)).toEqual(expect.arrayContaining([...new Set(linked)]));
});
