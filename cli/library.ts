/** What a script may import from "tapeworks". docs/run-books.md describes it. */
import '../runs/node/package.ts';
import { findRun } from '../runs/catalogue.ts';
import type { ComparisonRow } from '../runs/comparison.ts';
import { prepareJob } from '../runs/job.ts';
import { compareInFolder } from '../runs/node/compare-in-folder.ts';
import type { Filmed, FilmOptions } from '../runs/node/film-file.ts';
import { OwnFiles } from '../runs/node/own-files.ts';
import { openArchive, runInFolder } from '../runs/node/run-in-folder.ts';
import type { RunRecord } from '../runs/record.ts';
import { type Replay, replayArchive } from '../runs/replay.ts';
import { listTerms, type TermList } from '../runs/terms.ts';
import { type Material, requestFor, requiredCollection } from './material.ts';

export { InputError } from '../common/input-error.ts';
export { listRuns } from '../runs/catalogue.ts';
export type { RunRecord };

export interface RunOptions extends Material {
  /** The folder for the outputs, the inputs and record.json. */
  readonly out: string;
  readonly questions?: readonly string[];
  /** Replaces files in `out` that are not an earlier run's. An input is never replaced. */
  readonly force?: boolean;
}

export interface CompareOptions extends Pick<RunOptions, 'out' | 'force' | 'titleWords'> {
  readonly collection: string | readonly string[];
  readonly question: string;
}

/** Runs a named run or a book's file. Rejects with an InputError for bad input; a run that stops says so in `status`. */
export async function run(nameOrBook: string, options: RunOptions): Promise<RunRecord> {
  const { out, questions, force } = options;
  const files = new OwnFiles();
  const job = await prepareJob(await findRun(nameOrBook, files), { ...requestFor(options, files), questions, out });
  return (await runInFolder(job, out, files, { force })).record;
}

/** The vocabulary of a system's sample, or of the file or collection that is given. */
export async function terms(system: string, material: Material = {}): Promise<TermList> {
  return listTerms(system, requestFor(material, new OwnFiles()));
}

/** Puts one question to a collection on every system. Gives the rows of compare.csv. */
export async function compare(options: CompareOptions): Promise<ComparisonRow[]> {
  const { question, out, force } = options;
  const files = new OwnFiles();
  return compareInFolder(requiredCollection(options, files), question, out, files, { force });
}

/** `path` is a run's folder or zip. */
export async function replay(path: string): Promise<Replay> {
  return replayArchive(openArchive(path));
}

/** Exposes a tape of S-C 4020 orders, or the reels of one film in order, into the PDF `out`. */
export async function film(tape: string | readonly string[], out: string, options: FilmOptions = {}): Promise<Filmed> {
  return (await import('../runs/node/film-file.ts')).filmToFile([tape].flat(), out, options);
}
