import { expect, test } from 'vitest';
import { PRINTABLE } from '../../isa/univac1/characters.ts';
import { postingCard } from '../../programs/uniterm/host/cards.ts';
import { indexText } from '../reference/uniterm.ts';
import { prepare } from '../support/machines.ts';
import { needShared, readJsonLines } from '../support/outside.ts';
import { deckOf, done, expectEveryStage } from '../support/uniterm.ts';

test.each([0, 1, 5, 6, 7, 60, 900])('a random deck of %i cards agrees with the model at every stage', (count) =>
  expectEveryStage(count),
);

test('a group that just fits a page stays whole, and a taller one goes on', async () => {
  const column = (term, height) =>
    Array.from({ length: height }, (_, row) => ({ term, serial: `${(row % 99) * 10 + 7}${row >= 99 ? 'A' : ''}` }));
  const postings = [
    ['A', 35],
    ['B', 35],
    ['C', 35],
    ['D', 36],
    ['E', 72],
    ['F', 73],
    ['G', 150],
    ['H', 1],
  ].flatMap(([term, height]) => column(term, height));
  const { printed } = await done('uniterm-index', { cards: deckOf(postings) });
  expect(printed).toBe(indexText(postings));
  expect(
    printed
      .split('\f')
      .slice(1)
      .map((page) => page.match(/^[A-H]$/gm).join('')),
  ).toEqual(['AB', 'C', 'D', 'E', 'F', 'F', 'G', 'G', 'GH']);
  expect(printed.split('\n')[2].indexOf('7') + 1).toBe(13 + 6 * 7);
});

test('the hyphen anomaly shows in the lists, and not in the index', async () => {
  const run = await done('uniterm-hyphens');
  const order = (text) => [...new Set(text.match(/(?<=DA-36-34-ORD-)\d+|(?<=DAI-)\d\d-\S+/g))].join(' ');
  expect(order(run.output('lists').text)).toBe('36-034-ORD-1 28-017-ORD-5 28-017-ORD-6 19-020-ORD-7 3162 2200 1100');
  expect(order(run.printed)).toBe('19-020-ORD-7 28-017-ORD-5 28-017-ORD-6 36-034-ORD-1 1100 2200 3162');
});

test('every card that is not used is reported', async () => {
  const serials = ['  1 ', '1   ', ' 1X ', '  0 ', '  2$', '    ', '007 ', '  1 '];
  const cards = [...serials.map((serial) => 'WAX'.padEnd(76) + serial), '', postingCard('', '5')];
  const changes = ['A    9 X', 'B    2 X', 'Q    1 X', 'A    3 STAB', 'A    3 TWICE', 'R', 'AB     X'];
  const run = await done('uniterm-index', { cards, changes });
  const { text } = run.output('lists');
  const named = (pattern) =>
    text
      .match(pattern)
      .map(Number)
      .sort((a, b) => a - b);
  expect(named(/\d+(?= IS LEFT OUT)/g)).toEqual([2, 3, 4, 5, 6, 10]);
  expect(named(/\d+(?= POINTS NOWHERE)/g)).toEqual([1, 2, 3, 5, 6, 7]);
  expect(text).toMatch(/REPEATED +WAX +1/);
  expect(run.printed).toBe(
    indexText([
      { term: 'WAX', serial: '1' },
      { term: 'STAB', serial: '7' },
    ]),
  );
  expect(run.job.warnings.map((each) => /^\w+: card \d+/.exec(each)[0].replace(/\D{6,}card /, ''))).toEqual([
    '2',
    '3',
    '4',
    '5',
    '6',
    '10',
    '3',
    '7',
  ]);
  await expect(prepare('uniterm-index', { cards: ['A', 'A = B'] })).rejects.toThrow(/card 2, column 3/);
});

test("CACM's keywords make a correct index, in two volumes", async (context) => {
  const collection = readJsonLines(needShared(context, 'collections/cacm.jsonl'));
  const run = await done('uniterm-index', { collection });
  const notes = run.job.papers['intake.csv'];
  const placed = new Map(
    [...notes.matchAll(/^(\d+),id,assigned,\d+,(\d+),a serial number in volume (\d)/gm)].map(([, id, ...place]) => [
      id,
      place,
    ]),
  );
  const volumes = { 1: [], 2: [] };
  for (const { id, terms = [] } of collection) {
    const [serial, volume] = placed.get(id) ?? [id, 1];
    const fold = (term) =>
      term.toUpperCase().replace(/["`]/g, "'").replace(/\[/g, '(').replace(/]/g, ')').replace(/[?!]/g, '.');
    const fit = (term) =>
      [...fold(term)]
        .map((each) => (PRINTABLE.includes(each) ? each : ' '))
        .join('')
        .replace(/ +/g, ' ')
        .trim();
    volumes[volume].push(...terms.map((term) => ({ term: fit(term), serial })).filter(({ term }) => term));
  }
  expect(run.printed).toBe(indexText(volumes[1]));
  expect(run.output('printer-2').text).toBe(indexText(volumes[2]));
}, 120_000);
