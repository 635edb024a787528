/** The site's rooms: each is kept in the browser's database, and has a Web Worker while it is open. */
import { InputError } from '../../common/input-error.ts';
import { weighUpload } from '../../runs/room/budget.ts';
import type { NewRoom } from '../../runs/room/saved-room.ts';
import { LIMITS } from '../api/limits.ts';
import type { LiveRoom } from '../api/live-room.ts';
import { newRoomId, OpenRooms } from '../api/open-rooms.ts';
import type { Receive, Rooms } from '../api/room-routes.ts';
import type { Upload } from '../api/route.ts';
import { clearOldest, deleteRoom, isStored, markAsOwned } from './database.ts';
import { sharedAmongTabs } from './tabs.ts';
import { threadOf } from './threads.ts';

/** What a room's worker is started with. With a request, it makes the room first. */
export interface RoomOrder {
  readonly id: string;
  readonly request?: NewRoom;
  readonly uploads?: readonly Blob[];
}

/** A browser that refuses storage still has its rooms in memory. */
const ignore = () => undefined;

export class BrowserRooms implements Rooms<Upload> {
  private readonly live = new OpenRooms((id) => this.threadFor({ id }));

  async create(furnish: (receive: Receive<Upload>) => Promise<NewRoom>): Promise<string> {
    const id = newRoomId();
    const uploads: Blob[] = [];
    const request = await furnish(async (file) => {
      if (uploads.length >= LIMITS.uploadsARoom)
        throw new InputError(`${file.name}: a room is opened with at most ${LIMITS.uploadsARoom} files.`);
      const bytes = (await file.bytes()) as Uint8Array<ArrayBuffer>;
      uploads.push(new Blob([bytes]));
      return weighUpload(bytes);
    });
    try {
      await this.live.make(id, this.threadFor({ id, request, uploads }));
    } catch (error) {
      await this.remove(id).catch(ignore);
      throw error;
    }
    clearOldest(LIMITS.keptRooms).catch(ignore);
    return id;
  }

  open(id: string): Promise<LiveRoom> {
    return this.live.open(id);
  }

  async has(id: string): Promise<boolean> {
    return this.live.has(id) || ((await isStored(id).catch(ignore)) ?? false);
  }

  markAsOwned(id: string): Promise<void> {
    return markAsOwned(id).catch(ignore);
  }

  async remove(id: string): Promise<void> {
    await this.live.shut(id);
    if (await isStored(id).catch(ignore)) await deleteRoom(id);
  }

  /** A page shows one room at a time, and a phone has memory for few. */
  private threadFor(order: RoomOrder) {
    this.live.closeIdle(0);
    const { id } = order;
    // A tab that takes the room up a second time does not make it again.
    const orders = [order];
    return sharedAmongTabs(id, (listener) => threadOf('room', orders.pop() ?? { id })(listener));
  }
}
