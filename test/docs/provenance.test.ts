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

test.each(subjects.filter(({ report }) => report))(
  "$name's page says whether its report has an AD number",
  (system) => {
    const number = { convair: 'is AD 680962.', shoebox: 'is AD 742234.' }[system.name];
    expect(Object.fromEntries(pages)[`docs/provenance/${system.name}.md`]).toContain(number ?? 'No AD number');
  },
);
