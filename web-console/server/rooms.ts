/** Every room: a folder with a name that cannot be guessed, and a worker thread while it is open. */
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../common/input-error.ts';
import { onFile } from '../../runs/node/files.ts';
import { ROOM_FILE, UPLOADS } from '../../runs/room/saved-room.ts';
import { LIMITS } from './limits.ts';
import { LiveRoom } from './live-room.ts';

export const ROOM_ID = /^[0-9a-f]{32}$/;
const MINUTE = 60_000;

export class NoSuchRoom extends InputError {}

export class Rooms {
  private readonly live = new Map<string, LiveRoom>();
  private readonly root: string;
  private readonly sweeper = setInterval(() => this.closeIdle(LIMITS.idleMinutes * MINUTE), MINUTE).unref();

  constructor(data: string) {
    this.root = join(data, 'rooms');
    onFile(this.root, () => mkdirSync(this.root, { recursive: true, mode: 0o700 }));
  }

  /** `furnish` writes the room's files. Nothing is left of a room that cannot be opened. */
  async create(furnish: (folder: string) => Promise<void>): Promise<string> {
    const id = randomBytes(16).toString('hex');
    try {
      await furnish(this.folderOf(id));
      await this.open(id);
    } catch (error) {
      await this.remove(id);
      throw error;
    }
    this.clearOldest();
    return id;
  }

  async open(id: string): Promise<LiveRoom> {
    const room = this.live.get(id) ?? this.start(id);
    await room.opened;
    return room;
  }

  /** Keeps the room from being cleared away. */
  markAsOwned(id: string): void {
    mkdirSync(join(this.folderOf(id), UPLOADS), { recursive: true });
  }

  async remove(id: string): Promise<void> {
    await this.live.get(id)?.close();
    rmSync(this.folderOf(id), { recursive: true, force: true });
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await Promise.all([...this.live.values()].map((room) => room.close()));
  }

  private folderOf(id: string): string {
    return join(this.root, id);
  }

  private start(id: string): LiveRoom {
    if (!existsSync(join(this.folderOf(id), ROOM_FILE))) throw new NoSuchRoom('There is no such room.');
    if (this.live.size >= LIMITS.openRooms && !this.closeIdle(0, 1)) {
      throw new InputError(`${LIMITS.openRooms} rooms are in use, which is the limit. Close one, and try again.`);
    }
    const room = new LiveRoom(this.folderOf(id));
    this.live.set(id, room);
    room.ended.then(() => this.live.get(id) === room && this.live.delete(id));
    return room;
  }

  /** Closes the rooms that have gone unwatched longest. False if there is none. */
  private closeIdle(milliseconds: number, most = Number.POSITIVE_INFINITY): boolean {
    const idle = [...this.live].filter(
      ([, room]) => room.sockets.size === 0 && Date.now() - room.lastUsed >= milliseconds,
    );
    for (const [id, room] of idle.sort(([, a], [, b]) => a.lastUsed - b.lastUsed).slice(0, most)) {
      this.live.delete(id);
      room.close();
    }
    return idle.length > 0;
  }

  private clearOldest(): void {
    const savedAt = (id: string) =>
      statSync(join(this.folderOf(id), ROOM_FILE), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    const ids = readdirSync(this.root).filter(
      (id) => ROOM_ID.test(id) && !existsSync(join(this.folderOf(id), UPLOADS)),
    );
    const oldest = ids.sort((a, b) => savedAt(b) - savedAt(a)).slice(LIMITS.keptRooms);
    for (const id of oldest) if (!this.live.has(id)) rmSync(this.folderOf(id), { recursive: true, force: true });
  }
}
