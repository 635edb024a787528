/** The server's rooms: each is a folder, and a worker thread while it is open. */
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { onFile, PARTIAL, refusalOf } from '../../runs/node/files.ts';
import { FolderStore } from '../../runs/node/folder-store.ts';
import { hasSavedRoom, type NewRoom } from '../../runs/room/saved-room.ts';
import { UPLOADS, uploadFile } from '../../runs/room/uploads.ts';
import type { StartThread } from '../../runs/thread.ts';
import { LIMITS } from '../api/limits.ts';
import type { LiveRoom } from '../api/live-room.ts';
import { newRoomId, OpenRooms, ROOM_ID } from '../api/open-rooms.ts';
import type { Receive, Rooms } from '../api/room-routes.ts';
import { NoSuchRoom } from '../api/route.ts';
import { threadOf } from './threads.ts';
import type { Arriving } from './transfer.ts';

/** Is in the folder of a room that is being made, whose address nobody has been given. */
const UNFINISHED = 'unfinished';

async function syncFile(path: string): Promise<void> {
  try {
    const file = await open(path, 'r+');
    await file.sync().finally(() => file.close());
  } catch (error) {
    throw refusalOf(path, error);
  }
}

export class FolderRooms implements Rooms<Arriving> {
  private readonly live = new OpenRooms((id) => this.reopen(id));
  private readonly root: string;

  /** The caller must have `data` to itself. */
  constructor(data: string) {
    this.root = join(data, 'rooms');
    onFile(this.root, () => {
      mkdirSync(this.root, { recursive: true, mode: 0o700 });
      for (const id of this.ids()) if (existsSync(join(this.folderOf(id), UNFINISHED))) this.clear(id);
    });
  }

  async create(furnish: (receive: Receive<Arriving>) => Promise<NewRoom>): Promise<string> {
    const id = newRoomId();
    const folder = this.folderOf(id);
    const store = new FolderStore(folder);
    try {
      store.write(UNFINISHED, new Uint8Array(0));
      const request = await furnish((file, index) => {
        this.markAsOwned(id);
        return file.writeTo(store.nameOf(uploadFile(index)));
      });
      await this.live.make(id, threadOf('room', { folder, request }));
      for (const index of request.uploads.keys()) await syncFile(store.nameOf(uploadFile(index)));
      store.remove(UNFINISHED);
    } catch (error) {
      await this.remove(id);
      throw error;
    }
    this.clearOldest();
    return id;
  }

  open(id: string): Promise<LiveRoom> {
    return this.live.open(id);
  }

  has(id: string): boolean {
    return ROOM_ID.test(id) && hasSavedRoom(new FolderStore(this.folderOf(id)));
  }

  markAsOwned(id: string): void {
    const uploads = join(this.folderOf(id), UPLOADS);
    onFile(uploads, () => mkdirSync(uploads, { recursive: true }));
  }

  async remove(id: string): Promise<void> {
    await this.live.shut(id);
    this.clear(id);
  }

  close(): Promise<void> {
    return this.live.close();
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

  private reopen(id: string): StartThread {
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
    return threadOf('room', { folder });
  }

  private clearOldest(): void {
    const usedAt = (id: string) => statSync(this.folderOf(id), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    const ids = this.ids().filter((id) => !existsSync(join(this.folderOf(id), UPLOADS)));
    const oldest = ids.sort((a, b) => usedAt(b) - usedAt(a)).slice(LIMITS.keptRooms);
    for (const id of oldest) if (!this.live.has(id)) this.clear(id);
  }
}
