// Whether today's run book still fits a room of format 1.
import { expect, onTestFinished, test } from 'vitest';
import { assets, provideAssets } from '../../programs/assets.ts';
import { editJson, enter, FaultyStore, FULL_SPEED, newRoom, textIn } from '../support/rooms.ts';

/** A room of today's, at its first halt and after `commands`, as release 0.1.0 would have saved it. */
async function firstFormatRoom(...commands) {
  const store = await newRoom('convair-search');
  const visitor = (await enter(store))
    .send(FULL_SPEED, { type: 'do-step' })
    .settle()
    .send(...commands);
  const { run, uploads, questions, mode, speed, inputs, journal, at } = JSON.parse(textIn(store, 'room.json'));
  const used = inputs
    .filter(({ name }) => visitor.room.session.suppliesUsed.includes(name))
    .map(({ listing: _, ...input }) => input);
  const room = { format: 'tapeworks-room/1', run, uploads, questions, mode, speed, inputs: used, journal, at };
  return new FaultyStore([
    ['room.json', Buffer.from(JSON.stringify(room))],
    ...used.map(({ file }) => [file, store.files.get(file)]),
  ]);
}

function editTodaysBook(edit) {
  const ours = assets();
  const read = (file, most) => {
    if (!file.endsWith('/convair-search.json')) return ours.read(file, most);
    const book = new FaultyStore([[file, ours.read(file, most)]]);
    editJson(book, file, edit);
    return book.files.get(file);
  };
  provideAssets(Object.assign(Object.create(ours), { read }));
  onTestFinished(() => provideAssets(ours));
}

const press = (key) => ({ type: 'act', actions: [{ type: 'press', key }] });

test('a reworded book fits, and the room is saved with it', async () => {
  const store = await firstFormatRoom();
  editTodaysBook((book) => Object.assign(book, { title: 'Reworded' }));
  const { view, room } = await enter(store);
  expect([view.mode, view.notice, view.cue.kind, room.job.title]).toEqual(['operate', undefined, 'act', 'Reworded']);
  expect(JSON.parse(textIn(store, 'room.json'))).toMatchObject({
    format: 'tapeworks-room/2',
    revision: 1,
    options: { model: '160g' },
  });
});

test('a room whose operator had stopped the machine keeps its guide', async () => {
  const { view } = await enter(
    await firstFormatRoom({ type: 'speed', speed: 'crawl' }, { type: 'do-step' }, press('stop')),
  );
  expect([view.mode, view.notice, view.status.cause]).toEqual(['operate', undefined, 'operator']);
});

test("a book with a step that the journal never took is shut, and nothing is written; its options are not the room's", async () => {
  const store = await firstFormatRoom();
  editTodaysBook((book) => {
    book.steps.unshift({ say: 'A new step.', do: press('interrupt').actions });
    book.options = { model: '160a' };
  });
  const { view } = await enter(store);
  expect([view.mode, view.stop.where, store.changes]).toEqual(['free', 'P = 0171, A = 0000', 0]);
  expect(view.notice).toMatch(/opens free-hand. Today's run book does not follow its journal past step 1/);
});
