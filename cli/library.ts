/** What a script may import from "tapeworks". docs/run-books.md describes it. */
import '../runs/node/package.ts';
import { findRun } from '../runs/catalogue.ts';
import { prepareJob } from '../runs/job.ts';
import { OwnFiles } from '../runs/node/own-files.ts';
import { openArchive, runInFolder } from '../runs/node/run-in-folder.ts';
import type { RunRecord } from '../runs/record.ts';
import { type Replay, replayArchive } from '../runs/replay.ts';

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
  /** Replaces files in `out` that are not an earlier run's. An input is never replaced. */
  readonly force?: boolean;
}

/** Runs a named run or a book's file. Rejects with an InputError for bad input; a run that stops says so in `status`. */
export async function run(nameOrBook: string, options: RunOptions): Promise<RunRecord> {
  const { out, inputs = {}, collection, questions, force } = options;
  const files = new OwnFiles();
  const job = await prepareJob(await findRun(nameOrBook, files), {
    inputs: Object.entries(inputs).flatMap(([role, paths]) =>
      [paths].flat().map((path) => ({ role, file: files.file(path) })),
    ),
    collection: collection === undefined ? undefined : files.file(collection),
    questions,
  });
  return runInFolder(job, out, files, { force });
}

/** `path` is a run's folder or zip. */
export async function replay(path: string): Promise<Replay> {
  return replayArchive(openArchive(path));
}
