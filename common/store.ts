/** Where files are kept: a folder, or memory. A file's name is a path within the store, parted by slashes. */
import { InputError } from './input-error.ts';
import { megabytes } from './numbers.ts';

/** A file could not be read or written. The message names it, and says why. */
export class StoreError extends InputError {}

export const tooLarge = (name: string, mostBytes: number) =>
  new InputError(`${name}: it holds more than ${megabytes(mostBytes)}, which is the limit.`);

export interface ReadableStore {
  /** For messages. */
  nameOf(file: string): string;
  /** In bytes. Undefined if there is no such file. */
  size(file: string): number | undefined;
  read(file: string, mostBytes: number): Uint8Array;
  /** The names of what is directly in a folder. None if there is no such folder. */
  list(folder: string): string[];
}

/** Each change happens whole or not at all, and has been made safe by the time it returns. */
export interface Store extends ReadableStore {
  write(file: string, content: Uint8Array): void;
  /** Replaces any file at `to`. */
  move(from: string, to: string): void;
  /** Removes a file, or a folder with all that is in it, if there is one. */
  remove(path: string): void;
}

export const holds = (store: ReadableStore, file: string) => store.size(file) !== undefined;
