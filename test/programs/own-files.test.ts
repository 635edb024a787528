// A person's own file is searched with its own vocabulary, and takes in nothing of the sample's.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { recordsOn } from '../../programs/convair/host/master-records.ts';
import { PackSet } from '../../programs/detrick/host/packs.ts';
import { listRuns } from '../../runs/catalogue.ts';
import { prepare, runBook } from '../support/machines.ts';
import { ROOT, readJsonLines } from '../support/outside.ts';

const casePath = (file) => join(ROOT, 'test/cases/systems', file);
const collectionIn = (name) => readJsonLines(casePath(`${name}.jsonl`));
const outputsOf = (run, ...names) => Object.fromEntries(names.map((name) => [name, run.output(name)]));
const packsOf = (run) => outputsOf(run, 'pack1', 'pack2', 'pack3', 'abstracts');
const tapesOf = (run) => outputsOf(run, 'master', 'dictionary');
const found = (run) => run.answers().map(({ hits }) => hits.map(({ id, title }) => `${id} ${title}`));

async function done(name, inputs) {
  const run = await runBook(name, inputs);
  expect(run.outcome).toEqual({ status: 'done' });
  return run;
}

/** As IR09 lists the whole file. */
async function listed(packs) {
  const { printed } = await done('detrick-names', { ...packs, cards: ['UNITRECORD'] });
  return [...printed.matchAll(/^ACCESSION +(\d+)[\s\S]*?TITLE +(.*)[\s\S]*?DESCRIPTORS +(.*)/gm)].map((item) =>
    item.slice(1).join(' '),
  );
}

test("a collection is added to Fort Detrick's packs without the sample month", async () => {
  const first = await done('detrick-load', { collection: collectionIn('detrick-mine') });
  const second = await done('detrick-update', { ...packsOf(first), collection: collectionIn('detrick-more') });
  expect(await listed(packsOf(second))).toEqual(
    ['50004 MY REPORT FOUR', '50007 MY REPORT SEVEN', '50100 MY NEW REPORT'].map(
      (item) => `${item} 00100  (NOT IN THE THESAURUS)`,
    ),
  );
});

test("the packs' own thesaurus is used, and new terms are added to it", async () => {
  const first = await done('detrick-load', { collection: collectionIn('detrick-month1') });
  expect(found(await done('detrick-search', { ...packsOf(first), questions: ['viruses'] }))).toEqual([
    ['00001 ON VIRUSES'],
  ]);
  const more = [...collectionIn('detrick-month2'), { id: '1', title: 'On hives', terms: ['Bees', 'viruses'] }];
  const second = await done('detrick-update', { ...packsOf(first), collection: more });
  expect(second.job.warnings).toEqual([expect.stringMatching(/already use the numbers of 1 citation/)]);
  expect(second.losses()).toEqual([]);
  expect(
    found(await done('detrick-search', { ...packsOf(second), questions: ['bees', 'sorting', 'viruses'] })),
  ).toEqual([['00003 ON BEES', '00004 ON HIVES'], ['00002 ON SORTING'], ['00001 ON VIRUSES', '00004 ON HIVES']]);
});

test('a new term is not given a code that documents on the packs already have', async () => {
  const first = await done('detrick-load', { collection: [{ id: '7', title: 'Coded', terms: ['00001'] }] });
  const run = await done('detrick-search', {
    ...packsOf(first),
    collection: collectionIn('detrick-month2'),
    questions: ['bees', '00001'],
  });
  expect(found(run)).toEqual([['3 On bees'], ['00007 CODED']]);
});

test('the counts on the packs are read along their chains', async () => {
  const collection = Array.from({ length: 100 }, (_, index) => ({
    terms: index < 31 ? ['00005', '00009'] : ['00009'],
  }));
  const run = await done('detrick-load', { collection });
  expect([...new PackSet(run.output).postings()]).toEqual([
    ['00005', 31],
    ['00009', 100],
  ]);
});

test('MCOAG asks for a term in every field where it is filed', async () => {
  const collection = [...collectionIn('mcoag-amphibious'), { id: '2', title: 'Landings', terms: ['amphibious'] }];
  const run = await done('mcoag', { collection, questions: ['amphibious'] });
  expect(found(run)).toEqual([['1 Amphibious assault', '2 Landings']]);
});

test('MCOAG uses the dictionary that it is given, to ask and to add', async () => {
  const tapes = tapesOf(await done('mcoag', { cards: readFileSync(casePath('mcoag-own-dictionary.txt')) }));
  const asked = await done('mcoag', { ...tapes, questions: ['aircraft', 'radar', 'torpedo', '1962'] });
  expect(found(asked)).toEqual([['1 RADAR FOR AIRCRAFT'], ['1 RADAR FOR AIRCRAFT'], [], ['1 RADAR FOR AIRCRAFT']]);
  expect(asked.job.advice).toEqual([expect.stringMatching(/"torpedo"/)]);
  const added = await done('mcoag', { ...tapes, collection: collectionIn('mcoag-radar'), questions: ['radar'] });
  expect(found(added)).toEqual([['1 RADAR FOR AIRCRAFT', '1 Radar for guided missiles']]);
});

test.each([{ collection: collectionIn('mcoag-radar') }, { questions: ['radar'] }])(
  'MCOAG says that the scan lost the code of radar',
  async (inputs) => {
    const { warnings, papers } = await prepare('mcoag', inputs);
    expect(warnings.join()).toMatch(/radar.*scan lost/i);
    expect([...warnings, ...Object.values(papers)].join('\n')).not.toMatch(/radar.*not in the dictionary/i);
  },
);

test('MCOAG refuses a deck that would be out of order behind a collection', async () => {
  const inputs = { collection: collectionIn('mcoag-amphibious'), cards: ['DICTIONARY', ''] };
  await expect(prepare('mcoag', inputs)).rejects.toThrow(/cannot take your DICTIONARY card/);
});

const MINE = [{ id: '17', title: 'My kites', terms: ['aircraft'], year: 1965 }];
const titlesOn = (tape) => [...recordsOn(tape)].map(({ title }) => title);

test('a Convair merge holds only what it was given', async () => {
  const master = (await done('convair-merge', { collection: MINE })).output('new-master');
  expect(titlesOn(master)).toEqual(['MY KITES']);
  expect(titlesOn((await done('convair-merge', { activity: master })).output('new-master'))).toEqual(['MY KITES']);
  const more = await done('convair-merge', { master, collection: [{ ...MINE[0], title: 'More kites' }] });
  expect(titlesOn(more.output('new-master'))).toEqual(['MORE KITES', 'MY KITES']);
});

test("the sample's rough cut and headings are not put on a person's search", async () => {
  const master = (await done('convair-convert', { collection: MINE })).output('master');
  expect(found(await done('convair-two-pass', { master, questions: ['aircraft'] }))).toEqual([['65N00017 MY KITES']]);
  for (const name of ['convair-search', 'convair-centaur', 'convair-report']) {
    const { printed, job } = await done(name, { master });
    expect(printed + job.title).not.toMatch(/REQUESTER|IRAD|sandwich|Centaur/);
  }
});

test("no book applies the sample's changes to a person's file", async () => {
  const packs = packsOf(await done('detrick-load', { collection: MINE }));
  for (const [name, inputs] of [
    ['detrick-update', packs],
    ['detrick-update', { collection: MINE }],
    ['detrick-thesaurus', packs],
    ['detrick-thesaurus', { collection: MINE }],
  ]) {
    const run = await done(name, inputs);
    const left = new PackSet(run.output);
    expect([[...left.dictionary().keys()], [...left.thesaurus().values()]]).toEqual([['00017'], ['AIRCRAFT']]);
    expect(run.job.summary.join()).toMatch(/the sample's is not applied/);
  }
  const typed = new PackSet((await done('detrick-load', { documents: ['//01 u //02 9 //03 Mine'] })).output);
  const carded = new PackSet((await done('detrick-load', { descriptors: ['ADD 00001  MINE'] })).output);
  expect([typed, carded].map((each) => [each.dictionary().size, each.thesaurus().size])).toEqual([
    [1, 0],
    [0, 1],
  ]);

  const tapes = tapesOf(await done('mcoag', { collection: MINE }));
  expect((await done('mcoag-update', tapes)).output('master')).toEqual(tapes.master);

  expect((await done('shoebox-cited', { collection: MINE })).printed).toMatch(/KEY WD.: {2}AIRCRAFT/);
  expect((await done('shoebox-cited', { collection: MINE })).output('typewriter').text).not.toMatch(/FORMAL|FELD/);

  const cards = ['KITES'.padEnd(78) + 1, 'LOOMS'.padEnd(78) + 2];
  const file = (await done('uniterm-list', { cards })).output('file-a');
  for (const inputs of [{ cards }, { 'old-file': file }]) {
    const run = await done('uniterm-changes', inputs);
    expect(run.printed.match(/[A-Z]{5}(?= +\d$)|DELETED|NOWHERE/gm)).toEqual(['KITES', 'LOOMS', 'KITES', 'LOOMS']);
  }
});

/** The inputs that hold a file, as against questions, changes and headings. */
const FILE_ROLES =
  /^(master|activity|linear|nasa|company|pack\d|abstracts|search|thesaurus|documents|descriptors|saved|old-file)$/;

test('in every book, a file of your own leaves no sample in use but questions and the period dictionary', async () => {
  const blanks = { tape: new Uint8Array(4), pack: { kind: 'pack', sectors: new Map() } };
  const checked = [];
  for (const { name, system, inputs, needs, takesCollection } of await listRuns()) {
    const isFile = (role) => FILE_ROLES.test(role) || (role === 'cards' && /shoebox|uniterm/.test(system));
    const ways = Object.keys(needs.length > 0 ? {} : inputs)
      .filter(isFile)
      .map((role) => {
        const blank = /^(cards|documents|descriptors)$/.test(role)
          ? ['']
          : blanks[role.startsWith('pack') ? 'pack' : 'tape'];
        return { [role]: blank };
      });
    for (const way of takesCollection ? [...ways, { collection: MINE }] : ways) {
      const { summary } = await prepare(name, way);
      const samples = summary.find((line) => line.startsWith('Taken from the sample'))?.split(': ')[1] ?? '';
      const changesFile = /update|thesaurus|cited|changes|merge|load/.test(name);
      expect([name, way, samples]).toEqual([
        name,
        way,
        expect.stringMatching(changesFile ? /^(dictionary\.)?$/ : /^(cards|typed|dictionary|and|[ ,.])*$/),
      ]);
      checked.push(name);
    }
  }
  expect(new Set(checked).size).toBeGreaterThan(25);
});

test('an input that a run makes no use of is named, and so is an empty one', async () => {
  const master = (await done('convair-convert', { collection: MINE })).output('master');
  expect((await prepare('convair-search', { master, collection: MINE })).warnings).toEqual([
    expect.stringMatching(/no use of the input master/),
  ]);
  for (const name of ['mcoag', 'detrick-search', 'shoebox', 'uniterm-list']) {
    expect((await prepare(name, { cards: [] })).warnings).toContain('cards: as a deck of cards, it is empty.');
  }
});

const SPECS = [
  '$ SEARCH 01',
  '      16    0001',
  '      40A   SANDWICH',
  '      50    A$',
  '$ END',
  '$ SEARCH 02',
  '      77',
  '$ END',
  '$ EOJ',
];

test.each([
  [
    'convair-search',
    { cards: SPECS, report: ['WHAT', 'E,'] },
    [/not accept inquiry 02: error 0001/, /inquiry 01 at its limit of 1 /, /Report ignored the card "WHAT"/],
  ],
  [
    'convair-convert',
    {
      collection: [{ id: '68N10001', terms: Array.from({ length: 200 }, (_, index) => `t${index}`) }],
      cards: ['A,999999', 'X', ...Array(9).fill('L,0KZZ'), 'E,'],
    },
    [/Convert ignored the card "X"/, /dummy of 68N10001 \(EXCEEDS 2400 CHARACTERS\)/],
  ],
  [
    'detrick-load',
    { documents: ['//01 u //02 9 //30 abc'], descriptors: ['ADD 0000X  KITES'] },
    [
      /IR02 left this out: "RECORD 1, ACCESSION 00009: ITEM 30 IS NOT NUMERIC/,
      /IR04 left this out: "CARD 1 HAS NO CODE/,
    ],
  ],
  [
    'detrick-search',
    { cards: ['01 AND     1745', '02 NOR     01745'] },
    [/to card 1: "THIS CARD NEEDS/, /to search 01: "NOT RUN/, /to search 02: "NOT RUN/],
  ],
  ['mcoag', { cards: ['DELETE', 'ABC', 'DEF', '', ''] }, [/could not delete ABC and DEF/]],
  ['mcoag', { cards: ['MASTER', '1', 'NO STAR', ''] }, [/OUT OF SEQUENCE/, /DISCONTINUED/]],
  [
    'shoebox',
    { cards: [`${'STRAY'.padEnd(72)}5T`], typed: ['FIND A B'] },
    [/CARD 1 IS LEFT OUT/, /refused "FIND A B": "AFTER A TERM/],
  ],
  [
    'uniterm-changes',
    { cards: ['KITES', 'LOOMS'.padEnd(78) + 2], changes: ['A    99 X'] },
    [/CARD 1 IS LEFT OUT/, /CHANGE CARD 1 POINTS NOWHERE/],
  ],
])('what %s drops is told', async (name, inputs, messages) => {
  expect((await runBook(name, inputs)).losses()).toEqual(messages.map((each) => expect.stringMatching(each)));
});

test('a program that gives up is quoted', async () => {
  const { pack1 } = packsOf(await done('detrick-load', { collection: MINE }));
  const run = await runBook('detrick-search', { pack1 });
  expect([run.outcome.status, ...run.losses()]).toEqual(['stopped', expect.stringMatching(/gave up.*NOT ONE SET/)]);
});

test('searches by card give answers too, and other runs none', async () => {
  const counts = async (name, inputs) =>
    (await done(name, inputs)).answers()?.map(({ question, hits }) => [question, hits.length]);
  expect(found(await done('detrick-search'))[0].map((hit) => hit.slice(0, 5))).toEqual(['37734', '47630']);
  const cards = [`${'   NAME    A READER'.padEnd(72)}RECORD`, '07 AND     01745', 'UNITRECORD', 'SERIES     NONE'];
  expect(await counts('detrick-search', { cards })).toEqual([
    [7, 3],
    [8, 0],
  ]);
  const query = '(3(60))+(3(61))';
  const run = await done('mcoag', { cards: ['QUERY', query, '(5ZZ)', query, '', 'LOG', ''] });
  const filed = run.printed.match(/^ {23}\d{6}.{31}6[01]/gm).length;
  expect(filed).toBeGreaterThan(550);
  expect(run.answers().map(({ hits }) => hits.length)).toEqual([filed, 0, filed]);
  expect(await counts('shoebox', { typed: ['HELP', 'FIND', 'find gard* in c', 'SHOW'] })).toEqual([[2, 0]]);
  for (const name of ['convair-list', 'detrick-thesaurus', 'shoebox-list', 'uniterm-hyphens'])
    expect(await counts(name)).toBeUndefined();
});

test('MCOAG says when it takes a word for a code, and takes no title word for one', async () => {
  const collection = [...MINE, { id: '2', title: 'AC motors' }, { id: '3', title: 'Rotors', terms: ['hc'] }];
  const run = await done('mcoag', { collection, questions: ['ac'], titleWords: true });
  expect(found(run)).toEqual([['17 My kites']]);
  expect(run.job.warnings.join()).toMatch(/"hc" for HELICOPTERS.*"ac" is asked as 5AC, .* AIRCRAFT/);
});
