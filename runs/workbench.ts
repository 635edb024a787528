/** The workbench's tools: what the command's tape, film, deck, asm and replay do, for the console. */
import * as z from 'zod';
import { InputError } from '../common/input-error.ts';
import { refusalIn } from '../common/not-fetched.ts';
import { loadMachineType } from '../emulator/machines/index.ts';
import { loadSystem } from '../programs/systems.ts';
import { examineFilm, noFrameOn, readReel, remarksOn } from '../tapes/formats/film.ts';
import { checkShape } from '../tapes/formats/json.ts';
import { acceptTape, convertTape, examineTape, TAPE_FORMATS } from '../tapes/formats/tape/image.ts';
import { compareTapes, summariseTape } from '../tapes/formats/tape/inspect.ts';
import { LONGEST_CARD_RECORD } from '../tapes/formats/tape/names.ts';
import { zipArchive } from './archive.ts';
import { type Conversion, convertFile } from './conversion.ts';
import { freeFileName } from './file-names.ts';
import { fileInMemory } from './input-file.ts';
import { replayArchive, verdictOf } from './replay.ts';
import { sampleTapeFile } from './sample-tapes.ts';
import { tapeViewer } from './tape-viewer.ts';
import type { Finding, Product, WorkbenchJob, WorkbenchReply } from './workbench-job.ts';
import { checkText, openText } from './workshop.ts';

const RECORDS_SHOWN = 50;
const MOST_LINES = 3000;

/** What the off-line machines can make, and its file's extension. */
const OFF_LINE_PRODUCTS = {
  tape: { to: 'simh', extension: '.tap' },
  deck: { to: 'deck', extension: '.txt' },
  listing: { to: 'listing', carriageControl: true, extension: '.txt' },
  lines: { to: 'listing', carriageControl: false, extension: '.txt' },
} as const satisfies Record<string, Partial<Conversion> & { extension: string }>;

const offLineSchema = z.object({
  make: z.enum(['tape', 'deck', 'listing', 'lines']),
  machine: z.string(),
  length: z.union([z.literal(''), z.coerce.number().int().min(1).max(LONGEST_CARD_RECORD)]).optional(),
});

function fileOf({ files }: WorkbenchJob, index = 0): WorkbenchJob['files'][number] {
  if (!files[index]) throw new InputError(index === 0 ? 'Choose a file.' : 'Choose a second file.');
  return files[index];
}

const renamed = (job: WorkbenchJob, extension: string) =>
  freeFileName(fileOf(job).name.replace(/(\.\w+)+$/, ''), extension);

function tapeIn(job: WorkbenchJob, index: number, warnings: string[]) {
  const { bytes, name } = fileOf(job, index);
  return acceptTape(bytes, name, { warn: (message) => warnings.push(message) });
}

export const TOOLS: Readonly<Record<WorkbenchJob['tool'], (job: WorkbenchJob) => Promise<Finding | Product>>> = {
  async inspect(job) {
    const { machine, system: systemName, from } = job.fields;
    const system = systemName ? await loadSystem(systemName) : undefined;
    const machineName = machine || system?.machine;
    const view = tapeViewer(machineName ? await loadMachineType(machineName) : undefined, system);
    const image = examineTape(fileOf(job).bytes, fileOf(job).name);
    const first = Math.max(0, Math.floor(Number(from) || 1) - 1);
    const records = image.tape.records
      .slice(first, first + RECORDS_SHOWN)
      .flatMap((record, at) => view(record, first + at));
    return { sound: !image.damage, lines: [...summariseTape(image), '', ...records].slice(0, MOST_LINES) };
  },

  async convert(job) {
    const { to } = checkShape(z.object({ to: z.enum(TAPE_FORMATS) }), job.fields, 'The request');
    const name = renamed(job, to.startsWith('simh') ? '.tap' : `.${to}`);
    const warnings: string[] = [];
    const bytes = convertTape(tapeIn(job, 0, warnings), to, (message) => warnings.push(message));
    return { file: name, bytes, warnings };
  },

  async 'off-line'(job) {
    const { make, machine, length } = checkShape(offLineSchema, job.fields, 'The request');
    const { extension, ...product } = OFF_LINE_PRODUCTS[make];
    const warnings: string[] = [];
    const passage = { file: fileOf(job).name, warn: (message: string) => void warnings.push(message) };
    const conversion = { ...product, machine, recordLength: length || undefined };
    const { bytes } = await convertFile(fileOf(job).bytes, conversion, passage);
    return { file: renamed(job, extension), bytes, warnings };
  },

  async diff(job) {
    const warnings: string[] = [];
    const { agree, verdict } = compareTapes(tapeIn(job, 0, warnings), tapeIn(job, 1, warnings));
    return { sound: agree, lines: [...warnings.map((warning) => `Warning: ${warning}`), verdict] };
  },

  async film(job) {
    const warnings: string[] = [];
    const { name, bytes } = fileOf(job);
    const film = examineFilm([readReel(bytes, name, (warning) => warnings.push(warning))]);
    if (film.frames.length === 0) throw noFrameOn(film, name);
    const { filmPdf } = await import('./film-pdf.ts');
    return {
      file: renamed(job, '.pdf'),
      bytes: await filmPdf(film, name),
      warnings: [...warnings, ...remarksOn(film)],
    };
  },

  async replay(job) {
    const { name, bytes } = fileOf(job);
    const replay = await replayArchive(zipArchive(fileInMemory(name, bytes)));
    return { sound: !replay.difference, lines: verdictOf(replay) };
  },

  start: ({ fields: { run = '', role = '' } }) => openText(run, role),

  async check(job) {
    const { run = '', role = '' } = job.fields;
    const warnings = await checkText(run, role, fileInMemory(fileOf(job).name, fileOf(job).bytes));
    return {
      sound: warnings.length === 0,
      lines: warnings.length > 0 ? warnings.slice(0, MOST_LINES) : ['No fault is found.'],
    };
  },

  sample: async ({ fields: { name = '' } }) => ({ ...(await sampleTapeFile(name)), warnings: [] }),
};

export async function doJob(job: WorkbenchJob): Promise<WorkbenchReply> {
  try {
    return await TOOLS[job.tool](job);
  } catch (error) {
    return { refusal: refusalIn(error) };
  }
}
