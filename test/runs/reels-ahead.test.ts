// The next reel of a long sample is made on another thread. The run must be the same, whatever becomes of that thread.
import { expect, onTestFinished, test, vi } from 'vitest';
import { sha256 } from '../../runs/hash.ts';
import { MemoryStore } from '../../runs/memory-store.ts';
import { startReelThread, workerOf } from '../../runs/node/threads.ts';
import { ReelsAhead } from '../../runs/reels-ahead.ts';
import { runJob } from '../../runs/run-job.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { tapeOf } from '../../tapes/media.ts';
import { prepare } from '../support/machines.ts';
import { enter, FULL_SPEED, newRoom, WATCH } from '../support/rooms.ts';

const mounting = (medium, device = 'tm1') => ({ type: 'mount', device, medium });
const reelOf = (frame) => tapeOf([{ frames: Uint8Array.of(frame, frame) }]);

/** It answers only when it is told to, and then with a reel that shows where it came from. */
function threadByHand() {
  const thread = { orders: [], starts: 0, stop: vi.fn(), post: (order) => thread.orders.push(order) };
  const start = (listener) => Object.assign(thread, listener, { starts: thread.starts + 1 });
  const answer = () => {
    const image = writeMedium(reelOf(0o77));
    thread.onMessage({ label: thread.orders.at(-1).label, image, sha256: sha256(image) });
  };
  return { thread, start, answer };
}

function threeReels(start, isStored?) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const supply = (index) => ({ kind: 'tape', load: () => reelOf(index), sample: { name: 'file', index } });
  const supplies = new Map(['first', 'second', 'third'].map((name, index) => [name, supply(index)]));
  const reels = new ReelsAhead({ supplies, system: { name: 'convair' } }, start, isStored);
  reels.beforeSupplyMounted({ name: 'first' });
  return reels;
}

test('a reel from the real thread is stored as one made on the spot is, and a missing thread changes nothing', async () => {
  const steps = [{ say: 'Mount two reels.', do: [mounting('master-39'), mounting('master-40', 'tm2')] }];
  const job = { ...(await prepare('convair-forty-reels')), steps, films: {} };
  const last = vi.spyOn(job.supplies.get('master-40'), 'load');
  const filesWith = async (start) => {
    const store = new MemoryStore();
    await runJob(job, store, { startReelThread: start });
    return [...store.files].map(([file, bytes]) => [file, sha256(bytes)]);
  };
  const ahead = await filesWith(startReelThread);
  expect(last).not.toHaveBeenCalled();
  expect(await filesWith(workerOf('no-such-bundle', {}))).toEqual(ahead);
  expect(last).toHaveBeenCalledOnce();
});

test('a stuck thread is let go, and its reel is made on the spot', async () => {
  const { thread, start } = threadByHand();
  const reels = threeReels(start);
  const awaited = reels.awaitedBy(mounting('second'));
  expect([thread.orders, reels.awaitedBy(mounting('third'))]).toEqual([
    [{ label: 'second', system: 'convair', sample: 'file', index: 1 }],
    undefined,
  ]);
  vi.runAllTimers();
  await awaited;
  expect(thread.stop).toHaveBeenCalledOnce();
  expect(reels.supplies.get('second').load()).toEqual(reelOf(1));
});

test('a thread that has failed is not started again', () => {
  const { thread, start } = threadByHand();
  const reels = threeReels(start);
  thread.onEnd(new Error('It could not be fetched.'));
  reels.beforeSupplyMounted({ name: 'second' });
  expect([thread.starts, reels.awaitedBy(mounting('second')), reels.awaitedBy(mounting('third'))]).toEqual([
    1,
    undefined,
    undefined,
  ]);
});

test('a reel that a room has stored is neither ordered nor replaced', () => {
  const { thread, start, answer } = threadByHand();
  const stored = ['third'];
  const reels = threeReels(start, (name) => stored.includes(name));
  answer();
  expect(reels.supplies.get('second').load()).toEqual(reelOf(0o77));
  stored.push('second');
  reels.beforeSupplyMounted({ name: 'second' });
  expect([reels.supplies.get('second').load(), thread.orders.length]).toEqual([reelOf(1), 1]);
});

test('a room waits for its next reel with the clock still, and goes on when it comes', async () => {
  const { thread, start, answer } = threadByHand();
  const visitor = (await enter(await newRoom('convair-forty-reels'), 'this build', start)).send(FULL_SPEED, WATCH);
  const { session } = visitor.settle().room;
  const { moment } = session;
  expect([session.p, moment.idle, session.suppliesUsed.includes('master-2')]).toEqual(['0205', true, false]);
  answer();
  await Promise.resolve();
  expect(session.journal.at(-2)).toEqual({ ...moment, action: mounting('master-2') });
  expect(thread.orders.map(({ label }) => label)).toEqual(['master-2', 'master-3']);
  visitor.room.close();
  expect(thread.stop).toHaveBeenCalledOnce();
});
