/** The Store in memory. */
import { type Store, StoreError, tooLarge } from '../common/store.ts';

/** What is directly in a folder, given the path of every file. */
export function namesIn(folder: string, paths: Iterable<string>): string[] {
  const start = folder === '' ? '' : `${folder}/`;
  const within = [...paths].filter((file) => file.startsWith(start));
  return [...new Set(within.map((file) => file.slice(start.length).split('/')[0]))];
}

export class MemoryStore implements Store {
  readonly files: Map<string, Uint8Array>;

  constructor(files: Iterable<readonly [string, Uint8Array]> = []) {
    this.files = new Map(files);
  }

  nameOf(file: string): string {
    return file;
  }

  size(file: string): number | undefined {
    return this.files.get(file)?.length;
  }

  read(file: string, mostBytes: number): Uint8Array {
    const content = this.files.get(file);
    if (!content) throw new StoreError(`${file}: there is no such file.`);
    if (content.length > mostBytes) throw tooLarge(file, mostBytes);
    return content;
  }

  list(folder: string): string[] {
    return namesIn(folder, this.files.keys());
  }

  write(file: string, content: Uint8Array): void {
    this.files.set(file, content);
  }

  move(from: string, to: string): void {
    const content = this.read(from, Number.POSITIVE_INFINITY);
    this.files.delete(from);
    this.files.set(to, content);
  }

  remove(path: string): void {
    for (const file of this.files.keys()) if (file === path || file.startsWith(`${path}/`)) this.files.delete(file);
  }
}
