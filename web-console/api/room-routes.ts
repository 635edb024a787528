/** Making a room, talking to it, and moving files in and out. A client's names never become paths. */
import * as z from 'zod';
import { InputError, messageOf } from '../../common/input-error.ts';
import { nameSchema } from '../../emulator/core/actions.ts';
import { refuseBeyondBudget } from '../../runs/room/budget.ts';
import { commandSchema, modeSchema, type RoomMessage, speedSchema } from '../../runs/room/protocol.ts';
import type { NewRoom } from '../../runs/room/saved-room.ts';
import { checkShape, parseJson } from '../../tapes/formats/json.ts';
import { LONGEST_FILM_PHRASE } from '../../tapes/limits.ts';
import { LIMITS } from './limits.ts';
import { OPEN, type Socket } from './lines.ts';
import type { LiveRoom } from './live-room.ts';
import { ROOM_ID } from './open-rooms.ts';
import { type Asked, checked, get, NoSuchRoom, type Route, type Upload } from './route.ts';

/** Takes in a new room's uploads, in order. Gives what each unpacks to. */
export type Receive<File> = (file: File, index: number) => Promise<number>;

/** Where a shell keeps its rooms. */
export interface Rooms<File> {
  /** Gives the room's id. Nothing is left of a room that cannot be opened. */
  create(furnish: (receive: Receive<File>) => Promise<NewRoom>): Promise<string>;
  open(id: string): Promise<LiveRoom>;
  /** Neither opens the room nor counts as a use of it. */
  has(id: string): boolean | Promise<boolean>;
  /** Keeps the room from being cleared away. */
  markAsOwned(id: string): void | Promise<void>;
  remove(id: string): Promise<void>;
}

const inRoom = z.object({ id: z.string().regex(ROOM_ID, 'this is not the address of a room') });
const named = inRoom.extend({ name: nameSchema });
const count = z.coerce.number().int().nonnegative();
const runSchema = z.strictObject({ run: nameSchema });
const mannerSchema = z.object({ mode: modeSchema.optional(), speed: speedSchema.optional() });

const TICKS = ['title-words', 'skip-preparation', 'by-hand', 'terms-only'];

/** docs/operating.md lists the form's fields. JSON with `run` alone will do. */
async function furnish<File extends Upload>({ form, json }: Asked<File>, receive: Receive<File>): Promise<NewRoom> {
  const uploads: NewRoom['uploads'] = [];
  const questions: string[] = [];
  const fields = new Map<string, string>(form ? [] : Object.entries(checked(runSchema, json)));
  let unpackedBytes = 0;
  for await (const part of form ?? []) {
    if ('file' in part) {
      unpackedBytes += await receive(part.file, uploads.length);
      refuseBeyondBudget(unpackedBytes, part.file.name);
      uploads.push({ role: part.field, name: part.file.name });
    } else if (part.field === 'ask') questions.push(part.value);
    else fields.set(part.field, part.value);
  }
  const { run = '', sample, ...others } = Object.fromEntries(fields);
  const [titleWords, skipsPreparation, mountsByHand, termsOnly] = TICKS.map((name) => fields.has(name) || undefined);
  const manner = checked(mannerSchema, others);
  return { run, uploads, questions, titleWords, skipsPreparation, mountsByHand, termsOnly, sample, ...manner };
}

async function converse(socket: Socket, open: () => Promise<LiveRoom>): Promise<void> {
  const tell = (message: RoomMessage) => socket.send(JSON.stringify(message));
  const opening = open();
  socket.addEventListener('message', async ({ data }) => {
    try {
      const command = checkShape(commandSchema, parseJson(String(data), 'The message'), 'The message');
      (await opening).command(command);
    } catch (error) {
      tell({ type: 'refusal', message: messageOf(error) });
    }
  });
  try {
    const room = await opening;
    if (room.sockets.size >= LIMITS.pagesARoom)
      throw new InputError(`At most ${LIMITS.pagesARoom} pages can watch a room.`);
    if (socket.readyState === OPEN) room.watch(socket);
  } catch (error) {
    tell({ type: 'closed', message: messageOf(error) });
    socket.close();
  }
}

/** What can be read from a room, or taken home. */
function readings(rooms: Pick<Rooms<unknown>, 'open'>): Route[] {
  const read = <Given extends { id: string }>(
    path: string,
    schema: z.ZodType<Given>,
    ask: (room: LiveRoom, given: Given) => Promise<unknown>,
  ) => get(`rooms/:id/${path}`, schema, async (given) => ask(await rooms.open(given.id), given));
  const rows = named.extend({ from: count, count: count.max(500) });
  const numbered = named.extend({ index: count });
  const storage = inRoom.extend({ memory: nameSchema.optional(), words: count.min(1).max(512).optional() });
  const phrase = named.extend({ text: z.string().max(LONGEST_FILM_PHRASE) });
  return [
    read('paper/:name', rows, (room, { name, from, count }) => room.call('paper', name, from, count)),
    read('card/:name', numbered, (room, { name, index }) => room.call('card', name, index)),
    read('log', inRoom, (room) => room.call('log')),
    read('findings', inRoom, (room) => room.call('findings')),
    read('made', inRoom, (room) => room.call('made')),
    read('citation', inRoom, (room) => room.call('citation')),
    read('answers.csv', inRoom, (room) => room.call('answers')),
    read('debug', storage, (room, { memory, words }) => room.call('debug', memory, words)),
    read('locate', inRoom.extend({ at: nameSchema }), (room, { at }) => room.call('locate', at)),
    read('media/:name', named, (room, { name }) => room.call('download', name)),
    read('pdf/:name', named, (room, { name }) => room.call('pdf', name)),
    read('off-line/:name', named, (room, { name }) => room.call('offLine', name)),
    read('film/:name', named, (room, { name }) => room.call('film', name)),
    read('film/:name/frame', numbered, (room, { name, index }) => room.call('filmFrame', name, index)),
    read('film/:name/find', phrase, (room, { name, text }) => room.call('findOnFilm', name, text)),
    read('film/:name/pdf', named, (room, { name }) => room.call('filmPdf', name)),
    read('run.zip', inRoom, (room) => room.call('evidence')),
  ];
}

export function roomRoutes<File extends Upload>(rooms: Rooms<File>): Route<File>[] {
  /** Which of the rooms that a browser remembers are no longer here. */
  async function missing({ json }: Asked) {
    const ids = checked(z.array(z.string()), json);
    const found = await Promise.all(ids.map((id) => rooms.has(id)));
    return ids.filter((_, index) => !found[index]);
  }

  async function takeFile(
    id: string,
    { form = [] }: Asked,
    take: (room: LiveRoom, file: string, bytes: Uint8Array) => Promise<unknown>,
  ) {
    const room = await rooms.open(id);
    for await (const part of form) {
      if (!('file' in part)) continue;
      const shelved = await take(room, part.file.name, await part.file.bytes());
      await rooms.markAsOwned(id);
      return shelved;
    }
    throw new InputError('No file was sent.');
  }

  /** `name` is the device that the file is meant for. */
  async function bringIn(asked: Asked) {
    const { id, name } = checked(named, asked.given);
    return takeFile(id, asked, (room, ...file) => room.call('bringIn', name, ...file));
  }

  /** On a bare machine. Without `name`, the file's kind chooses the device. */
  const putInPlace = (isToBoot: boolean) => async (asked: Asked) => {
    const { id, name } = checked(named.partial({ name: true }), asked.given);
    return takeFile(id, asked, (room, ...file) => room.call('putInPlace', name, isToBoot, ...file));
  };

  /** A person may have typed it. */
  const addressed = ({ given: { id } }: Asked) => {
    if (ROOM_ID.test(String(id))) return String(id);
    throw new NoSuchRoom('There is no such room. A part of its address may be missing.');
  };
  const create = async (asked: Asked<File>) => ({ id: await rooms.create((receive) => furnish(asked, receive)) });
  return [
    { method: 'POST', path: 'rooms', status: 201, answer: create },
    { method: 'POST', path: 'missing-rooms', answer: missing },
    {
      method: 'DELETE',
      path: 'rooms/:id',
      status: 204,
      answer: async ({ given }) => rooms.remove(checked(inRoom, given).id),
    },
    { method: 'POST', path: 'rooms/:id/media/:name', answer: bringIn },
    { method: 'POST', path: 'rooms/:id/boot', answer: putInPlace(true) },
    { method: 'POST', path: 'rooms/:id/boot/:name', answer: putInPlace(true) },
    { method: 'POST', path: 'rooms/:id/input/:name', answer: putInPlace(false) },
    {
      method: 'SOCKET',
      path: 'rooms/:id/socket',
      attend: (socket, asked) => converse(socket, async () => rooms.open(addressed(asked))),
    },
    ...readings(rooms),
  ];
}
