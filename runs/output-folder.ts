/**
 * The folder that `--out` names. New files wait in a hidden folder within it until all are written. A run counts from
 * the moment that its record is there: until then the earlier run is untouched, and afterwards the new one can be
 * read, and put in place, even if the command is killed.
 */
import { InputError } from '../common/input-error.ts';
import { holds, type ReadableStore, type Store, StoreError } from '../common/store.ts';
import { sha256 } from './hash.ts';
import { fileIn, type InputFile } from './input-file.ts';
import { filesOf, RECORD_FILE, readRecord } from './record.ts';
import { isIntact, type Stored } from './stored-file.ts';

const WAITING = '.tapeworks-new';
const waiting = (file: string) => `${WAITING}/${file}`;

export interface Permission {
  /** A person's own files may be replaced. */
  readonly force?: boolean;
  /** Throws if a path, as the store names it, leads to one of the command's inputs. */
  protect?(path: string): void;
}

/** The files of the run in a folder, which may not all be in place yet. */
export function runIn(store: ReadableStore): (file: string) => InputFile {
  const isUnsettled = holds(store, waiting(RECORD_FILE));
  return (file) => fileIn(store, isUnsettled && holds(store, waiting(file)) ? waiting(file) : file);
}

/** What the record in a folder lists, and the record itself. Nothing, if what bears its name is no record of ours. */
function recordedIn(store: ReadableStore): Stored[] {
  const record = fileIn(store, RECORD_FILE);
  try {
    return [...filesOf(readRecord(record)), { file: RECORD_FILE, sha256: sha256(record.read(Number.MAX_VALUE)) }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Only one may be at work in a folder, which the caller must lock. */
export class OutputFolder {
  private readonly written: Stored[] = [];
  private earlier: readonly Stored[] = [];

  /** If `holdsRun`, an earlier run in the folder is replaced, apart from any file of it that a person has altered. */
  constructor(
    private readonly store: Store,
    private readonly permission: Permission,
    holdsRun: boolean,
  ) {
    if (holds(store, waiting(RECORD_FILE))) this.settleKilledRun();
    store.remove(WAITING);
    this.earlier = holdsRun ? recordedIn(store) : [];
    for (const { file } of this.earlier) permission.protect?.(store.nameOf(file));
  }

  /** Throws unless the file may be written. One that already has the new contents loses nothing. */
  claim(file: string, newHash?: string): void {
    const { store, permission } = this;
    permission.protect?.(store.nameOf(file));
    if (!holds(store, file) || permission.force) return;
    const expendable = [newHash, this.earlier.find((each) => each.file === file)?.sha256];
    if (expendable.some((hash) => hash !== undefined && isIntact(store, { file, sha256: hash }))) return;
    throw new StoreError(`${store.nameOf(file)}: this file would be replaced. Choose another folder, or give --force.`);
  }

  put(file: string, content: Uint8Array): void {
    const stored = { file, sha256: sha256(content) };
    // The record commits the run, so all that it lists is claimed once more: the folder may have changed meanwhile.
    for (const each of file === RECORD_FILE ? [...this.written, stored] : [stored]) this.claim(each.file, each.sha256);
    this.store.write(waiting(file), content);
    this.written.push(stored);
  }

  /** Puts all that was written in place. */
  commit(): void {
    this.settle(this.written);
  }

  /** Clears away what was written, unless it is a whole run. */
  abandon(): void {
    if (!holds(this.store, waiting(RECORD_FILE))) this.store.remove(WAITING);
  }

  private settleKilledRun(): void {
    const { store } = this;
    const files = filesOf(readRecord(fileIn(store, waiting(RECORD_FILE))));
    this.earlier = recordedIn(store);
    for (const { file } of this.earlier) this.permission.protect?.(store.nameOf(file));
    for (const { file, sha256: hash } of files) this.claim(file, hash);
    this.claim(RECORD_FILE);
    this.settle([...files, { file: RECORD_FILE }]);
  }

  /** The record comes last among `files`. */
  private settle(files: readonly { readonly file: string }[]): void {
    const { store } = this;
    // Some file systems do not tell upper case from lower.
    const kept = new Set(files.map(({ file }) => file.toLowerCase()));
    for (const old of this.earlier)
      if (!kept.has(old.file.toLowerCase()) && isIntact(store, old)) store.remove(old.file);
    for (const { file } of files) if (holds(store, waiting(file))) store.move(waiting(file), file);
    store.remove(WAITING);
  }
}
