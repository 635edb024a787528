// The runs that use more than one file: a whole month, and one inquiry over two files.
import { expect, test } from 'vitest';
import {
  convertItem,
  isrTape,
  linearItem,
  linearReel,
  merge,
  recordsOf,
  search,
  specDeck,
} from '../../reference/convair.ts';
import { runBook, sampleRun } from '../../support/machines.ts';
import { Draw } from './random.ts';

const draw = new Draw(17);
const itemsOf = (series, count) =>
  Array.from({ length: count }, (_, at) => ({ ...draw.item(`${series}${10_000 + at}`), title: 'TITLE' }));
const numbered = (items, first) => items.map((item, at) => convertItem(item, first - at));
const found = (run) => run.answers().map(({ hits }) => hits.map(({ id }) => id));
const INQUIRIES = [1, 2, 3].map((number) => draw.inquiry(number, 500));
const QUIET = { report: ['E,'] };
const withTerm = (item, text) => ({ ...item, terms: [{ text }] });
const KITES = [{ id: '67N10000', title: 'My kites', terms: ['kites'] }];

test('a month of two reels is converted, searched alone, and merged into a master of two', async () => {
  const month = [...itemsOf('67N', 10), ...itemsOf('68A', 10)];
  const old = numbered([...itemsOf('67A', 8), ...itemsOf('67X', 8)], 900);
  const [linear, linear2] = [month.slice(0, 7), month.slice(7)].map((reel) =>
    linearReel(reel.map((item) => linearItem(item))),
  );
  const [master, master2] = [old.slice(0, 5), old.slice(5)].map((reel) => isrTape(reel));
  const cards = { cards: specDeck(INQUIRIES), 'convert-cards': ['A,000500', 'E,'] };
  const run = await runBook('convair-month', { linear, linear2, master, master2, ...cards, ...QUIET });
  const { hits } = search(INQUIRIES, month, 500);
  expect(hits.length).toBeGreaterThan(0);
  expect(recordsOf(run.output('hits'))).toEqual(hits);
  expect(recordsOf(run.output('new-master'))).toEqual(merge(old, numbered(month, 500)).records);
});

test("a question is spelt by the month's terms, and a month or a master alone takes in nothing of the sample's", async () => {
  const [first, second] = itemsOf('68N', 2);
  const linear = linearReel([linearItem(withTerm(first, 'AIR')) + linearItem(withTerm(second, 'BOX KITES')), 'JUNK']);
  const begun = await runBook('convair-month', { linear, questions: ['box kites', 'heat'], ...QUIET });
  expect([found(begun), begun.job.advice]).toEqual([[['68N10001'], []], [expect.stringContaining('term "heat"')]]);
  const master = begun.output('new-master');
  expect(recordsOf(master)).toHaveLength(3);
  const alone = await runBook('convair-month', { master, questions: ['air'], ...QUIET });
  expect([found(alone), alone.job.advice, alone.output('new-master')]).toEqual([[['68N10000']], [], undefined]);
  const next = await runBook('convair-month', { master, collection: KITES, questions: ['kites or air'], ...QUIET });
  expect([found(next), recordsOf(next.output('new-master')).length]).toEqual([[['67N10000']], 4]);
});

test('one Search reads every reel of both files', async () => {
  const items = [...itemsOf('67N', 20), ...itemsOf('60A', 20)];
  const [nasa, nasa2, company, company2] = [0, 10, 20, 30].map((at) =>
    isrTape(numbered(items, 500).slice(at, at + 10)),
  );
  const run = await runBook('convair-both-files', {
    nasa,
    nasa2,
    company,
    company2,
    cards: specDeck(INQUIRIES),
    ...QUIET,
  });
  expect(recordsOf(run.output('hits'))).toEqual(search(INQUIRIES, items, 500).hits);
  expect(run.printed.match(/NASA SEARCH PROGRAM/g)).toHaveLength(1);
});

test("the sample's question finds something in each file", async () => {
  const [ids] = found(await sampleRun('convair-both-files'));
  expect(ids.join(' ')).toMatch(/^(\d\d[ANX]\d{5} )+(A\d{5} ?)+$/);
});

test("a collection is the company's file, and its numbers keep clear of NASA's", async () => {
  const nasa = isrTape(numbered([withTerm(itemsOf('67N', 1)[0], 'AIR')], 500));
  const run = await runBook('convair-both-files', { nasa, collection: KITES, questions: ['air or kites'], ...QUIET });
  expect([run.answers()[0].hits.map(({ title }) => title), run.job.advice]).toEqual([['TITLE', 'My kites'], []]);
  expect(found(await runBook('convair-both-files', { company: nasa, questions: ['air'], ...QUIET }))).toEqual([
    ['67N10000'],
  ]);
});
