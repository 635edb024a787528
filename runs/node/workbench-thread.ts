/** A worker thread that does one job of the workbench, so that a long one holds up no room. */
import './package.ts';
import { parentPort } from 'node:worker_threads';
import { doJob } from '../workbench.ts';

parentPort?.on('message', async (job) => parentPort?.postMessage(await doJob(job)));
