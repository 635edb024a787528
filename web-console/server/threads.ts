/** The server's threads are Node's workers, each with a limited heap. */
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../common/input-error.ts';
import { PACKAGE_ROOT } from '../../runs/node/package.ts';
import { LIMITS } from '../api/limits.ts';
import type { StartThread } from '../api/lines.ts';

export function threadOf(name: 'room' | 'desk' | 'workbench', workerData?: unknown): StartThread {
  return ({ onMessage, onEnd }) => {
    const worker = new Worker(join(PACKAGE_ROOT, `dist/${name}.js`), {
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: LIMITS.megabytesARoom },
    });
    let failure: Error | undefined;
    worker.on('message', onMessage);
    worker.on('error', (error: NodeJS.ErrnoException) => {
      const tooLarge = `It needs over ${LIMITS.megabytesARoom} MB of memory. Use the tapeworks command.`;
      failure = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError(tooLarge) : error;
    });
    worker.on('exit', () => onEnd(failure));
    return { post: (message) => worker.postMessage(message), stop: () => void worker.terminate() };
  };
}
