import { fastest, report, trial, wholeRun } from './measure.ts';

export async function bench() {
  const [sort] = await fastest(3, () => trial('univacSort'));
  const times = sort.emulatedSeconds / sort.seconds;
  report('UNIVAC I, on the sort', `${times.toFixed(0)} x real time`, '5000 x', times >= 5000);

  const { seconds, megabytes, record } = await wholeRun('uniterm-index');
  const figure = `${seconds.toFixed(1)} s, ${megabytes} MB; ${(record.emulatedSeconds / 3600).toFixed(1)} h emulated`;
  report('uniterm-index, 16,000 cards', figure, '30 s, 512 MB', seconds < 30 && megabytes < 512);
}
