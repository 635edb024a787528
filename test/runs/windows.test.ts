// Paths as Windows writes them.
import { readFileSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { pathBeside } from '../../common/paths.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { zipArchive } from '../../runs/archive.ts';
import { assembleFile } from '../../runs/assemble-file.ts';
import { readRun } from '../../runs/catalogue.ts';
import { fileIn, fileInMemory } from '../../runs/input-file.ts';
import { prepareJob } from '../../runs/job.ts';
import { MemoryStore } from '../../runs/memory-store.ts';
import { replayArchive } from '../../runs/replay.ts';
import { storedPath } from '../support/stored.ts';

const storeOf = (files) => new MemoryStore(Object.entries(files).map(([file, text]) => [file, Buffer.from(text)]));

test("a path beside a file is the one that Node's own rules give, for either system", () => {
  const folders = fc.array(fc.constantFrom('a', 'b c', '.', '..'), { maxLength: 3 });
  const systems = fc.constantFrom(
    [win32, 'C:\\x\\y\\z\\w\\'],
    [win32, '\\\\host\\share\\x\\y\\z\\'],
    [win32, ''],
    [posix, '/'],
    [posix, ''],
  );
  fc.assert(
    fc.property(systems, folders, folders, ([rules, root], one, other) => {
      const [from, path] = [root + [...one, 'main.asm'].join(rules.sep), [...other, 'part.asm'].join(rules.sep)];
      expect(rules.normalize(pathBeside(from, path))).toBe(rules.join(rules.dirname(from), path));
    }),
  );
});

test('INCLUDE beside src\\prog.asm looks in src', async () => {
  const store = storeOf({
    'src\\prog.asm': ' INCLUDE "lib\\one.asm"',
    'src/lib/one.asm': ' INCLUDE "..\\two.asm"',
    'src/two.asm': ' LDN 7',
  });
  expect([...assembleFile(await loadMachineType('cdc160a'), fileIn(store, 'src\\prog.asm')).words.values()]).toEqual([
    0o407n,
  ]);
});

test("a run book's own paths may have backslashes", async () => {
  const format = 'tapeworks-run-book/1';
  const store = storeOf({
    'books\\mine.json': JSON.stringify({
      format,
      title: 'T',
      machine: 'cdc160a',
      steps: [{ include: 'parts\\part.json' }],
    }),
    'books/parts/part.json': JSON.stringify({ format, steps: [{ say: 'Here.' }] }),
  });
  expect(await prepareJob(readRun(fileIn(store, 'books\\mine.json')))).toMatchObject({
    run: 'mine',
    steps: [{ say: 'Here.' }],
  });
});

test.each(['', 'my run/'])('a zip whose names have backslashes replays, from the folder "%s"', async (folder) => {
  const files = Object.entries(unzipSync(readFileSync(storedPath('runs/convair-report-1.zip'))));
  const zip = zipSync(Object.fromEntries(files.map(([name, bytes]) => [(folder + name).replaceAll('/', '\\'), bytes])));
  expect((await replayArchive(zipArchive(fileInMemory('run.zip', zip)))).difference).toBeUndefined();
});
