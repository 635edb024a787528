// Runs the built command, in folders that are removed afterwards.
import { spawn } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { COMMAND, newFolder } from './folder.ts';

export function scratch() {
  const place = newFolder();
  onTestFinished(place.remove);
  return place;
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
