/** The files that a person opened a room with, kept as they came. */
import { InputError } from '../../common/input-error.ts';
import type { ReadableStore } from '../../common/store.ts';
import { unpacked } from '../../tapes/formats/gzip.ts';
import { MOST_BIBLIOGRAPHY_BYTES, MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { namedRun } from '../catalogue.ts';
import { collectionOf } from '../collection.ts';
import { type Job, prepareJob } from '../job.ts';
import { sampleCollection } from '../sample-collection.ts';
import type { RoomRequest } from './saved-room.ts';

export const UPLOADS = 'uploads';
/** The role under which a bibliography is uploaded. */
const COLLECTION = 'collection';

export const uploadFile = (index: number) => `${UPLOADS}/${index}`;

/** An upload can name no other file. None may unpack to more than `mostBytes`, whatever its reader would allow. */
export async function prepareRequest(
  store: ReadableStore,
  request: RoomRequest,
  mostBytes = MOST_BIBLIOGRAPHY_BYTES,
): Promise<Job> {
  const { run, uploads, questions, titleWords, termsOnly, sample } = request;
  if (sample !== undefined && uploads.length > 0) throw new InputError('Give either a sample or files, not both.');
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
