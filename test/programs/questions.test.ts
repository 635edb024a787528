// Plain questions, from a person's words to answers.csv.
import { expect, test } from 'vitest';
import { InputError } from '../../common/input-error.ts';
import { Random } from '../../common/random.ts';
import { formatQuestion, parseQuestion } from '../../programs/question.ts';
import { loadSystem, SYSTEM_NAMES } from '../../programs/systems.ts';
import { significantWords } from '../../programs/title-words.ts';
import { idsMeeting, randomQuestion, written } from '../reference/questions.ts';
import { prepare, runBook } from '../support/machines.ts';
import { needShared, readJsonLines } from '../support/outside.ts';

const SEED = Number(process.env.SEED ?? 1968);

const RUNS = await Promise.all(SYSTEM_NAMES.map(async (name) => (await loadSystem(name)).searching.run));
const idsFound = (run) => run.answers().map(({ hits }) => hits.map(({ id }) => id).sort());

/** Terms that the 1965 dictionary has, each in a field with room for all of them. None is a word of another. */
const SUBJECTS = ['aircraft', 'torpedo', 'helicopters', 'antenna', 'combat', 'patrol', 'supply'];

function madeUp(random, count) {
  return Array.from({ length: count }, (_, index) => ({
    id: `item ${index}`,
    title: `Paper ${index}`,
    terms: [random.pick(SUBJECTS), ...SUBJECTS.filter(() => random.chance(0.4))],
  }));
}

/** Of random questions, the first that the system agrees to ask. */
async function askable(name, collection, count, make) {
  const questions = [];
  while (questions.length < count) {
    const question = make();
    const job = await prepare(name, { collection, questions: [written(question)] }).catch((error) => error);
    if (job instanceof Error) expect(job).toBeInstanceOf(InputError);
    else questions.push(question);
  }
  return questions;
}

test.each(RUNS)(
  '%s answers random questions as the model does, with words among them that nothing has',
  async (name) => {
    const random = new Random(SEED);
    const collection = madeUp(random, 40);
    const questions = await askable(name, collection, 12, () => randomQuestion(random, [...SUBJECTS, 'quarks']));
    const run = await runBook(name, { collection, questions: questions.map(written) });
    expect(idsFound(run)).toEqual(questions.map((question) => idsMeeting(question, collection)));
    expect(run.losses()).toEqual([]);
  },
);

test('on CACM, Convair, Fort Detrick and the uniterm index find what the model does', async (context) => {
  const collection = readJsonLines(needShared(context, 'collections/cacm.jsonl'));
  const random = new Random(SEED);
  const postings = collection.flatMap(({ terms = [] }) => terms).filter((term) => /^[\w -]{1,48}$/.test(term));
  const common = [
    'sorting',
    'hashing',
    'time-sharing',
    'simulation',
    'paging',
    'multiprogramming',
    'operating systems',
  ];
  const questions = [];
  while (questions.length < 12) {
    const some = () => (random.chance(0.5) ? random.pick(common) : random.pick(postings));
    const anyOf = () => [[some(), 'or', some()], 'or', some()];
    questions.push([random.chance(0.5) ? anyOf() : [anyOf(), 'and', anyOf()], 'not', [some(), 'or', some()]]);
  }
  const expected = questions.map((question) => idsMeeting(question, collection));
  expect(expected.flat().length).toBeGreaterThan(100);
  for (const name of ['convair-search', 'detrick-search', 'uniterm-index']) {
    expect(idsFound(await runBook(name, { collection, questions: questions.map(written) }))).toEqual(expected);
  }
});

test('a question that is written out reads back the same', () => {
  const random = new Random(SEED);
  for (let count = 0; count < 200; count++) {
    const question = parseQuestion(written(randomQuestion(random, ['a', 'b and c', '(d)'], 4)));
    expect(parseQuestion(formatQuestion(question))).toEqual(question);
  }
});

test.each([
  ['a not (b or c)', 'FIND "A" NOT "B" NOT "C"'],
  ['a and (b not c)', 'FIND "A" AND "B" NOT "C"'],
  ['d and (a or (b or c)) not (e or f)', 'FIND "A" OR "B" OR "C" AND "D" NOT "E" NOT "F"'],
  ['c or a not b', 'FIND "A" NOT "B" OR "C"'],
])('SHOEBOX takes %s', async (question, typed) => {
  expect((await prepare('shoebox', { questions: [question] })).asked).toEqual([typed]);
});

test.each([
  ['(a or b) and (c or d)', /needs parentheses/],
  ['a not (b and c)', /needs parentheses/],
  [Array(30).fill('grammar').join(' or '), /at most 199 characters/],
])('SHOEBOX refuses what cannot be typed, before the run', async (question, message) => {
  await expect(prepare('shoebox', { questions: [question] })).rejects.toThrow(message);
});

test('SHOEBOX says that it matches words anywhere, and does', async () => {
  const collection = [
    { id: 'a', title: 'Hand looms', terms: ['power weaving'] },
    { id: 'b', title: 'Kettles', terms: ['steam'] },
  ];
  const run = await runBook('shoebox', { collection, questions: ['looms', 'weaving', 'weav*', 'looms power', 'key'] });
  expect(idsFound(run)).toEqual([['a'], ['a'], ['a'], [], ['a', 'b']]);
  expect(run.job.summary.join()).toMatch(/matches words, anywhere in an item/);
  expect(run.job.advice).toEqual([
    expect.stringMatching(/^No citation has the term "looms power"/),
    expect.stringMatching(/"key" in the tags/),
  ]);
});

test('the significant words of a title', () => {
  expect(significantWords("On Newton’s time-sharing of O'Neil's 2 looms, and the looms")).toEqual([
    'newton',
    'time',
    'sharing',
    "o'neil",
    '2',
    'looms',
  ]);
});

const TITLED = [
  { id: 'a', title: 'Aircraft on patrol' },
  { id: 'b', title: 'The patrol of the torpedo' },
  { id: 'c', title: 'Aircraft supply' },
];

test.each(RUNS)('%s indexes title words where there are no terms, and asks a phrase by its words', async (name) => {
  const run = await runBook(name, { collection: TITLED, questions: ['patrol of aircraft', 'aircraft'] });
  expect(idsFound(run)).toEqual([['a'], ['a', 'c']]);
  expect(run.job.warnings[0]).toMatch(/no citation has terms.*title words/);
});

test.each(['convair-search', 'detrick-search', 'uniterm-index', 'shoebox'])(
  '%s keeps the terms beside --title-words',
  async (name) => {
    const collection = [...TITLED, { id: 'd', title: 'Kites', terms: ['aircraft patrol'] }];
    const questions = ['aircraft patrol', 'kites'];
    expect(idsFound(await runBook(name, { collection, questions, titleWords: true }))).toEqual([['a', 'd'], ['d']]);
    const { warnings } = await prepare(name, { collection, questions });
    expect(warnings[0]).toMatch(/3 of the 4 citations.*--title-words/);
  },
);

test.each([
  ['convair-search', 'sandwhich', /Nearest: "sandwich"/],
  ['detrick-search', 'virus', /Nearest: "viruses"/],
  ['mcoag', 'helicopter', /Nearest: "helicopters"/],
  ['shoebox', 'compilors', /Nearest: "compilers"/],
])('%s offers the nearest terms of its sample for "%s"', async (name, word, offer) => {
  expect((await prepare(name, { questions: [word] })).warnings).toEqual([expect.stringMatching(offer)]);
});

test('a word is told of the plurals, hyphens and longer terms that it does not find', async () => {
  const terms = [
    'time sharing',
    'Time-Sharing',
    'time-sharing systems',
    'timely sharing',
    'loom',
    'looms',
    'heirlooms',
  ];
  const { summary } = await prepare('convair-search', {
    collection: [{ terms }],
    questions: ['time sharing or looms'],
  });
  expect(summary.slice(-2)).toEqual([
    'A term matches whole, so "time sharing" does not find "time-sharing" and "time-sharing systems".',
    'A term matches whole, so "looms" does not find "loom".',
  ]);
});

test('a word is told of the longer terms that it is punched the same as', async () => {
  const stem = 'the behaviour of looms in the colder parts of the year, ';
  const collection = [{ terms: [`${stem}by day`] }, { terms: [`${stem}by night`] }];
  const { advice } = await prepare('detrick-search', { collection, questions: [`"${stem}by day"`] });
  expect(advice).toEqual([expect.stringMatching(/so also finds ".*by night"/)]);
});

test.each(['convair-search', 'detrick-search', 'shoebox'])(
  '%s says of a term that it had no room for it',
  async (name) => {
    const terms = Array.from({ length: 900 }, (_, index) => `subject ${index}`);
    const authors = Array.from({ length: 900 }, (_, index) => `Author ${index}`);
    const run = await runBook(name, {
      collection: [{ id: 'a', title: 'Long', terms, authors }],
      questions: ['subject 0', 'subject 899'],
    });
    expect(idsFound(run)).toEqual([['a'], []]);
    expect(run.job.advice).toEqual([expect.stringMatching(/"subject 899" was left out of 1 citation/)]);
    expect(run.losses()).toEqual([]);
  },
);

test('Convert makes no dummy of any citation, and intake cuts no more than it must', async () => {
  const random = new Random(SEED);
  const texts = (most, longest) =>
    Array.from({ length: random.between(0, most) }, (_, index) => `${index}`.padEnd(random.between(1, longest), 'x'));
  const collection = Array.from({ length: 60 }, () => ({
    title: texts(1, 900)[0],
    source: texts(1, 400)[0],
    corporate: texts(1, 400)[0],
    year: 1965,
    terms: ['all', ...texts(200, 60)],
    authors: texts(60, 60),
    reports: texts(5, 400),
    contracts: texts(5, 400),
  }));
  const run = await runBook('convair-convert', { collection });
  expect(run.printed).toMatch(/RECORDS CONVERTED 60 {2}DUMMY RECORDS 0/);
  const bytes = run.output('master').records.reduce((sum, { frames }) => sum + frames.length, 0);
  expect(bytes / 60).toBeGreaterThan(2200);
});
