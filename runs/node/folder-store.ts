/** The Store as a folder. */
import { lstatSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Store, StoreError } from '../../common/store.ts';
import { onFile, readWithin, syncFolder, writeWhole } from './files.ts';

const ABSENT = { throwIfNoEntry: false };

export class FolderStore implements Store {
  private refusal?: StoreError;

  /** With no folder, a file's name is its path as a person gave it. */
  constructor(private readonly folder?: string) {}

  nameOf(file: string): string {
    return this.folder === undefined ? file : join(this.folder, file);
  }

  size(file: string): number | undefined {
    const path = this.nameOf(file);
    const found = onFile(path, () => statSync(path, ABSENT));
    if (found?.isDirectory()) throw new StoreError(`${path}: it is a folder, not a file.`);
    return found?.size;
  }

  read(file: string, mostBytes: number): Uint8Array {
    return readWithin(this.nameOf(file), mostBytes);
  }

  list(folder: string): string[] {
    const path = this.nameOf(folder);
    return onFile(path, () => (statSync(path, ABSENT) ? readdirSync(path) : []));
  }

  write(file: string, content: Uint8Array): void {
    writeWhole(this.toChange(file), content);
  }

  move(from: string, to: string): void {
    const [source, target] = [this.toChange(from), this.toChange(to)];
    onFile(target, () => {
      mkdirSync(dirname(target), { recursive: true });
      const isPlain = lstatSync(target, ABSENT)?.isFile() ?? true;
      // A link is written through, and a folder that is a link may lead to another disk.
      if (isPlain && statSync(dirname(source)).dev === statSync(dirname(target)).dev) {
        renameSync(source, target);
        syncFolder(dirname(target));
      } else {
        writeWhole(target, readWithin(source, Number.POSITIVE_INFINITY));
        rmSync(source);
      }
    });
  }

  remove(path: string): void {
    onFile(this.nameOf(path), () => rmSync(this.toChange(path), { recursive: true, force: true }));
  }

  /** Refuses every later change. */
  shut(refusal: StoreError): void {
    this.refusal = refusal;
  }

  private toChange(file: string): string {
    if (this.refusal) throw this.refusal;
    return this.nameOf(file);
  }
}
