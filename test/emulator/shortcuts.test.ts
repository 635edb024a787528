// Bursts, skipped waiting loops and whole-block transfers must leave what single-stepping leaves.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../common/random.ts';
import { MILLISECOND } from '../../emulator/core/time.ts';
import { wordOf, XS3 } from '../../isa/univac1/characters.ts';
import { withProgram } from '../support/machines.ts';
import { inBursts, randomProgram, STATEMENTS, singly } from './random-programs.ts';

const PROGRAMS = 25;
/** A random program soon stops or loops, so it is started afresh at another statement this many times. */
const LEGS = 60;

function trace(room, legs, advance) {
  const { machine, session } = room;
  const { p, startKey } = session.type.panel;
  const moments = legs.map(({ key, entry, time, most }) => {
    machine.press(key);
    machine.writeRegister(p, entry);
    machine.press(startKey);
    advance(machine, machine.clock.now + time, most);
    return [machine.instructions, machine.clock.now, machine.status, session.p, session.a];
  });
  const { fields, storage } = machine.keeper.snapshot();
  return {
    moments,
    fields,
    storage: [...storage.values()].map(({ buffer }) => Buffer.from(buffer).toString('latin1')),
  };
}

test.each(['cdc160a', 'ibm7090', 'cdc3150', 'univac1'])('%s: random programs end as they do singly', async (name) => {
  const tally = { instructions: 0, read: 0, written: 0 };
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const random = new Random(seed);
    const { source, reel, clearKey, reads, writes } = randomProgram(name, random);
    const room = (await withProgram(name, source)).boot().run().mount(reads, reel).mount(writes);
    const { machine, session } = room;
    const legs = Array.from({ length: LEGS }, () => ({
      key: random.chance(0.2) ? clearKey : 'stop',
      entry: entryOf(session, room.addressOf(`S${random.between(0, STATEMENTS - 1)}`)),
      time: random.between(1, random.pick([0.2, 20, 2000]) * MILLISECOND),
      most: random.between(1, random.pick([20, 3000])),
    }));
    const [loaded, began, before] = [machine.keeper.snapshot(), machine.clock.now, machine.instructions];
    const stepped = trace(room, legs, singly);
    machine.clock.now = began;
    machine.keeper.restore(loaded);
    expect(trace(room, legs, inBursts)).toEqual(stepped);
    tally.instructions += machine.instructions - before;
    tally.read += room.view(reads).record;
    tally.written += room.view(writes).records;
  });
  await fc.assert(property, { numRuns: PROGRAMS, endOnFailure: true });
  expect(tally.instructions).toBeGreaterThan(10_000);
  expect(Math.min(tally.read, tally.written)).toBeGreaterThan(10);
});

/** The UNIVAC's counter holds characters, in excess three. */
const entryOf = ({ type }, address) =>
  type.name === 'univac1' ? wordOf(XS3.encode(String(address).padStart(3, '0'))) : BigInt(address);
