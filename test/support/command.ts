// Runs the built command, in folders that are removed afterwards.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT } from './outside.ts';

export const COMMAND = join(ROOT, 'dist/tapeworks.js');

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'tapeworks-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return {
    folder,
    path: (file) => join(folder, file),
    read: (file) => readFileSync(join(folder, file), 'utf8'),
    write: (file, content) => writeFileSync(join(folder, file), content),
    tapeworks: (...words) =>
      spawnSync('node', [COMMAND, ...words.flatMap((each) => each.split(' '))], { cwd: folder, encoding: 'utf8' }),
  };
}

/** Serves the console until the test ends. */
export async function serve(data, port = 0, command = COMMAND, ...flags) {
  const server = spawn('node', [command, 'serve', '--port', String(port), '--data', data, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = new Promise((resolve) => server.on('exit', resolve));
  const stop = (signal = 'SIGTERM') => {
    server.kill(signal);
    return exited;
  };
  onTestFinished(() => stop());
  const address = await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => resolve(/http\S+/.exec(text)?.[0]));
    exited.then(reject);
  });
  return { address, stop };
}
