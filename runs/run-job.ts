/** Runs a job unattended into a folder. */
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../common/input-error.ts';
import type { RunBook } from '../emulator/operator/run-book.ts';
import { describeStop } from '../emulator/operator/stops.ts';
import { type Outcome, operate, type Progress } from '../emulator/operator/unattended.ts';
import { beginJob, type Job } from './job.ts';
import { isSameFile, onFile, writeWhole } from './node/files.ts';
import { hostFile } from './node/own-files.ts';
import { RECORD_FILE, type RunRecord, readRecord } from './record.ts';
import { LOG_FILE, Recorder } from './recorder.ts';

const MILLISECONDS_BETWEEN_TURNS = 50;

export interface Attendance {
  /** The paths of the person's own files, which must not be written over. */
  readonly protectedPaths?: readonly string[];
  readonly patience?: RunBook['patience'];
  /** Stops the run where it is, and keeps what it has made. */
  readonly signal?: AbortSignal;
  /** Called as each step begins. */
  onStep?(progress: Progress & { readonly steps: number }): void;
}

function filesOfEarlierRun(folder: string): string[] {
  if (!existsSync(join(folder, RECORD_FILE))) return [];
  const { inputs, outputs, papers } = readRecord(hostFile(join(folder, RECORD_FILE)));
  return [RECORD_FILE, ...[...inputs, ...outputs, ...papers].map(({ file }) => file)];
}

/** Clears out an earlier run, so that none of its files can pass for this one's. Gives a writer for the folder. */
function claimFolder(job: Job, folder: string, protectedPaths: readonly string[]) {
  const pathOf = (file: string) => {
    const path = join(folder, file);
    const clash = protectedPaths.find((own) => isSameFile(own, path));
    if (clash)
      throw new InputError(`${clash}: this input would be written over. Choose another folder for the outputs.`);
    return path;
  };
  onFile(folder, () => mkdirSync(folder, { recursive: true }));
  const earlier = filesOfEarlierRun(folder).map(pathOf);
  for (const file of [...Object.keys({ ...job.run.book.outputs, ...job.papers }), LOG_FILE]) pathOf(file);
  for (const path of earlier) onFile(path, () => rmSync(path, { force: true }));
  return (file: string, content: Uint8Array) => writeWhole(pathOf(file), content);
}

export async function runJob(job: Job, folder: string, attendance: Attendance = {}): Promise<RunRecord> {
  const { protectedPaths = [], patience, signal, onStep } = attendance;
  const { session, guide } = beginJob(job);
  const recorder = new Recorder(job, session, claimFolder(job, folder, protectedPaths));
  session.listeners.push({ supplyMounted: ({ name, medium }) => recorder.keepInput(name, medium) });
  const work = operate(session, guide, job.system?.halts, { ...job.run.book.patience, ...patience });

  async function attend(): Promise<Outcome> {
    let last: Progress | undefined;
    let lastTurn = performance.now();
    for (let next = work.next(); ; next = work.next()) {
      if (next.done) return next.value;
      const { step, say } = next.value;
      if (step !== last?.step || say !== last.say) onStep?.({ step, say, steps: job.steps.length });
      last = next.value;
      if (performance.now() - lastTurn > MILLISECONDS_BETWEEN_TURNS) {
        await nextTurn();
        lastTurn = performance.now();
      }
      if (signal?.aborted)
        return { status: 'stopped', message: `${describeStop(session, [])} The run was interrupted.` };
    }
  }

  try {
    return recorder.finish(await attend());
  } catch (error) {
    if (error instanceof InputError) recorder.finish({ status: 'stopped', message: error.message });
    throw error;
  }
}
