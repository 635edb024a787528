/** A run's zip, made ready to be a room. The room does the run again from the zip's media and journal. */
import { InputError } from '../../common/input-error.ts';
import { someOf } from '../../common/numbers.ts';
import type { MachineType } from '../../emulator/core/machine-type.ts';
import { Session } from '../../emulator/operator/session.ts';
import type { Supply } from '../../emulator/operator/shelf.ts';
import { firstInstallationOf } from '../../programs/first-release.ts';
import { loadSystem } from '../../programs/systems.ts';
import { MOST_ARCHIVE_BYTES } from '../../tapes/limits.ts';
import { type Archive, zipArchive } from '../archive.ts';
import type { InputFile } from '../input-file.ts';
import { type Job, systemsPart } from '../job.ts';
import { listingOf } from '../listing-file.ts';
import { PACKED_BOOK_FILE, unpackBook } from '../packed-book.ts';
import { RECORD_FILE, type RunRecord, readRecord } from '../record.ts';
import { isAsListed, storedSupply } from '../replay.ts';
import type { Stored, StoredInput } from '../stored-file.ts';
import { loadStoredMachine } from '../stored-machine.ts';
import { isSameMedium, todaysProgram } from './todays-program.ts';

interface Unzipped {
  readonly job: Job;
  readonly record: RunRecord;
  /** What the zip lacks, or has had altered. */
  readonly remarks: string[];
}

type JobPart = Omit<Job, 'type' | 'options' | 'revision'>;

function isSound(archive: Archive, stored: Stored): boolean {
  try {
    return isAsListed(archive, stored);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

async function withItsBook(archive: Archive, record: RunRecord, isKept: (file: string) => boolean) {
  const { papers, media, spares, listings, ...brief } = unpackBook(archive(PACKED_BOOK_FILE));
  const listed = new Map(listings);
  const supplyOf = (input: StoredInput): Supply => {
    const { program, ...supply } = storedSupply(archive, input);
    const listing = listed.get(input.name);
    return { ...supply, program: program && { ...program, listing: listing && (() => listingOf(listing)) } };
  };
  const stored = [...spares.filter(({ file }) => isKept(file)), ...record.inputs];
  const lacked = media.filter(({ name, sample }) => !sample && !stored.some((input) => input.name === name));
  // A room makes a long sample's reels for itself.
  const load = () => {
    throw new Error('A reel of a long sample is made by its room.');
  };
  const supplies = new Map<string, Supply>([
    ...media.flatMap((medium) => (lacked.includes(medium) ? [] : [[medium.name, { ...medium, load }] as const])),
    ...stored.map((input) => [input.name, supplyOf(input)] as const),
  ]);
  const textOf = (file: string) => new TextDecoder().decode(archive(file).read(MOST_ARCHIVE_BYTES));
  const part: JobPart = {
    ...brief,
    papers: Object.fromEntries(papers.filter(isKept).map((file) => [file, textOf(file)])),
    supplies,
    host: brief.system && (await loadSystem(brief.system.name)),
  };
  return { part, lacked: lacked.map(({ name }) => name) };
}

/** It has the symbols and halt meanings of those of today's programs that are its own, and no guide. */
async function withNoBook(archive: Archive, record: RunRecord, type: MachineType) {
  const { run, title, summary, data, warnings, inputs } = record;
  const installation = firstInstallationOf(run);
  const name = installation?.machine === type.name ? installation.system : undefined;
  const system = name === undefined ? undefined : await loadSystem(name);
  const supplies = new Map<string, Supply>();
  const unchanged: (string | undefined)[] = [];
  for (const input of inputs) {
    const fresh = todaysProgram(type, system, input);
    const isSame = isSameMedium(fresh, input);
    if (isSame) unchanged.push(input.program);
    supplies.set(input.name, { ...storedSupply(archive, input), ...(isSame && { program: fresh.program }) });
  }
  const { halts, ...ofSystem } = systemsPart(system);
  const part: JobPart = {
    ...{ run, title, summary, data, warnings, supplies, steps: [], outputs: {}, accounts: {}, papers: {} },
    ...ofSystem,
    halts: halts.filter(({ program }) => program === undefined || unchanged.includes(program)),
  };
  return { part, lacked: [] };
}

/** A zip whose media are not those of its record is refused. Any other loss is only remarked on. */
export async function unzipRun(zip: InputFile): Promise<Unzipped> {
  const archive = zipArchive(zip);
  const record = readRecord(archive(RECORD_FILE));
  const type = await loadStoredMachine(record, archive(RECORD_FILE).name);
  const damaged = record.inputs.find((input) => !isSound(archive, input));
  if (damaged)
    throw new InputError(`${archive(damaged.file).name} is missing, or is not the file that the record lists.`);
  const others = [...record.outputs, ...record.papers];
  const altered = others.filter((each) => !isSound(archive, each)).map(({ file }) => file);
  const isKept = (name: string) => others.some(({ file }) => file === name) && !altered.includes(name);
  const { part, lacked } = isKept(PACKED_BOOK_FILE)
    ? await withItsBook(archive, record, isKept)
    : await withNoBook(archive, record, type);
  const { options } = new Session(type, record.options);
  const remarks = [
    ...(part.steps.length === 0 ? ['The zip holds no run book, so there is no guide.'] : []),
    ...(altered.length > 0 ? [`In the zip, these are missing or have been altered: ${someOf(altered)}.`] : []),
    ...(lacked.length > 0 && record.status !== 'done'
      ? [`The zip lacks these, which had not been mounted: ${someOf(lacked)}.`]
      : []),
  ];
  return { job: { ...part, type, options, revision: record.revision }, record, remarks };
}
