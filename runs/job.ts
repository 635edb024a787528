/** A run made ready: its machine chosen, its media gathered and its steps laid out. Bad input is refused here. */

import { InputError } from '../common/input-error.ts';
import type { MachineOptions, MachineType } from '../emulator/core/machine-type.ts';
import { loadMachineType, optionsImpliedBy } from '../emulator/machines/index.ts';
import { Guide } from '../emulator/operator/guide.ts';
import { type PlanContext, planSteps } from '../emulator/operator/plan.ts';
import type { RunBook } from '../emulator/operator/run-book.ts';
import { Session } from '../emulator/operator/session.ts';
import type { Supply } from '../emulator/operator/shelf.ts';
import { parseQuestion } from '../programs/question.ts';
import type { Intake, RetrievalSystem } from '../programs/system.ts';
import { loadSystem } from '../programs/systems.ts';
import type { DeckOptions } from '../tapes/formats/deck.ts';
import { linesOfMedium } from '../tapes/formats/medium.ts';
import { MOST_BIBLIOGRAPHY_BYTES } from '../tapes/limits.ts';
import type { Brief } from './brief.ts';
import { type Run, readPart, summariseRun } from './catalogue.ts';
import type { InputFile } from './input-file.ts';
import { Stock } from './stock.ts';
import { intakeCsv } from './tables.ts';

export interface JobRequest {
  readonly inputs?: readonly { readonly role: string; readonly file: InputFile }[];
  readonly collection?: InputFile;
  readonly questions?: readonly string[];
  readonly options?: MachineOptions;
  readonly punch?: DeckOptions['punch'];
}

export interface Job extends Brief {
  readonly type: MachineType;
  readonly options: MachineOptions;
  readonly revision: number;
  readonly supplies: ReadonlyMap<string, Supply>;
  /** What draws up each account, by the account's name. */
  readonly accountants: RetrievalSystem['accounts'];
  readonly patience?: RunBook['patience'];
}

function inputsByRole({ name, book }: Run, { inputs = [] }: JobRequest): Map<string, InputFile[]> {
  const roles = Object.keys(book.media).filter((medium) => book.media[medium].role);
  const files = new Map<string, InputFile[]>();
  for (const { role, file } of inputs) {
    if (!roles.includes(role)) {
      throw new InputError(`The run ${name} has no input "${role}". It has ${roles.join(', ') || 'none'}.`);
    }
    if (files.has(role) && !book.media[role].repeat) throw new InputError(`The run ${name} takes one ${role} only.`);
    files.set(role, [...(files.get(role) ?? []), file]);
  }
  return files;
}

async function takeIn(
  run: Run,
  system: RetrievalSystem | undefined,
  file: InputFile,
  warnings: string[],
): Promise<[Intake, string]> {
  if (!system || !summariseRun(run).takesCollection) throw new InputError(`The run ${run.name} takes no collection.`);
  const { readBibliography } = await import('../tapes/formats/bibliography/bibliography.ts');
  const read = await readBibliography(file.read(MOST_BIBLIOGRAPHY_BYTES), file.name);
  warnings.push(...read.warnings);
  const intake = system.intake(read.citations);
  return [intake, intakeCsv([...read.notes, ...intake.notes])];
}

function planContext(stock: Stock, type: MachineType, from: InputFile): PlanContext {
  return {
    count: (medium) => stock.of(medium).length,
    isSupplied: (medium) => stock.of(medium).length > 0 && stock.supplied.has(medium),
    lines: (medium) => stock.of(medium).flatMap((supply) => linesOfMedium(supply.load(), type.keypunch)),
    part(path) {
      const { part, file } = readPart(from, path);
      return { steps: part.steps, context: planContext(stock, type, file) };
    },
  };
}

export async function prepareJob(run: Run, request: JobRequest = {}): Promise<Job> {
  const { book } = run;
  const { collection, questions = [], punch } = request;
  const type = await loadMachineType(book.machine);
  const system = book.system === undefined ? undefined : await loadSystem(book.system);
  const inputs = inputsByRole(run, request);
  const warnings: string[] = [];
  const [intake, notes] = collection ? await takeIn(run, system, collection, warnings) : [];
  if (questions.length > 0 && !(system?.ask && summariseRun(run).takesQuestions)) {
    throw new InputError(`The run ${run.name} takes no question.`);
  }
  const asked = questions.length > 0 ? system?.ask?.(questions.map(parseQuestion), intake) : undefined;
  const stock = new Stock(run, type, system, { inputs, intake, asked, punch });
  const supplies = stock.supplies();
  const steps = planSteps(book.steps, planContext(stock, type, run.file));
  const { options } = new Session(type, { ...optionsImpliedBy(book.machine), ...book.options, ...request.options });
  return {
    run: run.name,
    title: book.title,
    ...systemsPart(system),
    steps,
    outputs: book.outputs,
    accounts: book.accounts ?? {},
    warnings: [...warnings, ...stock.warnings],
    papers: notes === undefined ? {} : { 'intake.csv': notes },
    asked,
    type,
    options,
    revision: type.revisions.newest,
    supplies,
    patience: book.patience,
  };
}

/** What a job takes from its system. */
export function systemsPart(system?: RetrievalSystem): Pick<Job, 'system' | 'halts' | 'accountants'> {
  if (!system) return { halts: [], accountants: {} };
  const { name, report, hourlyRate, twinIndex, halts, accounts } = system;
  return { system: { name, report, hourlyRate, twinIndex }, halts, accountants: accounts };
}

export function beginJob({ type, options, revision, supplies, steps }: Job): { session: Session; guide: Guide } {
  const session = new Session(type, options, supplies, revision);
  return { session, guide: new Guide(session, steps) };
}
