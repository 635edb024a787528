/** The rooms in IndexedDB. docs/formats.md describes it. */
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

/** A large file is a Blob, which the browser holds on its disk. */
export type Content = Uint8Array | Blob;

interface Entry {
  /** How many times it has been saved. A save is refused if another tab has made one meanwhile. */
  readonly saves: number;
  readonly savedAt: number;
  /** It holds a person's own files, and is never cleared away. */
  readonly isOwned: boolean;
}

interface Schema extends DBSchema {
  rooms: { key: string; value: Entry };
  files: { key: [room: string, file: string]; value: Content };
}

const BOTH = ['rooms', 'files'] as const;

/** Keys that are lists sort after all others. */
const filesOf = (id: string) => IDBKeyRange.bound([id], [id, []]);

/** It is opened for each use, so that it can be cleared or upgraded between them. */
async function using<Result>(work: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const database = await openDB<Schema>('tapeworks', 1, {
    upgrade(empty) {
      for (const name of BOTH) empty.createObjectStore(name);
    },
  });
  try {
    return await work(database);
  } finally {
    database.close();
  }
}

export const isStored = (id: string) => using(async (database) => (await database.count('rooms', id)) > 0);

/** A room that is not there has had no saves. */
export function readRoom(id: string): Promise<{ saves: number; files: [string, Content][] }> {
  return using(async (database) => {
    const reading = database.transaction(BOTH);
    const files = reading.objectStore('files');
    const [entry, keys, contents] = await Promise.all([
      reading.objectStore('rooms').get(id),
      files.getAllKeys(filesOf(id)),
      files.getAll(filesOf(id)),
      reading.done,
    ]);
    return { saves: entry?.saves ?? 0, files: keys.map(([, file], index) => [file, contents[index]]) };
  });
}

export const readFile = (id: string, file: string) => using((database) => database.get('files', [id, file]));

export interface Save {
  /** How many saves the room had before this one. */
  readonly after: number;
  readonly isOwned: boolean;
  /** A file with no content is removed. */
  readonly changes: readonly (readonly [string, Content | undefined])[];
}

/** Makes all the changes or none. Gives what became of the room, if it is no longer as the save expects. */
export function saveRoom(id: string, { after, isOwned, changes }: Save): Promise<'changed' | 'deleted' | undefined> {
  return using(async (database) => {
    const saving = database.transaction(BOTH, 'readwrite');
    const [rooms, files] = [saving.objectStore('rooms'), saving.objectStore('files')];
    const write = async () => {
      const entry = await rooms.get(id);
      if ((entry?.saves ?? 0) !== after) return entry ? 'changed' : 'deleted';
      await Promise.all([
        ...changes.map(async ([file, content]) =>
          content ? files.put(content, [id, file]) : files.delete([id, file]),
        ),
        rooms.put({ saves: after + 1, savedAt: Date.now(), isOwned: isOwned || Boolean(entry?.isOwned) }, id),
      ]);
      return undefined;
    };
    const abort = (error: unknown) => {
      // A request that is refused outright does not end its transaction.
      if (!saving.error) saving.abort();
      throw error;
    };
    return (await Promise.all([write().catch(abort), saving.done]))[0];
  });
}

export function markAsOwned(id: string): Promise<void> {
  return using(async (database) => {
    const { store, done } = database.transaction('rooms', 'readwrite');
    const entry = await store.get(id);
    await Promise.all([entry && store.put({ ...entry, isOwned: true }, id), done]);
  });
}

export function deleteRoom(id: string): Promise<void> {
  return using(async (database) => {
    const deleting = database.transaction(BOTH, 'readwrite');
    const files = deleting.objectStore('files').delete(filesOf(id));
    await Promise.all([files, deleting.objectStore('rooms').delete(id), deleting.done]);
  });
}

/** Of the rooms that hold nobody's own files, keeps those that were last saved. */
export async function clearOldest(kept: number): Promise<void> {
  const [ids, entries] = await using((database) => {
    const { store } = database.transaction('rooms');
    return Promise.all([store.getAllKeys(), store.getAll()]);
  });
  const rooms = entries.flatMap((entry, index) => (entry.isOwned ? [] : { ...entry, id: ids[index] }));
  for (const { id } of rooms.sort((one, other) => other.savedAt - one.savedAt).slice(kept)) await deleteRoom(id);
}
