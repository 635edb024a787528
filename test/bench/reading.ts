// Reading a bibliography takes time in proportion to its length, in every format. The times are the processor's.
import { readBibliography } from '../../tapes/formats/bibliography/bibliography.ts';
import { WRITERS } from '../tapes/bibliography-writers.ts';
import { fastest, report } from './measure.ts';

const CITATIONS = 300_000;

const citation = (_, at) => ({
  id: `k${at}`,
  title: `On the sorting of thread by looms, part ${at}`,
  authors: [`Ambry${at % 997}, Pim`, 'Müller, J.'],
  source: 'Loom Letters',
  year: 1950 + (at % 70),
  terms: ['looms', `thread ${at % 5003}`, `shuttle ${at % 101}`, 'machine learning'],
});

async function timed(bytes, count) {
  const began = process.cpuUsage();
  const { citations } = await readBibliography(bytes, 'file');
  const { user, system } = process.cpuUsage(began);
  if (citations.length !== count) throw new Error(`${citations.length} of ${count} citations were read.`);
  return { seconds: (user + system) / 1e6 };
}

export async function bench() {
  for (const [format, write] of Object.entries(WRITERS)) {
    const [small, large] = [CITATIONS / 10, CITATIONS].map((length) =>
      Buffer.from(write(Array.from({ length }, citation))),
    );
    const [tenth] = await fastest(2, () => timed(small, CITATIONS / 10));
    const { seconds } = await timed(large, CITATIONS);
    const growth = seconds / tenth.seconds;
    const figure = `${seconds.toFixed(1)} s for ${Math.round(large.length / 2 ** 20)} MB, ${growth.toFixed(1)} x a tenth`;
    report(`Reading 300,000 citations, ${format}`, figure, '15 x a tenth', growth < 15);
  }
}
