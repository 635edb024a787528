/** The rooms that this browser has been in. A room's address is its only key, so the server lists none. */
import { accepted } from './api.ts';
import { shell } from './shell.ts';

const KEY = 'rooms';
const MOST_REMEMBERED = 200;

export interface SavedRoom {
  readonly id: string;
  readonly title: string;
  /** Where its run stood: "step 2 of 7", "finished". */
  readonly standing: string;
  /** In milliseconds since 1970. */
  readonly visited: number;
}

const isRoom = (room: Partial<SavedRoom> | null) =>
  [room?.id, room?.title, room?.standing].every((field) => typeof field === 'string') &&
  typeof room?.visited === 'number';

/** The latest first. None, in a browser that refuses storage. */
export function savedRooms(): SavedRoom[] {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? '[]').filter(isRoom);
  } catch {
    return [];
  }
}

function keep(rooms: readonly SavedRoom[]): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(rooms.slice(0, MOST_REMEMBERED)));
  } catch {
    // The room is still at its address.
  }
}

const others = (id: string) => savedRooms().filter((room) => room.id !== id);

export const rememberRoom = (room: Omit<SavedRoom, 'visited'>) =>
  keep([{ ...room, visited: Date.now() }, ...others(room.id)]);

export const forgetRoom = (id: string) => keep(others(id));

/** Those of these rooms that the shell does not have. None, if it cannot be asked. */
export async function missingRooms(ids: readonly string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const response = await shell.request('missing-rooms', { method: 'POST', json: ids }).catch(() => undefined);
  return response?.ok ? response.json() : [];
}

/** A room that was not deleted stays on the list. */
export async function deleteRoom(id: string): Promise<void> {
  await accepted(shell.request(`rooms/${encodeURIComponent(id)}`, { method: 'DELETE' }));
  forgetRoom(id);
}
