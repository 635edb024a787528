// Each change that a room or a run makes to its store is failed in turn: once, and from then on as if it were killed.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../common/input-error.ts';
import { runIn } from '../../runs/output-folder.ts';
import { replayArchive } from '../../runs/replay.ts';
import { loadRoom } from '../../runs/room/keeping.ts';
import { runJob } from '../../runs/run-job.ts';
import { prepare } from '../support/machines.ts';
import { copyOf, enter, FaultyStore, FULL_SPEED, newRoom, replayed, textIn, WATCH } from '../support/rooms.ts';
import { storedRoom } from '../support/stored.ts';

/** Gives a copy of `store` for each way of failing `work`, having done the work on it. */
async function* failures(store, work) {
  const sound = copyOf(store);
  await work(sound);
  expect(sound.changes).toBeGreaterThan(1);
  for (let first = 0; first < sound.changes; first++) {
    for (const fails of [(change) => change === first, (change) => change >= first]) {
      const faulty = Object.assign(copyOf(store), { fails });
      const result = await work(faulty).catch((error) => error);
      if (result instanceof Error)
        expect(result).toEqual(expect.objectContaining({ message: expect.stringMatching(/disk is full/) }));
      faulty.fails = () => false;
      yield { store: faulty, result };
    }
  }
}

test('after a failed run its folder has the old run or the new one, which replays; and the next run clears up', async () => {
  const [earlier, later] = await Promise.all([prepare('convair-list'), prepare('cdc160a')]);
  const folder = new FaultyStore([['notes.txt', Buffer.from('mine')]]);
  await runJob(earlier, folder);
  const clean = copyOf(folder);
  await runJob(later, clean);
  const found = new Set();
  for await (const { store, result } of failures(folder, (faulty) => runJob(later, faulty))) {
    expect(result).toBeInstanceOf(InputError);
    const { record, difference } = await replayArchive(runIn(store));
    expect(difference).toBeUndefined();
    found.add(record.run);
    if (record.run === earlier.run) for (const [file, bytes] of folder.files) expect(store.files.get(file)).toBe(bytes);
    await runJob(later, store);
    expect([...store.files.keys()].sort()).toEqual([...clean.files.keys()].sort());
    expect(textIn(store, 'notes.txt')).toBe('mine');
  }
  expect([...found]).toEqual(['convair-list', 'cdc160a']);
});

const act = (action) => (visitor) => visitor.send({ type: 'act', actions: [action] });
const command = (sent) => (visitor) => visitor.send(sent);

function bringIn(visitor) {
  try {
    const { name } = visitor.bringIn('reader', 'deck.txt', Buffer.from('A CARD'));
    act({ type: 'mount', device: 'reader', medium: name })(visitor);
  } catch (error) {
    expect(error.message).toMatch(/disk is full/);
  }
}

const deeds = fc.array(
  fc.constantFrom(
    bringIn,
    act({ type: 'mount', device: 'reader', medium: 'source' }),
    act({ type: 'switch', name: 'jump1', position: 'on' }),
    act({ type: 'unmount', device: 'tm1' }),
    command({ type: 'do-step' }),
    command(WATCH),
    command({ type: 'trap', kind: 'breakpoints', address: 0o105, set: true }),
    command({ type: 'pause', paused: false }),
    command({ type: 'step', backward: true }),
    command({ type: 'back-to-action', index: 2 }),
  ),
  { minLength: 5, maxLength: 8 },
);

test('whichever write of a room fails, what it shows is what it has saved, and that replays', async () => {
  const room = await newRoom('cdc160a');
  const property = fc.asyncProperty(deeds, async (list) => {
    const work = async (store) => {
      const visitor = (await enter(store)).send(FULL_SPEED);
      for (const deed of list) {
        deed(visitor);
        const { session, traps } = visitor.room;
        const { journal, breakpoints, inputs } = JSON.parse(textIn(store, 'room.json'));
        const shelf = session.shelf.list().filter(({ made }) => !made);
        expect([journal, breakpoints, inputs.length]).toEqual([session.journal, [...traps.breakpoints], shelf.length]);
      }
      return visitor;
    };
    for await (const { store, result } of failures(room, work)) {
      const again = await enter(store);
      expect(again.view.notice).toBeUndefined();
      const { journal } = result.room.session;
      expect((await replayed(again)).journal.slice(0, journal.length)).toEqual(journal);
      await replayed(result);
    }
  });
  await fc.assert(property, { numRuns: 4, endOnFailure: true });
});

test('a room whose making fails is no room', async () => {
  for await (const { store } of failures(new FaultyStore(), (faulty) => newRoom('cdc160a', faulty))) {
    await expect(loadRoom(store)).rejects.toThrow('room.json: there is no such file');
  }
});

test('a room of format 1 comes through a failure in its first saving', async () => {
  const { files, shown } = storedRoom('mcoag-1');
  const work = async (store) => (await enter(store)).send({ type: 'speed', speed: 'crawl' });
  for await (const { store } of failures(new FaultyStore(files()), work)) {
    expect((await replayed(await enter(store))).halts).toEqual(shown.halts);
  }
});

test('a reel that cannot be stored is not mounted, and is not in the journal', async () => {
  const store = await newRoom('convair-forty-reels');
  const visitor = (await enter(store)).send({ type: 'mode', mode: 'free' });
  const mount = act({ type: 'mount', device: 'tm4', medium: 'master-7' });
  const seen = () => [visitor.view.actions, visitor.view.devices.find(({ id }) => id === 'tm4').view.reel];
  const [actions] = seen();
  store.fails = () => true;
  expect([mount(visitor).refusals, seen()]).toEqual([['inputs/master-7.tap: the disk is full.'], [actions, undefined]]);
  store.fails = () => false;
  mount(visitor);
  expect(seen()).toEqual([actions + 1, 'master-7']);
});
