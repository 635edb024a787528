import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Random } from '../../common/random.ts';
import { CDC_BCD } from '../../isa/characters/bcd.ts';
import { assetLines } from '../../programs/assets.ts';
import { checkFile, elementCards, LAST_CARD } from '../../programs/shoebox/host/cards.ts';
import { tapeOf } from '../../tapes/media.ts';
import { codeOf, codesUnder, find, itemsOf, sorted } from '../reference/shoebox.ts';
import { runBook } from '../support/machines.ts';
import { needShared, ROOT, readJsonLines } from '../support/outside.ts';
import { storedPath } from '../support/stored.ts';

const FILE = assetLines('tapes/library/bibtranslatorroutines.txt');
const ITEMS = itemsOf(FILE);
const casePath = (file) => `${ROOT}/test/cases/systems/${file}`;
const typedIn = (file) => readFileSync(casePath(file), 'utf8').trimEnd().split('\n');
const headingOf = ({ printed }) => /^\f(.*?) +PAGE/.exec(printed)[1];

/** Gives the lines that answer each command, and the items that were listed. */
async function sitting(typed, inputs = {}, name = 'shoebox') {
  const run = await runBook(name, { ...inputs, ...(typed && { typed }) });
  expect(run.outcome).toEqual({ status: 'done' });
  const lines = run.output('typewriter').text.trimEnd().split('\n');
  const answers = (typed ?? [])
    .toReversed()
    .map((command) => lines.splice(lines.lastIndexOf(command)).slice(1))
    .reverse();
  const listed = itemsOf(run.printed.split('\n').filter((line) => line !== '' && !line.startsWith('\f')));
  return { run, opening: lines, answers, listed };
}

const commandOf = ([terms, categories]) =>
  `FIND ${terms.map(([operator, term], at) => `${at > 0 ? `${operator} ` : ''}"${term}"`).join(' ')}${categories ? ` IN ${categories}` : ''}`;
const answerOf = (items, search) => {
  const codes = find(items, ...search);
  return [...codes, `${codes.length} ITEMS`];
};

test('the restored file is sound, and lists as it was punched', async () => {
  expect([checkFile(FILE), ITEMS.length]).toEqual([[], 64]);
  expect((await sitting(['LIST'])).listed).toEqual(ITEMS);
  expect((await sitting(undefined, {}, 'shoebox-list')).listed).toEqual(sorted(ITEMS, 11));
});

test("the listing has appendix A's heading, and a file keeps the name and date that it is given", async () => {
  const period = await sitting(['LIST']);
  expect(headingOf(period.run)).toBe('LISTING OF FILE + BIBTRANSLATORROUTINES DATE 11AUG71');
  const cards = ITEMS[2];
  expect(headingOf((await sitting(['LIST'], { cards })).run)).toBe('LISTING OF FILE');
  const [name, date] = ['MY PAPERS'.padEnd(48, 'X'), '1 MAY'.padEnd(24, '7')];
  const named = await sitting(['NAME OLD', `NAME "${name}" '${date}'`, 'SAVE'], { cards });
  expect(named.answers[0]).toEqual(['LISTING OF FILE + OLD']);
  const { run, listed } = await sitting(['LIST'], { saved: named.run.output('file') });
  expect([headingOf(run), listed]).toEqual([`LISTING OF FILE + ${name} DATE ${date}`, [cards]]);
  const late = await sitting(['LIST'], { cards: [...cards, FILE[0]] });
  expect([headingOf(late.run), late.opening[0], ...late.run.job.warnings]).toEqual([
    'LISTING OF FILE',
    expect.stringMatching(/^CARD 8 IS LEFT OUT/),
    expect.stringMatching(/card 8, column 74/),
  ]);
});

// The benchmark saves a file that is long enough to be written so, and loads it again.
test('a saved file may have 25 cards to a record', async () => {
  const items = ITEMS.slice(0, 6);
  const blocks = items
    .flat()
    .map((card) => card.padEnd(80))
    .join('')
    .match(/.{1,2000}/g);
  const { records } = (await sitting(['SAVE'], { cards: items[2] })).run.output('file');
  const saved = tapeOf([...blocks.map((text) => ({ ...records[0], frames: CDC_BCD.encode(text) })), records.at(-1)]);
  const { listed, run } = await sitting(['FIND PILER IN T', 'LIST'], { saved });
  expect(listed).toEqual(items);
  expect(run.answers()[0].hits.map(({ title }) => title)).toEqual(Array(2).fill(expect.stringMatching(/PILER SYSTEM/)));
});

test("section III's walk finds Gardner's paper, and agrees with the model", async () => {
  const walk = [
    'FIND LIST* IN T,K',
    'FIND LISP* IN T,K',
    'FIND GARD* IN C',
    `FIND 'UNIVERSITY OF CALIFORNIA' AND "LOS ANGELES" IN AC,P`,
  ];
  const searches = [
    [[['', 'LIST*']], ['T', 'K']],
    [[['', 'LISP*']], ['T', 'K']],
    [[['', 'GARD*']], ['C']],
    [
      [
        ['', 'UNIVERSITY OF CALIFORNIA'],
        ['AND', 'LOS ANGELES'],
      ],
      ['AC', 'P'],
    ],
  ];
  const { answers } = await sitting(walk);
  expect(answers[0]).toEqual(['GARDRI68DMC', '1 ITEMS']);
  expect(answers).toEqual(searches.map((search) => answerOf(ITEMS, search)));
  expect(answers[3]).toHaveLength(5);
});

test('a word or phrase crosses cards, and never a gap', async () => {
  const typed = [
    'FIND PROCEDURE-ORIENTED',
    'FIND "A PRIORI SCHEDULING"',
    'FIND "SCHEDULING COMPUTERS"',
    'FIND "DATED: 70.05"',
  ];
  expect((await sitting(typed)).answers.map((lines) => lines.at(-1))).toEqual([
    '2 ITEMS',
    '1 ITEMS',
    '0 ITEMS',
    '1 ITEMS',
  ]);
});

test('NEXT and BACK browse what was found, in the categories chosen', async () => {
  const { answers } = await sitting(['FIND "BASIC JOVIAL"', 'SHOW IN AP', 'NEXT', 'NEXT', 'BACK']);
  const [perstein, shaw] = ['AUTH.:  PERSTEIN M H', 'AUTH.:  SHAW C J'];
  expect(answers.slice(1).map((lines) => lines.join().slice(0, 72).trim())).toEqual([
    perstein,
    shaw,
    'THERE ARE NO MORE THAT WAY.',
    perstein,
  ]);
});

test.each([1, 2, 3])(
  'random searches, edits and sorts agree with the model, and survive a save: seed %i',
  async (seed) => {
    const random = new Random(seed);
    const word = () =>
      random.pick(['LIST', 'LISTS', 'ENLIST', 'LOS', 'ANGELES', 'PL/I', 'A-', 'B:', '(X)', '360', 'A-LIST']);
    const phrase = (most) => Array.from({ length: random.between(1, most) }, word).join(' ');
    const card = (category) => `${phrase(4).padEnd(72)}${random.pick([0, 1, 1, 2, 3, 5])}${category}`;
    let items = Array.from({ length: 40 }, (_, at) => [
      ...elementCards(
        'I.D.:',
        [
          `${random.pick(['AB', 'A-', '-C', '+C', 'SA', 'R9'])}XY${random.pick(['Z-', 'ZZ'])}${random.between(60, 62)}T${10 + at}`,
        ],
        'IM',
      ),
      ...['T', 'AP', 'P', 'K'].flatMap((category) =>
        Array.from({ length: random.between(1, 3) }, () => card(category)),
      ),
      LAST_CARD,
    ]);
    const cards = items.flat();
    const typed = [];
    const expected = new Map();
    for (let round = 0; round < 120; round++) {
      const item = random.pick(items);
      const line = random.between(2, item.length - 1);
      const show = `SHOW ${codeOf(item)}`;
      const kind = random.pick(['find', 'find', 'find', 'insert', 'change', 'delete', 'sort']);
      if (kind === 'find') {
        const term = () => [random.pick(['AND', 'OR', 'NOT']), phrase(2) + random.pick(['', '*'])];
        const search = [
          Array.from({ length: random.between(1, 3) }, term),
          random.pick([undefined, ['T'], ['K', 'AP'], ['T', 'P']]),
        ];
        expected.set(typed.push(commandOf(search)) - 1, answerOf(items, search));
      } else if (kind === 'sort') {
        const length = random.pick([1, 6, 8, 11]);
        typed.push(`SORT ${length}`);
        items = sorted(items, length);
      } else if (kind === 'insert') {
        item.splice(line, 0, card(random.pick(['T', 'K'])));
        typed.push(show, `INSERT ${line} ${item[line].slice(72)} ${item[line].slice(0, 72).trimEnd()}`);
      } else if (kind === 'change') {
        const [from, to, old] = [word(), phrase(2), item[line - 1]];
        item[line - 1] = old.slice(0, 72).trimEnd().replace(from, to).padEnd(72) + old.slice(72);
        typed.push(show, `CHANGE ${line} "${from}" '${to}'`);
      } else if (item.length > 3) {
        item.splice(line - 1, 1);
        typed.push(show, `DELETE ${line}`);
      }
    }
    const { answers, listed, run } = await sitting([...typed, 'SAVE', 'LIST'], { cards });
    for (const [at, lines] of expected) expect(answers[at], typed[at]).toEqual(lines);
    expect(listed).toEqual(items);
    expect((await sitting(['LIST'], { saved: run.output('file') })).listed).toEqual(items);
  },
);

test("LUHN gives the report's examples, and most of the file's codes", async () => {
  const typed = [
    'LUHN "SNOW, A. B." 1970 "A COOPERATIVE NETWORK OF TIME-SHARING COMPUTERS"',
    'LUHN "DOE JOHN" -- "PROGRAM VERIFIER"',
    'LUHN "+ELECTRONIC NEWS" 70 X',
    'LUHN "-SYSTEM DEVELOPMENT CORPORATION" 64 X',
    'LUHN ALL',
  ];
  expect((await sitting(typed)).answers.map((lines) => lines.at(-1))).toEqual([
    'SNOWAB70CNT',
    'DOE-J---PV-',
    '+ELECN70X--',
    '-SDC--64X--',
    'THE RULES GIVE THE CODE OF 59 OUT OF 64.',
  ]);
});

test("a name gives four letters, and a collection's bodies get appendix C's identifiers", async () => {
  const collection = readJsonLines(casePath('shoebox-luhn.jsonl'));
  const { answers, listed } = await sitting([...typedIn('shoebox-luhn.txt'), 'CITED', 'LIST'], { collection });
  expect(answers.slice(0, 6).flat()).toEqual([
    ...['ONEIP-61PS-', 'OBRIJA61PS-', 'BARHY-61PS-', 'VANWA-68DPA', 'DIMPM-64DST'],
    'THE RULES GIVE THE CODE OF 6 OUT OF 6.',
  ]);
  expect(listed.map(codeOf).join(' ')).toBe('-SDC--66JTM -IBM--66PLS DIMPM-64DS- VANWA-68DP- SNOWAB70CP- BARHY-60T--');
  expect(codesUnder(listed[0], 'CITED BY:')).toEqual(['SNOWAB70CP-']);
});

test('intake and LUHN agree on awkward names, bodies and periodicals, and on random ones', async () => {
  const named = (name) => ({ authors: [name] });
  const known = [
    [named('García Márquez, Gabriel'), 'GARCG-'],
    [named('Le, Thanh Hoa'), 'LE--TH'],
    [named('Du Wei, X.'), 'DUWEX-'],
    [named('Adriaan Van Wijngaarden'), 'VANWA-'],
    [named('Walter de la Mare'), 'DELAW-'],
    [named('John B. Jones, Jr.'), 'JONEJB'],
    [named("de l'Isle, J."), 'DELIJ-'],
    [{ corporate: 'The RAND Corporation, Santa Monica' }, '-RAND-'],
    [{ corporate: 'U.S. Air Force' }, '-USAF-'],
    [{ corporate: 'U.S. Navy' }, '-US--N'],
    [{ corporate: "O'Reilly" }, '-OREIL'],
    [{ source: 'Computing Reviews' }, '+CR---'],
    [{}, '------'],
  ];
  const random = new Random(17);
  const WORDS = [
    'van',
    'De',
    'O',
    "O'Neil",
    'A.',
    'J.-P.',
    'Jr.',
    'the',
    'Al-Biruni',
    'Li',
    'Univac',
    '&',
    '?',
    '(x)',
    '3M',
  ];
  const text = () =>
    Array.from({ length: random.between(0, 4) }, () => random.pick(WORDS) + random.pick(['', '', '', ','])).join(' ');
  const drawn = Array.from({ length: 400 }, () => ({
    [random.pick(['corporate', 'source'])]: text(),
    ...(random.chance(0.6) && named(text())),
    title: `${text()} X`,
    year: random.pick([undefined, 1905, 1971]),
  }));
  const collection = [...known.map(([work]) => ({ ...work, title: 'T' })), ...drawn];
  const { answers, listed } = await sitting(['LUHN ALL', 'LIST'], { collection });
  expect(listed.slice(0, known.length).map((item) => codeOf(item).slice(0, 6))).toEqual(known.map(([, code]) => code));
  expect(answers[0]).toEqual([expect.stringMatching(/^THE RULES GIVE THE CODE OF 413 OUT OF 413, COUNTING \d+ /)]);
});

test('CITED changes neither who is found to cite a work, nor what is being browsed, nor what LUHN ALL says', async () => {
  const [before, cited, after] = typedIn('shoebox-cited.txt');
  const typed = ['LUHN ALL', before, 'NEXT', cited, 'NEXT', after, 'FIND GAINRS* IN CB', 'LUHN ALL'];
  const { answers } = await sitting(typed);
  expect([answers[1], answers[5]]).toEqual(Array(2).fill(['HAHNW-70STC', 'HAUENC68TCP', '2 ITEMS']));
  expect(answers[4]).toEqual(['THERE ARE NO MORE THAT WAY.']);
  expect(answers[6]).toEqual(['GRAHS-65SCC', 'GUNNJH62PPI', 'OPLEA-62ATP', '3 ITEMS']);
  expect(answers[7]).toEqual(answers[0]);
});

test('the CITED BY lines that release 0.1.0 saved in category C are taken as CB, and nothing else changes', async () => {
  const old = unzipSync(readFileSync(storedPath('runs', 'shoebox-cited-1.zip')));
  const { answers, listed } = await sitting(['FIND GAINRS* IN C', 'LIST'], { saved: old['file.tap'] });
  expect(answers[0]).toEqual(['HAHNW-70STC', 'HAUENC68TCP', '2 ITEMS']);
  expectInverted(listed, listed);
  const printed = Buffer.from(old['printer.txt']).toString().split('\n');
  expect(listed.flat().map((card) => card.replace(/(?<=^.{73}C)B$/, ''))).toEqual(
    printed.filter((line) => line !== '' && !line.startsWith('\f')),
  );
});

function expectInverted(before, after) {
  const citers = new Map(before.map((item) => [codeOf(item).trim(), new Set()]));
  for (const item of before) {
    for (const cited of codesUnder(item, 'CITES:').map((code) => code.slice(0, 11))) {
      citers.set(cited, (citers.get(cited) ?? new Set()).add(codeOf(item)));
    }
  }
  const found = new Map(after.map((item) => [codeOf(item).trim(), new Set(codesUnder(item, 'CITED BY:'))]));
  expect(found).toEqual(citers);
}

test('CITED inverts the citations, and a second time changes nothing', async () => {
  const once = (await sitting(['CITED', 'LIST'])).listed;
  expectInverted(ITEMS, once);
  expect((await sitting(['CITED', 'CITED', 'LIST'])).listed).toEqual(once);
  expect((await sitting(undefined, {}, 'shoebox-cited')).run.printed).toContain('KEY WD.:  FORMAL SEMANTICS');
});

test("CACM loads, is searched, and CITED inverts the collection's own citations", async (context) => {
  const collection = readJsonLines(needShared(context, 'collections/cacm.jsonl'));
  const search = [
    [
      ['', 'SORT*'],
      ['NOT', 'ALGORITHM'],
    ],
    ['T', 'K'],
  ];
  const { answers, listed } = await sitting([commandOf(search), 'CITED', 'LIST'], { collection });
  expect([listed.length, answers[0]]).toEqual([3204, answerOf(listed, search)]);
  const citers = new Map(collection.map(({ id }) => [id, new Set()]));
  for (const [at, { cites = [] }] of collection.entries())
    for (const id of cites) citers.get(id).add(codeOf(listed[at]));
  expect(listed.map((item) => new Set(codesUnder(item, 'CITED BY:')))).toEqual([...citers.values()]);
}, 120_000);

test('each bad card is reported by its number', async () => {
  const card = (text, codes) => text.padEnd(72) + codes;
  const cards = [
    card('STRAY', '5T'),
    card('I.D.:  A', '5IM'),
    card('X', '5Q'),
    card('Y', '4T'),
    card('I.D.:  B', '5IM'),
  ];
  const { opening, run, listed } = await sitting(['LIST'], { cards });
  expect(opening.join('\n')).toMatch(
    /CARD 1 .*NO IM.*CARD 3 .*CATEGORY.*CARD 4 .*ENDING.*CARD 5 .*NO V.*CARD 5 .*NO V/s,
  );
  expect(run.job.warnings.map((each) => /card (\d)/.exec(each)[1])).toEqual([...'13455']);
  expect(listed).toEqual([
    [cards[1], card('Y', '5T'), LAST_CARD],
    [cards[4], LAST_CARD],
  ]);
});

test('a mistyped command changes nothing', async () => {
  const typed = [
    'FNID X',
    'FIND',
    'FIND *',
    'FIND "X',
    'FIND A B',
    'FIND A AND',
    'FIND A IN Q',
    'SORT',
    'SORT 12',
    'SORT 6 X',
    'DELETE 1',
    'DELETE 26',
    'DELETE 2 3',
    'CHANGE 2 NOWHERE X',
    `CHANGE 2 GRAPH ${'X'.repeat(30)}`,
    'INSERT 2 4K X',
    'INSERT 2 5V',
    'INSERT 2 X',
    'SHOW NOBODY',
    'CITED BY',
    'LUHN X',
    'NAME',
    'NAME MY OWN PAPERS',
    `NAME ${'X'.repeat(49)}`,
    `NAME X ${'1'.repeat(25)}`,
    '?',
  ];
  const { answers, listed, run } = await sitting([...typed, 'LIST']);
  for (const [at, command] of typed.entries())
    expect(answers[at], command).toEqual([expect.stringMatching(/NOTHING IS CHANGED\.$/)]);
  expect([listed, headingOf(run)]).toEqual([ITEMS, expect.stringMatching(/ROUTINES DATE 11AUG71$/)]);
  const long = await runBook('shoebox', { typed: [`${' '.repeat(200)}DELETE 2`] });
  expect(long.output('typewriter').text).toMatch(/AT MOST 199 CHARACTERS. NOTHING IS CHANGED.\n$/);
});
