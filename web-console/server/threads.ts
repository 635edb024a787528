/** The server's threads are Node's workers, each with a limited heap. */
import { InputError } from '../../common/input-error.ts';
import { workerOf } from '../../runs/node/threads.ts';
import type { StartThread } from '../../runs/thread.ts';
import { LIMITS } from '../api/limits.ts';

function explain(error: NodeJS.ErrnoException): Error {
  const tooLarge = `It needs over ${LIMITS.megabytesARoom} MB of memory. Use the tapeworks command.`;
  return error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError(tooLarge) : error;
}

export function threadOf(name: 'room' | 'desk' | 'workbench', workerData?: unknown): StartThread {
  return workerOf(name, { workerData, resourceLimits: { maxOldGenerationSizeMb: LIMITS.megabytesARoom } }, explain);
}
