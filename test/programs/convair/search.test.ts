import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DECKS } from '../../../programs/convair/host/decks.ts';
import {
  accessionIn,
  card,
  convertItem,
  isrTape,
  judge,
  recordsOf,
  search,
  specDeck,
  twoCharacters,
} from '../../reference/convair.ts';
import { runBook } from '../../support/machines.ts';
import { needShared, readJsonLines } from '../../support/outside.ts';
import { Draw } from './random.ts';

const FIRST = 500_000;
const countsIn = (printed) => [...printed.matchAll(/SEARCH \d\d {2}HITS (\d+)/gm)].map(([, count]) => Number(count));
const recordsFor = (items) => items.map((item, index) => convertItem(item, FIRST - index));

test('agrees with the model on random files, blockings and inquiries', async () => {
  let hitsSeen = 0;
  const property = fc.asyncProperty(fc.nat(), fc.constantFrom(1, 7, 100, 320), async (seed, bucketsABlock) => {
    const draw = new Draw(seed);
    const items = draw.items(60);
    const inquiries = Array.from({ length: draw.between(1, 12) }, () => draw.inquiry(draw.between(1, 12), FIRST));
    const [master, master2] = [recordsFor(items).slice(0, 25), recordsFor(items).slice(25)].map((reel) =>
      isrTape(reel, bucketsABlock),
    );
    const run = await runBook('convair-search', { master, master2, cards: specDeck(inquiries), report: ['E,'] });
    const { hits, counts } = search(inquiries, items, FIRST);
    expect(run.job.warnings).toEqual([]);
    expect(countsIn(run.printed)).toEqual(counts);
    expect(recordsOf(run.output('hits'))).toEqual(hits);
    hitsSeen += hits.length;
  });
  await fc.assert(property, { numRuns: 60, endOnFailure: true });
  expect(hitsSeen).toBeGreaterThan(1000);
});

test('a second pass replaces the hit bits and weights of the first', async () => {
  const items = new Draw(5).items(40);
  const all = { number: 7, terms: [{ text: 'AIR', weight: 9 }], minimum: 0 };
  const second = { number: 2, terms: [{ text: 'SHELL', weight: 30 }], minimum: 30 };
  const run = await runBook('convair-two-pass', {
    master: isrTape(recordsFor(items)),
    rough: specDeck([all]),
    cards: specDeck([second]),
  });
  expect(recordsOf(run.output('candidates'))).toHaveLength(40);
  expect(recordsOf(run.output('hits'))).toEqual(search([second], items, FIRST).hits);
});

test('takes 200 terms of 26 characters in 12 inquiries, and finds by the last of them', async () => {
  const textOf = (index) => `TERM ${index} `.padEnd(26, 'X');
  const inquiries = Array.from({ length: 12 }, (_, at) => {
    const indexes = Array.from({ length: 200 }, (__, index) => index).filter((index) => index % 12 === at);
    const terms = indexes.map((index, each) => ({ text: textOf(index), label: 'ABCDEFGHIJKLMNOPQ'[each] }));
    return { number: at + 1, terms, equation: terms.map(({ label }) => label).join('+') };
  });
  const items = new Draw(3).items(12).map((item, at) => ({ ...item, terms: [{ text: textOf(199 - at) }] }));
  const master = isrTape(recordsFor(items));
  const run = await runBook('convair-search', { master, cards: specDeck(inquiries), report: ['E,'] });
  expect(countsIn(run.printed)).toEqual(Array(12).fill(1));
  expect(recordsOf(run.output('hits'))).toEqual(search(inquiries, items, FIRST).hits);
});

test.each([2047, 2048, 4094, 4095, 4096, 4120, 8190])('a weight of %i is kept, as far as 4095', async (sum) => {
  const weights = [...Array(Math.floor(sum / 99)).fill(99), sum % 99, 0];
  const terms = weights.map((weight) => ({ text: 'AIR', weight }));
  const master = isrTape(recordsFor([{ ...new Draw(3).item(), terms: [{ text: 'AIR' }] }]));
  const cards = specDeck([{ number: 1, terms, minimum: 99 }]);
  const run = await runBook('convair-search', { master, cards, report: ['E,'] });
  expect(recordsOf(run.output('hits'))[0].slice(-8)).toBe(`0W01${Math.min(sum, 4095)}`);
  expect(run.job.warnings).toEqual(sum > 4095 ? [expect.stringContaining('add up to over 4095')] : []);
});

test('is right on the CACM collection', async (context) => {
  const collection = readJsonLines(needShared(context, 'collections/cacm.jsonl'));
  const terms = (...texts) => texts.map((text, index) => ({ text, label: 'ABCD'[index] }));
  const inquiries = [
    { number: 1, terms: terms('INFORMATION RETRIEVAL', 'SEARCHING', 'HASHING'), equation: 'A+B-C' },
    {
      number: 2,
      terms: terms('TIME-SHARING', 'OPERATING SYSTEMS', 'MULTIPROGRAMMING', 'PAGING'),
      equation: 'A+B.(C+D)',
    },
    { number: 3, authors: ['KNUTH', 'SALTON, G'] },
    {
      number: 12,
      within: [['70N00000', '72N99999']],
      terms: [
        { text: 'SORTING', weight: 5 },
        { text: 'ALGORITHMS', weight: 4 },
      ],
      minimum: 5,
    },
  ];
  const run = await runBook('convair-search', { collection, cards: specDeck(inquiries) });
  const bitsOf = new Map(
    recordsOf(run.output('hits')).map((record) => [Number(accessionIn(record).slice(3)), record.slice(6, 8)]),
  );
  const expected = collection.flatMap(({ id, year, terms: words = [], authors = [] }) => {
    const item = {
      fixed: `  ${year % 100}N${id.padStart(5, '0')}`,
      terms: words.map((text) => ({ text: text.toUpperCase() })),
      authors: authors.map((name) => name.toUpperCase()),
    };
    const numbers = inquiries
      .filter((inquiry) => judge(inquiry, item, 0, '') !== undefined)
      .map(({ number }) => number);
    const bits = numbers.reduce((sum, number) => sum + 2 ** (number - 1), 0);
    return bits ? [[Number(id), twoCharacters(bits)]] : [];
  });
  expect(run.printed).toContain('RECORDS CONVERTED 3204  DUMMY RECORDS 0');
  expect(bitsOf).toEqual(new Map(expected));
  expect(Math.min(...countsIn(run.printed))).toBeGreaterThan(5);
});

test('a plain question is punched so that "and" binds before "or"', async () => {
  const collection = [['a'], ['b'], ['b', 'c'], ['b', 'c', 'd é']].map((terms, index) => ({
    id: `68N0000${index}`,
    terms,
  }));
  const run = await runBook('convair-search', { collection, questions: ['a or b and c not d é'] });
  expect(recordsOf(run.output('hits')).map(accessionIn)).toEqual(['68N00000', '68N00002']);
});

describe('a bad inquiry prints its code and is dropped, while the others run', () => {
  const A = card(40, 'SHELL', 'A');
  const equation = (text) => [A, card(50, text)];
  const good = (number) => [`$ SEARCH ${number}`, card(40, 'SANDWICH CONSTRUCTION', 'A'), card(50, 'A$'), '$ END'];
  const crowd = Array.from({ length: 150 }, () => card(40, 'W'.repeat(48)));

  test.each([
    ['0001', [card(7, 'X')]],
    ['0002', [card(1, '67N10001-67A12345')]],
    ['0002', [card(2, '67110001-67112345')]],
    ['0002', [card(3, 'A,7')]],
    ['0003', [card(1, '67N10001 67N12345')]],
    ['0004', [card(1, '67N10001-67N12345 67A10001-67A11111')]],
    ['0005', [card(1, '67N1001-67N12345')]],
    ['0005', [card(4, '991234-981234')]],
    ['0006', [card(3, 'AN')]],
    ['0006', [card(5, '+ 0KXD**11+ 0KXD**21')]],
    ['0007', [card(8, 'R93300')]],
    ['0008', ['$ XYZ']],
    ['0008', [A, A]],
    ['0009', [A], '13'],
    ['0010', [A, card(3, 'A')]],
    ['0011', equation('A*A$')],
    ['0011', equation('+A$')],
    ['0012', [A]],
    ['0012', [A, card(49, '5')]],
    ['0013', equation('(A$')],
    ['0013', equation('A)$')],
    ['0014', equation('A + A$')],
    ['0014', equation('A')],
    ['0015', equation('A(A)$')],
    ['0016', equation('ABC$')],
    ['0017', equation('A+$')],
    ['0018', equation('A+.A$')],
    ['0018', equation('(A+)$')],
    ['0019', equation('A+()$')],
    ['0020', equation('(A)A$')],
    ['0021', equation('A+B$')],
    ['0022', crowd],
    ['0023', [card(2, '6ON10001-60N12345')]],
    ['0023', [card(4, '100000-100001,981234-99123A')]],
  ])('%s, case %#', async (code, cards, number = '02') => {
    const run = await runBook('convair-search', {
      cards: [...good('01'), `$ SEARCH ${number}`, ...cards, '$ END', ...good('03'), '$ EOJ'],
      report: ['E,'],
    });
    expect(run.printed.match(/ERROR.*/g)).toEqual([`ERROR ${code}  PROBLEM NOT ACCEPTED`]);
    expect(run.printed.match(/SEARCH .. {2}HITS.*/g)).toEqual(['SEARCH 01  HITS 8', 'SEARCH 03  HITS 8']);
    expect(run.session.halts[0]).toMatchObject({ p: '6557', a: '0001' });
    expect(run.job.warnings).toEqual([expect.stringContaining(`error ${code}`)]);
  });

  test('and the check before the run names the card', () => {
    const cards = [
      ...Array.from({ length: 20 }, () => good('01')).flat(),
      '$ SEARCH 02',
      card(7),
      '$ END',
      '$ SEARCH 03',
      A,
      ...good('04'),
    ];
    expect(DECKS.search.check(cards).map(({ card: number }) => number)).toEqual([82, 86, 90]);
  });
});
