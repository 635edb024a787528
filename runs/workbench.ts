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
import { zipArchive } from './archive.ts';
import { freeFileName } from './file-names.ts';
import { fileInMemory } from './input-file.ts';
import { replayArchive, verdictOf } from './replay.ts';
import { sampleTapeFile } from './sample-tapes.ts';
import { tapeViewer } from './tape-viewer.ts';
import type { Finding, Product, WorkbenchJob, WorkbenchReply } from './workbench-job.ts';
import { checkText, openText } from './workshop.ts';

const RECORDS_SHOWN = 50;
const MOST_LINES = 3000;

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
