import { MOST_CARDS } from '../../programs/uniterm/host/converter.ts';
import { syntheticDecks } from '../../programs/uniterm/host/samples.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { fastest, report, scratchFile, trial, wholeRun } from './measure.ts';

const figureOf = ({ seconds, megabytes, record }) =>
  `${seconds.toFixed(1)} s, ${megabytes} MB; ${(record.emulatedSeconds / 3600).toFixed(1)} h emulated`;

/** The whole job on a made-up deck and its change cards. A few of the cards are repeats, and are not punched. */
function wholeJob(count) {
  const inputs = Object.entries(syntheticDecks(count, 1960)).flatMap(([role, [make]]) => [
    '--input',
    `${role}=${scratchFile(`uniterm-${role}.cbn`, writeMedium(make()))}`,
  ]);
  return wholeRun('uniterm-index', ...inputs);
}

export async function bench() {
  const [sort] = await fastest(3, () => trial('univacSort'));
  const times = sort.emulatedSeconds / sort.seconds;
  report('UNIVAC I, on the sort', `${times.toFixed(0)} x real time`, '5000 x', times >= 5000);

  const period = await wholeRun('uniterm-index');
  report(
    'uniterm-index, 16,000 cards',
    figureOf(period),
    '30 s, 512 MB',
    period.seconds < 30 && period.megabytes < 512,
  );

  const [tenth, most] = [await wholeJob(MOST_CARDS / 10), await wholeJob(MOST_CARDS)];
  report(
    'uniterm-index, nearly 50,000 cards',
    figureOf(most),
    '60 s, 512 MB',
    most.seconds < 60 && most.megabytes < 512,
  );
  const growth = [most.seconds / tenth.seconds, most.record.emulatedSeconds / tenth.record.emulatedSeconds];
  const figure = `${growth[0].toFixed(1)} x; ${growth[1].toFixed(1)} x in emulated time`;
  report('uniterm-index, that against a tenth as many', figure, '15 x', growth[0] <= 15);
}
