/** A made-up file of harmless catalog entries, which holds the report's one example. */

import { once } from '../../../common/once.ts';
import { Random } from '../../../common/random.ts';
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import type { Citation } from '../../../tapes/formats/bibliography/citation.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import type { Sample, Series } from '../../system.ts';
import { detrickIntake } from './intake.ts';

/** The first two are the report's. */
const SAMPLE_CODES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    MICROBIOLOGY: '01745',
    VIRUSES: '02733',
    'AIR FILTERS': '00112',
    BIBLIOGRAPHIES: '00340',
    CALIBRATION: '00457',
    GLASSWARE: '01120',
    'LABORATORY SAFETY': '01502',
    MICROSCOPES: '01760',
    REFRIGERATION: '02215',
    SOILS: '02408',
    STATISTICS: '02466',
    'WATER SUPPLY': '02810',
  }),
);

const EXAMPLE: Readonly<Record<string, readonly string[]>> = {
  21138: ['MICROBIOLOGY'],
  27371: ['VIRUSES'],
  37734: ['MICROBIOLOGY', 'VIRUSES'],
  47630: ['MICROBIOLOGY', 'VIRUSES'],
};
const SUBJECTS = [...SAMPLE_CODES.keys()].slice(2);
const FORMS = ['A glossary of', 'A reading list on', 'Teaching notes on', 'A history of', 'A survey of journals on'];
const letter = (random: Random) => String.fromCharCode(64 + random.between(1, 26));

function entry(id: string, subjects: readonly string[], random: Random): Citation {
  const topic = subjects.join(' and ').toLowerCase();
  const year = random.between(1960, 1969);
  return {
    id,
    title: `${random.pick(FORMS)} ${topic}`,
    authors: [...new Set([`Author ${letter(random)}`, `Author ${letter(random)}`])],
    source: 'Synthetic sample',
    year,
    abstract: `This entry is synthetic. It stands for a library document about ${topic}.`,
    terms: subjects.map((subject) => SAMPLE_CODES.get(subject) ?? subject),
    published: [],
    cites: [],
    reports: [`TM-${year % 100}-${random.between(1, 40)}`],
    contracts: random.chance(0.5) ? [`SAMPLE-${random.between(101, 106)}`] : [],
    corporate: `Sample Laboratory ${random.between(1, 5)}`,
  };
}

export function syntheticFile(count: number, seed: number): Record<string, Series> {
  const random = new Random(seed);
  const entries = Array.from({ length: count }, (_, index) => {
    const subjects = Array.from({ length: random.between(1, 3) }, () => random.pickSkewed(SUBJECTS));
    const [id, given] = Object.entries(EXAMPLE)[index] ?? [String(50_000 + index)];
    return entry(id, given ?? [...new Set(subjects)], random);
  });
  const cards = [...SAMPLE_CODES].map(([meaning, code]) => `ADD ${code}  ${meaning}`);
  return { ...detrickIntake(entries).media, descriptors: [() => punchDeck(cards, CDC_026)] };
}

const sampleFile = once(() => syntheticFile(120, 1969));

const sample = (name: string, about: string): Sample => ({
  about,
  standing: 'synthetic',
  series: () => sampleFile()[name],
});

export const SAMPLES = {
  descriptors: sample('descriptors', "A thesaurus of twelve subjects, two of them the report's"),
  documents: sample('documents', "120 documents, four of them with the numbers and subjects of the report's example"),
};
