/** A made-up bibliography whose every term is in the 1965 dictionary, so that MCOAG can be compared with the others. */
import { Random } from '../../../common/random.ts';
import type { SampleBibliography } from '../../system.ts';

const CITATIONS = 300;
const SEED = 1965;

const THINGS = ['aircraft', 'helicopters', 'submarine', 'torpedo', 'jet', 'ammunition', 'cruiser', 'antenna'];
const USES = ['reconnaissance', 'rescue', 'supply', 'patrol', 'anti-submarine', 'anti-aircraft', 'air support'];
const PLACES = ['Vietnam', 'Korea', 'Pacific Ocean', 'Panama', 'Okinawa', 'Alaska', 'Europe'];
const QUALITIES = ['reliability', 'effectiveness', 'speed', 'accuracy', 'vulnerability', 'endurance'];

function citations() {
  const random = new Random(SEED);
  return Array.from({ length: CITATIONS }, (_, index) => {
    const things = [...new Set([random.pick(THINGS), random.pickSkewed(THINGS)])];
    const [use, place, quality] = [USES, PLACES, QUALITIES].map((terms) => random.pick(terms));
    return {
      id: `S${String(index + 1).padStart(3, '0')}`,
      title: `Synthetic: ${things.join(' and ')} for ${use}, ${place}`,
      year: random.between(1960, 1965),
      terms: [...things, use, place, quality],
    };
  });
}

export const BIBLIOGRAPHY: SampleBibliography = {
  title: 'Made-up military studies',
  file: 'synthetic-studies.jsonl',
  standing: 'synthetic',
  about: `${CITATIONS} made-up reports, indexed with terms from the Marine Corps' dictionary of 1965, so that all five systems know them.`,
  examples: [
    'helicopters and vietnam',
    'submarine and korea not torpedo',
    '(helicopters or jet) and (rescue or supply)',
  ],
  citations,
};
