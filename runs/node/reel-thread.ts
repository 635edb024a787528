/** A worker thread that makes the next reel of a long sample. */
import './package.ts';
import { parentPort } from 'node:worker_threads';
import { makeReel } from '../reel-order.ts';

parentPort?.on('message', async (order) => {
  const reel = await makeReel(order);
  parentPort?.postMessage(reel, [reel.image.buffer as ArrayBuffer]);
});
