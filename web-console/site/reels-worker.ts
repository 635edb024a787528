/** A Web Worker that makes the next reel of a long sample. */
import './package.ts';
import { makeReel } from '../../runs/reel-order.ts';

addEventListener('message', async ({ data }) => {
  const reel = await makeReel(data);
  postMessage(reel, { transfer: [reel.image.buffer] });
});
