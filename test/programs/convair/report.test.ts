import { expect, test } from 'vitest';
import { CDC_BCD } from '../../../isa/characters/bcd.ts';
import { convertItem, isrTape, specDeck } from '../../reference/convair.ts';
import { runBook } from '../../support/machines.ts';
import { Draw } from './random.ts';

const tapeOf = (items) => isrTape(items.map((item) => convertItem(item, 1)));
const accessionsIn = (text) => text.match(/^\d\d[ANX]\d{5}/gm);

test('the sandwich search prints the citations of exhibit A-1, with published terms starred', async () => {
  const { printed, session } = await runBook('convair-search');
  expect(session.halts[0]).toMatchObject({ program: 'search', p: '0171', a: '0000' });
  expect(accessionsIn(printed)).toEqual(['62N17051', '63N20615', '65A10480', '65A13436', '65A17693', '65N14468']);
  expect(printed).toMatch(/ VERTEX +YIELD\n +\*CONICAL SHELL +\*LOADING +\*SANDWICH CONSTRUCTION\n/);
});

test.each([
  ['convair-centaur', /63A10157 {3}CENTAUR, SKYBOLT[^\f]*WEIGHT 0025/],
  ['convair-profiles', /SEARCH 03 {2}HITS 5 {2}TERMINATED, HIT LIMIT REACHED/],
  ['convair-two-pass', /SEARCH 02 {2}HITS 2/],
  ['convair-gd-reports', /NASA-CR-90100 +68N10934 +BASE FLOW FIELD.*DATTORE, L.\nGDC-DBE-67-013 /],
  ['convair-report', /0001 +GD\/FT. WORTH ERR-FW-310\n +WAVE DRAG/],
  ['convair-list', /63A10169 - 63A10171/],
  ['convair-merge', /RECORDS 807/],
])('the period run %s', async (name, expected) => {
  const { outcome, printed } = await runBook(name);
  expect(outcome).toEqual({ status: 'done' });
  expect(printed).toMatch(expected);
});

test('a hit tape is split by inquiry', async () => {
  const items = ['66A10010', '66N10010', '66X10010'].map((accession) => new Draw(1).item(accession));
  const cards = specDeck([
    { number: 12, series: ['A', 'N'] },
    { number: 3, series: ['N', 'X'] },
  ]);
  const [, ...parts] = (await runBook('convair-search', { master: tapeOf(items), cards })).printed.split('PAGE 0001');
  expect(parts.map((part) => [/NUMBER- (..)/.exec(part)[1], ...accessionsIn(part)])).toEqual([
    ['03', '66N10010', '66X10010'],
    ['12', '66A10010', '66N10010'],
  ]);
});

test.each(['A-1', 'A-3', 'A-5'])('%s loses no word of a title, and no page runs over', async (layout) => {
  const draw = new Draw(9);
  const title = () => Array.from({ length: draw.between(1, 120) }, () => `J${draw.between(1, 99_999)}J`).join(' ');
  const items = draw.items(60).map((item) => ({ ...item, title: title() }));
  const { printed } = await runBook('convair-report', { master: tapeOf(items), cards: [`R,${layout}`, 'E,'] });
  expect(printed.match(/J\d+J/g).join(' ')).toBe(items.map((item) => item.title).join(' '));
  for (const page of printed.split('\f').slice(1)) expect(page).toMatch(/^ +GENERAL DYNAMICS(.*\n){1,60}$/);
});

test('A-4 is in order over several pages', async () => {
  const draw = new Draw(4);
  const items = draw
    .items(250)
    .map((item) => ({ ...item, reports: [draw.text(4, 'AZ9 /-'), draw.text(28, 'AZ9 /-')] }));
  const { printed } = await runBook('convair-report', { master: tapeOf(items), cards: ['R,A-4', 'E,'] });
  const columnsOf = (page) =>
    [0, 40, 80].flatMap((at) =>
      page
        .split('\n')
        .slice(6)
        .map((line) => line.slice(at, at + 39)),
    );
  const entries = new Set(
    items.flatMap((item) => item.reports.map((report) => report.padEnd(31) + item.fixed.slice(2, 10))),
  );
  const rank = (entry) => String.fromCharCode(...CDC_BCD.encode(entry).map((code) => (code === 0o60 ? 0 : code + 1)));
  expect(printed.split('\f').flatMap(columnsOf).filter(Boolean)).toEqual(
    [...entries].sort((a, b) => (rank(a) < rank(b) ? -1 : 1)),
  );
});
