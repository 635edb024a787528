/** Does a stored run again from its own decks and journal, and finds the first thing that comes out differently. */

import { InputError } from '../common/input-error.ts';
import { formatClock, SECOND } from '../emulator/core/time.ts';
import { describeAction } from '../emulator/operator/describe.ts';
import type { Moment } from '../emulator/operator/journal.ts';
import { Session } from '../emulator/operator/session.ts';
import type { Supply } from '../emulator/operator/shelf.ts';
import { readExactly } from '../tapes/formats/medium.ts';
import { MOST_ARCHIVE_BYTES } from '../tapes/limits.ts';
import type { Archive } from './archive.ts';
import { sha256 } from './hash.ts';
import { RECORD_FILE, type RunRecord, readRecord } from './record.ts';
import { outputBytes } from './recorder.ts';
import type { Stored, StoredInput } from './stored-file.ts';
import { loadStoredMachine } from './stored-machine.ts';

const NEW_LINE = 10;
const LONGEST_QUOTATION = 1000;

export interface Replay {
  readonly record: RunRecord;
  /** Undefined if the run was reproduced bit for bit. */
  readonly difference?: string;
}

export function storedSupply(archive: Archive, { file, kind, program }: StoredInput): Supply {
  const stored = archive(file);
  const load = () => readExactly(kind, stored.read(MOST_ARCHIVE_BYTES), stored.name);
  return { kind, load, program: program === undefined ? undefined : { name: program } };
}

function whereBytesDiffer(file: string, stored: Uint8Array, made: Uint8Array): string | undefined {
  let [at, line, lineStart] = [0, 1, 0];
  for (; at < stored.length && stored[at] === made[at]; at++) {
    if (stored[at] === NEW_LINE) [line, lineStart] = [line + 1, at + 1];
  }
  if (at === stored.length && at === made.length) return undefined;
  if (!file.endsWith('.txt')) return `${file} differs at byte ${at}.`;
  const lineIn = (bytes: Uint8Array) =>
    new TextDecoder().decode(bytes.subarray(lineStart, lineStart + LONGEST_QUOTATION)).split('\n')[0];
  const [was, is] = [stored, made].map((bytes) => JSON.stringify(lineIn(bytes)));
  return `${file} differs at line ${line}: the stored run has ${was}, and the replay ${is}.`;
}

/** Throws an InputError if the file is not there. */
export const isAsListed = (archive: Archive, { file, sha256: hash }: Stored) =>
  sha256(archive(file).read(MOST_ARCHIVE_BYTES)) === hash;

function alteration(archive: Archive, files: readonly Stored[]): string | undefined {
  const altered = files.find((stored) => !isAsListed(archive, stored));
  return altered && `${altered.file} is not the file that the record lists: its hash differs.`;
}

function departure(session: Session, { journal, end, halts, instructions, emulatedSeconds }: RunRecord) {
  const missed = (what: string, { at, instructions: count }: Moment) =>
    `The replay does not come to ${what}, at ${formatClock(at)} and instruction ${count}.`;
  try {
    const index = session.replay(journal);
    if (index !== undefined) return missed(`"${describeAction(session, journal[index].action)}"`, journal[index]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `Action ${session.journal.length + 1} of the journal cannot be done. ${error.message}`;
  }
  if (!session.reach(end)) return missed('the end', end);
  if (instructions !== end.instructions || emulatedSeconds !== end.at / SECOND)
    return "The record's totals are not the replay's.";
  const said = (halt?: RunRecord['halts'][number]) =>
    halt ? `${halt.program} at P = ${halt.p}, A = ${halt.a}` : 'none';
  for (let index = 0; index < Math.max(halts.length, session.halts.length); index++) {
    const [was, is] = [said(halts[index]), said(session.halts[index])];
    if (was !== is) return `Halt ${index + 1} differs: the stored run has ${was}, and the replay ${is}.`;
  }
  return undefined;
}

function changedOutput(archive: Archive, session: Session, { outputs }: RunRecord): string | undefined {
  for (const { file, from } of outputs) {
    const medium = session.contents(from);
    if (!medium) return `The replay does not make ${file}.`;
    const difference = whereBytesDiffer(
      file,
      archive(file).read(MOST_ARCHIVE_BYTES),
      outputBytes(session, file, medium),
    );
    if (difference) return difference;
  }
  return undefined;
}

export async function replayArchive(archive: Archive): Promise<Replay> {
  const record = readRecord(archive(RECORD_FILE));
  const supplies = new Map(record.inputs.map((input) => [input.name, storedSupply(archive, input)]));
  const type = await loadStoredMachine(record, archive(RECORD_FILE).name);
  const session = new Session(type, record.options, supplies, record.revision);
  const difference =
    alteration(archive, record.inputs) ??
    departure(session, record) ??
    changedOutput(archive, session, record) ??
    alteration(archive, [...record.outputs, ...record.papers]);
  return { record, difference };
}

/** What to tell the person, a line at a time. */
export function verdictOf({ record, difference }: Replay): string[] {
  if (difference !== undefined) return [`Not reproduced. ${difference}`];
  return [
    `Reproduced bit for bit: ${record.outputs.map(({ file }) => file).join(', ') || 'its halts'}.`,
    record.citation,
  ];
}
