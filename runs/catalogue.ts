/** The runs that can be named: each system's books, and one for each machine. A person's own book is read alike. */

import { InputError } from '../common/input-error.ts';
import { fileNameOf } from '../common/paths.ts';
import { holds, type ReadableStore } from '../common/store.ts';
import { isMachineName, loadMachineType, MACHINE_NAMES, optionsImpliedBy } from '../emulator/machines/index.ts';
import {
  type BookMedium,
  type BookPart,
  bookPartSchema,
  RUN_BOOK_FORMAT,
  type RunBook,
  runBookSchema,
} from '../emulator/operator/run-book.ts';
import { assets } from '../programs/assets.ts';
import { SYSTEM_NAMES } from '../programs/systems.ts';
import { readVersioned } from '../tapes/formats/json.ts';
import { bareBook } from './bare-book.ts';
import { filesAskedFor } from './brief.ts';
import { fileBeside, fileIn, type InputFile, sourceText } from './input-file.ts';

export interface Run {
  readonly name: string;
  readonly book: RunBook;
  /** The paths in the book are taken from here. */
  readonly file: InputFile;
  /** For the run that is named after a machine: that name, as it was given. */
  readonly bareMachine?: string;
}

/** In an `include`, this stands for the folder of our own systems. */
const OUR_BOOKS = 'tapeworks:';

const booksFolder = (system: string) => `programs/${system}/books`;
const runNameOf = (path: string) => fileNameOf(path).replace(/\.json$/, '');

function bookPaths(): Map<string, string> {
  return new Map(
    SYSTEM_NAMES.flatMap((system) =>
      assets()
        .list(booksFolder(system))
        .filter((file) => file.endsWith('.json'))
        .map((file) => [runNameOf(file), `${booksFolder(system)}/${file}`] as const),
    ),
  );
}

export function readRun(file: InputFile): Run {
  const book = readVersioned(runBookSchema, RUN_BOOK_FORMAT, sourceText(file), file.name);
  return { name: runNameOf(file.name), book, file };
}

/** `known` holds the parts that have been read, by their text. A book may include one many times. */
export function readPart(
  from: InputFile,
  path: string,
  known: Map<string, BookPart>,
): { part: BookPart; file: InputFile } {
  const [, system, name] = new RegExp(`^${OUR_BOOKS}([\\w-]+)/([\\w-]+)$`).exec(path) ?? [];
  const file = system ? fileIn(assets(), `${booksFolder(system)}/parts/${name}.json`) : fileBeside(from, path);
  const text = sourceText(file);
  const part = known.get(text) ?? readVersioned(bookPartSchema, RUN_BOOK_FORMAT, text, file.name);
  known.set(text, part);
  return { part, file };
}

export const isOurRun = (name: string) => bookPaths().has(name) || isMachineName(name);

/** One of our own runs. No path is read. */
export async function namedRun(name: string): Promise<Run> {
  const path = bookPaths().get(name);
  if (path) return readRun(fileIn(assets(), path));
  if (!isMachineName(name))
    throw new InputError(`There is no run "${name}". The entrance lists the runs, and so does "tapeworks list".`);
  const type = await loadMachineType(name);
  return {
    name: type.name,
    book: bareBook(type, optionsImpliedBy(name)),
    file: fileIn(assets(), name),
    bareMachine: name,
  };
}

/** One of our own runs, or else a book among a person's files. */
export async function findRun(nameOrPath: string, files: ReadableStore): Promise<Run> {
  const isPath = !isOurRun(nameOrPath) && (/[./\\]/.test(nameOrPath) || holds(files, nameOrPath));
  return isPath ? readRun(fileIn(files, nameOrPath)) : namedRun(nameOrPath);
}

export interface RunSummary {
  readonly name: string;
  readonly title: string;
  readonly about: string;
  /** Its machine time with its samples, where it has them. */
  readonly seconds?: number;
  readonly machine: string;
  readonly system?: string;
  /** Role to description. */
  readonly inputs: Readonly<Record<string, string>>;
  /** The roles that have no sample. */
  readonly needs: readonly string[];
  /** The roles whose samples are cards, typing or a program, which a person can alter. */
  readonly editable: readonly string[];
  readonly outputs: readonly string[];
  readonly takesCollection: boolean;
  readonly takesQuestions: boolean;
}

function isNeeded({ role, optional, program, sample, source, file, lines, from }: BookMedium): boolean {
  return role !== undefined && !optional && (program ?? sample ?? source ?? file ?? lines ?? from) === undefined;
}

function isEditable({ role, kind = 'deck', sample, source, lines }: BookMedium): boolean {
  return role !== undefined && (kind === 'deck' || kind === 'text') && (sample ?? source ?? lines) !== undefined;
}

export function summariseRun({ name, book }: Run): RunSummary {
  const { title, about = '', story, machine, system, media } = book;
  return {
    name,
    title,
    about,
    seconds: story?.seconds,
    machine,
    system,
    inputs: Object.fromEntries(Object.entries(media).flatMap(([medium, { role }]) => (role ? [[medium, role]] : []))),
    needs: Object.keys(media).filter((medium) => isNeeded(media[medium])),
    editable: Object.keys(media).filter((medium) => isEditable(media[medium])),
    outputs: [...new Set(filesAskedFor(book))],
    takesCollection: Object.values(media).some(({ collection }) => collection),
    takesQuestions: Boolean(book.lookUp) || Object.values(media).some(({ question }) => question),
  };
}

/** Every run that has a name, system by system. */
export async function listRuns(): Promise<RunSummary[]> {
  const runs = await Promise.all([...bookPaths().keys(), ...MACHINE_NAMES].map(namedRun));
  const rank = ({ book }: Run) => (book.system ? SYSTEM_NAMES.indexOf(book.system) : SYSTEM_NAMES.length);
  return runs.sort((a, b) => rank(a) - rank(b) || (a.book.order ?? 0) - (b.book.order ?? 0)).map(summariseRun);
}
