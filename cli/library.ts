/** What a script may import from "tapeworks". docs/run-books.md describes it. */
import '../runs/node/package.ts';
import { openArchive } from '../runs/archive.ts';
import { findRun } from '../runs/catalogue.ts';
import { prepareJob } from '../runs/job.ts';
import { hostFile, OwnFiles } from '../runs/node/own-files.ts';
import type { RunRecord } from '../runs/record.ts';
import { type Replay, replayArchive } from '../runs/replay.ts';
import { runJob } from '../runs/run-job.ts';

export { InputError } from '../common/input-error.ts';
export { listRuns } from '../runs/catalogue.ts';
export type { RunRecord };

export interface RunOptions {
  /** The folder for the outputs, the inputs and record.json. */
  readonly out: string;
  /** Role to file, or to several files. */
  readonly inputs?: Readonly<Record<string, string | readonly string[]>>;
  readonly collection?: string;
  readonly questions?: readonly string[];
}

/** Runs a named run or a book's file. Rejects with an InputError for bad input; a run that stops says so in `status`. */
export async function run(
  nameOrBook: string,
  { out, inputs = {}, collection, questions }: RunOptions,
): Promise<RunRecord> {
  const files = Object.entries(inputs).flatMap(([role, paths]) =>
    [paths].flat().map((path) => ({ role, file: hostFile(path) })),
  );
  const request = { inputs: files, collection: collection === undefined ? undefined : hostFile(collection), questions };
  const protectedPaths = [nameOrBook, collection ?? '', ...files.map(({ file }) => file.name)];
  return runJob(await prepareJob(await findRun(nameOrBook, new OwnFiles()), request), out, { protectedPaths });
}

/** `path` is a run's folder or zip. */
export async function replay(path: string): Promise<Replay> {
  return replayArchive(openArchive(path));
}
