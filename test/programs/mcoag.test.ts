import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../common/random.ts';
import { checkDataDeck } from '../../programs/mcoag/host/deck-check.ts';
import { system } from '../../programs/mcoag/host/index.ts';
import { readTape } from '../../tapes/formats/tape/image.ts';
import { differenceBetween } from '../../tapes/formats/tape/inspect.ts';
import { answers, pagesOf, randomEntries, randomQuery } from '../reference/mcoag.ts';
import { scratch } from '../support/command.ts';
import { roomFor, runBook } from '../support/machines.ts';
import { needProgram, needShared, ROOT } from '../support/outside.ts';

const golden = (context, file) => readFileSync(needShared(context, `golden/mcoag/${file}`), 'utf8');

/** Each page of answers, as its query and its entries' numbers. */
const answersIn = (printed) =>
  pagesOf(printed)
    .filter(([heading]) => heading?.startsWith('('))
    .map(([query, ...lines]) => [query, lines.filter((line) => /^\d{6} /.test(line)).map((line) => line.slice(0, 6))]);

test.for([
  ['whole-job', [/card 203, column 1: .* ADD will drop the pair/]],
  ['queries', []],
  ['no-asterisk', [/card \d+, column 1: this title card has no asterisk/]],
  ['bad-query', [/card \d+, column \d+: the query needs/]],
  ['out-of-order', [/card \d+: \w+ is out of order/]],
])('%s prints what the 1965 program printed', async ([name, warnings], context) => {
  const run = await runBook('mcoag', { cards: golden(context, `${name}.cards`) });
  expect(run.outcome).toEqual({ status: 'done' });
  expect(pagesOf(run.printed)).toEqual(pagesOf(golden(context, `${name}.printer`)));
  expect(run.job.warnings).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
});

test('queries agree with the model on random decks, through several batches of hits', async () => {
  let mostHits = 0;
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const random = new Random(seed);
    const entries = randomEntries(random, random.pick([0, 30, 300]));
    const queries = Array.from({ length: random.pick([1, 3, 8]) }, () => randomQuery(random));
    const run = await runBook('mcoag', {
      cards: ['MASTER', ...entries.flat(), '', 'QUERY', ...queries.map(({ text }) => text), ''],
    });
    const expected = answers(entries, queries);
    expect(run.job.warnings).toEqual([]);
    expect(answersIn(run.printed)).toEqual(expected);
    mostHits = Math.max(mostHits, expected.flatMap(([, hits]) => hits).length);
  });
  await fc.assert(property, { numRuns: 14, endOnFailure: true });
  expect(mostHits).toBeGreaterThan(550);
});

test("the report's worked entry is rejected, and accepted once HC is gone", async () => {
  const entry = (number, things) => [`${number.padEnd(37)}62AC${things.padEnd(20)}OT`, '*TITLE'];
  const query = '(4AC*5(BM*JE)*9(TM+TI))+(3(62))-(5HC)';
  const cards = ['MASTER', ...entry('000001', 'BMJEDEHC'), ...entry('000002', 'BMJEDE'), '', 'QUERY', query, ''];
  expect(answersIn((await runBook('mcoag', { cards })).printed)).toEqual([[query, ['000002']]]);
});

test('the tapes carry over from run to run, whichever unit the master ends on', async () => {
  const built = await runBook('mcoag-build');
  expect(built.output('master')).toEqual(system.samples.master.series()[0]());
  expect(built.output('dictionary')).toEqual(system.samples.dictionary.series()[0]());
  const deleted = await runBook('mcoag', { master: built.output('master'), cards: ['DELETE', '000002', ''] });
  expect(deleted.printed).toContain('LOGICAL UNIT 16');
  const updated = await runBook('mcoag-update', {
    master: deleted.output('master'),
    dictionary: deleted.output('dictionary'),
    cards: system.samples.update.series()[0](),
  });
  expect(updated.printed).toMatch(
    /NOT FOUND[^\f]*999999[\s\S]*80 RECORDS WERE ADDED TO THE MASTER TAPE FOR A TOTAL OF {2}6078 RECORDS/,
  );
  expect(
    pagesOf(updated.printed)
      .filter(([heading]) => heading?.includes('BULLETIN'))
      .map((page) => page.join().match(/SYNTHETIC/g).length),
  ).toEqual([40, 40]);
});

test("each of table III's queries finds something, and they are related as the report says", async () => {
  const found = (await runBook('mcoag-table-iii')).answers().map(({ hits }) => hits.map(({ id }) => id));
  const [ships, speed, amphibious, subject, ...combined] = found;
  const withSubject = (others) => others.filter((id) => subject.includes(id));
  const any = [...new Set([...ships, ...speed, ...amphibious, ...subject])].sort();
  expect(combined).toEqual([withSubject(ships), withSubject(amphibious), withSubject(speed), any]);
  const counts = found.map(({ length }) => length);
  expect(counts).not.toContain(0);
  expect(system.provenance.figures[0].ours.match(/\d+/g).map(Number)).toEqual(counts);
});

test('a code that we inferred can be filed and asked, says so, and gives way to one that the scan shows', async () => {
  const collection = [{ id: '100001', title: 'One', terms: ['bomb', 'communications', 'mathematics'] }];
  const run = await runBook('mcoag', { collection, questions: ['bomb and communications and mathematics'] });
  expect(answersIn(run.printed)).toEqual([['(5BM*7CN*11MA)', ['100001']]]);
  expect(run.job.papers['intake.csv'].match(/\w+(?=,"its field, and the code that we inferred)/g)).toEqual(['5BM']);
});

test('a code that two fields share is spelt out as the first', async () => {
  const entry = [`${'000001'.padEnd(24)}0765${''.padEnd(13)}ACBM`, '*TITLE'];
  const { printed } = await runBook('mcoag', { cards: ['MASTER', ...entry, '', 'DESCRIPTOR', '0765', ''] });
  expect(printed).toMatch(/ 5 +AERONAUTICS\n +BOMB/);
});

test('a collection keeps the terms that are in the dictionary, reports the rest, and answers a plain question', async () => {
  const collection = [
    {
      id: '100001',
      title: 'One',
      terms: ['Aircraft', 'Alaska', 'France', 'quarks'],
      corporate: 'Rand Corp.',
      year: 1962,
    },
    { id: '100002', title: 'Two', terms: ['aircraft', 'helicopters'] },
    { id: 'a long id', title: 'Three', terms: ['Torpedo'] },
  ];
  const run = await runBook('mcoag', {
    collection,
    questions: ['(aircraft or torpedo) not helicopters', 'rand and 1962'],
  });
  expect(answersIn(run.printed)).toEqual([
    ['(5AC)+(5TP)-(5HC)', ['100001', '000001']],
    ['(2RAND*3(62))', ['100001']],
  ]);
  expect(run.job.papers['intake.csv']).toMatch(/France,,its field is full\n.*quarks,,it is not in the dictionary/);
});

test('too many queries, or a tape with no hi-pad, end the job with a message', async () => {
  const crowded = await runBook('mcoag', { cards: ['QUERY', ...Array(251).fill('(1X)'), ''] });
  expect([crowded.printed, crowded.job.warnings[0]]).toEqual([
    expect.stringContaining('TOO MANY CARDS'),
    expect.stringContaining('card 252'),
  ]);
  expect(
    (
      await runBook('mcoag', {
        cards: ['QUERY', ...Array(250).fill('(1X)'), ''],
        master: system.samples.dictionary.series()[0](),
      })
    ).printed,
  ).toContain('A TAPE ENDED');
});

test('a parity error halts after ten tries, and START accepts the record', async () => {
  const room = (await roomFor('mcoag'))
    .mount('a5', 'master')
    .mount('a6')
    .mount('reader', 'program')
    .mount('reader', 'cards');
  expect(room.fault('a5').boot().run().machine.instructionAddress).toBe(room.addressOf('READ.HALT'));
  expect(room.start().printed).toBe((await runBook('mcoag')).printed);
});

describe('the check before a run', () => {
  test.each([
    [
      ['QUERY', '5AC', ''],
      [2, 1],
    ],
    [
      ['QUERY', '(13AC)', ''],
      [2, 2],
    ],
    [
      ['QUERY', '(362)', ''],
      [2, 2],
    ],
    [
      ['QUERY', '(5AC)-(5HC)+(5JE)', ''],
      [2, 12],
    ],
    [
      ['QUERY', '(2TOOLONGER)', ''],
      [2, 9],
    ],
    [
      ['ADD', '000001', 'NO STAR', '', 'LOG'],
      [3, 1],
    ],
    [
      ['LOG', '', 'DESCRIPTOR', '0765'],
      [3, undefined],
    ],
    [
      ['DICTIONARY', 'U     UNCLASSIFIED', ''],
      [3, undefined],
    ],
  ])('names the card and column in %j', (cards, place) => {
    expect(checkDataDeck(cards).map(({ card, column }) => [card, column])).toEqual([place]);
  });
});

test("the same program, unchanged, gives the same answers and the same tapes on Debian's SIMH", async (context) => {
  const simh = needProgram(context, 'i7094');
  const cards = golden(context, 'whole-job.cards');
  const { tapeworks, folder, write, read, path } = scratch();
  tapeworks(`asm --machine ibm7090 ${ROOT}/programs/mcoag/program/mcoag.asm --out program.tap`);
  write('cards.txt', cards);
  const tapes = ['mta1 program.tap', 'mta5 15.tap', 'mta6 16.tap', 'mta7 7.tap', 'cdr cards.txt', 'lpt printer.txt'];
  write('job.ini', ['set cpu 7090', ...tapes.map((each) => `attach ${each}`), 'boot mta1', 'quit'].join('\n'));
  execFileSync(simh, ['job.ini'], { cwd: folder, input: '', timeout: 60_000 });

  const ours = await runBook('mcoag', { cards });
  // SIMH has no plugboard, so it prints the right side of a wide line on a line of its own.
  expect(read('printer.txt').replace(/\s/g, '')).toBe(ours.printed.replace(/\s/g, ''));
  for (const [file, medium] of [
    ['15.tap', 'master'],
    ['7.tap', 'dictionary'],
  ]) {
    expect(differenceBetween(readTape(readFileSync(path(file)), file).tape, ours.output(medium))).toBeUndefined();
  }
});
