/** What a stored run carries so that it can be opened as a room. A replay only checks its hash. */
import * as z from 'zod';
import { fileNameSchema } from '../emulator/operator/run-book.ts';
import { MOST_ARCHIVE_BYTES } from '../tapes/limits.ts';
import { briefSchema, mediaOf, mediaSchema } from './brief.ts';
import type { InputFile } from './input-file.ts';
import type { Job } from './job.ts';
import { listingSchema, plainListing } from './listing-file.ts';
import { packJson, unpackJson } from './packed-json.ts';
import { INPUTS, type StoredInput, storedInputSchema } from './stored-file.ts';

export const PACKED_BOOK_FILE = `${INPUTS}/book.json.gz`;

const packedBookSchema = briefSchema.extend({
  /** Their names only, since they are files of the run. */
  papers: z.array(fileNameSchema),
  media: mediaSchema,
  /** Media that were never mounted, and are carried so that an unfinished run can go on. */
  spares: z.array(storedInputSchema),
  /** By the name of the program's medium. */
  listings: z.array(z.tuple([z.string(), listingSchema])),
});

export function packBook(job: Job, mounted: readonly StoredInput[], spares: readonly StoredInput[]): Uint8Array {
  const brief = Object.fromEntries(briefSchema.keyof().options.map((field) => [field, job[field]]));
  const listings = [...mounted, ...spares].flatMap(({ name }) => {
    const listing = job.supplies.get(name)?.program?.listing?.();
    return listing ? [[name, plainListing(listing)]] : [];
  });
  return packJson({ ...brief, papers: Object.keys(job.papers), media: mediaOf(job.supplies), spares, listings });
}

export const unpackBook = (file: InputFile) => unpackJson(packedBookSchema, file.read(MOST_ARCHIVE_BYTES), file.name);
