/** The decks and tapes that the runs use when they are given none. The 1965 collection is lost: these entries are made up. */

import { Random } from '../../../common/random.ts';
import { IBM_026 } from '../../../isa/characters/keypunch.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import type { Sample, Series } from '../../system.ts';
import {
  CLASSIFICATIONS,
  dictionaryCards,
  HQMC_CATEGORIES,
  MCLFDC_CATEGORIES,
  readTerms,
  SOURCE_FIELD,
  type Term,
} from './dictionary.ts';
import { entryCards, hasRoom, TITLE_COLUMNS } from './entry.ts';
import { bcdTape } from './off-line.ts';

const PERIOD_SIZE = 3000;
const A_MONTH = 40;
/** Each of its characters is all ones. */
const HI_PAD = '"';
/** Appendix B lists these in field 5 only. Table III asks for them in field 4 and finds documents, so cards had them there. */
const ALSO_SUBJECTS = ['SH', 'TN'];

/** `months` are months of entry, over which the entries are spread. */
function syntheticEntries(count: number, seed: number, firstNumber: number, months: readonly string[]): string[] {
  const random = new Random(seed);
  const dictionary = readTerms();
  const sources = dictionary.filter(({ field }) => field === SOURCE_FIELD);
  const descriptors = [
    ...dictionary.filter(({ field }) => field !== SOURCE_FIELD),
    ...dictionary.filter(({ code }) => ALSO_SUBJECTS.includes(code)).map((term) => ({ ...term, field: 4 })),
  ];
  return Array.from({ length: count }, (_, index) => {
    const terms: Term[] = [];
    for (let tries = random.between(3, 9); tries > 0; tries--) {
      const term = random.pick(descriptors);
      if (hasRoom(terms, term) && !terms.includes(term)) terms.push(term);
    }
    const letters = [HQMC_CATEGORIES, MCLFDC_CATEGORIES, CLASSIFICATIONS].map((group) =>
      random.pick(Object.keys(group)),
    );
    return entryCards({
      accessions: [String(firstNumber + index).padStart(6, '0')],
      filing: months[Math.floor((index * months.length) / count)] + letters.join(''),
      source: random.pick(sources).code,
      year: String(random.between(60, 65)),
      terms,
      title: `SYNTHETIC ENTRY ON ${terms
        .slice(0, 2)
        .map(({ meaning }) => meaning)
        .join(' AND ')}`.slice(0, TITLE_COLUMNS),
    });
  }).flat();
}

const backFile = (count = PERIOD_SIZE, seed = 1) =>
  syntheticEntries(count, seed, 1, ['0165', '0265', '0365', '0465', '0565', '0665']);
const deck = (cards: () => string[]): Series => [() => punchDeck(cards(), IBM_026)];
const building = (entries: string[]) => ['DICTIONARY', ...dictionaryCards(), '', 'MASTER', ...entries, '', ''];

function masterTape(entries: readonly string[]) {
  const cards = [...entries, HI_PAD.repeat(72), HI_PAD.repeat(78)];
  return bcdTape(cards.map((card, index) => card.padEnd(index % 2 === 0 ? 72 : 78)));
}

export const syntheticFile = (count: number, seed: number) => ({ cards: deck(() => building(backFile(count, seed))) });

const synthetic = (about: string, series: Series): Sample => ({ about, standing: 'synthetic', series: () => series });

export const SAMPLES: Readonly<Record<string, Sample>> = {
  master: synthetic('The master file of 3,000 entries', [() => masterTape(backFile())]),
  dictionary: {
    about: "The dictionary of codes, model-restored from the report's appendices A and B",
    standing: 'period',
    series: () => [() => bcdTape([...dictionaryCards(), ''].map((card) => card.padEnd(72)))],
  },
  building: synthetic(
    'Cards for 3,000 entries, behind those of the real dictionary',
    deck(() => building(backFile())),
  ),
  update: synthetic(
    'July 1965: two deletions, forty new entries, and their bulletins',
    deck(() => [
      ...['DELETE', '000017', '999999', ''],
      ...['ADD', ...syntheticEntries(A_MONTH, 2, PERIOD_SIZE + 1, ['0765']), ''],
      ...['LIST', '0765  JULY 1965', ''],
      ...['DESCRIPTOR', '0765', ''],
    ]),
  ),
};
