/** The Picatinny uniterm index, as it plugs in. */
import { factsAbout } from '../../../emulator/core/provenance.ts';
import { intakeFacts } from '../../intake.ts';
import type { RetrievalSystem } from '../../system.ts';
import { checkChanges, checkPostings, unitermIntake } from './cards.ts';
import { converter } from './converter.ts';
import { bill, costTable, RATES } from './costs.ts';
import { HALTS } from './halts.ts';
import { listBesideIndex } from './hyphens.ts';
import { KEYS } from './keys.ts';
import { unitermLosses } from './losses.ts';
import { withReelChanges } from './older-books.ts';
import { checkFileA } from './reels.ts';
import { SAMPLES, syntheticDecks } from './samples.ts';
import { SEARCHING } from './searching.ts';

const REPORT = 'A. M. Anzalone and G. Cohn, An Index to Ordnance Reports, 1962';
const PROGRAMS = ['edit', 'sort', 'count', 'number', 'change', 'displace', 'replace', 'layout'];

export const system: RetrievalSystem = {
  name: 'uniterm',
  title: "Picatinny Arsenal's uniterm index",
  year: 1960,
  machine: 'univac1',
  about:
    'Each term of 990 reports was punched on a card. The UNIVAC sorted, corrected and laid them out as a book, ' +
    'which was bound twice, side by side, so that a reader could find the numbers that two terms share.',
  report: REPORT,
  hourlyRate: RATES[1],
  bill,
  twinIndex: true,
  programs: Object.fromEntries(PROGRAMS.map((name) => [name, `programs/uniterm/programs/${name}.asm`])),
  halts: HALTS,
  samples: SAMPLES,
  keys: KEYS,
  decks: {
    postings: { about: 'One term and serial number to a card', check: checkPostings },
    changes: { about: 'Change cards', check: checkChanges },
  },
  ...converter(),
  reelChecks: { 'file-a': checkFileA },
  completeSteps: withReelChanges,
  accounts: { costs: costTable },
  synthetic: syntheticDecks,
  intake: unitermIntake,
  searching: SEARCHING,
  losses: unitermLosses,
  showpieces: { hyphens: listBesideIndex },
  provenance: {
    sources: [REPORT],
    adNumber: {
      basis: 'It is a paper about the index. The AD numbers in its references are those of the index itself.',
    },
    facts: [
      ...factsAbout('The programs', [
        [
          'steps',
          'documented',
          'Files A and B; changes to either by item location; references; the limit of 25; the nine rules of the layout.',
          'The text, and table II',
        ],
        [
          'anomaly',
          'documented',
          'A hyphen in a sign column sorted what followed largest first. It was cured by shifting right, sorting and shifting back.',
          'The text. Here it comes from the T order alone, whose rule rests on this same paper',
        ],
        [
          'cure',
          'ours',
          'Every term is shifted, and each word one place further than the last.',
          'A shift of one place can bring another hyphen to a sign column',
        ],
        [
          'code',
          'ours',
          'Every order; the columns of the cards; the lists and messages; leaving out repeated postings; a group taller than a page going on under its term on the next.',
          'The paper gives no code or card layout',
        ],
        [
          'reels',
          'ours',
          'A program counts its blocks, and stops for another reel when one is full. The link blocks that end a reel and begin the next. The converter writes them too, and its reel change is taken to last as long as one on the computer.',
          "The paper does not speak of reels, but its 16,000 cards would not fit on one at ten words each. FLOW-MATIC's files had a label block and an end-of-reel sentinel, in another form",
        ],
      ]),
      ...intakeFacts([
        [
          'intake',
          'ours',
          "The host punches a card for each term of a person's citations, in the order given, and numbers them in volumes of 999. The UNIVAC does all the sorting.",
          'It stands where the indexers and the keypunch stood',
        ],
        [
          'answers',
          'ours',
          'The UNIVAC is asked nothing. For a question, the host looks each term up in the printed index and compares the numbers under them.',
          'It stands where a reader stood, with the two bindings of figure 4',
        ],
      ]),
      ...factsAbout('Data', [
        [
          'deck',
          'synthetic',
          'The postings and the change cards.',
          'The cards are lost. The slips follow figure 3 and table I',
        ],
      ]),
    ],
    figures: [
      {
        measure: 'Computer hours: first list, changes, final index',
        reported: '2.5, 9 and 4.8',
        ours: '4.3, 4.2 and 3.5',
        note: "From costs.txt of uniterm-index, with its 40 reel changes. The paper's hours are table III's dollars at $120 an hour, and include set-up and reruns. Our sort merges two ways and does not read ahead, which is the likely reason that our first list is slower.",
      },
      {
        measure: 'Posting cards, and change cards',
        reported: 'About 16,000 and 4,000',
        ours: '15,838 and 3,472',
        note: "The synthetic deck. The 16,000 is worked out from the paper's 5,605 terms at 2.9 postings each",
      },
      {
        measure: 'Terms before and after editing',
        reported: '5,605 and 3,816',
        ours: '4,584 and 3,210',
        note: 'The synthetic deck, whose vocabulary is not fitted to these',
      },
    ],
  },
};
