/**
 * The Store in a browser, for a room's worker. A change is made in memory at once, and reaches IndexedDB a moment
 * later, in one transaction with all others of its turn. If it cannot, the store goes on in memory.
 */
import { StoreError, tooLarge } from '../../common/store.ts';
import { MemoryStore } from '../../runs/memory-store.ts';
import { hasSavedRoom } from '../../runs/room/saved-room.ts';
import { UPLOADS } from '../../runs/room/uploads.ts';
import { type Content, readFile, readRoom, saveRoom } from './database.ts';

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

/** A larger file is held as a Blob, so that forty reels need the memory of one. */
const MOST_BYTES_HELD = 256 * 1024;
const MILLISECONDS_BETWEEN_TRIES = 10_000;
const HELD_AS_BLOB = new Uint8Array(0);

const TROUBLES = {
  full: "This browser's storage is full.",
  refused: 'This browser does not let the page store anything.',
  changed: 'Another tab has saved this room meanwhile. Reload to go on from there.',
  deleted: "This room has been deleted from the browser's storage.",
};

export class BrowserStore extends MemoryStore {
  /** Why the latest changes are in memory only. */
  trouble?: string;
  /** Settles when all changes so far have been stored, or cannot be. */
  settled = Promise.resolve();
  onTrouble = () => {};
  private readonly blobs = new Map<string, Blob>();
  private readonly changed = new Set<string>();
  private saves = 0;
  /** Also while saving is put off, or given up. */
  private isSaveBooked = false;
  private nextTry?: ReturnType<typeof setTimeout>;

  constructor(private readonly id: string) {
    super();
  }

  async load(): Promise<void> {
    const { saves, files } = await readRoom(this.id);
    this.saves = saves;
    for (const [file, content] of files) this.hold(file, content);
  }

  override size(file: string): number | undefined {
    return this.blobs.get(file)?.size ?? super.size(file);
  }

  override read(file: string, mostBytes: number): Uint8Array {
    const blob = this.blobs.get(file);
    if (!blob) return super.read(file, mostBytes);
    if (blob.size > mostBytes) throw tooLarge(file, mostBytes);
    try {
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
    } catch {
      throw new StoreError(
        `${file}: the browser can no longer read it. Its storage may be full, or have been cleared.`,
      );
    }
  }

  override write(file: string, content: Content): void {
    // A view would be stored with all of its buffer.
    if (content instanceof Blob) this.hold(file, content);
    else this.hold(file, content.length > MOST_BYTES_HELD ? new Blob([content as BlobPart]) : content.slice());
    this.note(file);
  }

  override move(from: string, to: string): void {
    this.write(to, this.blobs.get(from) ?? this.read(from, Number.POSITIVE_INFINITY));
    this.remove(from);
  }

  override remove(path: string): void {
    const before = [...this.files.keys()];
    super.remove(path);
    for (const file of before.filter((each) => !this.files.has(each))) {
      this.blobs.delete(file);
      this.note(file);
    }
  }

  private hold(file: string, content: Content): void {
    this.files.set(file, content instanceof Blob ? HELD_AS_BLOB : content);
    if (content instanceof Blob) this.blobs.set(file, content);
    else this.blobs.delete(file);
  }

  /** Nothing is stored of a room that is still being made. */
  private note(file: string): void {
    this.changed.add(file);
    if (!this.isSaveBooked && hasSavedRoom(this)) this.bookSave();
  }

  private bookSave(): void {
    this.isSaveBooked = true;
    this.settled = this.settled.then(() => this.save());
  }

  private tryAgain(): void {
    this.nextTry = undefined;
    this.bookSave();
  }

  private async save(): Promise<void> {
    this.isSaveBooked = false;
    const changes = [...this.changed].map((file) => [file, this.blobs.get(file) ?? this.files.get(file)] as const);
    this.changed.clear();
    const isOwned = this.list(UPLOADS).length > 0;
    const fault = await saveRoom(this.id, { after: this.saves, isOwned, changes }).catch((error) =>
      error?.name === 'QuotaExceededError' ? 'full' : 'refused',
    );
    if (fault) {
      for (const [file] of changes) this.changed.add(file);
      this.isSaveBooked = true;
      if (fault === 'full' || fault === 'refused')
        this.nextTry ??= setTimeout(() => this.tryAgain(), MILLISECONDS_BETWEEN_TRIES);
    } else {
      this.saves++;
      for (const [file, content] of changes) if (content instanceof Blob) this.letGo(file, content);
    }
    const trouble = fault && TROUBLES[fault];
    if (trouble === this.trouble) return;
    this.trouble = trouble;
    this.onTrouble();
  }

  /** The database's copy takes the place of the one in the browser's memory. */
  private async letGo(file: string, blob: Blob): Promise<void> {
    const stored = await readFile(this.id, file).catch(() => undefined);
    if (stored instanceof Blob && stored.size === blob.size && this.blobs.get(file) === blob) this.hold(file, stored);
  }
}
