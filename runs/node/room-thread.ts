/** A room's worker thread, whose store is a folder. */
import './package.ts';
import { readFileSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { sha256 } from '../hash.ts';
import { serveRoom } from '../room/thread.ts';
import { FolderStore } from './folder-store.ts';
import { startReelThread } from './threads.ts';

/** This bundle names its other parts by their hashes, so its own hash stands for the whole build. */
const build = sha256(readFileSync(new URL(import.meta.url)));

const store = new FolderStore(workerData.folder);
const hear = await serveRoom({
  store,
  request: workerData.request,
  build,
  startReelThread,
  send: (each) => parentPort?.postMessage(each),
});
if (hear) parentPort?.on('message', hear);
