/** A short month with three faulty records, one of each kind that Convert's exception tape takes. */
import type { Sample } from '../../system.ts';
import { linearRecord, linearTape } from './linear-tape.ts';
import type { NasaItem } from './nasa-item.ts';
import { syntheticItems } from './synthetic.ts';

/** By the record's place in the month. convair-exceptions.json has the cards that put each right. */
const SPOILT: Readonly<Record<number, (item: NasaItem) => string>> = {
  3: (item) => linearRecord(item).replace('$AUTHOR', ' AUTHOR'),
  10: (item) => linearRecord({ ...item, descriptive: [...item.descriptive, '3QPUBL- SOURCE'] }),
  17: (item) => linearRecord({ ...item, terms: item.terms.map((term, at) => (at === 5 ? `7${term.slice(1)}` : term)) }),
};

export const soundMonth = () => [...syntheticItems({ count: 24, seed: 3, firstYear: 68, lastYear: 68 })];

export const FAULTY_MONTH: Sample = {
  about: 'A month of 24 citations as NASA would have sent it, three of them spoilt',
  standing: 'synthetic',
  series: () => [() => linearTape(soundMonth().map((item, at) => (SPOILT[at] ?? linearRecord)(item)))],
};
