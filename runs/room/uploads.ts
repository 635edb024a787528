/** The files that a person opened a room with, kept as they came. */
import { InputError } from '../../common/input-error.ts';
import type { ReadableStore } from '../../common/store.ts';
import { unpacked } from '../../tapes/formats/gzip.ts';
import { MOST_BIBLIOGRAPHY_BYTES, MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { bareRoomJob } from '../boot/bare-room.ts';
import { namedRun } from '../catalogue.ts';
import { collectionOf } from '../collection.ts';
import type { InputFile } from '../input-file.ts';
import { type Job, prepareJob } from '../job.ts';
import { sampleCollection } from '../sample-collection.ts';
import type { RoomRequest } from './saved-room.ts';

export const UPLOADS = 'uploads';
/** The role under which a bibliography is uploaded. */
const COLLECTION = 'collection';
/** The role of a run's zip, which is opened in place of a named run. */
const ZIP = 'zip';

export const uploadFile = (index: number) => `${UPLOADS}/${index}`;

/** The run's zip that a room is to be opened from, if that is what was asked. */
export function zipIn(store: ReadableStore, { run, uploads, questions, sample }: RoomRequest): InputFile | undefined {
  if (!uploads.some(({ role }) => role === ZIP)) return undefined;
  if (run !== '' || uploads.length > 1 || questions.length > 0 || sample !== undefined) {
    throw new InputError("A run's zip is opened alone, with no other run, file or question.");
  }
  return { name: uploads[0].name, read: () => store.read(uploadFile(0), MOST_MEDIUM_BYTES) };
}

/** An upload can name no other file. None may unpack to more than `mostBytes`, whatever its reader would allow. */
export async function prepareRequest(
  store: ReadableStore,
  request: RoomRequest,
  mostBytes = MOST_BIBLIOGRAPHY_BYTES,
): Promise<Job> {
  const { run, uploads, questions, titleWords, termsOnly, sample } = request;
  if (sample !== undefined && uploads.length > 0) throw new InputError('Give either a sample or files, not both.');
  const bare = await bareRoomJob(run);
  if (bare && (uploads.length + questions.length > 0 || sample !== undefined))
    throw new InputError('A bare machine is opened with no file or question. Give it its media in its room.');
  if (bare) return bare;
  const files = uploads.map(({ role, name }, index) => {
    const read = (readersMost: number) => {
      const bytes = store.read(uploadFile(index), MOST_MEDIUM_BYTES);
      return unpacked(bytes, name, Math.min(mostBytes, readersMost));
    };
    return { role, file: { name, read } };
  });
  const bibliographies = files.flatMap(({ role, file }) => (role === COLLECTION ? file : []));
  const collection =
    sample === undefined ? collectionOf(bibliographies, titleWords) : await sampleCollection(sample, titleWords);
  const inputs = files.filter(({ role }) => role !== COLLECTION);
  return prepareJob(await namedRun(run), { inputs, collection, questions, titleWords, termsOnly });
}
