// However a run is sliced, stepped or rewound, it ends in the same state at the same emulated time.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../common/random.ts';
import { Debugger } from '../../emulator/operator/debugger.ts';
import { History } from '../../emulator/operator/history.ts';
import { beginJob } from '../../runs/job.ts';
import { prepare, runBook, stateOf, withProgram } from '../support/machines.ts';

const RUNS = ['convair-profiles', 'mcoag', 'detrick-update', 'uniterm-hyphens'];

describe.each(RUNS)('%s', (name) => {
  test('gives the same bytes when it is sliced, stepped and rewound at random', async () => {
    const unbroken = stateOf((await runBook(name)).session);
    const { at, instructions } = unbroken.moment;
    const job = await prepare(name);
    const property = fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      const { session, guide } = beginJob(job);
      const history = new History(session);
      const { machine } = session;
      let rewinds = 6;
      for (let cue = guide.cue(); cue.kind !== 'done'; cue = guide.cue()) {
        if (cue.kind === 'lost') throw new Error(`Lost at "${cue.say}"`);
        if (cue.kind === 'act') session.act(cue.actions[0]);
        else if (random.chance(0.2)) for (let step = 0; step < 300; step++) machine.advance(cue.until, 1);
        else
          machine.advance(
            Math.min(cue.until, machine.clock.now + random.between(1, at / 40)),
            random.between(1, instructions / 40),
          );
        if (random.chance(0.1)) history.mark();
        if (!random.chance(0.04) || rewinds-- <= 0) continue;
        if (random.chance(0.5)) history.toTime(Math.round(machine.clock.now * (1 - random.fraction() / 4)));
        else if (random.chance(0.6)) history.stepBack(random.between(1, 1000));
        else history.toAction(session.journal.length - 1);
      }
      expect(stateOf(session)).toEqual(unbroken);
    });
    fc.assert(property, { numRuns: 4, endOnFailure: true });
  });
});

test('breakpoints and watchpoints stop the debugger where they should', async () => {
  const room = (await withProgram('cdc160a', ' LDN 1\nMARK NOP\n STD 20\n HLT')).boot();
  const traps = new Debugger(room.machine);
  traps.breakpoints.add(room.addressOf('MARK'));
  expect(traps.advance(Number.POSITIVE_INFINITY)).toEqual({ kind: 'breakpoint', address: 0o101 });
  traps.watchpoints.add(0o20);
  expect(traps.advance(Number.POSITIVE_INFINITY)).toEqual({ kind: 'watchpoint', address: 0o20, before: 0n, after: 1n });
});
