// Installs the packages if they are missing. With --build, also builds if a source is newer than the build.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const SOURCE_FOLDERS = 'common isa tapes emulator programs runs web-console cli scripts docs'.split(' ');

const run = (command) => execSync(command, { cwd: root, stdio: ['ignore', process.stderr, process.stderr] });
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function buildIsStale() {
  const builtAt = changedAt('dist/tapeworks.js');
  if (['package.json', 'README.md'].some((file) => changedAt(file) > builtAt)) return true;
  return SOURCE_FOLDERS.filter((folder) => existsSync(join(root, folder))).some((folder) =>
    readdirSync(join(root, folder), { recursive: true }).some((file) => changedAt(join(folder, file)) > builtAt),
  );
}

if (!existsSync(join(root, 'node_modules/esbuild'))) run('npm ci --include=dev --ignore-scripts');
if (process.argv.includes('--build') && buildIsStale()) run('node scripts/build.js');
