// A new folder, in which the built command can be run.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './outside.ts';

export const COMMAND = join(ROOT, 'dist/tapeworks.js');

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tapeworks-'));
  return {
    folder,
    path: (file) => join(folder, file),
    read: (file) => readFileSync(join(folder, file), 'utf8'),
    write: (file, content) => writeFileSync(join(folder, file), content),
    tapeworks: (...words) =>
      spawnSync('node', [COMMAND, ...words.flatMap((each) => each.split(' '))], { cwd: folder, encoding: 'utf8' }),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
