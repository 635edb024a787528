/** The site's threads are Web Workers. */
import { InputError } from '../../common/input-error.ts';
import { NOT_FETCHED } from '../../common/not-fetched.ts';
import type { StartThread } from '../../runs/thread.ts';
import { RELEASE } from './release.ts';

/** An `order` is the worker's first message. */
export function threadOf(name: 'room' | 'desk' | 'workbench' | 'reels', order?: unknown): StartThread {
  return ({ onMessage, onEnd }) => {
    const worker = new Worker(`${RELEASE}${name}-worker.js`, { type: 'module', name });
    let isEnded = false;
    function end(failure?: Error) {
      if (isEnded) return;
      isEnded = true;
      worker.terminate();
      queueMicrotask(() => onEnd(failure));
    }
    worker.onmessage = ({ data }) => isEnded || onMessage(data);
    worker.onerror = (event) => {
      // Otherwise the error would also end the room's worker, which can do without this one.
      if (name === 'reels') event.preventDefault();
      // A worker that could not be fetched gives no message.
      end(event.message ? new Error(event.message) : new InputError(NOT_FETCHED));
    };
    if (order) worker.postMessage(order);
    return { post: (message) => worker.postMessage(message), stop: () => end() };
  };
}
