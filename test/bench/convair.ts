import { batchCards, syntheticReels } from '../../programs/convair/samples.ts';
import { roomFor, withProgram } from '../support/machines.ts';
import { bestOf, report, seconds, wholeRun } from './measure.ts';
import { reportRate } from './simh.ts';

const TIGHT_LOOP = ['TOP LDI 20', ' ADD 21', ' SCC 5252', ' STD 21', ' AOD 20', ' NZB TOP', ' ZJB TOP'].join('\n');
const LOOP_INSTRUCTIONS = 1e8;

async function searchOneReel(reel, terms, model) {
  const room = (await roomFor('convair-search', {}, { model })).mount('tm1', reel).mount('tm3');
  room
    .mount('reader', 'search')
    .mount('reader', batchCards(terms))
    .boot()
    .runUntil(() => room.view('tm1').record > 0);
  const { instructions, clock } = room.machine;
  const began = clock.now;
  const wall = seconds(() => room.run());
  return {
    minutes: (room.session.halts[0].at - began) / 6e10,
    rate: (room.machine.instructions - instructions) / wall / 1e6,
  };
}

export async function bench() {
  const loop = (await withProgram('cdc160a', TIGHT_LOOP)).boot().run(1e6);
  reportRate(
    '160-A, a tight loop',
    LOOP_INSTRUCTIONS / bestOf(3, () => seconds(() => loop.run(LOOP_INSTRUCTIONS))) / 1e6,
    1,
  );

  const wall = bestOf(3, () => wholeRun('convair-search').wall);
  report('convair-search, as a whole command', `${wall.toFixed(2)} s`, 'under 2 s', wall < 2);

  const reel = syntheticReels(7500, 1).master[0]();
  // At the 160-A's cycle time the search never waits for tape, so no waiting loop is counted.
  reportRate('160-A, on Search', (await searchOneReel(reel, 200, '160a')).rate, 1.5);
  for (const terms of [70, 150, 200, 250, 300]) {
    report(
      `One reel, ${terms} terms in 12 inquiries`,
      `${(await searchOneReel(reel, terms, '160g')).minutes.toFixed(2)} emulated minutes`,
    );
  }

  const whole = wholeRun('convair-forty-reels');
  const times = whole.record.emulatedSeconds / whole.wall;
  const figure = `${whole.wall.toFixed(1)} s, ${times.toFixed(0)} x real time, ${whole.megabytes} MB`;
  report(
    `Forty reels, ${(whole.record.emulatedSeconds / 2400).toFixed(1)} emulated minutes each`,
    figure,
    '500 x, 512 MB',
    times >= 500 && whole.megabytes < 512,
  );
}
