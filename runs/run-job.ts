/** Runs a job unattended into a store. */
import { InputError } from '../common/input-error.ts';
import type { Store } from '../common/store.ts';
import { actionsOf } from '../emulator/operator/plan.ts';
import type { Session } from '../emulator/operator/session.ts';
import { describeStop } from '../emulator/operator/stops.ts';
import { type Outcome, operate, type Progress } from '../emulator/operator/unattended.ts';
import { operateBoot } from './boot/ending.ts';
import { filesAskedFor } from './brief.ts';
import { beginJob, type Job } from './job.ts';
import { OutputFolder, type Permission } from './output-folder.ts';
import { RECORD_FILE } from './record.ts';
import { type Ending, LOG_FILE, Recorder } from './recorder.ts';
import { ReelsAhead } from './reels-ahead.ts';
import { INPUTS } from './stored-file.ts';
import { ANSWERS_FILE } from './tables.ts';
import type { StartThread } from './thread.ts';

const MILLISECONDS_BETWEEN_TURNS = 50;
const OUR_NAMES = [RECORD_FILE, LOG_FILE, INPUTS];

export interface Attendance extends Permission {
  readonly patience?: Job['patience'];
  /** Stops the run where it is, and keeps what it has made. */
  readonly signal?: AbortSignal;
  /** Called as each step begins. */
  onStep?(progress: Progress & { readonly steps: number }): void;
  /** Awaited now and then, so that the thread can attend to other things. */
  nextTurn?(): Promise<unknown>;
  readonly startReelThread?: StartThread;
}

/** The files that a job can be seen to write before it begins, so that a clash over one does not waste the run. */
function foreseenFiles(job: Job, { machine }: Session): string[] {
  const { steps, accounts, printouts, punchouts, papers, supplies, asked } = job;
  const outputs = { ...job.outputs, ...job.films };
  const labels = actionsOf(steps).map((action) => ('medium' in action ? action.medium : 'as' in action && action.as));
  const named = new Set([...labels, ...supplies.keys()]);
  const isPaper = (device: string) => machine.devices.get(device)?.takes === 'text';
  const made = Object.keys(outputs).filter((file) => named.has(outputs[file]) || isPaper(outputs[file]));
  return [
    ...made,
    ...Object.keys({ ...accounts, ...printouts, ...punchouts, ...papers }),
    ...(asked ? [ANSWERS_FILE] : []),
    LOG_FILE,
    RECORD_FILE,
  ];
}

async function attend(
  job: Job,
  work: Generator<Progress, Outcome>,
  attendance: Attendance,
  session: Session,
  reels: ReelsAhead,
) {
  const { signal, onStep, nextTurn } = attendance;
  let last: Progress | undefined;
  let lastTurn = performance.now();
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    const { step, say, action } = next.value;
    if (step !== last?.step || say !== last.say) onStep?.({ step, say, steps: job.steps.length });
    last = next.value;
    const reel = action && reels.awaitedBy(action);
    if (reel) await reel;
    if (performance.now() - lastTurn > MILLISECONDS_BETWEEN_TURNS) {
      await nextTurn?.();
      lastTurn = performance.now();
    }
    if (signal?.aborted) {
      return { status: 'stopped', message: `${describeStop(session, [])} The run was interrupted.` } as const;
    }
  }
}

export async function runJob(job: Job, store: Store, attendance: Attendance = {}): Promise<Ending> {
  const clash = filesAskedFor(job).find((file) => OUR_NAMES.includes(file.toLowerCase()));
  if (clash) throw new InputError(`The run ${job.run} cannot name an output ${clash}: every run has one of its own.`);
  const reels = new ReelsAhead(job, attendance.startReelThread);
  const { session, guide, loads } = beginJob({ ...job, supplies: reels.supplies });
  const folder = new OutputFolder(store, attendance, true);
  for (const file of foreseenFiles(job, session)) folder.claim(file);

  let isWriting = false;
  const recorder = new Recorder(job, session, (file, content) => {
    isWriting = true;
    folder.put(file, content);
    isWriting = false;
  });
  const finish = async (outcome: Outcome) => {
    const ending = await recorder.finish(outcome);
    folder.commit();
    return ending;
  };
  session.listeners.push(reels, { beforeSupplyMounted: ({ name, medium }) => recorder.keepInput(name, medium) });
  const work = loads
    ? operateBoot(loads, guide, attendance.patience)
    : operate(session, guide, job.halts, { ...job.patience, ...attendance.patience });
  try {
    const outcome = await attend(job, work, attendance, session, reels).catch(async (error) => {
      // A step that cannot be done ends a run, which is kept. A file that cannot be written leaves the earlier run.
      if (error instanceof InputError && !isWriting) await finish({ status: 'stopped', message: error.message });
      throw error;
    });
    return await finish(outcome);
  } catch (error) {
    folder.abandon();
    throw error;
  } finally {
    reels.rest();
  }
}
