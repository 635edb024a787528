/** A file that a record or a room lists, and knows again by its hash. */
import * as z from 'zod';
import { asBytes } from '../common/bytes.ts';
import type { ReadableStore } from '../common/store.ts';
import { EXTENSIONS, readExactly, writeMedium } from '../tapes/formats/medium.ts';
import { MOST_ARCHIVE_BYTES } from '../tapes/limits.ts';
import { MEDIUM_KINDS, type Medium, type MediumKind } from '../tapes/media.ts';
import { freeFileName } from './file-names.ts';
import { sha256 } from './hash.ts';

export const INPUTS = 'inputs';

export const storedSchema = z.object({
  file: z.string().regex(/^(inputs\/)?\w[\w.-]*$/, 'must be a plain file name'),
  sha256: z.string(),
});

export const storedInputSchema = storedSchema.extend({
  name: z.string(),
  kind: z.enum(MEDIUM_KINDS),
  /** For a boot medium. */
  program: z.string().optional(),
});

export type Stored = z.infer<typeof storedSchema>;
export type StoredInput = z.infer<typeof storedInputSchema>;

export type Sink = (file: string, content: Uint8Array) => void;

export function put(sink: Sink, file: string, content: Uint8Array | string): Stored {
  const bytes = asBytes(content);
  sink(file, bytes);
  return { file, sha256: sha256(bytes) };
}

/** A medium as `writeMedium` writes it. */
export interface HashedImage {
  readonly image: Uint8Array;
  readonly sha256: string;
}

const imagesInHand = new WeakMap<Medium, HashedImage>();

/** `putInput` will store this medium without writing or hashing it again. */
export function mediumOfImage(kind: MediumKind, hashed: HashedImage, name: string): Medium {
  const medium = readExactly(kind, hashed.image, name);
  imagesInHand.set(medium, hashed);
  return medium;
}

/** Writes a medium in `inputs/`, under a name that is not taken. */
export function putInput(
  sink: Sink,
  { name, medium, program }: { name: string; medium: Medium; program?: string },
  taken: readonly string[],
): StoredInput {
  const file = freeFileName(name, EXTENSIONS[medium.kind], taken, INPUTS);
  const inHand = imagesInHand.get(medium);
  if (inHand) sink(file, inHand.image);
  const stored = inHand ? { file, sha256: inHand.sha256 } : put(sink, file, writeMedium(medium));
  return { name, kind: medium.kind, program, ...stored };
}

/** Whether the file is there, with the contents that were listed. */
export function isIntact(store: ReadableStore, { file, sha256: hash }: Stored): boolean {
  const size = store.size(file);
  if (size === undefined || size > MOST_ARCHIVE_BYTES) return false;
  // A pipe or a device has no size either, and reading it might never end.
  return sha256(size === 0 ? '' : store.read(file, size)) === hash;
}
