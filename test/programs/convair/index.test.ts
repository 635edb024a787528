// Report's index, against a plain sort.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convertItem, isrTape } from '../../reference/convair.ts';
import { columnsOf, entryLines, indexOf } from '../../reference/convair-report.ts';
import { roomFor, runBook } from '../../support/machines.ts';
import { framesOf, pageOf } from './film-pages.ts';
import { Draw } from './random.ts';

const A4 = { columns: 4, pitch: 30, lines: 53, gap: 0, keep: 1 };
const CARDS = ['R,A-4', 'E,'];
const given = (name) => readFileSync(new URL(`../../cases/systems/convair-${name}`, import.meta.url));
const tapeOf = (items) => isrTape(items.map((item) => convertItem(item, 1)));
const reelsOf = (reels) => Object.fromEntries(reels.map((items, at) => [`master${at || ''}`, tapeOf(items)]));
const columnsOn = (run, format = A4) => framesOf(run).flatMap((frame) => pageOf(frame, format).columns);

/** Short records. Their numbers repeat, begin with one another, and have every kind of character. */
function itemsOf(draw, count) {
  const number = () => draw.text(draw.pick([1, 3, 12, 12, 12, 60]), 'AZ09 /-.&S');
  return Array.from({ length: count }, () => ({
    fixed: `  ${draw.accession()}`.padEnd(79),
    authors: [],
    contracts: [],
    terms: [],
    reports: Array.from({ length: draw.between(0, 3) }, number),
  }));
}

const entriesOf = (items, values = (item) => item.reports) =>
  indexOf(items.map((item) => [item.fixed.slice(2, 10), values(item)]));
const linesOf = ([value, accession]) =>
  entryLines(['P,1,18,VALUE', 'B,21,9,ACCESS'], (field) => [field === 'ACCESS' ? accession : value]);

/** The paper's columns, one after another. */
const printedLines = (printed) =>
  printed
    .split('\f')
    .flatMap((sheet) => {
      const rows = sheet
        .split('\n')
        .slice(4)
        .filter((line) => !line.startsWith('ENTRIES LISTED'));
      return [0, 30, 60, 90].flatMap((at) => rows.map((line) => line.slice(at, at + 30).trimEnd()));
    })
    .filter(Boolean);

test('two reels give one index, in which a record with no number comes first', async () => {
  const run = await runBook('convair-report', {
    master: given('reel1.tap'),
    master2: given('reel2.tap'),
    cards: given('a4.txt'),
  });
  expect(columnsOn(run)).toEqual([
    ['68N10002'.padStart(28), 'AD-1                68N10003', 'NASA-CR-1           68N10001'],
  ]);
});

test('long numbers wrap and stay apart', async () => {
  const run = await runBook('convair-report', { master: given('long-number.tap'), cards: given('a4.txt') });
  expect(columnsOn(run)).toEqual([
    ['A', 'B'].flatMap((last) => ['GDC-DAB67-003-ABCD  68N10001', 'EFGH, VOL. 2, ADD.', last]),
  ]);
});

test.each([
  { seed: 1, sizes: [20, 0, 25], scratch: [] },
  { seed: 2, sizes: [50, 60], scratch: ['0250'] },
  { seed: 3, sizes: [70, 1, 70, 60], scratch: ['0250', '0260'] },
  { seed: 4, sizes: [900, ...Array(9).fill(3)], scratch: ['0250', '0260'] },
])('reels of $sizes records are sorted as one, on film and on paper', async ({ seed, sizes, scratch }) => {
  const draw = new Draw(seed);
  const reels = sizes.map((size) => itemsOf(draw, size));
  const run = await runBook('convair-report', { ...reelsOf(reels), cards: CARDS });
  const entries = entriesOf(reels.flat()).map(linesOf);
  expect(run.session.halts.map(({ p }) => p).filter((p) => p > '0240')).toEqual(scratch);
  expect(columnsOn(run)).toEqual(columnsOf(entries, A4));
  expect(printedLines(run.printed)).toEqual(entries.flat());
});

test('after a sort, the next report has the first reel again, and an index may be of any field', async () => {
  const draw = new Draw(5);
  const reels = [draw.items(40), draw.items(40)];
  const own = ['F,2,60,76,0,1', 'L,A', 'S,TERMS', 'P,1,50,TERMS', 'B,52,8,ACCESS', 'R,OWN'];
  const run = await runBook('convair-report', { ...reelsOf(reels), cards: [...own, ...own, 'E,'] });
  const lines = entriesOf(reels.flat(), ({ terms }) => terms.map(({ text }) => text)).map(
    ([term, accession]) => term.padEnd(51) + accession,
  );
  expect(run.session.halts.filter(({ p }) => p === '0260')).toHaveLength(2);
  expect(columnsOn(run, { columns: 2, pitch: 60, lines: 76 }).flat()).toEqual([...lines, ...lines]);
});

test('with its switches off, Report needs TM-1 alone, and reads that again for what storage cannot hold', async () => {
  const items = itemsOf(new Draw(6), 250);
  const room = (await roomFor('convair-report')).mount('tm1', tapeOf(items));
  room.mount('reader', 'report-program').mount('reader', CARDS).boot().run();
  expect(room.session.halts.map(({ p }) => p)).toEqual(['0200']);
  expect(printedLines(room.printed)).toEqual(entriesOf(items).flatMap(linesOf));
});

test('a value of more than 240 characters is cut, and the run says so', async () => {
  const [item] = itemsOf(new Draw(7), 1);
  const cut = async (length) => {
    const master = tapeOf([{ ...item, reports: ['W'.repeat(length)] }]);
    const run = await runBook('convair-report', { master, cards: CARDS });
    return [columnsOn(run).join('').match(/W/g).length, run.losses().length];
  };
  expect([await cut(240), await cut(900)]).toEqual([
    [240, 0],
    [240, 1],
  ]);
});

test('a parity error on a scratch reel is tried again', async () => {
  const items = itemsOf(new Draw(8), 110);
  const room = (await roomFor('convair-report')).mount('tm1', tapeOf(items)).flip('jump4');
  room.mount('reader', 'report-program').mount('reader', CARDS).boot().run();
  expect(room.mount('tm3').mount('tm4').fault('tm4', 20).start().at).toBe('0240 0002');
  expect(room.start().at).toBe('0240 0002');
  expect(room.start('0000').at).toBe('0220 0004');
  expect(printedLines(room.start().printed)).toEqual(entriesOf(items).flatMap(linesOf));
});

test('an index that passes the end of a scratch reel stops, and prints nothing', async () => {
  const room = (await roomFor('convair-report')).mount('tm1', tapeOf(itemsOf(new Draw(9), 200))).flip('jump4');
  const drive = room.machine.devices.get('tm3');
  drive.transport = { ...drive.transport, reelFeet: 0.3 };
  room.mount('reader', 'report-program').mount('reader', CARDS).boot().run();
  expect([room.mount('tm3').mount('tm4').start().session.p, room.printed]).toEqual(['0300', '']);
});
