// Later releases are built from this one, each with a change or two, and are given what this and earlier releases stored.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { REVISIONS } from '../../emulator/machines/cdc160a/revisions.ts';
import { scratch, serve } from '../support/command.ts';
import { runBook } from '../support/machines.ts';
import { ROOT } from '../support/outside.ts';
import { FULL_SPEED, WATCH } from '../support/rooms.ts';
import { hashesOf, recordIn, STORED_ROOMS, STORED_RUNS, standing, storedPath } from '../support/stored.ts';
import { createRoom, visit } from '../web-console/client.ts';

const SOURCE =
  'common isa tapes emulator programs runs web-console cli scripts docs README.md package.json tsconfig.json'.split(
    ' ',
  );
const INSTALLATION = 'emulator/machines/cdc160a/installation.ts';
const idOf = (index) => String(index).padStart(32, '0');

/** Lays out the stored rooms and one of today's, stopped at its first halt; and builds a release changed by `change`. */
async function laterRelease(change) {
  const place = scratch();
  const { path } = place;
  for (const [index, { files }] of STORED_ROOMS.entries()) {
    for (const [file, bytes] of files()) {
      mkdirSync(dirname(path(`data/rooms/${idOf(index)}/${file}`)), { recursive: true });
      writeFileSync(path(`data/rooms/${idOf(index)}/${file}`), bytes);
    }
  }
  const today = await serve(path('data'));
  const { id } = await createRoom(today.address, 'convair-search');
  const page = visit(today.address, id);
  page.send(FULL_SPEED, { type: 'do-step' });
  const halted = await page.until(({ stop, cue }) => stop.where.includes('0171') && cue.kind === 'act');
  const code = await (await fetch(`${today.address}api/rooms/${id}/debug?memory=0`)).json();
  await today.stop();

  for (const entry of SOURCE) cpSync(join(ROOT, entry), path(`later/${entry}`), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), path('later/node_modules'));
  const edit = (file, pattern, replacement) => {
    const text = place.read(`later/${file}`);
    expect(text).toMatch(pattern);
    place.write(`later/${file}`, text.replace(pattern, replacement));
  };
  change(edit, (file) => path(`later/${file}`));
  execFileSync('node', [path('later/scripts/build.js')]);
  const command = path('later/dist/tapeworks.js');
  const later = (...words) => spawnSync('node', [command, ...words], { cwd: place.folder, encoding: 'utf8' });
  return { ...place, later, address: (await serve(path('data'), 0, command)).address, todays: { id, halted, code } };
}

/** Gives the first view of each stored room, by name. */
async function expectAllToComeThrough({ path, write, address, todays }, storedRuns = STORED_RUNS) {
  write(
    'later/replay.js',
    `import { replay } from './dist/library.js';
    for (const run of process.argv.slice(2)) console.log((await replay(run)).difference ?? 'same');`,
  );
  const runs = storedRuns.map((name) => storedPath('runs', name));
  expect(String(execFileSync('node', [path('later/replay.js'), ...runs]))).toBe('same\n'.repeat(runs.length));

  const get = (id, what) => fetch(`${address}api/rooms/${id}/${what}`);
  const views = {};
  for (const [index, { name, shown }] of STORED_ROOMS.entries()) {
    const page = visit(address, idOf(index));
    views[name] = await page.until(() => true);
    expect(views[name].actions).toBe(shown.actions);
    if (shown.cue !== 'done') continue;
    const record = recordIn(new Uint8Array(await (await get(idOf(index), 'run.zip')).arrayBuffer()));
    expect([standing(views[name]), record.halts]).toEqual([standing(shown), shown.halts]);
    expect(hashesOf(record)).toEqual(expect.arrayContaining(hashesOf(shown)));
  }

  const page = visit(address, todays.id);
  const { cue, stop } = await page.until(() => true);
  expect([cue, stop]).toEqual([todays.halted.cue, todays.halted.stop]);
  expect(await (await get(todays.id, 'debug?memory=0')).json()).toEqual(todays.code);
  page.send(WATCH);
  const { session, printed } = await runBook('convair-search');
  // The book ends before the last tape has stopped.
  session.machine.advance(Number.POSITIVE_INFINITY);
  expect(await page.until(({ cue, wait }) => cue.kind === 'done' && !wait)).toMatchObject({
    clock: session.moment.at,
    instructions: session.moment.instructions,
  });
  expect(await (await get(todays.id, 'media/printer')).text()).toBe(printed);
  return views;
}

const slowerTapes = (edit, condition) =>
  edit(INSTALLATION, /\.\.\.CDC_603,/, `$& startStop: CDC_603.startStop + (${condition} ? 100_000 : 0),`);

test('a timing is changed under a new revision, and a word is added to a program', async () => {
  const revision = REVISIONS.newest + 1;
  const release = await laterRelease((edit) => {
    const correction = `'tape-start': { revision: ${revision}, corrects: 'A tape takes 0.1 ms longer to start.' },`;
    edit('emulator/machines/cdc160a/revisions.ts', /revisionsOf\(\{/, `$&${correction}`);
    edit(INSTALLATION, /^import/m, "import { REVISIONS as LATER } from './revisions.ts';\n$&");
    slowerTapes(edit, "LATER.inForce('tape-start', machine)");
    for (const program of ['search', 'report'])
      edit(`programs/convair/${program}/${program}.asm`, /^\s+END\b/m, '\n        NOP\n$&');
    edit('programs/machines/cdc3150/library/text.asm', /^/, '        OCT     0\n');
  });
  const views = await expectAllToComeThrough(release);
  expect(views['convair-mid-run-1']).toMatchObject({
    mode: 'free',
    notice: expect.stringMatching(/free-hand.*search/),
  });
  expect(views['convair-mid-run-2'].notice).toBeUndefined();

  const { later, tapeworks, read } = release;
  later('run', 'convair-search', '--out', 'later-run');
  tapeworks('run convair-search --out run');
  const [before, after] = ['run', 'later-run'].map((folder) => JSON.parse(read(`${folder}/record.json`)));
  expect([before.revision, after.revision]).toEqual([revision - 1, revision]);
  expect(after.emulatedSeconds).toBeGreaterThan(before.emulatedSeconds);
  expect(read('later-run/inputs/report-program.cbn')).not.toBe(read('run/inputs/report-program.cbn'));
  expect([later('replay', 'run').status, later('replay', 'later-run').status]).toEqual([0, 0]);
  expect(tapeworks('replay later-run')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`names revision ${revision} of the CDC 160-A, so it comes from a newer release`),
  });
});

test('a timing is changed with no new revision: a room says that it cannot be followed, and loses nothing', async () => {
  let unchanged = '';
  const { address, path, read } = await laterRelease((edit, pathOf) => {
    execFileSync('node', [pathOf('scripts/build.js')]);
    unchanged = readFileSync(pathOf('dist/room.js'), 'utf8');
    slowerTapes(edit, 'true');
  });
  // Checkpoints know their build by this file, so it must differ although the change lies in another.
  expect(read('later/dist/room.js')).not.toBe(unchanged);
  const id = idOf(STORED_ROOMS.findIndex(({ name }) => name === 'convair-search-1'));
  const before = readFileSync(path(`data/rooms/${id}/room.json`));
  const page = visit(address, id);
  expect((await page.until(() => true)).notice).toContain('after 7 of its 18 actions');
  page.send({ type: 'pause', paused: false });
  await page.hear(({ type }) => type === 'refusal');
  expect(readFileSync(path(`data/rooms/${id}/room.json`))).toEqual(before);
});

test('a book is renamed', async () => {
  const release = await laterRelease((_, path) => {
    const books = path('programs/convair/books');
    renameSync(join(books, 'convair-search.json'), join(books, 'convair-sandwich.json'));
  });
  const views = await expectAllToComeThrough(
    release,
    STORED_RUNS.filter((name) => name.startsWith('convair-search')),
  );
  expect(views['convair-search-1']).toMatchObject({
    mode: 'free',
    notice: expect.stringMatching(/opens free-hand.*no run book named convair-search/),
  });
  expect(views['convair-mid-run-2'].notice).toBeUndefined();
});
