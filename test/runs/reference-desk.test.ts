// What the asking pages are told, with no server between.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseQuestion } from '../../programs/question.ts';
import { loadSystem, SYSTEM_NAMES } from '../../programs/systems.ts';
import { namedRun } from '../../runs/catalogue.ts';
import { collectionOf } from '../../runs/collection.ts';
import { fileInMemory } from '../../runs/input-file.ts';
import { prepareJob } from '../../runs/job.ts';
import { MemoryStore } from '../../runs/memory-store.ts';
import { agreementOf } from '../../runs/reference-desk/agreement.ts';
import { Desk } from '../../runs/reference-desk/desk.ts';
import { refuseOversize } from '../../runs/reference-desk/sizes.ts';
import { offererOf, termAt, withTerm } from '../../runs/reference-desk/wording.ts';
import { createRoom, loadRoom } from '../../runs/room/keeping.ts';
import { runJob } from '../../runs/run-job.ts';

const BOOKS = `title,year,keywords
Teaching looms,1965,looms; research and development; helicopters
Dyeing thread,1964,dyes (natural); looms
Old looms,1965,looms; helicopters; hand looms
Café life,1963,cafés`;

/** Gives a function that asks the desk, and gives its last reply. */
function deskWith(files = {}) {
  const replies = [];
  const desk = new Desk((reply) => replies.push(reply));
  for (const [name, text] of Object.entries(files)) {
    const bytes = new TextEncoder().encode(text);
    for (const piece of [bytes.slice(0, 9), bytes.slice(9), JSON.stringify({ type: 'file', name })])
      desk.receive(piece);
  }
  return (request) => desk.receive(JSON.stringify(request)).then(() => replies.at(-1));
}

async function countsFound(system, request) {
  const job = await prepareJob(await namedRun((await loadSystem(system)).searching.run), request);
  return (await runJob(job, new MemoryStore())).answers.map(({ hits }) => hits.length);
}

test.for(SYSTEM_NAMES)(
  '%s: the page shows what a run would punch and say, and its examples find something',
  async (system) => {
    const ask = deskWith({ 'books.csv': BOOKS });
    const run = await namedRun((await loadSystem(system)).searching.run);
    const question = '(helicopters or old looms) not dyez';
    for (const titleWords of [false, true]) {
      const collection = collectionOf([fileInMemory('books.csv', BOOKS)], titleWords);
      const job = await prepareJob(run, { collection, questions: [question] });
      const { answer: punched } = await ask({ type: 'punch', system, titleWords, question });
      expect([punched.lines, punched.warnings]).toEqual([job.asked, job.advice]);
      if (titleWords) continue;
      const { examples } = (await ask({ type: 'survey', system })).answer;
      expect(examples.length).toBeGreaterThan(system === 'mcoag' ? 1 : 2);
      expect((await countsFound(system, { collection, questions: examples })).filter(Boolean)).toHaveLength(
        examples.length,
      );
    }
  },
);

// The uniterm sample takes too long to index here, so only its terms are checked.
test.for(SYSTEM_NAMES)("%s: the sample's examples find something", async (system) => {
  const ask = deskWith();
  const { examples, data } = (await ask({ type: 'survey', system })).answer;
  expect(data[0].standing).toBe(system === 'shoebox' ? 'period' : 'synthetic');
  for (const question of examples) expect((await ask({ type: 'punch', system, question })).answer.warnings).toEqual([]);
  if (system !== 'uniterm')
    expect((await countsFound(system, { questions: examples })).filter(Boolean)).toHaveLength(3);
});

test("a card's holes are Hollerith's", async () => {
  const { answer } = await deskWith()({ type: 'punch', system: 'detrick', question: 'viruses' });
  expect([answer.lines, answer.key]).toEqual([['01 AND     02733'], '02733 stands for “viruses”.']);
  // Row 0; row 1; none; rows 12 and 1.
  expect(answer.holes[0].slice(0, 4)).toEqual([0o1000, 0o0400, 0, 0o4400]);
});

test('a bad file, request or size is refused by name, and the desk goes on', async () => {
  const ask = deskWith({ 'books.csv': BOOKS, 'empty.ris': '' });
  expect((await ask({ type: 'survey' })).refusal).toMatch(/^empty\.ris: /);
  expect((await ask({ type: 'compare', system: 'convair', question: 'looms' })).refusal).toMatch(/^empty\.ris: /);
  expect((await ask({ type: 'dance' })).refusal).toMatch(/^The request/);
  expect((await ask({ type: 'survey', sample: 'convair' })).refusal).toMatch('has no sample bibliography');
  expect((await ask({ type: 'survey', sample: 'shoebox' })).answer.summary[0]).toMatch('64 citations');
  expect(() => refuseOversize([{ name: 'all.ris', size: 65 * 2 ** 20 }])).toThrow(
    'all.ris: a file holds at most 64 MB',
  );
  expect(() => refuseOversize(Array(3).fill({ name: 'part.ris', size: 50 * 2 ** 20 }))).toThrow('at most 128 MB');
});

test('a file that one system cannot hold is still shown as read', async () => {
  const ask = deskWith({ 'many.csv': `title,keywords\n${'A,b\n'.repeat(14_001)}` });
  const { summary, refusal } = (await ask({ type: 'survey', system: 'detrick' })).answer;
  expect([summary[0], refusal]).toEqual([
    expect.stringMatching('14,001 citations'),
    expect.stringMatching('holds 14,000'),
  ]);
});

test.for(SYSTEM_NAMES)(
  "%s: a room loads the synthetic bibliography whole, and does not call it the person's own",
  async (system) => {
    const store = new MemoryStore();
    const { run } = (await loadSystem(system)).searching;
    await createRoom(store, { run, uploads: [], questions: ['jet'], sample: 'mcoag', termsOnly: true });
    const { job } = await loadRoom(store);
    expect(job.data[0]).toEqual({ standing: 'synthetic', about: expect.stringMatching('300 made-up reports') });
    expect(JSON.stringify([job.data, job.summary])).not.toMatch(/\bown\b/);
    expect(job.warnings).toEqual([]);
  },
);

test.for([
  ['air|', 'jet |'],
  ['a and air sup|', 'a and jet |'],
  ['a and |', 'a and jet |'],
  ['a and or|', 'a and jet |'],
  ['(ai|r or b)', '(jet |or b)'],
  ['(b or ai|)', '(b or jet|)'],
  ['b not "research and de|', 'b not jet |'],
  ['a and|', undefined],
  ['(a or b) |', undefined],
])('a term that is taken at %s gives %s', ([before, after]) => {
  const question = before.replace('|', '');
  const span = termAt(question, before.indexOf('|'));
  const put = span && withTerm(question, span, 'jet');
  expect(put && `${put.question.slice(0, put.caret)}|${put.question.slice(put.caret)}`).toBe(after);
});

test('any term that is taken is read back as that one term', () => {
  const words = fc.array(fc.constantFrom('and', 'OR', 'not', '(u)', 'x)', 'é', 'sand', "o'r", 'a,'), { minLength: 1 });
  fc.assert(
    fc.property(words, (each) => {
      const { question } = withTerm('a not b', termAt('a not b', 7), each.join(' '));
      expect(parseQuestion(question).right).toEqual({ term: each.join(' ') });
    }),
  );
});

test('the very term is offered first, then those that begin so, whatever their accents', () => {
  const terms = ['old café', 'decafe', 'cafeteria', 'café'].map((text) => [text, 1]);
  expect(offererOf(terms, 6)('CAFE').map(([text]) => text)).toEqual(['café', 'cafeteria', 'old café']);
});

test('equal counts of different citations are no agreement', () => {
  const result = (ids) => ({ row: { found: ids?.length }, hits: [...(ids ?? '')].map((id) => ({ id, title: '' })) });
  const results = ['ab', 'ac', 'ba', 'aab', undefined].map(result);
  const { agreed, departures } = agreementOf(results);
  expect(agreed).toEqual([results[0], results[2]]);
  const ids = (hits) => hits.map(({ id }) => id).join('');
  expect([...departures.values()].map(({ more, fewer }) => `+${ids(more)} -${ids(fewer)}`)).toEqual(['+c -b', '+a -']);
});
