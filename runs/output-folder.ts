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
    return [
      ...filesOf(readRecord(record)),
      { file: RECORD_FILE, sha256: sha256(record.read(Number.POSITIVE_INFINITY)) },
    ];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Only one may be at work in a folder, which the caller must lock. */
export class OutputFolder {
  private readonly written: string[] = [];
  private earlier: readonly Stored[] = [];

  /** If `holdsRun`, an earlier run in the folder is replaced, apart from any file of it that a person has altered. */
  constructor(
    private readonly store: Store,
    private readonly permission: Permission,
    holdsRun: boolean,
  ) {
    if (holds(store, waiting(RECORD_FILE))) this.settleKilledRun();
    store.remove(WAITING);
    if (holdsRun) this.findEarlierRun();
  }

  /** Throws unless the file may be written. One that already has the new contents loses nothing. */
  claim(file: string, newContent?: () => Uint8Array): void {
    const { store, permission } = this;
    permission.protect?.(store.nameOf(file));
    if (!holds(store, file) || permission.force) return;
    if (this.earlier.some((old) => old.file === file && isIntact(store, old))) return;
    if (newContent && isIntact(store, { file, sha256: sha256(newContent()) })) return;
    throw new StoreError(`${store.nameOf(file)}: this file would be replaced. Choose another folder, or give --force.`);
  }

  put(file: string, content: Uint8Array): void {
    this.claim(file, () => content);
    // The record commits the run, and the folder may have changed while it ran.
    if (file === RECORD_FILE) this.claimWaiting(this.written);
    this.store.write(waiting(file), content);
    this.written.push(file);
  }

  /** Puts all that was written in place. */
  commit(): void {
    this.settle(this.written);
  }

  /** Clears away what was written, unless it is a whole run. */
  abandon(): void {
    if (!holds(this.store, waiting(RECORD_FILE))) this.store.remove(WAITING);
  }

  private claimWaiting(files: readonly string[]): void {
    for (const file of files.filter((each) => holds(this.store, waiting(each)))) {
      this.claim(file, () => this.store.read(waiting(file), Number.POSITIVE_INFINITY));
    }
  }

  private findEarlierRun(): void {
    this.earlier = recordedIn(this.store);
    for (const { file } of this.earlier) this.permission.protect?.(this.store.nameOf(file));
  }

  private settleKilledRun(): void {
    const record = readRecord(fileIn(this.store, waiting(RECORD_FILE)));
    const files = [...filesOf(record).map(({ file }) => file), RECORD_FILE];
    this.findEarlierRun();
    this.claimWaiting(files);
    this.settle(files);
    this.earlier = [];
  }

  /** The record comes last among `files`. */
  private settle(files: readonly string[]): void {
    const { store } = this;
    // Some file systems do not tell upper case from lower.
    const kept = new Set(files.map((file) => file.toLowerCase()));
    for (const old of this.earlier)
      if (!kept.has(old.file.toLowerCase()) && isIntact(store, old)) store.remove(old.file);
    for (const file of files) if (holds(store, waiting(file))) store.move(waiting(file), file);
    store.remove(WAITING);
  }
}
