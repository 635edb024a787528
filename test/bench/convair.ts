import { execFileSync } from 'node:child_process';
import { batchCards, syntheticReels } from '../../programs/convair/host/samples.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { measureTwoPasses } from './convair-two-pass.ts';
import { fastest, report, scratchFile, seconds as secondsOf, TAPEWORKS, trial, wholeRun } from './measure.ts';

const REELS = 40;
const FEWER_REELS = 10;
/** The search is compute-bound when a reel takes this much longer than it does under the report's load. */
const SLOWED = 1.05;

function measureLoads() {
  const minutes = (terms, model = '160g') => trial('convairReel', terms, model).minutes;
  const show = (work, time) => report(`A reel, ${work}`, `${time.toFixed(2)} emulated minutes, before the rewind`);
  const tapeTime = minutes(70);
  show('70 terms', tapeTime);
  show('200 terms', minutes(200));
  show("70 terms, at the 160-A's cycle time", minutes(70, '160a'));
  let terms = 75;
  while (minutes(terms) < SLOWED * tapeTime) terms += 5;
  report('The search turns compute-bound', `at ${terms} terms in 12 inquiries`, 'by 200', terms <= 200);
}

async function measureForty() {
  const [{ seconds, megabytes, lines, record, out }] = await fastest(3, () => wholeRun('convair-forty-reels'));
  const times = record.emulatedSeconds / seconds;
  const figure = `${seconds.toFixed(1)} s, ${times.toFixed(0)} x real time, ${megabytes} MB`;
  report('convair-forty-reels, as a whole command', figure, '10 s, 512 MB', seconds <= 10 && megabytes < 512);
  report('Its replay', `${secondsOf(() => execFileSync(process.execPath, [TAPEWORKS, 'replay', out])).toFixed(1)} s`);
  const minutes = record.emulatedSeconds / 60 / REELS;
  report(
    'Each of those reels',
    `${minutes.toFixed(2)} emulated minutes`,
    '7, within 25%',
    Math.abs(minutes / 7 - 1) <= 0.25,
  );
  const peakBy = (reel) => lines.find(({ text }) => text.includes(`reel ${reel} `)).megabytes;
  const [early, late] = [FEWER_REELS, REELS].map(peakBy);
  report(
    'Its memory, by the 10th reel and by the 40th',
    `${early} MB, then ${late} MB`,
    'no more than 25% up',
    late < 1.25 * early,
  );
  const silence = Math.max(...lines.map((line, at) => line.seconds - (lines[at - 1]?.seconds ?? 0)));
  report('Its progress', `a line at least every ${silence.toFixed(1)} s`);
}

/** On reels from files, as a person's own would be. */
async function measureGrowth() {
  const cards = ['--input', `cards=${scratchFile('batch.txt', batchCards(70).join('\n'))}`];
  const reels = syntheticReels(7500 * REELS, 1).master.map((make, at) => [
    '--input',
    `master=${scratchFile(`reel-${at}.tap`, writeMedium(make()))}`,
  ]);
  const search = (count) => wholeRun('convair-forty-reels', ...cards, ...reels.slice(0, count).flat());
  const [few, all] = [await search(FEWER_REELS), await search(REELS)];
  const each = (run, count) => `${(run.seconds / count).toFixed(2)} s a reel, ${run.megabytes} MB`;
  const isEven = all.seconds / REELS < (1.25 * few.seconds) / FEWER_REELS && all.megabytes < 1.25 * few.megabytes;
  report(
    `${FEWER_REELS} reels from files, then ${REELS}`,
    `${each(few, FEWER_REELS)}; ${each(all, REELS)}`,
    'no more than 25% up',
    isEven,
  );
}

export async function bench() {
  const [{ seconds }] = await fastest(3, () => wholeRun('convair-search'));
  report('convair-search, as a whole command', `${seconds.toFixed(2)} s`, 'under 2 s', seconds < 2);
  measureLoads();
  await measureTwoPasses();
  await measureForty();
  await measureGrowth();
}
