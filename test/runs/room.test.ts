// A room is closed and opened again, with its files as they were left or otherwise.
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Session } from '../../emulator/operator/session.ts';
import { beginJob } from '../../runs/job.ts';
import { createRoom } from '../../runs/room/keeping.ts';
import { packSnapshot, unpackSnapshot } from '../../runs/room/snapshot-bytes.ts';
import { prepare, runBook, stateOf } from '../support/machines.ts';
import {
  copyOf,
  editJson,
  enter,
  FaultyStore,
  FULL_SPEED,
  fakeWallTime,
  newRoom,
  replayed,
  textIn,
  WATCH,
} from '../support/rooms.ts';
import { standing, storedRoom } from '../support/stored.ts';

async function finishedRoom(run) {
  const store = await newRoom(run);
  const visitor = (await enter(store)).send(FULL_SPEED, WATCH).settle();
  expect(visitor.view.cue.kind).toBe('done');
  visitor.room.close();
  return { store, visitor };
}

const spoil = (store, file) =>
  store.files.set(
    file,
    store.files.get(file).map((byte, at) => (at === 70 ? byte ^ 1 : byte)),
  );

test('pause, breakpoints and watchpoints are saved', async () => {
  const store = await newRoom('cdc160a');
  const trap = (kind, address) => ({ type: 'trap', kind, address, set: true });
  const before = (await enter(store))
    .send(trap('breakpoints', 0o100), trap('watchpoints', 0o7000), FULL_SPEED, WATCH)
    .settle();
  expect(before.view.paused).toBe('Paused at the breakpoint at 0:0100.');
  const after = await enter(store);
  expect(after.view).toEqual(before.view);
  expect(after.debug('7000')).toEqual(before.debug('7000'));
  expect(after.debug('7000')).toMatchObject({
    file: expect.stringContaining('example.asm'),
    memory: { 0: { watched: true } },
  });
});

test('a finished room opens as it was, and opening it writes nothing', async () => {
  const { store, visitor } = await finishedRoom('mcoag');
  const again = copyOf(store);
  const reopened = await enter(again);
  reopened.room.close();
  expect([reopened.view, again.changes]).toEqual([visitor.view, 0]);
  expect((await replayed(reopened)).outputs).toEqual(expect.arrayContaining((await replayed(visitor)).outputs));
});

test('each damaged or missing file is named, nothing is written, and the room is whole when it is put back', async () => {
  const { store, visitor } = await finishedRoom('cdc160a');
  const carried = [...store.files.keys()].filter((file) => !/^(room\.|checkpoints)/.test(file));
  expect(carried).toEqual(['inputs/source.cbn', 'inputs/source.listing.gz', 'book.json']);
  for (const file of carried) {
    for (const [fault, cause] of [
      ['damaged', spoil],
      ['missing', (each) => each.files.delete(file)],
    ]) {
      const broken = copyOf(store);
      cause(broken, file);
      await expect(enter(broken)).rejects.toThrow(`${file}: this file of the room is ${fault}`);
      expect(broken.changes).toBe(0);
      broken.files.set(file, store.files.get(file));
      expect((await enter(broken)).view).toEqual(visitor.view);
    }
  }
});

test('a damaged room.json gives the save before it, and is kept', async () => {
  const { store } = await finishedRoom('cdc160a');
  const visitor = (await enter(store)).send({
    type: 'act',
    actions: [{ type: 'switch', name: 'jump1', position: 'on' }],
  });
  const cut = store.files.get('room.json').subarray(0, 500);
  const broken = new FaultyStore([...store.files, ['room.json', cut]]);
  const after = await enter(broken);
  after.room.close();
  expect([after.view.actions, broken.changes]).toEqual([visitor.view.actions - 1, 0]);
  expect(after.view.notice).toMatch(/the save before.* room.json: this is not sound JSON/);
  expect(after.send({ type: 'pause', paused: false }).view.notice).toBeUndefined();
  expect(broken.files.get('room.damaged.json')).toBe(cut);
  expect((await enter(broken)).view).toEqual(after.view);
});

test.each([
  ['a moment that the machine misses', (room) => room.journal[7].at++],
  [
    'an action that cannot be done',
    (room) => Object.assign(room.journal[7], { action: { type: 'press', key: 'none' } }),
  ],
])('a journal with %s is shown as far as it goes, and never written over', async (_, edit) => {
  const store = new FaultyStore(storedRoom('convair-search-1').files());
  editJson(store, 'room.json', edit);
  const visitor = (await enter(store)).send({ type: 'pause', paused: false }, { type: 'do-step' });
  expect(() => visitor.bringIn('reader', 'deck.txt', Buffer.from('A'))).toThrow('nothing can be changed');
  visitor.room.close();
  expect(visitor.view.notice).toContain('after 7 of its 18 actions');
  expect([visitor.view.actions, visitor.refusals.length, store.changes]).toEqual([7, 2, 0]);
});

test.each([
  ['release 99.0.0', { tapeworks: '99.0.0', journal: 'of a new kind' }],
  ['format tapeworks-room/9', { format: 'tapeworks-room/9' }],
  ['revision 99 of the CDC 160-A', { revision: 99 }],
])('a room that names %s is refused as newer, and its last save is not taken for it', async (named, fields) => {
  const { store } = await finishedRoom('cdc160a');
  editJson(store, 'room.json', (room) => Object.assign(room, fields));
  await expect(enter(store)).rejects.toThrow(`room.json: it names ${named}, so it comes from a newer release`);
});

test('actions that are sent together happen together or not at all', async () => {
  const visitor = await enter(await newRoom('cdc160a'));
  const before = visitor.view;
  const actions = [
    { type: 'unmount', device: 'tm1' },
    { type: 'mount', device: 'tm1', medium: 'nothing' },
  ];
  expect(visitor.send({ type: 'act', actions }).refusals).toEqual(['There is no medium named nothing.']);
  expect(visitor.view).toEqual(before);
});

test('an upload that Windows would take for a device is stored and sent under another name', async () => {
  const store = await newRoom('cdc160a');
  const visitor = await enter(store);
  for (const file of ['aux.ptp', 'NUL.tape.ptp', 'com1']) {
    const { name } = visitor.bringIn('paper-tape', file, Uint8Array.of(1));
    expect(visitor.download(name).file).toMatch(/^(aux|NUL|com1)_\./);
  }
  expect(store.list('inputs').slice(2)).toEqual(['aux_.ptp', 'NUL_.tape.ptp', 'com1_.ptp']);
});

test("a file that would pass the room's budget is refused", async () => {
  const store = await newRoom('cdc160a');
  const visitor = await enter(store);
  store.size = () => 2 ** 30;
  expect(() => visitor.bringIn('paper-tape', 'roll.ptp', Uint8Array.of(1))).toThrow(/^roll.ptp: .* more than 1,024 MB/);
});

describe('checkpoints', () => {
  /** The wall clock races, so that a short run seems long enough for checkpoints. */
  async function roomWithCheckpoints() {
    const wall = fakeWallTime(30);
    const finished = await finishedRoom('convair-search');
    wall.step = 0.01;
    expect(finished.store.list('checkpoints').length).toBeGreaterThan(2);
    return finished;
  }

  /** How many of the journal's actions `work` does again. */
  async function actionsRedone(work) {
    const act = vi.spyOn(Session.prototype, 'act');
    onTestFinished(() => act.mockRestore());
    act.mockClear();
    return { result: await work(), redone: act.mock.calls.length };
  }

  test('a room opens from one, and goes back by the others, just as it would by its journal alone', async () => {
    const { store, visitor } = await roomWithCheckpoints();
    const bare = copyOf(store);
    bare.remove('checkpoints');
    const [quick, slow] = [await actionsRedone(() => enter(store)), await actionsRedone(() => enter(bare))];
    expect([quick.redone < slow.redone, slow.redone]).toEqual([true, visitor.view.actions]);
    expect(quick.result.view).toEqual(visitor.view);
    for (const command of [
      { type: 'step', backward: true },
      { type: 'back-to-time', at: Math.round(visitor.view.clock / 2) },
      { type: 'step', backward: true },
      { type: 'back-to-action', index: 3 },
      { type: 'act', actions: [{ type: 'switch', name: 'jump1', position: 'off' }] },
      { type: 'pause', paused: false },
    ]) {
      const [one, other] = [quick, slow].map(({ result }) => result.send(command).settle());
      expect([one.view, stateOf(one.room.session)]).toEqual([other.view, stateOf(other.room.session)]);
      expect(standing((await enter(copyOf(store))).view)).toEqual(standing(one.view));
    }
  });

  test('one that is damaged, or from another build or another journal, is passed over', async () => {
    const { store, visitor } = await roomWithCheckpoints();
    const [damaged, altered] = [copyOf(store), copyOf(store)];
    for (const name of store.list('checkpoints')) spoil(damaged, `checkpoints/${name}`);
    const flip = { type: 'switch', name: 'jump4', position: 'off' };
    editJson(altered, 'room.json', ({ journal }) => journal.unshift({ ...journal[0], action: flip }));
    for (const [room, build] of [[damaged], [copyOf(store), 'another build'], [altered]]) {
      const { result, redone } = await actionsRedone(() => enter(room, build));
      expect(redone).toBe(JSON.parse(textIn(room, 'room.json')).journal.length);
      expect(result.download('printer')).toEqual(visitor.download('printer'));
    }
  });

  test.each(['convair-merge', 'mcoag-update', 'detrick-update', 'shoebox-list', 'uniterm-hyphens'])(
    '%s ends the same when it is moved to a new machine, through bytes, at random moments',
    async (name) => {
      const unbroken = stateOf((await runBook(name)).session);
      const job = await prepare(name);
      const property = fc.property(fc.integer({ min: 7, max: 20 }), (moves) => {
        let { session, guide } = beginJob(job);
        for (let cue = guide.cue(); cue.kind !== 'done'; cue = guide.cue()) {
          if (cue.kind === 'lost') throw new Error(`Lost at "${cue.say}"`);
          if (cue.kind === 'act') {
            session.act(cue.actions[0]);
            continue;
          }
          const { machine, journal, shelf } = session;
          const until = Math.min(cue.until, machine.clock.now + Math.ceil(unbroken.moment.at / moves));
          machine.advance(until, Math.ceil(unbroken.moment.instructions / moves));
          const checkpoint = session.checkpoint();
          const bytes = packSnapshot(checkpoint.snapshot, shelf);
          ({ session, guide } = beginJob(job));
          session.restore({ ...checkpoint, snapshot: unpackSnapshot(bytes, session.shelf) }, journal);
        }
        expect(stateOf(session)).toEqual(unbroken);
      });
      fc.assert(property, { numRuns: 2, endOnFailure: true });
    },
  );
});

test("a room gives its answer by a collection's own ids, without the collection, and only once it has finished", async () => {
  const store = new FaultyStore();
  store.write('uploads/0', Buffer.from('id,title,keywords\nmine,Hand looms,weaving'));
  const uploads = [{ role: 'collection', name: 'books.csv' }];
  await createRoom(store, { run: 'convair-search', uploads, questions: ['looms'], titleWords: true });
  store.remove('uploads');
  const visitor = await enter(store);
  const { findings } = visitor;
  expect(findings()).toEqual({ answers: undefined, losses: [] });
  visitor.send(FULL_SPEED, WATCH).settle();
  expect(findings().answers).toMatchObject([{ question: 1, count: 1, hits: [{ id: 'mine', title: 'Hand looms' }] }]);
  expect((await replayed(visitor)).papers.map(({ file }) => file)).toContain('answers.csv');
});
