// Exception records: printed, corrected and entered again.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DECKS } from '../../../programs/convair/host/decks.ts';
import { soundMonth } from '../../../programs/convair/host/exception-samples.ts';
import { masterTape } from '../../../programs/convair/host/sample-master.ts';
import {
  convertItem,
  correctionCards,
  isrTape,
  linearItem,
  linearReel,
  recordsOf,
  withHeading,
} from '../../reference/convair.ts';
import { runBook, sampleRun } from '../../support/machines.ts';
import { Draw } from './random.ts';

const CARDS = ['A,000100', 'E,'];
const dummy = (number) => withHeading(number, ['0KDUMMY ']);
const listedIn = (printed) =>
  /EXCEPTION RECORDS\n(.*)EXCEPTIONS LISTED/s
    .exec(printed)[1]
    .split(/[\n\f]/)
    .filter(Boolean);

test("the sample's corrections give the reel that a sound month would have", async () => {
  const run = await sampleRun('convair-exceptions');
  expect(run.printed).toContain('RECORDS CONVERTED 22  DUMMY RECORDS 2');
  expect(run.output('corrected')).toEqual(masterTape(soundMonth(), 339_999, '680306'));
  expect(run.losses()).toEqual([]);
});

/** Blanks that end a card are not kept, so no text has two together. */
function soundItem(draw, at) {
  const item = JSON.parse(JSON.stringify(draw.item(`67N${10_000 + at}`)).replace(/(?<="Q[^"]*) +(?= )/g, ''));
  return { ...item, title: item.title.slice(0, 500).trimEnd() || 'T' };
}

test('agrees with the model on random faults, over two reels', async () => {
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const draw = new Draw(seed);
    const items = Array.from({ length: 12 }, (_, at) => soundItem(draw, at));
    const records = items.map((item, at) => convertItem(item, 100 - at));
    const corrections = [];
    const blocks = items.map((item, at) => {
      const fault = draw.pick(['none', 'title', 'imprint']);
      const cards = correctionCards(records[at]);
      if (fault === 'title') corrections.push(...cards);
      if (fault !== 'imprint' || item.subfields.length < 2) return linearItem(item, fault === 'title' ? 80 : 0);
      const without = correctionCards(convertItem({ ...item, subfields: [] }, 0));
      const from = cards.findIndex((each, index) => index > 0 && each !== without[index]);
      corrections.push(...cards.slice(0, 2), ...cards.slice(from, from + cards.length - without.length));
      return linearItem({ ...item, subfields: item.subfields.toReversed() });
    });
    const [linear, linear2] = [blocks.slice(0, 5), blocks.slice(5)].map((reel) => linearReel(reel));
    const run = await runBook('convair-exceptions', {
      linear,
      linear2,
      cards: CARDS,
      corrections: [...corrections, 'E,'],
    });
    expect(listedIn(run.printed)).toEqual(recordsOf(run.output('exceptions')).flatMap(correctionCards));
    expect(recordsOf(run.output('corrected'))).toEqual(records);
    expect([run.job.warnings, run.losses()]).toEqual([[], []]);
  });
  await fc.assert(property, { numRuns: 5, endOnFailure: true });
});

test("without corrections, NASA's record and its exception are printed whole, however long, and the loss is told", async () => {
  const item = { ...soundItem(new Draw(1), 0), title: '0123456789'.repeat(320) };
  const run = await runBook('convair-exceptions', { linear: linearReel([linearItem(item)]), cards: CARDS });
  const lines = Array.from(run.printed.replaceAll('\f', '').matchAll(/^ {4}\d{4}(.*)(?:\n( *\*[ *]*))?/gm));
  const marked = lines.flatMap(([, text, stars = '']) =>
    [...text.slice(2).padEnd(100)].map((each, at) => (stars[at + 10] === '*' ? `_${each}` : each)),
  );
  expect(marked.join('').trimEnd()).toBe(linearItem(item));
  expect(listedIn(run.printed)).toEqual(correctionCards(convertItem(item, 100)));
  expect([run.output('corrected'), run.losses()]).toEqual([undefined, [expect.stringContaining('dummy of 67N10000')]]);
});

describe('Update, on reels that were converted earlier', () => {
  const plain = (at, more = {}) => ({
    fixed: `  67N1000${at}`.padEnd(79),
    title: 'T',
    authors: [],
    reports: [],
    contracts: [],
    terms: [{ text: 'AIR' }],
    ...more,
  });
  const record = (at, more?) => convertItem(plain(at, more), 100 - at);
  const FILE = [record(0), dummy(99), record(2), dummy(97)];
  const LAST = correctionCards(record(3));
  const updated = (...cards) =>
    runBook('convair-exceptions', {
      master: isrTape(FILE.slice(0, 2)),
      master2: isrTape(FILE.slice(2), 7),
      corrections: [...cards, ...LAST, 'E,'],
    });
  const [DUMMY, WHOLE] = [1, 2].map((at) => correctionCards(record(at)).slice(0, 2));
  const long = (cards) => ['0KTITLN', ...Array(cards).fill(' '.repeat(10) + 'W'.repeat(60))];

  test.each([
    ['CARD ABOVE', ['0KTITLE   STRAY']],
    ['CARD ABOVE', ['UA00O099', DUMMY[1]]],
    ['CARD ABOVE', [...DUMMY, 'OKTITLE   T', '1K        AIR']],
    ['CARD ABOVE', [...DUMMY, '0KTITLE T']],
    ['CARD ABOVE', [...DUMMY, '1K']],
    ['CARD ABOVE', [...DUMMY, `0KTITLE   ${'W'.repeat(61)}`]],
    ['CARD ABOVE', [...WHOLE, '0KFAULTY  41A40B']],
    ['FIRST FIELD', [DUMMY[0], '0KTITLE   T', DUMMY[1]]],
    ['NO TEXT', [...DUMMY, '0KAUTHOR']],
    ['EXCEEDS 2400', [...DUMMY, ...long(80)]],
    ['EXCEEDS 2400', [...WHOLE, ...long(29)]],
    ['ANOTHER ACCESSION', [WHOLE[0], DUMMY[1], '0KIMPR01  I']],
    ['NO DUMMY', [...WHOLE, '1K        SHELL']],
    ['NO DUMMY', [...WHOLE, '0KIMPR01  I', '0KTITLE   T']],
    ['NO DUMMY', WHOLE],
  ])('refuses with %s, and goes on: case %#', async (why, cards) => {
    const run = await updated(...cards);
    expect(run.losses()).toEqual([expect.stringContaining(why)]);
    expect(recordsOf(run.output('corrected'))).toEqual([...FILE.slice(0, 3), record(3)]);
  });

  test('names each correction that it did not come to, and copies the file', async () => {
    const run = await updated('UA000500', DUMMY[1]);
    expect(run.losses()).toEqual(['000500', '000097'].map((number) => expect.stringMatching(`${number}.*NOT FOUND`)));
    expect(recordsOf(run.output('corrected'))).toEqual(FILE);
  });

  test('joins short cards with a blank, takes several records for one dummy, and says if they are out of order', async () => {
    const title = ['0KTITLE   TWO', '', '          WORDS'];
    const [first, second] = [1, 9].map((at) => convertItem(plain(at, { title: 'TWO WORDS' }), 99));
    const run = await updated(
      ...[first, second].flatMap(correctionCards).flatMap((each) => (each.startsWith('0KTITLE') ? title : each)),
    );
    expect(recordsOf(run.output('corrected'))).toEqual([FILE[0], first, second, FILE[2], record(3)]);
    expect(run.losses()).toEqual([expect.stringContaining('wrote 67N10002 after 67N10009')]);
  });
});

test('the check before a run tells of a misspelt key', () => {
  const deck = ['UA339996', '0KACCESS  68A30003', '0KTITEL   LOOMS', '0KTITLE   LOOMS', '0KXA2111', '0KZZ', 'E,'];
  expect(DECKS.update.check(deck.map((card) => card.padEnd(80)))).toMatchObject([{ card: 3, column: 3 }]);
});
