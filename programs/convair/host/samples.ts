/** The tapes and decks that the runs use when they are given none. */

import { Random } from '../../../common/random.ts';
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import type { Sample, Series } from '../../system.ts';
import { exhibitItems } from './exhibits.ts';
import { linearRecord, linearTape } from './linear-tape.ts';
import { accessionOf, byAccession, type NasaItem } from './nasa-item.ts';
import { masterTape } from './sample-master.ts';
import { inquiryCards, labelOf } from './spec-cards.ts';
import { SYNTHETIC_TERMS, type SyntheticFile, syntheticItems } from './synthetic.ts';

const CITATIONS_A_REEL = 7500;
const FIRST_NUMBER = 999_999;
const DATE_IN = '680306';

const BACK_FILE: SyntheticFile = { count: 600, seed: 1, firstYear: 62, lastYear: 67 };
const NEWEST_MONTH: SyntheticFile = { count: 180, seed: 2, firstYear: 68, lastYear: 68 };

/** Within a year's series the exhibits keep their own order, which their misread numbers would not give. */
function bySeries(one: NasaItem, other: NasaItem): number {
  return accessionOf(one).slice(0, 3).localeCompare(accessionOf(other).slice(0, 3));
}

const backFile = () => [...exhibitItems('A-1', 'A-2'), ...syntheticItems(BACK_FILE)].sort(bySeries);
const newestMonth = () => [...exhibitItems('figure 3-1', 'A-5'), ...syntheticItems(NEWEST_MONTH)].sort(bySeries);
const indexedSeries = (letter: string) =>
  exhibitItems('A-4')
    .filter((item) => accessionOf(item)[2] === letter)
    .sort(byAccession);

export function syntheticReels(count: number, seed: number): { master: Series; linear: Series } {
  const file = { count, seed, firstYear: 62, lastYear: 68 };
  const firsts = Array.from({ length: Math.ceil(count / CITATIONS_A_REEL) }, (_, reel) => reel * CITATIONS_A_REEL);
  const items = (first: number) => syntheticItems(file, first, first + CITATIONS_A_REEL);
  return {
    master: firsts.map((first) => () => masterTape(items(first), FIRST_NUMBER - first, DATE_IN)),
    linear: firsts.map((first) => () => linearTape(Array.from(items(first), linearRecord))),
  };
}

/** Twelve inquiries with this many terms among them, each of the form A.B.C.(D+E...) with a rare term in it. */
export function batchCards(termCount: number): string[] {
  const random = new Random(termCount);
  const inquiries = Array.from({ length: 12 }, (_, index) => {
    const terms = new Set<string>();
    while (terms.size < Math.floor((termCount + index) / 12)) terms.add(random.pick(SYNTHETIC_TERMS));
    const labels = [...terms].map((_, each) => labelOf(each));
    const equation = [...labels.slice(0, 3), `(${labels.slice(3).join('+')})`].join('.');
    return inquiryCards(index + 1, [...terms], equation.replace('.()', ''));
  });
  return [...inquiries.flat(), '$ EOJ'];
}

const reel = (about: string, items: () => NasaItem[], firstNumber: number): Sample => ({
  about,
  standing: 'synthetic',
  series: () => [() => masterTape(items(), firstNumber, DATE_IN)],
});

export const SAMPLES: Readonly<Record<string, Sample>> = {
  master: reel('600 citations, mixed with the real ones of exhibits A-1 and A-2', backFile, FIRST_NUMBER),
  activity: reel(
    'A month of 180 citations, mixed with the real ones of figure 3-1 and exhibit A-5',
    newestMonth,
    339_999,
  ),
  irad: { ...reel('The research reports of exhibit A-3', () => exhibitItems('A-3'), 9999), standing: 'period' },
  'report-numbers': {
    about: 'The numbers of exhibit A-4, as records with nothing else in them: a reel of series N, and one of series X',
    standing: 'period',
    series: () => [...'NX'].map((letter, reel) => () => masterTape(indexedSeries(letter), 9999 - 1000 * reel, DATE_IN)),
  },
  linear: {
    about:
      'A month of 180 citations as NASA would have sent it, mixed with the real ones of figure 3-1 and exhibit A-5',
    standing: 'synthetic',
    series: () => [() => linearTape(newestMonth().map(linearRecord))],
  },
  'whole-file': {
    about: '300,000 citations on 40 reels',
    standing: 'synthetic',
    series: () => syntheticReels(300_000, 1).master,
  },
  batch: {
    about: 'Twelve questions, with 70 terms among them',
    standing: 'synthetic',
    series: () => [() => punchDeck(batchCards(70), CDC_026)],
  },
};
