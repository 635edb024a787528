/** A run made ready: its machine chosen, its media gathered and its steps laid out. Bad input is refused here. */

import { InputError } from '../common/input-error.ts';
import { once } from '../common/once.ts';
import type { MachineOptions, MachineType } from '../emulator/core/machine-type.ts';
import { loadMachineType, optionsImpliedBy } from '../emulator/machines/index.ts';
import { Guide } from '../emulator/operator/guide.ts';
import { type PlanContext, planSteps } from '../emulator/operator/plan.ts';
import type { BookPart, RunBook } from '../emulator/operator/run-book.ts';
import { Session } from '../emulator/operator/session.ts';
import type { Supply } from '../emulator/operator/shelf.ts';
import { parseQuestion } from '../programs/question.ts';
import type { RetrievalSystem, SearchedFile } from '../programs/system.ts';
import { loadSystem } from '../programs/systems.ts';
import { linesOfMedium } from '../tapes/formats/medium.ts';
import { ask } from './asking.ts';
import { exampleWarnings } from './bare-book.ts';
import { LoadWatch } from './boot/load-watch.ts';
import { type Brief, filesAskedFor } from './brief.ts';
import { type Run, readPart, summariseRun } from './catalogue.ts';
import { type Collection, intakeWarnings } from './collection.ts';
import type { InputFile } from './input-file.ts';
import { describeMedia, mediaInUse, titleOf } from './own-material.ts';
import { type Provision, Stock } from './stock.ts';
import { storyOf } from './story.ts';
import { INTAKE_FILE, intakeCsv } from './tables.ts';

export interface JobRequest {
  readonly inputs?: readonly { readonly role: string; readonly file: InputFile }[];
  readonly collection?: Collection;
  readonly questions?: readonly string[];
  /** The file that is given was indexed by title words. A collection says so for itself. */
  readonly titleWords?: boolean;
  readonly termsOnly?: SearchedFile['termsOnly'];
  readonly options?: MachineOptions;
  /** How the person's decks are to be read. */
  readonly cards?: Provision['cards'];
  /** The folder that the run is for, which a warning may name. */
  readonly out?: string;
}

export interface Job extends Brief {
  readonly type: MachineType;
  readonly options: MachineOptions;
  readonly revision: number;
  readonly supplies: ReadonlyMap<string, Supply>;
  /** Today's system, which draws up the accounts and reads the answers. */
  readonly host?: RetrievalSystem;
  /** Those of the warnings that are about the questions' words. */
  readonly advice?: readonly string[];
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

function planContext(
  stock: Stock,
  type: MachineType,
  from: InputFile,
  typed: Set<string>,
  parts = new Map<string, BookPart>(),
): PlanContext {
  return {
    count: (medium) => stock.of(medium).length,
    isSupplied: (medium) => stock.of(medium).length > 0 && stock.supplied.has(medium),
    lines(medium) {
      typed.add(medium);
      return stock.of(medium).flatMap((supply) => linesOfMedium(supply.load(), type.keypunch));
    },
    part(path) {
      const { part, file } = readPart(from, path, parts);
      return { steps: part.steps, context: planContext(stock, type, file, typed, parts) };
    },
  };
}

/** A run's media, with the person's collection and questions punched among them. */
export async function gatherStock(run: Run, request: JobRequest) {
  const { collection, questions = [], titleWords = false, termsOnly, cards } = request;
  const { takesCollection, takesQuestions } = summariseRun(run);
  const type = await loadMachineType(run.book.machine);
  const system = run.book.system === undefined ? undefined : await loadSystem(run.book.system);
  const inputs = inputsByRole(run, request);
  if (collection && !(system && takesCollection)) throw new InputError(`The run ${run.name} takes no collection.`);
  if (questions.length > 0 && !(system && takesQuestions))
    throw new InputError(`The run ${run.name} takes no question.`);
  if (titleWords && !collection && questions.length === 0) {
    throw new InputError('--title-words needs a collection to index, or a question to ask word by word.');
  }
  const parsed = questions.map((question) => parseQuestion(question));
  const reading = await collection?.read();
  const intake = system && reading && once(() => system.intake(reading.citations, stock.holdings));
  const file = (): SearchedFile => ({ ...stock.holdings, intake: intake?.(), termsOnly });
  const asking = { citations: reading?.citations, hasTitleWords: reading?.hasTitleWords ?? titleWords };
  const asked =
    system && parsed.length > 0 ? once(() => ask(parsed, system.searching, { ...asking, file: file() })) : undefined;
  const stock: Stock = new Stock(run, type, system, { inputs, intake, asked: asked && (() => asked().cards), cards });
  return { type, system, stock, reading, file, asked };
}

function refuseSharedNames({ book, file }: Run): void {
  const names = filesAskedFor(book);
  for (const [what, files] of Object.entries({
    film: book.films,
    printout: book.printouts,
    punchout: book.punchouts,
  })) {
    const twice = Object.keys(files ?? {}).find((name) => names.indexOf(name) !== names.lastIndexOf(name));
    if (twice) throw new InputError(`${file.name}: ${twice} is the name of a ${what} and of another output.`);
  }
}

export async function prepareJob(run: Run, request: JobRequest = {}): Promise<Job> {
  const { book } = run;
  const { collection, questions = [], termsOnly } = request;
  refuseSharedNames(run);
  const { type, system, stock, reading, file, asked } = await gatherStock(run, request);
  const supplies = stock.supplies();
  const typed = new Set<string>();
  const planned = planSteps(book.steps, planContext(stock, type, run.file, typed));
  const steps = system?.completeSteps?.(planned) ?? planned;
  const { options } = new Session(type, { ...optionsImpliedBy(book.machine), ...book.options, ...request.options });

  const { intake } = file();
  const { cards, warnings: advice = [], hints = [] } = asked?.() ?? {};
  const files = [...(collection?.names ?? []), ...(request.inputs ?? []).map((input) => input.file.name)];
  const given = (request.inputs ?? []).map(({ role, file: { name } }) => ({ role, name }));
  const ofExample = run.bareMachine ? exampleWarnings(run.bareMachine, type, given, request.out) : [];
  const used = mediaInUse(book, steps, typed, stock);
  const isOwn = files.length + questions.length > 0 && !collection?.sample;
  const media = isOwn ? describeMedia(book, used, stock) : { summary: [], warnings: [] };
  const isLoaded = intake && Object.keys(intake.media).some((name) => used.has(name));
  const differs = cards && !termsOnly ? system?.searching.differs?.always : undefined;
  return {
    run: run.name,
    title: titleOf(book, files, questions),
    ...systemsPart(system),
    ...storyOf(book, system, stock, used, { files, questions }, collection?.sample),
    steps,
    outputs: book.outputs,
    films: book.films,
    printouts: book.printouts,
    punchouts: book.punchouts,
    accounts: book.accounts ?? {},
    summary: [reading?.summary ?? [], media.summary, stock.summary, differs ?? [], hints].flat(),
    warnings: [ofExample, intakeWarnings(reading, intake), advice, media.warnings, stock.warnings].flat(),
    advice,
    papers: reading && intake ? { [INTAKE_FILE]: intakeCsv([...reading.notes, ...intake.notes]) } : {},
    questions: cards && questions,
    asked: cards ?? (Array.isArray(book.lookUp) && stock.supplied.size === 0 ? book.lookUp : undefined),
    numbering: isLoaded
      ? reading?.citations.map(({ id, title }, index) => [intake.numbers[index], id, title])
      : undefined,
    type,
    options,
    revision: type.revisions.newest,
    supplies,
    patience: book.patience,
  };
}

/** What a job takes from its system. */
export function systemsPart(system?: RetrievalSystem): Pick<Job, 'system' | 'halts' | 'host'> {
  if (!system) return { halts: [] };
  const { name, report, hourlyRate, twinIndex, halts } = system;
  return { system: { name, report, hourlyRate, twinIndex }, halts, host: system };
}

/** Some of a system's books run only what a person brings, such as the maker's own software. */
export const isReconstruction = ({ system, supplies }: Job) =>
  system !== undefined && [...supplies.values()].some(({ program }) => program);

export function beginJob({ type, options, revision, supplies, steps, boots }: Job) {
  const session = new Session(type, options, supplies, revision);
  return { session, guide: new Guide(session, steps), loads: boots ? new LoadWatch(session) : undefined };
}
