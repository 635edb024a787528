// The rule for a full-size job: under 60 s and 512 MB, and at most fifteen times as long as a tenth of it.
import { readFileSync } from 'node:fs';
import { report, wholeRun } from './measure.ts';

/** The processor time of the children that have ended, which Linux counts in hundredths of a second. */
function childrenSeconds() {
  const [user, system] = readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ').slice(13, 15);
  return (Number(user) + Number(system)) / 100;
}

async function timedRun(words) {
  const before = childrenSeconds();
  const run = await wholeRun(...words);
  return { ...run, cpu: childrenSeconds() - before };
}

/** `wordsFor` gives a run's name and arguments for a size. `after` is shown each finished run, and its size. */
export async function tenfold(work, size, wordsFor, after = (_run, _size) => {}) {
  const runs = [];
  for (const each of [size / 10, size]) {
    runs.push(await timedRun(wordsFor(each)));
    after(runs.at(-1), each);
  }
  const [tenth, { seconds, cpu, megabytes }] = runs;
  const figure = `${seconds.toFixed(1)} s, ${cpu.toFixed(1)} s of CPU, ${megabytes} MB`;
  report(work, figure, '60 s, 512 MB', seconds < 60 && megabytes < 512);
  const [wall, processor] = [seconds / tenth.seconds, cpu / tenth.cpu];
  report('  against a tenth', `${wall.toFixed(1)} x; ${processor.toFixed(1)} x in CPU`, '15 x', processor <= 15);
}
