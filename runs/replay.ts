/** Does a stored run again from its own decks and journal, and finds the first thing that comes out differently. */

import { InputError } from '../common/input-error.ts';
import { formatClock, SECOND } from '../emulator/core/time.ts';
import { loadMachineType } from '../emulator/machines/index.ts';
import { describeAction } from '../emulator/operator/describe.ts';
import type { Moment } from '../emulator/operator/journal.ts';
import { Session } from '../emulator/operator/session.ts';
import type { Supply } from '../emulator/operator/shelf.ts';
import { readExactly } from '../tapes/formats/medium.ts';
import { MOST_ARCHIVE_BYTES } from '../tapes/limits.ts';
import type { Archive } from './archive.ts';
import { sha256 } from './hash.ts';
import { RECORD_FILE, type RunRecord, readRecord, type Stored, type StoredInput } from './record.ts';
import { outputBytes } from './recorder.ts';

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
  if (Buffer.compare(stored, made) === 0) return undefined;
  let at = 0;
  while (stored[at] === made[at]) at++;
  if (!file.endsWith('.txt')) return `${file} differs at byte ${at}.`;
  const lines = (bytes: Uint8Array) => new TextDecoder().decode(bytes).split('\n');
  const line = lines(stored.subarray(0, at)).length;
  const [was, is] = [stored, made].map((bytes) => JSON.stringify(lines(bytes)[line - 1] ?? ''));
  return `${file} differs at line ${line}: the stored run has ${was}, and the replay ${is}.`;
}

function alteration(archive: Archive, files: readonly Stored[]): string | undefined {
  const altered = files.find(({ file, sha256: hash }) => sha256(archive(file).read(MOST_ARCHIVE_BYTES)) !== hash);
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
  const session = new Session(await loadMachineType(record.machine), record.options, supplies);
  const difference =
    alteration(archive, record.inputs) ??
    departure(session, record) ??
    changedOutput(archive, session, record) ??
    alteration(archive, [...record.outputs, ...record.papers]);
  return { record, difference };
}
