// A run's zip, opened as a room.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sha256 } from '../../runs/hash.ts';
import { DO_STEP, enter, FaultyStore, FULL_SPEED, newRoom, pressing, replayed, WATCH } from '../support/rooms.ts';
import { recordIn, STORED_RUNS, standing, storedPath } from '../support/stored.ts';

const GO_ON = { type: 'pause', paused: false };
const toAction = (index) => ({ type: 'to-stored-action', index });
const storedZip = (name) => readFileSync(storedPath('runs', name));
const zipOf = async (visitor) => (await visitor.evidence()).bytes;

const roomOf = (zip, request = {}) =>
  newRoom('', new FaultyStore([['uploads/0', zip]]), { uploads: [{ role: 'zip', name: 'theirs.zip' }], ...request });
const open = async (zip) => enter(await roomOf(zip));

function altered(zip, change) {
  const files = unzipSync(zip);
  change(files);
  return zipSync(files, { level: 0 });
}

const withRecord = (zip, change) =>
  altered(zip, (files) => {
    const record = recordIn(zip);
    change(record, files);
    files['record.json'] = Buffer.from(JSON.stringify(record));
  });

async function ownSearch() {
  const csv = Buffer.from('id,title,keywords\nk1,Sorting networks,sorting\nk2,Hashing,hashing\n');
  const request = { uploads: [{ role: 'collection', name: 'mine.csv' }], questions: ['sorting'] };
  return enter(await newRoom('convair-search', new FaultyStore([['uploads/0', csv]]), request));
}

test("a colleague's search opens with its own answers, symbols and citation, and again after a save", async () => {
  const theirs = (await ownSearch()).send(FULL_SPEED, WATCH).settle();
  const store = await roomOf(await zipOf(theirs));
  for (const _ of ['as it was made', 'as it was saved']) {
    const ours = await enter(store);
    expect(ours.view.stored).toMatchObject({
      zip: 'theirs.zip',
      standing: 'there',
      remarks: [],
      outputsThatDiffer: [],
    });
    expect(ours.findings().answers[0].hits).toMatchObject([{ id: 'k1', title: 'Sorting networks' }]);
    expect([ours.citation(), ours.debug()]).toEqual([theirs.citation(), theirs.debug()]);
    expect((await replayed(ours)).citation).toBe(theirs.citation().citation);
    ours.send(FULL_SPEED);
  }
});

test('an unfinished run goes on from its zip, with the media that it had not yet mounted', async () => {
  const theirs = (await ownSearch()).send(FULL_SPEED, DO_STEP).settle();
  const ours = await open(await zipOf(theirs));
  expect([standing(ours.view), ours.view.paused]).toEqual([standing(theirs.view), 'Paused in the stored run.']);
  for (const each of [theirs, ours]) each.send(GO_ON, FULL_SPEED, WATCH).settle();
  expect(await replayed(ours)).toEqual(await replayed(theirs));
  expect([ours.view.cue.kind, ours.view.stored.standing]).toEqual(['done', 'astray']);
});

test('any of its actions can be reached, in any order, whatever is done between', async () => {
  const zip = storedZip('convair-search-1.zip');
  const { journal, end } = recordIn(zip);
  const ours = await open(zip);
  const moves = fc.array(fc.tuple(fc.nat(journal.length), fc.boolean()), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(moves, (each) => {
      for (const [index, strays] of each) {
        const { at, instructions } = journal[index] ?? end;
        expect(ours.send(toAction(index)).view).toMatchObject({
          ...{ clock: at, instructions, actions: index },
          stored: { done: index, standing: 'there' },
        });
        if (strays) expect(ours.send(pressing('step')).view.stored).toMatchObject({ done: index, standing: 'astray' });
      }
    }),
    { numRuns: 4 },
  );
  expect(ours.refusals).toEqual([]);
});

test.each(
  STORED_RUNS.filter((name) => /^(ibm|mcoag|shoebox-1|detrick-search|uniterm-hyphens|convair-search-2)/.test(name)),
)('the stored run %s opens, and comes out as it did', async (name) => {
  const { view } = await open(storedZip(name));
  expect(view.stored).toMatchObject({ standing: 'there', outputsThatDiffer: [] });
  expect(view).toMatchObject(
    name.endsWith('-1.zip')
      ? { mode: 'free', stored: { remarks: [expect.stringContaining('no run book')] } }
      : { cue: { kind: 'done' } },
  );
});

test('what is wrong with a zip is said', async () => {
  const zip = await zipOf((await enter(await newRoom('cdc160a'))).send(FULL_SPEED, WATCH).settle());
  const [{ file: deck }, { file: output }] = [recordIn(zip).inputs[0], recordIn(zip).outputs[0]];
  const spoilt = (file) => altered(zip, (files) => files[file].fill(7, 0, 1));
  await expect(roomOf(Buffer.from('not a zip'))).rejects.toThrow('theirs.zip: this is not a sound zip file');
  await expect(roomOf(spoilt(deck))).rejects.toThrow(`theirs.zip: ${deck} is missing, or is not the file`);
  await expect(roomOf(zip, { questions: ['a'] })).rejects.toThrow('opened alone');
  await expect(roomOf(withRecord(zip, (record) => Object.assign(record, { revision: 99 })))).rejects.toThrow(
    'newer release',
  );
  expect((await open(spoilt(output))).view.stored.remarks[0]).toContain(`have been altered: ${output}`);
  expect((await open(spoilt('inputs/book.json.gz'))).view.mode).toBe('free');

  const forged = withRecord(zip, (record, files) => {
    record.outputs[0].sha256 = sha256(files[output].fill(7, 0, 1));
  });
  expect((await open(forged)).view.stored.outputsThatDiffer).toEqual([output]);
  expect((await open(withRecord(zip, ({ end }) => end.instructions++))).view.sealed).toBe(true);
  expect((await enter(await newRoom('cdc160a'))).send(toAction(0)).refusals).toEqual([
    expect.stringContaining('not opened from'),
  ]);
});
