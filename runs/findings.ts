/** What a run came to, read back from the machine's own output: its answers, and what its programs dropped. */
import { grouped } from '../common/numbers.ts';
import { once } from '../common/once.ts';
import type { Session } from '../emulator/operator/session.ts';
import { meaningOfStop } from '../emulator/operator/stops.ts';
import type { FinishedRun } from '../programs/system.ts';
import type { Job } from './job.ts';
import { csvOf } from './tables.ts';

const MOST_LOSSES_LISTED = 100;

export interface Answered {
  /** From 1. */
  readonly question: number;
  /** With a collection, the person's own ids and titles. */
  readonly hits: readonly { readonly id: string; readonly title: string }[];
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
    stop: meaningOfStop(session, meanings),
    asked,
  };
}

/** Undefined if the run made no search. */
export function answersOf({ host, numbering = [] }: Job, run: FinishedRun): Answered[] | undefined {
  const answers = host?.searching.answers(run);
  if (!answers) return undefined;
  const own = new Map(numbering.map(([number, id, title]) => [number, { id, title }]));
  return answers.map(({ question, hits }) => ({
    question,
    hits: hits.map(({ number, title }) => own.get(number) ?? { id: number, title }),
  }));
}

export function lossesOf({ host }: Job, run: FinishedRun): string[] {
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
