/** room.json, and the last good one before it. docs/formats.md describes them. */
import * as z from 'zod';
import { asBytes } from '../../common/bytes.ts';
import { InputError } from '../../common/input-error.ts';
import { FromNewerRelease } from '../../common/release.ts';
import { holds, type ReadableStore, type Store, tooLarge } from '../../common/store.ts';
import { journalEntrySchema, momentSchema } from '../../emulator/operator/journal.ts';
import { longList, readVersioned } from '../../tapes/formats/json.ts';
import { readText } from '../../tapes/formats/text.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { freeFileName } from '../file-names.ts';
import { storedInputSchema, storedSchema } from '../stored-file.ts';
import { storedMachineSchema } from '../stored-machine.ts';
import { modeSchema, speedSchema } from './protocol.ts';

export const ROOM_FORMAT = 'tapeworks-room/2';
const FIRST_ROOM_FORMAT = 'tapeworks-room/1';
export const ROOM_FILE = 'room.json';
const PREVIOUS_FILE = 'room.previous.json';
const FIRST_FORMAT_FILE = 'room.format-1.json';

const addresses = z.array(z.int().nonnegative()).default([]);

/** How the work is shared with the attendant. */
const habitsSchema = z.object({
  /** The book does the steps that only prepare, flat out. */
  skipsPreparation: z.boolean().optional(),
  /** The person does the attendant's steps that are marked `byHand`. */
  mountsByHand: z.boolean().optional(),
});

/** All that a person can change in a room. */
const stateSchema = habitsSchema.extend({
  mode: modeSchema,
  speed: speedSchema,
  paused: z.string().optional(),
  breakpoints: addresses,
  watchpoints: addresses,
  /** Why the run book was shut. */
  unguided: z.string().optional(),
  journal: longList(journalEntrySchema),
  at: momentSchema,
});

const requestSchema = habitsSchema.extend({
  run: z.string(),
  /** Upload n is the file uploads/n. `name` is the person's own name for it. */
  uploads: z.array(z.object({ role: z.string(), name: z.string() })),
  questions: z.array(z.string()),
  titleWords: z.boolean().optional(),
  /** The questions are asked of the index terms alone, as in a comparison. */
  termsOnly: z.boolean().optional(),
  /** The system whose sample bibliography is the collection. */
  sample: z.string().optional(),
});

const carriedInputSchema = storedInputSchema.extend({ listing: storedSchema.optional() });

const firstRoomSchema = z.object({
  format: z.literal(FIRST_ROOM_FORMAT),
  ...requestSchema.shape,
  inputs: z.array(carriedInputSchema),
  ...stateSchema.shape,
});

const roomSchema = firstRoomSchema.extend({
  format: z.literal(ROOM_FORMAT),
  ...storedMachineSchema.shape,
  book: storedSchema,
  /** The record of the run whose zip it was opened from. */
  original: storedSchema.extend({ remarks: z.array(z.string()) }).optional(),
});

const anyRoomSchema = z.discriminatedUnion('format', [roomSchema, firstRoomSchema]);

export type RoomState = z.infer<typeof stateSchema>;
export type RoomRequest = z.infer<typeof requestSchema>;
export type NewRoom = RoomRequest & Partial<Pick<RoomState, 'mode' | 'speed'>>;
export type CarriedInput = z.infer<typeof carriedInputSchema>;
export type FirstRoom = z.infer<typeof firstRoomSchema>;
export type SavedRoom = z.infer<typeof roomSchema>;

export const hasSavedRoom = (store: ReadableStore) => holds(store, ROOM_FILE) || holds(store, PREVIOUS_FILE);

export class RoomFile {
  /** What is wrong with room.json, if the save before it had to be read. */
  damage?: string;
  private lastGood?: { readonly bytes: Uint8Array; readonly format: string };
  private isDamageKept = false;

  constructor(private readonly store: Store) {}

  load(): SavedRoom | FirstRoom {
    try {
      return this.read(ROOM_FILE);
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof FromNewerRelease) throw error;
      this.damage = error.message;
      try {
        return this.read(PREVIOUS_FILE);
      } catch {
        throw error;
      }
    }
  }

  /** Nothing that was there is lost: not the last save, a damaged file, or a room of the first format. */
  save(room: SavedRoom): void {
    const { store, lastGood } = this;
    const bytes = asBytes(JSON.stringify(room));
    if (bytes.length > MOST_MEDIUM_BYTES) throw tooLarge(ROOM_FILE, MOST_MEDIUM_BYTES);
    if (this.damage !== undefined && !this.isDamageKept && holds(store, ROOM_FILE)) {
      store.move(ROOM_FILE, freeFileName('room.damaged', '.json', store.list('')));
    }
    this.isDamageKept = true;
    if (lastGood?.format === FIRST_ROOM_FORMAT) store.write(FIRST_FORMAT_FILE, lastGood.bytes);
    if (lastGood) store.write(PREVIOUS_FILE, lastGood.bytes);
    store.write(ROOM_FILE, bytes);
    this.lastGood = { bytes, format: ROOM_FORMAT };
  }

  private read(file: string): SavedRoom | FirstRoom {
    const name = this.store.nameOf(file);
    const bytes = this.store.read(file, MOST_MEDIUM_BYTES);
    const room = readVersioned(anyRoomSchema, [ROOM_FORMAT, FIRST_ROOM_FORMAT], readText(bytes, name), name);
    this.lastGood = { bytes, format: room.format };
    return room;
  }
}
