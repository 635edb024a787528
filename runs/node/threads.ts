/** Threads on Node, each running one of the bundles in dist/. */
import { join } from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import type { StartThread } from '../thread.ts';
import { PACKAGE_ROOT } from './package.ts';

export function workerOf(name: string, options: WorkerOptions, explain = (error: Error) => error): StartThread {
  return ({ onMessage, onEnd }) => {
    const worker = new Worker(join(PACKAGE_ROOT, `dist/${name}.js`), options);
    let failure: Error | undefined;
    worker.on('message', onMessage);
    worker.on('error', (error) => {
      failure = explain(error);
    });
    worker.on('exit', () => onEnd(failure));
    return { post: (message) => worker.postMessage(message), stop: () => void worker.terminate() };
  };
}

/** The flags of a script that uses the library may not suit a thread. */
export const startReelThread = workerOf('reels', { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 8 } });
