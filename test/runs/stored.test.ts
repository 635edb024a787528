// What users stored with an earlier release opens whole in this one.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { loadSystem } from '../../programs/systems.ts';
import { sha256 } from '../../runs/hash.ts';
import { openArchive } from '../../runs/node/run-in-folder.ts';
import { replayArchive } from '../../runs/replay.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { runBook } from '../support/machines.ts';
import { enter, FaultyStore, FULL_SPEED, replayed, textIn, WATCH } from '../support/rooms.ts';
import { hashesOf, STORED_ROOMS, STORED_RUNS, standing, storedPath, storedRoom } from '../support/stored.ts';

test.each(STORED_RUNS)('the run %s replays', async (name) => {
  expect((await replayArchive(openArchive(storedPath('runs', name)))).difference).toBeUndefined();
});

test.each(STORED_ROOMS.filter(({ shown }) => shown.cue === 'done'))(
  'the finished room $name opens as it was left, and again once it has been saved',
  async ({ files, shown }) => {
    const store = new FaultyStore(files());
    for (const _ of ['as it was stored', 'as this release saved it']) {
      const visitor = await enter(store);
      const record = await replayed(visitor);
      expect([standing(visitor.view), record.halts, record.revision]).toEqual([standing(shown), shown.halts, 1]);
      expect(hashesOf(record)).toEqual(expect.arrayContaining(hashesOf(shown)));
      expect(visitor.view.cue.kind === 'done' || /opens free-hand/.test(visitor.view.notice)).toBe(true);
      expect(visitor.send({ type: 'speed', speed: 'tenfold' }).refusals).toEqual([]);
    }
    for (const [file, bytes] of files()) {
      const isFirstFormat = file === 'room.json' && Buffer.from(bytes).includes('tapeworks-room/1');
      if (file !== 'room.json' || isFirstFormat) {
        expect(sha256(store.files.get(isFirstFormat ? 'room.format-1.json' : file))).toBe(sha256(bytes));
      }
    }
  },
);

test.each(STORED_ROOMS.filter(({ shown }) => shown.cue !== 'done'))(
  'the room $name, stopped in mid-run, goes on from there',
  async ({ files, shown }) => {
    const store = new FaultyStore(files());
    const { journal } = JSON.parse(textIn(store, 'room.json'));
    const visitor = await enter(store);
    expect(standing(visitor.view)).toEqual(standing(shown));
    visitor.send({ type: 'pause', paused: false }, FULL_SPEED).settle();
    expect(visitor.view.stop.where).toBe('P = 0171, A = 0000');
    expect((await replayed(visitor)).journal.slice(0, journal.length)).toEqual(journal);
  },
);

test('a room of format 2 ends as it would have under the release that made it', async () => {
  const visitor = await enter(new FaultyStore(storedRoom('convair-mid-run-2').files()));
  visitor.send({ type: 'pause', paused: false }, FULL_SPEED, WATCH).settle();
  expect(await replayed(visitor)).toMatchObject({
    status: 'done',
    outputs: storedRoom('convair-search-1').shown.outputs,
  });
});

const own = (system, file) => gunzipSync(readFileSync(storedPath('files', system, `${file}.gz`)));
const packs = () => ({
  ...Object.fromEntries([1, 2, 3].map((number) => [`pack${number}`, own('detrick', `pack${number}.pack`)])),
  abstracts: own('detrick', 'abstracts.tap'),
});
const findAircraft = async (file) =>
  (await runBook('detrick-search', { ...file, cards: ['01 AND     00001'] })).printed;

/** Of the three items in files/collection.jsonl, the first and the third are about aircraft. */
test.each([
  [
    "Convair's master",
    async () =>
      (await runBook('convair-search', { master: own('convair', 'master.tap'), questions: ['aircraft'] })).printed,
    [/SAILING KITES/, /GLIDERS IN RAIN/],
    /SORTING THREAD/,
  ],
  [
    "MCOAG's master and dictionary",
    async () => {
      const tapes = { master: own('mcoag', 'master.tap'), dictionary: own('mcoag', 'dictionary.tap') };
      return (await runBook('mcoag', { ...tapes, cards: ['QUERY', '(5AC)', '', ''] })).printed;
    },
    [/SAILING KITES/, /GLIDERS IN RAIN/],
    /SORTING THREAD/,
  ],
  ["Fort Detrick's packs", () => findAircraft(packs()), [/^00001/m, /^00003/m, /FOUND: 2/], /^00002/m],
  [
    "Fort Detrick's saved reels",
    async () => {
      const reels = ['master', 'search', 'thesaurus'].map((reel) => [reel, own('detrick', `${reel}.tap`)]);
      const { output, job } = await runBook('detrick-restore', Object.fromEntries(reels));
      const restored = [1, 2, 3].map((number) => [`pack${number}`, output(job.outputs[`pack${number}.pack`])]);
      return findAircraft({ ...packs(), ...Object.fromEntries(restored) });
    },
    [/^00001/m, /^00003/m, /FOUND: 2/],
    /^00002/m,
  ],
  [
    "The uniterm index's file A",
    async () => (await runBook('uniterm-final', { 'old-file': own('uniterm', 'file-a.tap') })).printed,
    [/AIRCRAFT\s+1\s+3\s+LOOMS\s+2\s+RAIN\s+3\s+WIND\s+1\s/],
    /STEEL/,
  ],
  [
    "SHOEBOX's saved file",
    async () => {
      const run = await runBook('shoebox', {
        saved: own('shoebox', 'file.tap'),
        typed: ['FIND AIRCRAFT', 'SHOW', 'NEXT'],
      });
      return run.output('typewriter').text;
    },
    [/SAILING KITES/, /GLIDERS IN RAIN/],
    /SORTING THREAD/,
  ],
])('%s: a later run takes it, and finds what is on it', async (_, answer, found, notFound) => {
  const text = await answer();
  for (const pattern of found) expect(text).toMatch(pattern);
  expect(text).not.toMatch(notFound);
});

test('a long sample, whose reels a room makes only as it mounts them, is as release 0.1.0 made it', async () => {
  const reels = (await loadSystem('convair')).samples['whole-file'].series();
  expect([reels.length, ...[reels[0], reels[39]].map((make) => sha256(writeMedium(make())))]).toEqual([
    40,
    '896fd7966029b657d8605897ea8b98144c8388f9bcbdfc7bc1f2cd18ae4a4a82',
    'a776b2f4d6e76b14b0cc8060f8f3849aa6468eb3a15acdf103b2b030b5ca03a9',
  ]);
});
