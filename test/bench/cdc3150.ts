import { existsSync } from 'node:fs';
import { readJsonLines, sharedPath } from '../support/outside.ts';
import { report, scratchFile, trial, wholeRun } from './measure.ts';
import { besideSimh } from './simh.ts';

const CACM = sharedPath('collections/cacm.jsonl');

async function measureLoading() {
  const collection = readJsonLines(CACM).map((each) => JSON.stringify(each));
  const load = (lines) => wholeRun('detrick-load', '--collection', scratchFile('part.jsonl', lines.join('\n')));
  const [tenth, whole] = [await load(collection.filter((_, at) => at % 10 === 0)), await load(collection)];
  const met = whole.seconds < 30 && whole.megabytes < 512;
  report('detrick-load, all of CACM', `${whole.seconds.toFixed(1)} s, ${whole.megabytes} MB`, '30 s, 512 MB', met);
  const [wall, emulated] = [whole.seconds / tenth.seconds, whole.record.emulatedSeconds / tenth.record.emulatedSeconds];
  const figure = `${wall.toFixed(1)} x; ${emulated.toFixed(1)} x emulated`;
  report('detrick-load, against every tenth record', figure, '15 x', wall <= 15);
}

export async function bench() {
  if (!existsSync(CACM)) return report('3150', 'needs ../shared/collections/cacm.jsonl');
  const { seconds, searches } = await besideSimh("3150, on SHOEBOX's searches", () => trial('shoebox', CACM), 1);
  report('SHOEBOX, a search of all CACM', `${(seconds / searches).toFixed(2)} s`, 'under 1 s', seconds < searches);
  await besideSimh("3150, on Fort Detrick's search", () => trial('detrick', CACM), 1);
  await measureLoading();
}
