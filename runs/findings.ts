/** What a run came to, read back from the machine's own output: its answers, and what its programs dropped. */
import { grouped } from '../common/numbers.ts';
import { once } from '../common/once.ts';
import { HOUR } from '../emulator/core/time.ts';
import type { Session } from '../emulator/operator/session.ts';
import { meaningOfStop } from '../emulator/operator/stops.ts';
import type { Answer, FinishedRun } from '../programs/system.ts';
import type { Job } from './job.ts';
import { csvOf } from './tables.ts';

const MOST_LOSSES_LISTED = 100;

/** `question` counts from 1. */
export interface Answered extends Omit<Answer, 'hits'> {
  /** With a collection, the person's own ids and titles. `number` is what the machine knows it by. */
  readonly hits: readonly { readonly id: string; readonly title: string; readonly number: string }[];
}

export function finishedRun({ halts: meanings, asked }: Job, session: Session): FinishedRun {
  const { halts, journal, moment, machine, shelf } = session;
  const textOf = (name: string) => {
    const medium = session.contents(name);
    return medium?.kind === 'text' ? [medium.text] : [];
  };
  return {
    halts,
    journal,
    endedAt: moment.at,
    contents: (name) => session.contents(name),
    supplied: (name) => shelf.asSupplied(name),
    papers: once(() => session.namesOfMade().flatMap(textOf)),
    lines: (device) => machine.devices.get(device)?.lines?.() ?? [],
    addressOf: (symbol) => session.program?.symbols.get(symbol)?.value,
    peek: (address) => machine.peek(address),
    stop: meaningOfStop(session, meanings),
    asked,
  };
}

export interface Conclusion {
  /** Undefined if the run made no search, or its program gave up. */
  readonly answers?: readonly Answered[];
  /** Why it has failed, although it followed its book to the end. */
  readonly failure?: string;
  /** What the programs dropped. */
  readonly losses: readonly string[];
}

function answersOf({ host, numbering = [] }: Job, run: FinishedRun): Answered[] | undefined {
  const answers = host?.searching.answers(run);
  if (!answers) return undefined;
  const own = new Map(numbering.map(([number, id, title]) => [number, { id, title }]));
  return answers.map(({ hits, ...answer }) => ({
    ...answer,
    hits: hits.map(({ number, title }) => ({ id: number, title, ...own.get(number), number })),
  }));
}

/** A run that is not done has only its losses. */
export function conclusionOf(job: Job, run: FinishedRun, isDone: boolean): Conclusion {
  const losses = lossesOf(job, run);
  if (!isDone) return { losses };
  const failure = job.host?.failure?.(run);
  if (failure) return { failure, losses };
  const answers = answersOf(job, run);
  const isAllRefused = answers?.length === 0 && losses.length > 0;
  return { answers, failure: isAllRefused ? 'The program accepted none of the questions.' : undefined, losses };
}

/** Undefined where the system's report gives no rate. */
export function dollarsOf({ host }: Job, run: FinishedRun): number | undefined {
  return host?.bill?.(run) ?? (host?.hourlyRate && (host.hourlyRate * run.endedAt) / HOUR);
}

function lossesOf({ host }: Job, run: FinishedRun): string[] {
  const losses = host?.losses(run) ?? [];
  const unlisted = losses.length - MOST_LOSSES_LISTED;
  return unlisted > 0
    ? [...losses.slice(0, MOST_LOSSES_LISTED), `The printout has ${grouped(unlisted)} more such messages.`]
    : losses;
}

export const answersCsv = (answers: readonly Answered[]) =>
  csvOf(
    ['question', 'id', 'title'],
    answers.flatMap(({ question, hits }) => hits.map((hit) => ({ question, ...hit }))),
  );
