/** Files on the host: read within a limit, and written whole or not at all. */
import { closeSync, mkdirSync, openSync, readSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { InputError, messageOf } from '../../isa/input-error.ts';
import { joinBytes } from '../../tapes/formats/gzip.ts';
import { readText } from '../../tapes/formats/text.ts';
import { MOST_SOURCE_BYTES, megabytes } from '../../tapes/limits.ts';

export interface InputFile {
  /** For messages. */
  readonly name: string;
  read(mostBytes: number): Uint8Array;
  /** A file that this one names. Absent where that is not allowed, as for an upload. */
  beside?(path: string): InputFile;
}

const PIECE_BYTES = 1024 * 1024;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Turns what the operating system refuses into a sentence that names the file. */
export function onFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(`${path}: ${CAUSES[code] ?? messageOf(error)}.`);
  }
}

const tooLarge = (name: string, mostBytes: number) =>
  new InputError(`${name}: it holds more than ${megabytes(mostBytes)}, which is the limit.`);

/** Reads by pieces, since a pipe or a device does not know its size. */
function readWithin(path: string, mostBytes: number): Uint8Array {
  const { size } = statSync(path);
  if (size > mostBytes) throw tooLarge(path, mostBytes);
  const descriptor = openSync(path, 'r');
  try {
    const pieces: Uint8Array[] = [];
    for (let total = 0; total <= mostBytes; ) {
      const piece = new Uint8Array(total < size ? size - total : PIECE_BYTES);
      const length = readSync(descriptor, piece);
      if (length === 0) return pieces.length === 1 ? pieces[0] : joinBytes(pieces);
      pieces.push(length === piece.length ? piece : piece.slice(0, length));
      total += length;
    }
    throw tooLarge(path, mostBytes);
  } finally {
    closeSync(descriptor);
  }
}

export function hostFile(path: string): InputFile {
  return {
    name: path,
    read: (mostBytes) => onFile(path, () => readWithin(path, mostBytes)),
    beside: (other) => hostFile(isAbsolute(other) ? other : join(dirname(path), other)),
  };
}

export function fileInMemory(name: string, content: Uint8Array | string): InputFile {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return {
    name,
    read(mostBytes) {
      if (bytes.length > mostBytes) throw tooLarge(name, mostBytes);
      return bytes;
    },
  };
}

export function fileBeside(file: InputFile, path: string): InputFile {
  if (!file.beside) throw new InputError(`${file.name}: it names ${path}, and no other file can be read here.`);
  return file.beside(path);
}

/** A run book or a program's source. */
export function sourceText(file: InputFile): string {
  return readText(file.read(MOST_SOURCE_BYTES), file.name);
}

/** A device, such as /dev/stdout, is written directly. */
export function writeWhole(path: string, content: Uint8Array | string): void {
  onFile(path, () => {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) return writeFileSync(path, content);
    mkdirSync(dirname(path), { recursive: true });
    const partial = `${path}.${process.pid}.partial`;
    try {
      writeFileSync(partial, content);
      renameSync(partial, path);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}

export function isSameFile(one: string, other: string): boolean {
  try {
    const [first, second] = [statSync(one), statSync(other)];
    return first.isFile() && first.ino === second.ino && first.dev === second.dev;
  } catch {
    return false;
  }
}
