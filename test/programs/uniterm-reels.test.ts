// Uniterm jobs whose files run over several reels. Most use reels of four blocks, of which the first holds 18 items
// and each later one 12; a tape for the printer holds 24 lines.
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Random } from '../../common/random.ts';
import { HOUR, SECOND } from '../../emulator/core/time.ts';
import { system } from '../../programs/uniterm/host/index.ts';
import { withReelChanges } from '../../programs/uniterm/host/older-books.ts';
import { finishedRun } from '../../runs/findings.ts';
import { uploadFile } from '../../runs/room/uploads.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { groupsOf, indexText, sorted } from '../reference/uniterm.ts';
import { prepare, runPrepared } from '../support/machines.ts';
import { DO_STEP, enter, FaultyStore, FULL_SPEED, newRoom, replayed } from '../support/rooms.ts';
import { storedPath } from '../support/stored.ts';
import {
  asInputs,
  asOldFile,
  deckOf,
  done,
  expectEveryStage,
  prepareWith,
  randomDeck,
  reelsOf,
} from '../support/uniterm.ts';

const SHORT = 4;
const { postings } = randomDeck(new Random(17), 35);
const cards = deckOf(postings);
const listed = await done('uniterm-list', { cards }, SHORT);
const fileA = reelsOf(listed, 'file-a');

test.each([...[17, 18, 22, 23, 29, 30].map((count) => [count, SHORT]), [120, 7]])(
  '%i random cards on reels of %i blocks agree with the model at every stage',
  expectEveryStage,
);

test('a file of one reel has no link, and the converter cuts a longer one as the programs do', async () => {
  const some = deckOf(sorted(postings, true).slice(0, 17));
  const [short, whole] = [
    await done('uniterm-list', { cards: some }, SHORT),
    await done('uniterm-list', { cards: some }),
  ];
  expect(reelsOf(short, 'file-a')).toEqual(reelsOf(whole, 'file-a'));
  const converted = ['postings', 'postings-reel-2', 'postings-reel-3'].map(listed.output);
  for (const reels of [converted, fileA]) expect(reels.map(({ records }) => records.length)).toEqual([4, 4, 2]);
});

test('a file that shrinks leaves no reel behind, and its messages are all printed', async () => {
  const changes = groupsOf(sorted(postings, true)).map((_, at) => `B${String(at + 1).padStart(5)}`);
  const run = await done('uniterm-changes', { ...asOldFile(listed), changes }, SHORT);
  expect(reelsOf(run, 'messages')).toHaveLength(2);
  expect(run.printed.match(/DELETED/g)).toHaveLength(postings.length);
  expect(reelsOf(run, 'file-a').map(({ records }) => records.length)).toEqual([1]);
});

test('a group taller than a page is read again from an earlier reel', async () => {
  const column = Array.from({ length: 80 }, (_, row) => ({ term: 'KB', serial: String(row * 10 + 3) }));
  const all = [...postings, ...column];
  expect((await done('uniterm-index', { cards: deckOf(all) }, SHORT)).printed).toBe(indexText(all));
});

test('a short volume prints none of the reels that a longer one left', async () => {
  const long = await prepareWith(SHORT, 'uniterm-index', { cards });
  const short = await prepareWith(SHORT, 'uniterm-index', { cards: cards.slice(0, 2) });
  const again = JSON.parse(JSON.stringify(short.steps).replaceAll('"postings"', '"short"'));
  const supplies = new Map([...long.supplies, ['short', short.supplies.get('postings')]]);
  const both = runPrepared({ ...long, supplies, steps: [...long.steps, ...again] });
  expect([both.outcome.status, both.printed]).toEqual(['done', indexText(postings.slice(0, 2))]);
});

test('a reel longer than the programs would write is taken, and so are reels that are shorter', async () => {
  const long = await done('uniterm-list', { cards });
  const reference = { changes: ['R      KA - SEE KB'] };
  const cut = await done('uniterm-changes', { ...asOldFile(long), ...reference }, SHORT);
  const joined = await done('uniterm-changes', { ...asOldFile(listed), ...reference });
  expect([cut, joined].map((run) => reelsOf(run, 'file-a').length)).toEqual([3, 1]);
  expect(cut.printed).toBe(joined.printed);
  expect((await done('uniterm-final', asOldFile(long), SHORT)).printed).toBe(indexText(postings));
});

test('the reels that release 0.2.0 wrote are taken', async () => {
  const files = unzipSync(readFileSync(storedPath('runs', 'uniterm-list-2.zip')));
  const reels = ['file-a.tap', 'file-a-2.tap'].map((name) => files[name]);
  const numbered = Array.from({ length: 25 }, (_, at) => ({ term: `TERM ${at % 7}`, serial: String(at + 1) }));
  expect((await done('uniterm-final', asInputs(reels))).printed).toBe(indexText(numbered));
});

test('reels that are not one whole file are refused before the run, by name', async () => {
  const others = reelsOf(await done('uniterm-list', { cards: cards.slice(1) }, SHORT), 'file-a');
  const [first, second, third] = fileA;
  for (const [reels, fault] of [
    [[second, first, third], 'old-file: it is reel 2 of its file, and was given as reel 1.'],
    [[first, third], 'old-file1: it is reel 3 of its file, and was given as reel 2.'],
    [[first, second], 'old-file1: the file goes on to reel 3, which was not given.'],
    [[first, others[1], others[2]], 'old-file1: it is not of the same file as old-file.'],
    [[...fileA, first], 'old-file3: it follows old-file2, on which the file ends.'],
  ]) {
    await expect(prepare('uniterm-final', asInputs(reels))).rejects.toThrow(fault);
  }
});

test('START without a change spoils nothing, and a wrong reel is asked for again', async () => {
  const job = await prepareWith(SHORT, 'uniterm-final', asOldFile(listed));
  const upToDisplace = job.steps.slice(0, job.steps.findIndex(({ expect }) => expect) + 1);
  const room = runPrepared({ ...job, steps: upToDisplace.map(({ replies: _, ...step }) => step) });
  const stop = () => [finishedRun(job, room.session).stop.when.label, Number(room.session.a)];
  expect(room.outcome.message).toContain('It wants a new reel on servo 4');
  expect(room.start().machine.status.reason).toBe('Servo 4 has unloaded its reel.');
  room.mount('servo4').run();
  for (const wrong of ['file-a-3', 'file-a']) {
    expect(stop()).toEqual(['OLD3', 2]);
    room.mount('servo3', wrong).start();
    expect(stop()).toEqual(['WRONG', 2]);
    room.start();
  }
  room.mount('servo3', 'file-a-2').start();
  expect(stop()).toEqual(['NEW4', 3]);
});

test('the reel changes are in the hours and the cost table', async () => {
  const { job, session } = listed;
  const table = system.accounts.costs(finishedRun(job, session));
  const starts = session.journal.filter(({ action }) => action.key === 'start').length;
  const changes = starts - session.journal.filter(({ action }) => action.key === 'initial-read').length;
  expect(table).toMatch(new RegExp(`^Reel changes +2 +${changes} +1$`, 'm'));
  const [converter, computer, printer] = table
    .match(/^Total.*/m)[0]
    .match(/[\d.]+(?= h)/g)
    .map(Number);
  expect(converter).toBeCloseTo((36 / 240 + (2 * 190.5) / 60) / 60, 2);
  expect(printer * 3600).toBeGreaterThan(30);
  // A stop's rewind and half minute overlap another's only while a sort changes sides.
  expect(computer * HOUR).toBeGreaterThan(0.8 * changes * 30 * SECOND);
  expect(computer + printer).toBeCloseTo(session.moment.at / HOUR, 1);
});

test('a book that was written for long reels is given the changes', async () => {
  const job = await prepareWith(SHORT, 'uniterm-list', { cards });
  const older = JSON.parse(
    JSON.stringify(job.steps, (key, value) => (/^(replies|anew)$/.test(key) ? undefined : value)),
  );
  expect(runPrepared({ ...job, steps: withReelChanges(older) }).session.journal).toEqual(listed.session.journal);
  expect(withReelChanges(job.steps)).toEqual(job.steps);
});

test("in the console, the attendant changes the reels of a person's step", async () => {
  // The one card spares the room the making of the sample.
  const files = [['cards', Buffer.from(cards[0])], ...fileA.map((reel) => ['old-file', writeMedium(reel)])];
  const store = new FaultyStore();
  for (const [at, [, content]] of files.entries()) store.write(uploadFile(at), content);
  const uploads = files.map(([role]) => ({ role, name: role }));
  const visitor = (await enter(await newRoom('uniterm-final', store, { uploads }))).send(FULL_SPEED);
  const asked = [];
  for (let { view } = visitor.settle(); view.cue.kind === 'act'; { view } = visitor.send(DO_STEP).settle()) {
    asked.push(view.cue.say);
  }
  expect(asked.filter((say) => !/: press [A-Z]/.test(say))).toEqual([]);
  const record = await replayed(visitor);
  expect([record.status, record.halts.filter(({ program }) => program === 'displace').length]).toEqual(['done', 3]);
});
