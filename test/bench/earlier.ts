// Today's Tapeworks beside an earlier commit, which is built afresh from the repository. The two take turns.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, sharedPath } from '../support/outside.ts';
import { fastest, folder, productIn, report, TODAY } from './measure.ts';
import { kernels } from './simh.ts';
import { firstOutput, sampleRuns } from './start-up.ts';

const CACM = sharedPath('collections/cacm.jsonl');
/** Two timings of one build differ by about this much. */
const NOISE = 0.05;

function build(commit) {
  const archive = spawnSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 2 ** 28 });
  if (archive.status !== 0) return undefined;
  const root = join(folder, 'earlier');
  mkdirSync(root);
  execFileSync('tar', ['-x'], { cwd: root, input: archive.stdout });
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'));
  execFileSync(process.execPath, ['scripts/build.js'], { cwd: root });
  return root;
}

export async function bench({ beside: commit }) {
  const root = build(commit);
  if (!root) return report(`Beside ${commit}`, 'needs git, and that commit');
  const earlier = productIn(root);
  const inTurn = (rounds, measure) => fastest(rounds, ...[TODAY, earlier].map((product) => () => measure(product)));

  function compare(work, [now, then], aim) {
    const times = then.seconds / now.seconds;
    const memory = now.megabytes ? `; ${now.megabytes} MB` : '';
    const figure = `${now.seconds.toFixed(2)} s against ${then.seconds.toFixed(2)}: ${times.toFixed(2)} x${memory}`;
    const isSmall = !(now.megabytes >= 512);
    const [mark, least] = aim ? [`${aim} x, 512 MB`, aim] : ['no slower', 1 - NOISE];
    report(`${work}, beside ${commit}`, figure, mark, times >= least && isSmall);
  }
  const compareRuns = async (rounds, aim, ...words) =>
    compare(words[0], await inTurn(rounds, ({ wholeRun }) => wholeRun(...words)), aim);

  await compareRuns(3, 2.5, 'convair-forty-reels');
  await compareRuns(5, 1.5, 'uniterm-index');
  if (existsSync(CACM)) await compareRuns(5, 1.5, 'detrick-load', '--collection', CACM);
  for (const kernel of kernels)
    compare(`7090, ${kernel.name}`, await inTurn(5, ({ trial }) => trial('kernel', kernel)));

  const listed = execFileSync(process.execPath, [join(root, 'dist/tapeworks.js'), 'list'], { encoding: 'utf8' });
  const pairs = [];
  for (const { name } of (await sampleRuns()).filter(({ name }) => listed.split(/\s+/).includes(name))) {
    pairs.push(await inTurn(5, (product) => firstOutput(name, product)));
  }
  const total = (side) => ({ seconds: pairs.reduce((sum, pair) => sum + pair[side].seconds, 0) / pairs.length });
  compare(`First output, the mean of ${pairs.length} samples`, [total(0), total(1)]);
  const [worst] = pairs.sort(([a, b], [c, d]) => b.seconds / a.seconds - d.seconds / c.seconds);
  compare(`  the worst, ${worst[0].name}`, worst);
}
