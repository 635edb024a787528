// Running Fort Detrick's books in tests, on packs that can be made to seem nearly full.
import { expect } from 'vitest';
import { operate } from '../../emulator/operator/unattended.ts';
import { beginJob } from '../../runs/job.ts';
import { Operator, prepare, runBook } from './machines.ts';

export const FILE = ['pack1', 'pack2', 'pack3', 'abstracts'];
export const fileOf = (run, names = FILE) => Object.fromEntries(names.map((name) => [name, run.output(name)]));

export async function done(name, inputs = {}) {
  const run = await runBook(name, inputs);
  expect(run.outcome, run.printed.slice(-500)).toEqual({ status: 'done' });
  return run;
}

/** A Boolean search in which each of IR08's two files holds only so many numbers. */
export async function searchWithRoomFor(most, inputs) {
  const { session, guide } = beginJob(await prepare('detrick-search', inputs));
  const room = new Operator(session);
  for (const _ of operate(session, guide)) {
    if (session.programName !== 'ir08' || guide.cue().kind !== 'run' || session.halts.length > 0) continue;
    const limits = ['POSITIVE', 'NEGATIVE'].map((file) => room.addressOf(file) + room.addressOf('MOST'));
    room.runUntil(({ machine }) => limits.every((address) => machine.peek(address) > 0n));
    for (const address of limits) room.machine.poke(address, BigInt(most));
  }
  return room;
}

/** The sector of pack 3, and the first character, of some words. */
const WORDS = {
  addressesUsed: [70_083 - 64_960, 4],
  nextLocation: [87_240 - 64_960, 0],
  endOfChain1745: [75_985 - 64_960, 136],
};

export function wordOf(pack3, word) {
  const [sector, at] = WORDS[word];
  return pack3.sectors
    .get(sector)
    .subarray(at, at + 4)
    .reduce((value, code) => value * 64 + code, 0);
}

export function withWord(pack3, word, value) {
  const [sector, at] = WORDS[word];
  const characters = pack3.sectors.get(sector)?.slice() ?? new Uint8Array(256);
  characters.set(
    [18, 12, 6, 0].map((shift) => (value >> shift) & 63),
    at,
  );
  return { kind: 'pack', sectors: new Map([...pack3.sectors, [sector, characters]]) };
}
