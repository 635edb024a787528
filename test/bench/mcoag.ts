import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import '../../runs/node/package.ts';
import { IBM_026 } from '../../isa/characters/keypunch.ts';
import { SAMPLES, syntheticFile } from '../../programs/mcoag/host/samples.ts';
import { linesOfMedium } from '../../tapes/formats/medium.ts';
import { scratchFile } from './measure.ts';
import { tenfold } from './tenfold.ts';

const ENTRIES = 3000;

const cardsIn = (name, [make]) => `cards=${scratchFile(name, linesOfMedium(make(), IBM_026).join('\n'))}`;

export async function bench() {
  const masters = new Map();
  await tenfold(
    'mcoag-build, 3,000 entries',
    ENTRIES,
    (count) => ['mcoag-build', '--input', cardsIn('building.txt', syntheticFile(count, 1).cards)],
    ({ out }, count) =>
      masters.set(count, `master=${scratchFile(`master-${count}.tap`, readFileSync(join(out, 'master.tap')))}`),
  );
  await tenfold('mcoag-table-iii, on them', ENTRIES, (count) => ['mcoag-table-iii', '--input', masters.get(count)]);
  const month = ['--input', cardsIn('month.txt', SAMPLES.update.series())];
  await tenfold('mcoag-update, on them', ENTRIES, (count) => ['mcoag-update', '--input', masters.get(count), ...month]);
}
