import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sharedPath } from '../support/outside.ts';
import { fastest, folder, report, seconds, TAPEWORKS, wholeRun } from './measure.ts';

const CACM = sharedPath('collections/cacm.jsonl');
const RUNS = ['uniterm-index', 'mcoag', 'convair-search', 'detrick-search', 'shoebox'];
const MATERIAL = ['--collection', CACM, '--ask', 'sorting not hashing'];

function together() {
  const out = join(folder, 'compare');
  rmSync(out, { recursive: true, force: true });
  const words = [TAPEWORKS, 'compare', ...MATERIAL, '--out', out];
  return { seconds: seconds(() => execFileSync(process.execPath, words, { stdio: 'pipe' })) };
}

export async function bench() {
  if (!existsSync(CACM)) return report('compare', 'needs ../shared/collections/cacm.jsonl');
  const [all, ...each] = await fastest(3, together, ...RUNS.map((name) => () => wholeRun(name, ...MATERIAL)));
  const singly = each.reduce((sum, run) => sum + run.seconds, 0);
  const figure = `${all.seconds.toFixed(1)} s, against ${singly.toFixed(1)} s`;
  report('compare on CACM, against its five runs', figure, 'no longer', all.seconds <= singly);
}
