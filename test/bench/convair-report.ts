// Report at the size of Convair's whole file. The index is checked against a plain sort.
import { strict as assert } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { syntheticReels } from '../../programs/convair/host/samples.ts';
import { syntheticItems } from '../../programs/convair/host/synthetic.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { indexOf } from '../reference/convair-report.ts';
import { report, scratchFile } from './measure.ts';
import { tenfold } from './tenfold.ts';

const wordsFor = (card) => (count) => [
  'convair-report',
  ...['--input', `cards=${scratchFile('report.txt', `${card}\nE,\n`)}`],
  ...syntheticReels(count, 1).master.flatMap((make, at) => [
    '--input',
    `master=${scratchFile(`reel-${at}.tap`, writeMedium(make()))}`,
  ]),
];

function checkIndex({ out, record }, count) {
  const items = syntheticItems({ count, seed: 1, firstYear: 62, lastYear: 68 });
  const expected = indexOf(Array.from(items, ({ fixed, reports }) => [fixed.slice(2, 10), reports]));
  const printed = readFileSync(join(out, 'printer.txt'), 'utf8')
    .split('\f')
    .flatMap((sheet) => [0, 30, 60, 90].flatMap((at) => sheet.split('\n').map((line) => line.slice(at, at + 28))))
    .filter((line) => /\d\d[ANX]\d{5}$/.test(line));
  assert.deepEqual(
    printed,
    expected.map(([number, accession]) => number.padEnd(20) + accession),
  );
  report(
    `  ${printed.length} entries agree with the model`,
    `${(record.emulatedSeconds / 3600).toFixed(1)} emulated hours`,
  );
}

export async function bench() {
  await tenfold('A-4, the index of 300,000 citations on 40 reels', 300_000, wordsFor('R,A-4'), checkIndex);
  await tenfold('A-1, all 7,500 citations of a reel', 7500, wordsFor('R,A-1'));
}
