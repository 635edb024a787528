/** A person's own files, by the paths that they gave. It remembers each that is read, so that none is written over. */
import { statSync } from 'node:fs';
import { InputError } from '../../common/input-error.ts';
import { fileIn, type InputFile } from '../input-file.ts';
import { FolderStore } from './folder-store.ts';

/** The same for every name and link that a file has. */
function identityOf(path: string): string | undefined {
  try {
    const found = statSync(path, { bigint: true });
    return found.isFile() ? `${found.dev}:${found.ino}` : undefined;
  } catch {
    return undefined;
  }
}

export class OwnFiles extends FolderStore {
  private readonly inputs = new Map<string, string>();

  file(path: string): InputFile {
    return fileIn(this, path);
  }

  override read(path: string, mostBytes: number): Uint8Array {
    const identity = identityOf(path);
    if (identity) this.inputs.set(identity, path);
    return super.read(path, mostBytes);
  }

  /** Throws if any of these paths leads to a file that has been read. */
  protect(...paths: readonly string[]): void {
    for (const path of paths) {
      const input = this.inputs.get(identityOf(path) ?? '');
      if (input)
        throw new InputError(`${input}: this input would be written over. Choose another place for the output.`);
    }
  }
}

export const hostFile = (path: string) => fileIn(new FolderStore(), path);
