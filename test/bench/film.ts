// The microfilm recorder, as a whole command, on full frames of an index.
import { spawnSync } from 'node:child_process';
import { writeTape } from '../../tapes/formats/tape/image.ts';
import { ADVANCE, filmTape, indexFrame, vector } from '../support/film.ts';
import { fastest, REPORT_MEMORY, report, scratchFile, TAPEWORKS } from './measure.ts';

function exposing(name, count, frame, status = 0) {
  const tape = scratchFile(name, writeTape(filmTape(...Array.from({ length: count }, (_, at) => frame(at + 1)))));
  const words = ['--import', REPORT_MEMORY, TAPEWORKS, 'film', tape, `${tape}.pdf`];
  return () => {
    const began = performance.now();
    const child = spawnSync(process.execPath, words, { encoding: 'utf8' });
    const seconds = (performance.now() - began) / 1000;
    if (child.status !== status) throw new Error(child.stderr);
    return { seconds, megabytes: Math.round(Number(child.stderr.trim().split('\n').at(-1)) / 1024) };
  };
}

export async function bench() {
  const [tenth, whole, refused] = await fastest(
    3,
    exposing('tenth.tap', 300, indexFrame),
    exposing('whole.tap', 3000, indexFrame),
    exposing('long.tap', 20_001, () => [...Array(500).fill(vector(0, 0, 9, 9)), ADVANCE], 2),
  );
  const figure = (result) => `${result.seconds.toFixed(1)} s, ${result.megabytes} MB`;
  const growth = whole.seconds / tenth.seconds;
  report('Film: 3,000 full frames', figure(whole), '30 s, 300 MB', whole.seconds < 30 && whole.megabytes < 300);
  report('Film: against a tenth as many', `${growth.toFixed(1)} times`, '15 times', growth <= 15);
  report('Film: refusing 20,001 frames on 60 MB of tape', figure(refused), '2 s', refused.seconds < 2);
}
