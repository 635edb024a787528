/** A Web Worker that does one job of the workbench. */
import './package.ts';
import { doJob } from '../../runs/workbench.ts';

addEventListener('message', async ({ data }) => postMessage(await doJob(data)));
