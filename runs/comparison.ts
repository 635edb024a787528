/** One question, put to one collection on every system. */
import { InputError } from '../common/input-error.ts';
import { StoreError } from '../common/store.ts';
import { modelOf } from '../emulator/core/machine-type.ts';
import { type Nanoseconds, SECOND } from '../emulator/core/time.ts';
import { loadMachineType } from '../emulator/machines/index.ts';
import { parseQuestion } from '../programs/question.ts';
import type { RetrievalSystem } from '../programs/system.ts';
import { loadSystem, SYSTEM_NAMES } from '../programs/systems.ts';
import { namedRun } from './catalogue.ts';
import type { Collection, Reading } from './collection.ts';
import { dollarsOf } from './findings.ts';
import { type Job, prepareJob } from './job.ts';
import type { Ending } from './recorder.ts';
import { csvOf } from './tables.ts';

export const COMPARISON_FILE = 'compare.csv';

/** A system that could not answer has no figures, and its note says why. Times are emulated. */
export interface ComparisonRow {
  readonly system: string;
  readonly year: number;
  readonly machine: string;
  readonly found?: number;
  readonly loadSeconds?: number;
  readonly searchSeconds?: number;
  /** Where its report gives a rate. */
  readonly dollars?: number;
  readonly note: string;
}

export interface Runner {
  run(job: Job, system: string): Promise<Ending>;
  /** Is called in place of `run`, for a system that cannot hold the file or ask the question. */
  pass(system: string): Promise<void>;
}

const hundredths = (value: number) => Math.round(value * 100) / 100;
const seconds = (time: Nanoseconds) => hundredths(time / SECOND);

function figuresOf({ searching }: RetrievalSystem, job: Job, { record, run, answers, losses }: Ending) {
  const [answer] = answers ?? [];
  const notes = [record.message ?? record.failure ?? [], losses, job.advice ?? []].flat();
  if (!answer) return { note: notes.join(' ') };
  const loadedAt = searching.loadedAt(run);
  const dollars = dollarsOf(job, run);
  return {
    found: answer.hits.length,
    loadSeconds: seconds(loadedAt),
    searchSeconds: seconds(run.endedAt - loadedAt),
    dollars: dollars && hundredths(dollars),
    note: [notes, searching.differs?.termsOnly ?? []].flat().join(' '),
  };
}

/** Throws for a fault of the collection or the question itself, which no system could get past. */
export function checkComparison(collection: Collection, question: string): Promise<Reading> {
  parseQuestion(question);
  return collection.read();
}

export async function systemsByYear(): Promise<RetrievalSystem[]> {
  return (await Promise.all(SYSTEM_NAMES.map(loadSystem))).sort((one, other) => one.year - other.year);
}

/** The machine is named by the model that the search runs on. */
export async function headingOf({ name, year, machine, searching }: RetrievalSystem) {
  const { book } = await namedRun(searching.run);
  return { system: name, year, machine: modelOf(await loadMachineType(machine), book.options ?? {}) };
}

export async function compareOn(
  system: RetrievalSystem,
  collection: Collection,
  question: string,
  runner: Runner,
): Promise<ComparisonRow> {
  const heading = await headingOf(system);
  let job: Job | undefined;
  try {
    job = await prepareJob(await namedRun(system.searching.run), {
      collection,
      questions: [question],
      termsOnly: true,
    });
    return { ...heading, ...figuresOf(system, job, await runner.run(job, system.name)) };
  } catch (error) {
    if (error instanceof StoreError || !(error instanceof InputError)) throw error;
    if (!job) await runner.pass(system.name);
    return { ...heading, note: error.message };
  }
}

/** A row for each system, in order of year. */
export async function* compareSystems(
  collection: Collection,
  question: string,
  runner: Runner,
): AsyncGenerator<ComparisonRow> {
  for (const system of await systemsByYear()) yield await compareOn(system, collection, question, runner);
}

export const comparisonCsv = (rows: readonly ComparisonRow[]) =>
  csvOf(
    ['system', 'year', 'machine', 'found', 'load_seconds', 'search_seconds', 'dollars', 'note'],
    rows.map((row) => ({ ...row, load_seconds: row.loadSeconds, search_seconds: row.searchSeconds })),
  );
