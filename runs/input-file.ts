/** A file that is to be read: a person's own, an upload, or one of the package's. */
import { asBytes } from '../common/bytes.ts';
import { InputError } from '../common/input-error.ts';
import { pathBeside } from '../common/paths.ts';
import { type ReadableStore, tooLarge } from '../common/store.ts';
import { readText } from '../tapes/formats/text.ts';
import { MOST_SOURCE_BYTES } from '../tapes/limits.ts';

export interface InputFile {
  /** For messages. */
  readonly name: string;
  read(mostBytes: number): Uint8Array;
  /** Where the files that it names are looked for. Absent where it may name none, as for an upload. */
  readonly home?: { readonly store: ReadableStore; readonly path: string };
}

export function fileIn(store: ReadableStore, path: string): InputFile {
  return { name: store.nameOf(path), read: (mostBytes) => store.read(path, mostBytes), home: { store, path } };
}

export function fileInMemory(name: string, content: Uint8Array | string): InputFile {
  const bytes = asBytes(content);
  return {
    name,
    read(mostBytes) {
      if (bytes.length > mostBytes) throw tooLarge(name, mostBytes);
      return bytes;
    },
  };
}

export function fileBeside({ name, home }: InputFile, path: string): InputFile {
  if (!home) throw new InputError(`${name}: it names ${path}, and no other file can be read here.`);
  return fileIn(home.store, pathBeside(home.path, path));
}

/** A run book or a program's source. */
export function sourceText(file: InputFile): string {
  return readText(file.read(MOST_SOURCE_BYTES), file.name);
}
