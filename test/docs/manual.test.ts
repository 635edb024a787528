// The manual, as the console reads it from the build.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import {
  addressOf,
  contentsOf,
  destinationOf,
  FRONT_PAGE,
  fileOf,
  readPage,
} from '../../web-console/client/manual/pages.ts';
import { ROOT } from '../support/outside.ts';
import { subjects } from './pages.ts';

const built = (file) => join(ROOT, 'dist/console', file);
const names = readdirSync(join(ROOT, 'docs')).flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? []);
const pages = [FRONT_PAGE, ...names].map((name) => readPage(name, readFileSync(built(fileOf(name)), 'utf8')));
const addresses = new Set([
  ...pages.flatMap(({ name, headings }) => [addressOf(name), ...headings.map(({ slug }) => addressOf(name, slug))]),
  '#/provenance',
  ...subjects.map(({ name }) => `#/provenance/${name}`),
]);

function brokenLinksIn({ name, tokens }) {
  const broken = [];
  marked.walkTokens(tokens, ({ type, href }) => {
    if (type !== 'link' && type !== 'image') return;
    const to = destinationOf(href, name);
    const isElsewhere = type === 'link' && /^https?:/.test(href);
    if (!(to && (isElsewhere || addresses.has(to) || existsSync(built(to))))) broken.push(href);
  });
  return broken;
}

test.each(pages)('every link in $name leads to a page and heading that exist', (page) => {
  expect(brokenLinksIn(page)).toEqual([]);
});

test('a broken link is found, in a table or a list too', () => {
  const bad = ['absent.md', 'media.md#absent', '#absent', 'provenance/absent.md', 'absent.json', '../cli/main.ts'];
  const good = ['media.md#decks', '../README.md#limits', 'provenance', 'console.png', 'https://example.org/'];
  const links = [...bad, ...good].map((href) => `[x](${href})`).join(' ');
  expect(brokenLinksIn(readPage('media', `- ${links}\n\n| a |\n| - |\n| ${links} |`))).toEqual([...bad, ...bad]);
  expect(destinationOf('javascript:alert(1)', 'media')).toBeUndefined();
});

test("the contents, from the README's table, hold every page, and each system has one", () => {
  const listed = contentsOf(pages[0]).map(({ address }) => address);
  expect(listed).toEqual(expect.arrayContaining(names.map((name) => addressOf(name))));
  expect(names).toEqual(expect.arrayContaining(subjects.filter(({ report }) => report).map(({ name }) => name)));
});

test('headings get the names that GitHub gives them', () => {
  const { headings } = readPage('page', '# Saved rooms: `tapeworks-room/2`\n## $ lines\n## Runs\n## *Runs*');
  expect(headings.map(({ slug }) => slug)).toEqual(['saved-rooms-tapeworks-room2', '-lines', 'runs', 'runs-1']);
});
