/** Every room: a folder with a name that cannot be guessed, and a worker thread while it is open. */
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../common/input-error.ts';
import { onFile, PARTIAL, refusalOf } from '../../runs/node/files.ts';
import { FolderStore } from '../../runs/node/folder-store.ts';
import { hasSavedRoom, type RoomRequest } from '../../runs/room/saved-room.ts';
import { UPLOADS, uploadFile } from '../../runs/room/uploads.ts';
import { LIMITS } from './limits.ts';
import { LiveRoom } from './live-room.ts';

export const ROOM_ID = /^[0-9a-f]{32}$/;
const MINUTE = 60_000;
/** Is in the folder of a room that is being made, whose address nobody has been given. */
const UNFINISHED = 'unfinished';

export class NoSuchRoom extends InputError {}

async function syncFile(path: string): Promise<void> {
  try {
    const file = await open(path, 'r+');
    await file.sync().finally(() => file.close());
  } catch (error) {
    throw refusalOf(path, error);
  }
}

export class Rooms {
  private readonly live = new Map<string, LiveRoom>();
  /** A room has one thread at a time, so it is not opened again until it has closed. */
  private readonly closing = new Map<string, Promise<void>>();
  private readonly root: string;
  private readonly sweeper = setInterval(() => this.closeIdle(LIMITS.idleMinutes * MINUTE), MINUTE).unref();

  /** The caller must have `data` to itself. */
  constructor(data: string) {
    this.root = join(data, 'rooms');
    onFile(this.root, () => {
      mkdirSync(this.root, { recursive: true, mode: 0o700 });
      for (const id of this.ids()) if (existsSync(join(this.folderOf(id), UNFINISHED))) this.clear(id);
    });
  }

  /** `furnish` writes the room's uploads. Nothing is left of a room that cannot be opened. */
  async create(furnish: (pathOfUpload: (index: number) => string) => Promise<RoomRequest>): Promise<string> {
    const id = randomBytes(16).toString('hex');
    const store = new FolderStore(this.folderOf(id));
    try {
      store.write(UNFINISHED, new Uint8Array(0));
      const request = await furnish((index) => {
        this.markAsOwned(id);
        return store.nameOf(uploadFile(index));
      });
      await this.start(id, request).opened;
      for (const index of request.uploads.keys()) await syncFile(store.nameOf(uploadFile(index)));
      store.remove(UNFINISHED);
    } catch (error) {
      await this.remove(id);
      throw error;
    }
    this.clearOldest();
    return id;
  }

  async open(id: string): Promise<LiveRoom> {
    const known = this.live.get(id);
    if (known?.isProvisional && known.sockets.size === 0) this.shut(id);
    while (this.closing.has(id)) await this.closing.get(id);
    const room = this.live.get(id) ?? this.reopen(id);
    await room.opened;
    return room;
  }

  /** Neither opens the room nor counts as a use of it. */
  has(id: string): boolean {
    return ROOM_ID.test(id) && hasSavedRoom(new FolderStore(this.folderOf(id)));
  }

  /** Keeps the room from being cleared away. */
  markAsOwned(id: string): void {
    const uploads = join(this.folderOf(id), UPLOADS);
    onFile(uploads, () => mkdirSync(uploads, { recursive: true }));
  }

  async remove(id: string): Promise<void> {
    await this.shut(id);
    this.clear(id);
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await Promise.all([...this.live.keys(), ...this.closing.keys()].map((id) => this.shut(id)));
  }

  private folderOf(id: string): string {
    return join(this.root, id);
  }

  private ids(): string[] {
    return readdirSync(this.root).filter((id) => ROOM_ID.test(id));
  }

  private clear(id: string): void {
    rmSync(this.folderOf(id), { recursive: true, force: true });
  }

  private reopen(id: string): LiveRoom {
    const folder = this.folderOf(id);
    if (!hasSavedRoom(new FolderStore(folder))) throw new NoSuchRoom('There is no such room.');
    try {
      // Half-written files are left by a server that was killed. The folder's time says when the room was last wanted.
      const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
      for (const file of files.filter((each) => each.endsWith(PARTIAL))) rmSync(join(folder, file));
      utimesSync(folder, new Date(), new Date());
    } catch {
      // A room that cannot be written to can still be looked at.
    }
    return this.start(id);
  }

  private start(id: string, request?: RoomRequest): LiveRoom {
    if (this.live.size >= LIMITS.openRooms && !this.closeIdle(0, 1)) {
      throw new InputError(`${LIMITS.openRooms} rooms are in use, which is the limit. Close one, and try again.`);
    }
    const room = new LiveRoom({ folder: this.folderOf(id), request });
    const forget = () => this.live.get(id) === room && this.live.delete(id);
    this.live.set(id, room);
    room.opened.catch(forget);
    room.ended.then(forget);
    return room;
  }

  private async shut(id: string): Promise<void> {
    const room = this.live.get(id);
    this.live.delete(id);
    if (room)
      this.closing.set(
        id,
        room.close().finally(() => this.closing.delete(id)),
      );
    await this.closing.get(id);
  }

  /** Closes the rooms that have gone unwatched longest. False if there is none. */
  private closeIdle(milliseconds: number, most = Number.POSITIVE_INFINITY): boolean {
    const idle = [...this.live].filter(
      ([, room]) => room.isReady && room.sockets.size === 0 && Date.now() - room.lastUsed >= milliseconds,
    );
    for (const [id] of idle.sort(([, a], [, b]) => a.lastUsed - b.lastUsed).slice(0, most)) this.shut(id);
    return idle.length > 0;
  }

  private clearOldest(): void {
    const usedAt = (id: string) => statSync(this.folderOf(id), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    const ids = this.ids().filter((id) => !existsSync(join(this.folderOf(id), UPLOADS)));
    const oldest = ids.sort((a, b) => usedAt(b) - usedAt(a)).slice(LIMITS.keptRooms);
    for (const id of oldest) if (!this.live.has(id) && !this.closing.has(id)) this.clear(id);
  }
}
