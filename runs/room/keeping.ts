/** A room's files, taken together: making them, reading them back, and saving to them. */
import { VERSION } from '../../common/release.ts';
import type { Store } from '../../common/store.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import type { Job } from '../job.ts';
import { Belongings } from './belongings.ts';
import { refuseBeyondBudget } from './budget.ts';
import { type FitCheck, jobOfFirstRoom } from './first-format.ts';
import { type NewRoom, ROOM_FORMAT, RoomFile, type RoomRequest, type RoomState } from './saved-room.ts';
import { prepareRequest } from './uploads.ts';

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
  /** For a room of format 1. */
  readonly checkFit?: FitCheck;
  save(state: RoomState): void;
}

function saver(file: RoomFile, belongings: Belongings, job: Job, opening: RoomRequest) {
  const { run, uploads, questions, titleWords, termsOnly, sample } = opening;
  const request = { run, uploads, questions, titleWords, termsOnly, sample };
  const { type, revision, options } = job;
  const machine = { tapeworks: VERSION, machine: type.name, revision, options };
  return (state: RoomState) => {
    const book = belongings.carry(job);
    file.save({ format: ROOM_FORMAT, ...machine, ...request, book, inputs: belongings.inputs, ...state });
  };
}

/** Makes a room in a store that holds its uploads. It is no room until the last write. */
export async function createRoom(store: Store, request: NewRoom): Promise<void> {
  const job = await prepareRequest(store, request, MOST_MEDIUM_BYTES);
  const belongings = new Belongings(store);
  belongings.carry(job, (name) => refuseBeyondBudget(belongings.bytes, name));
  const { mode = 'operate', speed = 'period', skipsPreparation, mountsByHand } = request;
  saver(new RoomFile(store), belongings, job, request)({ ...NEW_ROOM, mode, speed, skipsPreparation, mountsByHand });
}

/** Writes nothing. Throws an InputError that names any file that is damaged. */
export async function loadRoom(store: Store): Promise<KeptRoom> {
  const file = new RoomFile(store);
  const saved = file.load();
  const belongings = new Belongings(store, saved.inputs, saved.format === ROOM_FORMAT ? saved.book : undefined);
  belongings.check();
  const opened =
    saved.format === ROOM_FORMAT
      ? { job: await belongings.jobOf(saved) }
      : await jobOfFirstRoom(store, saved, belongings);
  const save = saver(file, belongings, opened.job, saved);
  return { ...opened, store, belongings, state: saved, damage: file.damage, save };
}
