/** A worker thread that does one job of the workbench, so that a long one holds up no room. */
import './package.ts';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../common/input-error.ts';
import { TOOLS, type WorkbenchJob } from '../workbench.ts';

const job: WorkbenchJob = workerData;
try {
  parentPort?.postMessage(await TOOLS[job.tool](job));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  parentPort?.postMessage({ refusal: error.message });
}
