/** The rooms that are open. Each has one thread at a time, and is closed when it has long gone unwatched. */
import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import { InputError } from '../../common/input-error.ts';
import type { StartThread } from '../../runs/thread.ts';
import { LIMITS, tooSlow } from './limits.ts';
import { LiveRoom } from './live-room.ts';

export const ROOM_ID = /^[0-9a-f]{32}$/;
const MINUTE = 60_000;

/** It cannot be guessed. */
export const newRoomId = () => bytesToHex(randomBytes(16));

export class OpenRooms {
  private readonly live = new Map<string, LiveRoom>();
  private readonly closing = new Map<string, Promise<void>>();
  private readonly sweeper = setInterval(() => this.closeIdle(LIMITS.idleMinutes * MINUTE), MINUTE);

  /** `reopen` gives the thread of a saved room, or throws if there is no such room. */
  constructor(private readonly reopen: (id: string) => StartThread) {}

  has(id: string): boolean {
    return this.live.has(id) || this.closing.has(id);
  }

  /** A run's zip may ask for any amount of work, so a new room is given only so long. The caller shuts one that fails. */
  async make(id: string, startThread: StartThread): Promise<void> {
    const room = this.start(id, startThread);
    await new Promise((resolve, reject) => {
      const deadline = setTimeout(() => reject(tooSlow(LIMITS.jobMinutes)), LIMITS.jobMinutes * MINUTE);
      room.opened.then(resolve, reject).finally(() => clearTimeout(deadline));
    });
  }

  async open(id: string): Promise<LiveRoom> {
    const known = this.live.get(id);
    if (known?.isProvisional && !known.isUnsaved && known.sockets.size === 0) this.shut(id);
    while (this.closing.has(id)) await this.closing.get(id);
    const room = this.live.get(id) ?? this.start(id, this.reopen(id));
    await room.opened;
    return room;
  }

  async shut(id: string): Promise<void> {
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
  closeIdle(milliseconds: number, most = Number.POSITIVE_INFINITY): boolean {
    const idle = [...this.live].filter(
      ([, { isReady, isUnsaved, sockets, lastUsed }]) =>
        isReady && !isUnsaved && sockets.size === 0 && Date.now() - lastUsed >= milliseconds,
    );
    for (const [id] of idle.sort(([, a], [, b]) => a.lastUsed - b.lastUsed).slice(0, most)) this.shut(id);
    return idle.length > 0;
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await Promise.all([...this.live.keys(), ...this.closing.keys()].map((id) => this.shut(id)));
  }

  private start(id: string, startThread: StartThread): LiveRoom {
    if (this.live.size >= LIMITS.openRooms && !this.closeIdle(0, 1)) {
      throw new InputError(`${LIMITS.openRooms} rooms are in use, which is the limit. Close one, and try again.`);
    }
    const room = new LiveRoom(startThread);
    const forget = () => this.live.get(id) === room && this.live.delete(id);
    this.live.set(id, room);
    room.opened.catch(forget);
    room.ended.then(forget);
    return room;
  }
}
