// Rooms in memory, with no server. A room's frames come only when a test asks for them.
import { expect, onTestFinished, vi } from 'vitest';
import { StoreError } from '../../common/store.ts';
import { zipArchive } from '../../runs/archive.ts';
import { fileInMemory } from '../../runs/input-file.ts';
import { MemoryStore } from '../../runs/memory-store.ts';
import { replayArchive } from '../../runs/replay.ts';
import { createRoom, loadRoom } from '../../runs/room/keeping.ts';
import { Room } from '../../runs/room/room.ts';
import { servicesOf } from '../../runs/room/services.ts';

export const FULL_SPEED = { type: 'speed', speed: 'full' };
export const DO_STEP = { type: 'do-step' };
export const PUT_RIGHT = { type: 'put-right' };
export const SKIP = { type: 'skip' };
export const WATCH = { type: 'mode', mode: 'watch' };

export const acting = (...actions) => ({ type: 'act', actions });
export const pressing = (...keys) => acting(...keys.map((key) => ({ type: 'press', key })));

/** Its changes can be made to fail. */
export class FaultyStore extends MemoryStore {
  changes = 0;
  fails = (_change: number) => false;

  write(file, content) {
    this.attempt(file);
    super.write(file, content);
  }

  move(from, to) {
    this.attempt(to);
    super.move(from, to);
  }

  remove(path) {
    this.attempt(path);
    super.remove(path);
  }

  private attempt(file) {
    if (this.fails(this.changes++)) throw new StoreError(`${file}: the disk is full.`);
  }
}

export async function newRoom(run, store = new FaultyStore(), request = {}) {
  await createRoom(store, { run, uploads: [], questions: [], ...request });
  return store;
}

export const copyOf = (store) => new FaultyStore(store.files);
export const textIn = (store, file) => Buffer.from(store.files.get(file)).toString();

export function editJson(store, file, edit) {
  const value = JSON.parse(textIn(store, file));
  edit(value);
  store.files.set(file, Buffer.from(JSON.stringify(value)));
}

/** Until the test ends, the wall clock moves by `wall.step` milliseconds at each look, and no timer fires. */
export function fakeWallTime(step = 0.01) {
  const wall = { step, now: 0 };
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => {
    wall.now += wall.step;
    return wall.now;
  });
  onTestFinished(() => {
    clock.mockRestore();
    vi.useRealTimers();
  });
  return wall;
}

export async function enter(store, build = 'this build', startReelThread?) {
  const kept = await loadRoom(store);
  if (!vi.isFakeTimers()) fakeWallTime();
  const visitor = {
    view: undefined,
    refusals: [],
    send(...commands) {
      for (const command of commands) room.obey(command);
      return visitor;
    },
    /** Runs frames until the room is paused, or at rest with nothing for the book to do. */
    settle() {
      for (let seen = ''; seen !== JSON.stringify(visitor.view); room.frame()) seen = JSON.stringify(visitor.view);
      return visitor;
    },
  };
  const hear = ({ view, message }) => {
    if (view) visitor.view = view;
    else visitor.refusals.push(message);
  };
  const room = new Room(kept, build, hear, undefined, startReelThread);
  room.frame();
  return Object.assign(visitor, { room, ...servicesOf(room) });
}

/** Gives the record of the room's zip, having checked that it replays. */
export async function replayed(visitor) {
  const { record, difference } = await replayArchive(
    zipArchive(fileInMemory('run.zip', (await visitor.evidence()).bytes)),
  );
  expect(difference).toBeUndefined();
  return record;
}
