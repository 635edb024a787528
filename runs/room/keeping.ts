/** A room's files, taken together: making them, reading them back, and saving to them. */
import { VERSION } from '../../common/release.ts';
import type { Store } from '../../common/store.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { fileInMemory, type InputFile } from '../input-file.ts';
import type { Job } from '../job.ts';
import { formatRecord, RECORD_FILE, readRecord } from '../record.ts';
import { put } from '../stored-file.ts';
import { Belongings } from './belongings.ts';
import { refuseBeyondBudget } from './budget.ts';
import { type FitCheck, jobOfFirstRoom } from './first-format.ts';
import type { RoomDescription } from './protocol.ts';
import { type NewRoom, ROOM_FORMAT, RoomFile, type RoomRequest, type RoomState, type SavedRoom } from './saved-room.ts';
import type { Original } from './stored-run.ts';
import { prepareRequest, zipIn } from './uploads.ts';

export const IN_A_STORED_RUN = 'Paused in the stored run.';

const NEW_ROOM = {
  breakpoints: [],
  watchpoints: [],
  journal: [],
  at: { at: 0, instructions: 0, idle: true },
};

export interface KeptRoom {
  readonly store: Store;
  readonly job: Job;
  readonly belongings: Belongings;
  readonly state: RoomState;
  /** What is wrong with room.json, if `state` is from the save before it. */
  readonly damage?: string;
  /** The run whose zip it was opened from. */
  readonly original?: Original;
  readonly link: RoomDescription['link'];
  /** For a room of format 1. */
  readonly checkFit?: FitCheck;
  save(state: RoomState): void;
}

function saver(file: RoomFile, belongings: Belongings, job: Job, opening: RoomRequest & Pick<SavedRoom, 'original'>) {
  const { run, uploads, questions, titleWords, termsOnly, sample, original } = opening;
  const request = { run, uploads, questions, titleWords, termsOnly, sample, original };
  const { type, revision, options } = job;
  const machine = { tapeworks: VERSION, machine: type.name, revision, options };
  return (state: RoomState) => {
    const book = belongings.carry(job);
    file.save({ format: ROOM_FORMAT, ...machine, ...request, book, inputs: belongings.inputs, ...state });
  };
}

/** The room stands at the end of the run, and does not go on by itself. */
async function takeOver(store: Store, zip: InputFile) {
  const { job, record, remarks } = await (await import('./from-zip.ts')).unzipRun(zip);
  const original = {
    ...put((file, content) => store.write(file, content), RECORD_FILE, formatRecord(record)),
    remarks,
  };
  const state: Partial<RoomState> = {
    journal: record.journal,
    at: record.end,
    paused: record.status === 'done' ? undefined : IN_A_STORED_RUN,
    skipsPreparation: undefined,
  };
  return { job, original, state };
}

/** Makes a room in a store that holds its uploads. It is no room until the last write. */
export async function createRoom(store: Store, request: NewRoom): Promise<void> {
  const zip = zipIn(store, request);
  const taken = zip && (await takeOver(store, zip));
  const job = taken?.job ?? (await prepareRequest(store, request, MOST_MEDIUM_BYTES));
  const belongings = new Belongings(store);
  belongings.carry(job, (name) => refuseBeyondBudget(belongings.bytes, name));
  const { speed = 'period', skipsPreparation, mountsByHand } = request;
  const mode = job.steps.length === 0 ? 'free' : (request.mode ?? 'operate');
  const save = saver(new RoomFile(store), belongings, job, { ...request, run: job.run, original: taken?.original });
  save({ ...NEW_ROOM, mode, speed, skipsPreparation, mountsByHand, ...taken?.state });
}

function originalOf({ original, uploads }: SavedRoom, belongings: Belongings): Original | undefined {
  if (!original) return undefined;
  const record = readRecord(fileInMemory(original.file, belongings.read(original)));
  return { zip: uploads.at(0)?.name ?? original.file, record, remarks: original.remarks };
}

function linkOf({ uploads, questions, sample, titleWords, termsOnly }: RoomRequest): RoomDescription['link'] {
  const others = Object.entries({ sample, 'title-words': titleWords && 'on', 'terms-only': termsOnly && 'on' });
  const fields = [...questions.map((question) => ['ask', question] as const), ...others];
  return uploads.length > 0 ? undefined : fields.flatMap(([name, value]) => (value ? [[name, value] as const] : []));
}

/** Writes nothing. Throws an InputError that names any file that is damaged. */
export async function loadRoom(store: Store): Promise<KeptRoom> {
  const file = new RoomFile(store);
  const saved = file.load();
  const belongings = new Belongings(store, saved.inputs, saved.format === ROOM_FORMAT ? saved.book : undefined);
  await belongings.check(saved.format === ROOM_FORMAT ? saved.original : undefined);
  const opened =
    saved.format === ROOM_FORMAT
      ? { job: await belongings.jobOf(saved), original: originalOf(saved, belongings) }
      : await jobOfFirstRoom(store, saved, belongings);
  const save = saver(file, belongings, opened.job, saved);
  return { ...opened, store, belongings, state: saved, link: linkOf(saved), damage: file.damage, save };
}
