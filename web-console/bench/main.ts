/** A worker thread that does one job of the workbench, so that a long one holds up no room. */
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../isa/input-error.ts';
import { type BenchJob, TOOLS } from './tools.ts';

const job: BenchJob = workerData;
try {
  parentPort?.postMessage(await TOOLS[job.tool](job));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  parentPort?.postMessage({ refusal: error.message });
}
