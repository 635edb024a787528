import { expect, test } from 'vitest';
import { readAsset } from '../../../programs/assets.ts';
import { DECKS } from '../../../programs/convair/host/decks.ts';
import { convertItem, isrTape, specDeck } from '../../reference/convair.ts';
import { columnsOf, entryLines } from '../../reference/convair-report.ts';
import { roomFor, runBook, sampleRun } from '../../support/machines.ts';
import { framesOf, pageOf } from './film-pages.ts';
import { Draw } from './random.ts';

const tapeOf = (items) => isrTape(items.map((item) => convertItem(item, 1)));
const accessionsIn = (text) => text.match(/^\d\d[ANX]\d{5}/gm);

test('the sandwich search prints the citations of exhibit A-1, with published terms starred', async () => {
  const { printed, session } = await sampleRun('convair-search');
  expect(session.halts[0]).toMatchObject({ program: 'search', p: '0171', a: '0000' });
  expect(accessionsIn(printed)).toHaveLength(8);
  expect(printed).toMatch(/^VERTEX +YIELD\n\*CONICAL SHELL +\*LOADING +\*SANDWICH\n +CONSTRUCTION\n/m);
  expect(session.machine.clock.now).toBeLessThan(90e9);
});

test.each([
  ['convair-centaur', /63A10157\nA63-10157 CENTAUR, SKYBOLT[^\f]*WEIGHT 0025/],
  ['convair-profiles', /SEARCH 03 {2}HITS 5 {2}TERMINATED, HIT LIMIT REACHED/],
  ['convair-two-pass', /SEARCH 02 {2}HITS 2/],
  ['convair-gd-reports', /NASA-CR-90100 +68N10934 +BASE FLOW FIELD.*DATTORE, L.\nGDC-DBE-67-013 /],
  ['convair-report', /GD\/FT. WORTH ERR-FW-310\nWAVE DRAG/],
  ['convair-list', /63A10170 - 63A10170/],
  ['convair-merge', /RECORDS 813/],
])('the period run %s', async (name, expected) => {
  const { outcome, printed } = await sampleRun(name);
  expect(outcome).toEqual({ status: 'done' });
  expect(printed).toMatch(expected);
});

test('a hit tape is split by inquiry', async () => {
  const items = ['66A10010', '66N10010', '66X10010'].map((accession) => new Draw(1).item(accession));
  const cards = specDeck([
    { number: 12, series: ['A', 'N'] },
    { number: 3, series: ['N', 'X'] },
  ]);
  const [, ...parts] = (await runBook('convair-search', { master: tapeOf(items), cards })).printed.split(
    /^\f? +0001$/m,
  );
  expect(parts.map((part) => [/NUMBER- (..)/.exec(part)[1], ...accessionsIn(part)])).toEqual([
    ['03', '66N10010', '66X10010'],
    ['12', '66A10010', '66N10010'],
  ]);
});

test('each inquiry has one report over all the reels, with its number under those of the N cards', async () => {
  const items = new Draw(2)
    .items(6)
    .map((item, at) => convertItem(item, 1).replace(/^(SS....)../, `$10${(at % 2) + 1}`));
  const [master, master2] = [isrTape(items.slice(0, 3)), isrTape(items.slice(3))];
  const run = await runBook('convair-report', { master, master2, cards: ['N,77', 'R,A-5 EACH', 'E,'] });
  expect(run.printed.match(/NUMBER- ..|LISTED \d+/g)).toEqual(
    ['01', '02'].flatMap((number) => ['NUMBER- 77', `NUMBER- ${number}`, 'LISTED 3']),
  );
  expect(framesOf(run)).toHaveLength(2);
});

const HEADED = [...Array.from({ length: 8 }, (_, at) => `H,${String(at).repeat(40)}`), 'N,1', 'N,2', 'D,1 MAY 1968'];

test.each(['A-1', 'A-3', 'A-5'])('%s loses no word of a title or a heading, and no page runs over', async (layout) => {
  const draw = new Draw(9);
  const title = () => Array.from({ length: draw.between(1, 120) }, () => `J${draw.between(1, 99_999)}J`).join(' ');
  const items = draw.items(20).map((item) => ({ ...item, title: title() }));
  const run = await runBook('convair-report', { master: tapeOf(items), cards: [...HEADED, `R,${layout}`, 'E,'] });
  const onFilm = framesOf(run).map(({ texts }) => texts.map(({ text }) => text).join('\n'));
  const sheets = run.printed.split('\f').filter(Boolean);
  for (const pages of [onFilm, sheets]) {
    expect(pages.join('\n').match(/J\d+J/g).join(' ')).toBe(items.map((item) => item.title).join(' '));
    for (const page of pages) for (const card of HEADED) expect(page).toContain(card.slice(2));
  }
  for (const sheet of sheets) expect(sheet.split('\n').length).toBeLessThanOrEqual(60);
});

function randomFormat(draw) {
  const columns = draw.between(1, 4);
  const pitch = draw.between(24, Math.min(120, Math.floor(124 / columns)));
  const lines = draw.between(1, 76);
  const format = { columns, pitch, lines, gap: draw.between(0, 3), keep: draw.between(1, Math.min(lines, 6)) };
  const field = () => draw.pick(['TITLE', 'AUTHOR', 'RPTNUM', 'SOURCE', 'TERMS', 'TERMS1', 'TERMS3', 'COUNT']);
  const fields = () => Array.from({ length: draw.between(1, 2) }, () => field() + draw.pick(['', '/'])).join();
  const band = () => {
    const [position, width] = [draw.between(1, 4), draw.between(2, 8)];
    return draw.pick([
      [`P,${position},${pitch - position + 1},${fields()}`],
      [`P,${position},${width},${fields()}`, `B,${position + width},${pitch - position - width},${fields()}`],
      [`G,${position},${width},${Math.min(8, Math.floor((pitch - position) / (width + 2)))},${field()}`],
    ]);
  };
  return { format, cards: ['P,1,8,ACCESS', ...Array.from({ length: draw.between(1, 3) }, band).flat()] };
}

function valuesIn(item, index) {
  const terms = (isWanted) => item.terms.filter(isWanted).map(({ text }) => text);
  const values = {
    ACCESS: [item.fixed.slice(2, 10)],
    TITLE: [item.title],
    AUTHOR: item.authors,
    RPTNUM: item.reports,
    SOURCE: [item.corporate.slice(8)],
    TERMS: terms(() => true),
    TERMS1: terms(({ published }) => !published),
    TERMS3: terms(({ published }) => published).map((text) => `*${text}`),
    COUNT: [String(9995 + index)],
  };
  return (field) => values[field].filter(Boolean);
}

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'a format of random cards is laid out as the manual says: seed %i',
  async (seed) => {
    const draw = new Draw(seed);
    const { format, cards } = randomFormat(draw);
    const items = draw.items(10).map((item) => ({ ...item, title: draw.text(150, 'ABS019 .,-&?%') }));
    const deck = [`F,${Object.values(format)}`, 'L,A', 'T,0,1,$P', ...cards, 'O,9999,9995', 'R,OWN', 'E,'];
    const run = await runBook('convair-report', { master: tapeOf(items), cards: deck });
    const entries = items.map((item, index) => entryLines(cards, valuesIn(item, index)));
    const pages = framesOf(run).map((frame) => pageOf(frame, format));
    const characters = (text) => [...text.replace(/\s/g, '')].sort().join('');
    expect(run.losses()).toEqual([]);
    expect(pages.flatMap((page) => page.columns)).toEqual(columnsOf(entries, format));
    expect(pages.map(({ foot }) => foot)).toEqual(pages.map((_, at) => String(9999 + at)));
    expect(characters(run.printed.replace(/(^|\f)\d+\n|CITATIONS LISTED 10/g, ''))).toBe(
      characters(entries.flat().join('')),
    );
  },
);

test('the cards of a ready format, read from the hopper, make the same film', async () => {
  const source = readAsset('programs/convair/report/formats.asm').split('RESEARCH BSS')[1].split('WORD')[0];
  const cards = Array.from(source.matchAll(/"(.*)"/g), ([, card]) => card);
  const film = async (deck) => framesOf(await runBook('convair-report', { cards: [...deck, 'E,'] }));
  expect(await film([...cards, 'R,OWN'])).toEqual(await film(['R,A-3']));
});

test('a bad card is named with its column, before the run and after it, and costs only itself', async () => {
  const bad = [
    ['P,1,10,TITLE', 2, 'out of order'],
    ['R,OWN', 3, 'out of order'],
    ['F,2,63,70,1,1', 7, 'goes past'],
    ['F,1,60,77,1,1', 9, 'out of range'],
    ['F,1,60,70,1,1'],
    ['X,1', 1, 'not a letter'],
    ['B,1,10,TITLE', 2, 'out of order'],
    ['P,1O,10,TITLE', 4, 'a number'],
    ['P,52,10,TITLE', 8, 'goes past'],
    ['P,1,10,AUTHORS', 14, 'a field'],
    ['P,1,10,TITLE,', 14, 'a field'],
    ['P,1,10,TITLE AUTHOR', 13, 'should not have'],
    ['P,1,8,ACCESS'],
    ['B,8,10,TITLE', 7, 'lies over'],
    ['G,1,17,4,TERMS', 9, 'goes past'],
    ['S,RPTNUM', 2, 'out of order'],
    ['T,1,82,$H', 7, 'goes past'],
    ['T,0,1,$H', 8, 'should not have'],
    ['L,61', 4, 'out of range'],
    ['D,1 MAY'],
    ['D,2 MAY', 2, 'too many'],
    ['N,123456789012345678901', 23, 'goes past'],
    ['O,88,763', 5, 'a number'],
    ['R,A-6', 3, 'none of A-1'],
    ['R,OWN 13', 8, 'out of range'],
    ['R,OWN'],
    ['E,'],
  ];
  const run = await runBook('convair-report', { cards: bad.map(([card]) => card) });
  const named = (pattern) =>
    bad.flatMap(([, column, why], at) => (why ? [expect.stringMatching(pattern(at + 1, column, why))] : []));
  const ignored = run.job.warnings.filter((warning) => warning.includes('ignored'));
  expect(ignored).toEqual(named((card, column, why) => `^cards: card ${card}, column ${column}: .*${why}`));
  expect(run.losses()).toEqual(named((card, column, why) => `\\(card ${card}, column ${column}: .*${why}`));
  expect(run.printed).toMatch(/A51447\n\nA55723\n.*LISTED 12\n$/s);
});

test('the check before a run tells of cards that Report takes without a word', () => {
  const deck = [
    `H,${'W'.repeat(41)}`,
    'F,1,60,70,1,1',
    'P,1,50,TITLE,AUTOR/',
    'R,A-1',
    'F,1,60,70,1,1',
    'T,1,1,$D',
    'P,1,9,TITLE',
    'D,MAY',
    'N,1',
    'R,OWN',
    'H,LATE',
    'E,',
  ];
  expect(DECKS.report.check(deck.map((card) => card.padEnd(80))).map(({ card, column }) => [card, column])).toEqual([
    [1, 43],
    [2, undefined],
    [3, 14],
    [9, undefined],
    [11, undefined],
  ]);
});

test('it tells of texts and rules that would be printed over each other, and the ready formats have none', () => {
  const check = (deck) => DECKS.report.check([...deck, 'R,OWN', 'E,'].map((card) => card.padEnd(80)));
  const heading = ['H,ONE', 'H,TWO', 'T,1,1,$H', 'T,2,3,X', 'T,3,3,X', 'T,3,4,P $P', 'T,3,9,Y', 'T,4,1,$P OF 9'];
  const body = ['C,1,AB', 'C,2,C', 'P,1,20,TITLE', 'P,5,9,ACCESS', 'L,20', 'L,21'];
  expect(check(['F,1,60,70,1,1', ...heading, ...body]).map(({ card }) => card)).toEqual([5, 8, 9, 11, 14]);
  for (const source of readAsset('programs/convair/report/formats.asm')
    .split(/^\w+ BSS 0$/m)
    .slice(1))
    expect(check([...HEADED, ...Array.from(source.matchAll(/"(.*)"/g), ([, card]) => card)])).toEqual([]);
});

test('a film whose reel passes its end marker goes on to another', async () => {
  const room = (await roomFor('convair-report')).mount('tm1', 'master').mount('tm2').flip('jump2');
  const drive = room.machine.devices.get('tm2');
  drive.transport = { ...drive.transport, reelFeet: 1 };
  room.mount('reader', 'report-program').mount('reader', ['R,A-3', 'R,A-5', 'E,']).boot().run();
  const frameOn = () => framesOf({ output: () => room.session.contents('tm2') }).map(({ texts }) => texts[0].text);
  expect([room.at, frameOn()]).toEqual(['0270 0000', [expect.stringContaining('ENGINEERING ADMIN')]]);
  expect([room.mount('tm2').start().at, frameOn()]).toEqual(['0200 0000', [expect.stringContaining('PAGE 0001')]]);
});
