/** A room on disk: what was asked for, the files brought in, and the journal. docs/formats.md describes it. */
import { join } from 'node:path';
import * as z from 'zod';
import { journalEntrySchema, momentSchema } from '../../emulator/operator/journal.ts';
import { readVersioned } from '../../tapes/formats/json.ts';
import { readText } from '../../tapes/formats/text.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import type { InputFile } from '../input-file.ts';
import type { JobRequest } from '../job.ts';
import { writeWhole } from '../node/files.ts';
import { hostFile } from '../node/own-files.ts';
import { storedInputSchema } from '../record.ts';
import { modeSchema, speedSchema } from './protocol.ts';

const ROOM_FORMAT = 'tapeworks-room/1';
export const ROOM_FILE = 'room.json';
export const UPLOADS = 'uploads';
/** The role under which a bibliography is uploaded. */
export const COLLECTION = 'collection';

const savedRoomSchema = z.object({
  format: z.literal(ROOM_FORMAT),
  run: z.string(),
  /** Upload n is the file uploads/n. `name` is the person's own name for it. */
  uploads: z.array(z.object({ role: z.string(), name: z.string() })),
  questions: z.array(z.string()),
  mode: modeSchema,
  speed: speedSchema,
  /** Every medium that has been mounted, so that the journal replays even after our programs change. */
  inputs: z.array(storedInputSchema),
  journal: z.array(journalEntrySchema),
  at: momentSchema,
});

export type SavedRoom = z.infer<typeof savedRoomSchema>;

export function newRoom(run: string, uploads: SavedRoom['uploads'], questions: string[]): SavedRoom {
  const at = { at: 0, instructions: 0, idle: true };
  return {
    format: ROOM_FORMAT,
    run,
    uploads,
    questions,
    mode: 'operate',
    speed: 'period',
    inputs: [],
    journal: [],
    at,
  };
}

export function saveRoom(folder: string, room: SavedRoom): void {
  writeWhole(join(folder, ROOM_FILE), JSON.stringify(room));
}

export function loadRoom(folder: string): SavedRoom {
  const text = readText(hostFile(join(folder, ROOM_FILE)).read(MOST_MEDIUM_BYTES), ROOM_FILE);
  return readVersioned(savedRoomSchema, ROOM_FORMAT, text, ROOM_FILE);
}

export const uploadPath = (folder: string, index: number) => join(folder, UPLOADS, String(index));

/** An upload can name no other file. */
export function requestOf(folder: string, { uploads, questions }: SavedRoom): JobRequest {
  const files = uploads.map(({ role, name }, index) => {
    const file: InputFile = { name, read: hostFile(uploadPath(folder, index)).read };
    return { role, file };
  });
  const collection = files.find(({ role }) => role === COLLECTION)?.file;
  return { inputs: files.filter(({ role }) => role !== COLLECTION), collection, questions };
}
