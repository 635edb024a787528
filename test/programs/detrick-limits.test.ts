// The paths that only a full file takes, on small ones. The benchmark `detrick` takes them at full size.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { finish, operate } from '../../emulator/operator/unattended.ts';
import { rollsOf } from '../../programs/detrick/host/rolls.ts';
import { conclusionOf, finishedRun } from '../../runs/findings.ts';
import { beginJob } from '../../runs/job.ts';
import { MOST_PRINTED_LINES } from '../../tapes/limits.ts';
import { Library } from '../reference/detrick.ts';
import {
  answersIn,
  Cataloguer,
  cardsOf,
  catalogsIn,
  catalogsOf,
  five,
  listedIn,
  typingOf,
} from '../support/detrick.ts';
import { done, FILE, fileOf, withWord, wordOf } from '../support/detrick-runs.ts';
import { prepare, runBook, sampleRun } from '../support/machines.ts';
import { storedPath } from '../support/stored.ts';

const SHAPE = { descriptors: 3, common: 1, codes: 6, authors: 1, abstract: 20 };
const EACH_CODE = [1, 2, 3, 4, 5, 6].map((code) => [['AND', [five(code)]]]);

async function update(file, library, changes) {
  const run = await done('detrick-update', { ...file, typed: typingOf(changes) });
  expect(listedIn(run.printed)).toEqual(library.update(changes));
  expect(run.printed).toContain(`HOLDS ${library.records.size} DOCUMENTS IN ${library.addressesUsed} ADDRESSES`);
  return run;
}

async function expectToHold(file, library) {
  const { printed } = await done('detrick-search', { ...file, cards: [...cardsOf(EACH_CODE), 'UNITRECORD'] });
  expect(answersIn(printed).slice(1)).toEqual(EACH_CODE.map((cards) => library.search(cards)));
  const meaningless = printed.replaceAll('00001  ALL', '00001  (NOT IN THE THESAURUS)');
  expect(catalogsIn(meaningless).records).toEqual(catalogsOf(library).records);
}

test('a full file refuses an addition, but takes every change, and an addition after a deletion', async () => {
  const [cataloguer, library] = [new Cataloguer(SHAPE), new Library()];
  library.addressesUsed = 13_960;
  const pack3 = withWord({ kind: 'pack', sectors: new Map() }, 'addressesUsed', 13_960);
  const first = cataloguer.additions(42);
  let run = await update({ pack3 }, library, first);
  expect(run.losses()).toEqual(
    first.slice(40).map(({ number }) => `IR03 left this out: "ACCESSION ${number} IS REFUSED: THE FILE IS FULL".`),
  );
  for (const [actions, refused] of [
    [['REP', 'CHG', 'CHA'], 0],
    [['ADD', 'CHG', 'DEL', 'REP'], 1],
    [['REP', 'ADD'], 11],
  ]) {
    run = await update(fileOf(run), library, cataloguer.changes(library, 24, actions));
    expect(run.losses().length).toBe(refused);
  }
  expect(library.records.size).toBe(40);
  await expectToHold(fileOf(run), library);
});

test("release 0.1.0's search file has its gaps closed, and emptied records are used again", async () => {
  const stored = (name) =>
    readFileSync(storedPath('files', 'detrick-gaps', `${name}.${name[0] === 'p' ? 'pack' : 'tap'}.gz`));
  const file = Object.fromEntries(FILE.map((name) => [name, gunzipSync(stored(name))]));
  const [cataloguer, library] = [new Cataloguer(SHAPE), new Library()];
  const numbers = Array.from({ length: 100 }, (_, at) => at + 1);
  const added = (number) => ({
    action: 'ADD',
    number: five(number),
    items: { 1: 'U', 30: `00001 ${five(2 + (number % 2))}`, 90: `ABSTRACT ${number}` },
  });
  library.update(numbers.map(added));
  library.update(numbers.slice(10, 70).map((number) => ({ action: 'DEL', number: five(number) })));
  await expectToHold(file, library);

  // The file took five continuation records, and now needs one. These need the other four.
  const others = numbers.slice(0, 60).map((at) => ({ ...added(200 + at), items: { 1: 'U', 30: '00004 00005' } }));
  let run = await update(file, library, others);
  expect(wordOf(run.output('pack3'), 'nextLocation')).toBe(13_006);
  run = await update(fileOf(run), library, cataloguer.changes(library, 50, ['REP', 'DEL', 'CHA', 'CHG', 'ADD']));
  await expectToHold(fileOf(run), library);
});

test('when the paper runs out in the middle of an answer, a new box is started and no hit is lost', async () => {
  const inputs = { ...fileOf(await sampleRun('detrick-load')), cards: ['01 OR      00112 00340 00457'] };
  const job = await prepare('detrick-search', inputs);
  const { session, guide } = beginJob(job);
  const page = 66;
  session.machine.devices.get('printer').space(MOST_PRINTED_LINES - (MOST_PRINTED_LINES % page));
  expect(finish(operate(session, guide, job.halts))).toEqual({ status: 'done' });
  const { answers, losses } = conclusionOf(job, finishedRun(job, session), true);
  for (const paper of ['box', 'printer']) expect(session.contents(paper).text).toMatch(/^\d{5}$/m);
  expect(answers).toEqual((await done('detrick-search', inputs)).answers());
  expect(losses).toEqual([expect.stringContaining('box.txt')]);
});

test('a chain that leads round in a circle stops a search, with a message', async () => {
  const file = fileOf(await sampleRun('detrick-load'));
  const pack3 = withWord(file.pack3, 'endOfChain1745', 0o01070405);
  const run = await runBook('detrick-search', { ...file, pack3, cards: ['01 AND     01745'] });
  expect(run.losses()).toEqual([expect.stringContaining('A CHAIN LEADS ROUND IN A CIRCLE')]);
});

test('typing that one update cannot take goes on more rolls', async () => {
  const recordsOf = (text) => rollsOf(text).map((roll) => roll.split('//01').length - 1);
  const [short, moved, long] = ['//01 u //02 1\n', '//01 u //92 cha //02 1 //02 2\n', `//01 ${'x'.repeat(2095)}`];
  expect(rollsOf('')).toEqual(['']);
  expect(recordsOf(short.repeat(3500))).toEqual([3500]);
  expect(recordsOf(short.repeat(3499) + moved + short)).toEqual([3499, 2]);
  expect(recordsOf(long.repeat(4001))).toEqual([2000, 2000, 1]);
  expect(rollsOf(`stray ${short.repeat(3501)}`).join('')).toBe(`stray ${short.repeat(3501)}`);
  const { supplies } = await prepare('detrick-load', { documents: short.repeat(7001) });
  expect([...supplies.keys()].filter((name) => name.startsWith('rolls'))).toEqual(['rolls', 'rolls-2', 'rolls-3']);
});
