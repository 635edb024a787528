import { existsSync } from 'node:fs';
import { runBook } from '../support/machines.ts';
import { readJsonLines, sharedPath } from '../support/outside.ts';
import { bestOf, report, scratchFile, seconds, wholeRun } from './measure.ts';
import { reportRate } from './simh.ts';

const CACM = sharedPath('collections/cacm.jsonl');

export async function bench() {
  if (!existsSync(CACM)) return report('3150', 'needs ../shared/collections/cacm.jsonl');
  const collection = readJsonLines(CACM);
  const load = (records) =>
    wholeRun(
      'detrick-load',
      '--collection',
      scratchFile('part.jsonl', records.map((each) => JSON.stringify(each)).join('\n')),
    );
  const [tenth, whole] = [load(collection.filter((_, at) => at % 10 === 0)), load(collection)];
  const met = whole.wall < 30 && whole.megabytes < 512;
  report('detrick-load, all of CACM', `${whole.wall.toFixed(1)} s, ${whole.megabytes} MB`, '30 s, 512 MB', met);
  const [wall, emulated] = [whole.wall / tenth.wall, whole.record.emulatedSeconds / tenth.record.emulatedSeconds];
  report(
    'detrick-load, against every tenth record',
    `${wall.toFixed(1)} x; ${emulated.toFixed(1)} x emulated`,
    '15 x',
    wall <= 15,
  );

  const room = await runBook('shoebox', { collection, typed: ['HELP'] });
  const search = () =>
    room.act({ type: 'type', device: 'typewriter', text: 'FIND LIST* AND "DATA STRUCTURES"\n' }).run();
  const before = room.machine.instructions;
  const time = bestOf(3, () => seconds(search));
  report('SHOEBOX, a search of all CACM', `${time.toFixed(2)} s`, 'under 1 s', time < 1);
  reportRate('3150, on that search', (room.machine.instructions - before) / 3 / time / 1e6, 1);
}
