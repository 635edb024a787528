/** Files on the host: read within a limit, and written whole or not at all. */
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { joinBytes } from '../../common/bytes.ts';
import { messageOf } from '../../common/input-error.ts';
import { StoreError, tooLarge } from '../../common/store.ts';

const PIECE_BYTES = 1024 * 1024;
/** Enough to find that a file ends where it was said to. */
const PROBE_BYTES = 64;
/** Ends the name of a file that is still being written. */
export const PARTIAL = '.partial';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EROFS: 'the disk cannot be written to',
  ELOOP: 'its links go round in a circle',
};

/** What the operating system refused, as a sentence that names the file. */
export function refusalOf(path: string, error: unknown): StoreError {
  return new StoreError(`${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}.`);
}

export function onFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === undefined ? error : refusalOf(path, error);
  }
}

function whileOpen<Result>(path: string, flags: string, work: (descriptor: number) => Result): Result {
  const descriptor = openSync(path, flags);
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Reads by pieces, since a pipe or a device does not know its size. */
export function readWithin(path: string, mostBytes: number): Uint8Array {
  return onFile(path, () => {
    const { size } = statSync(path);
    if (size > mostBytes) throw tooLarge(path, mostBytes);
    return whileOpen(path, 'r', (descriptor) => {
      const pieces: Uint8Array[] = [];
      for (let total = 0; total <= mostBytes; ) {
        const piece = new Uint8Array(total < size ? size - total : total === size ? PROBE_BYTES : PIECE_BYTES);
        const length = readSync(descriptor, piece);
        if (length === 0) return pieces.length === 1 ? pieces[0] : joinBytes(pieces);
        pieces.push(length === piece.length ? piece : piece.slice(0, length));
        total += length;
      }
      throw tooLarge(path, mostBytes);
    });
  });
}

/** Makes a renaming last through a power cut, where the system can: Windows and some network disks cannot. */
export function syncFolder(folder: string): void {
  try {
    whileOpen(folder, 'r', fsyncSync);
  } catch {
    // The file is in place all the same.
  }
}

/** Where a chain of links leads, even if nothing is there yet. */
function linkTarget(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return linkTarget(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** A link is written through, a file keeps its permissions, and a device such as /dev/stdout is written directly. */
export function writeWhole(path: string, content: Uint8Array | string): void {
  onFile(path, () => {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) return writeFileSync(path, content);
    const target = linkTarget(path);
    const partial = `${target}.${process.pid}${PARTIAL}`;
    mkdirSync(dirname(target), { recursive: true });
    try {
      whileOpen(partial, 'w', (descriptor) => {
        if (old) fchmodSync(descriptor, old.mode);
        writeFileSync(descriptor, content);
        fsyncSync(descriptor);
      });
      renameSync(partial, target);
    } finally {
      rmSync(partial, { force: true });
    }
    syncFolder(dirname(target));
  });
}
