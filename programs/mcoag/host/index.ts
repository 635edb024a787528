/** The MCOAG system, as it plugs in. */
import { factsAbout } from '../../../emulator/core/provenance.ts';
import type { HaltMeaning } from '../../../emulator/operator/run-book.ts';
import { intakeFacts } from '../../intake.ts';
import type { RetrievalSystem } from '../../system.ts';
import { BIBLIOGRAPHY } from './bibliography.ts';
import { checkDataDeck } from './deck-check.ts';
import { mcoagIntake } from './intake.ts';
import { KEYS } from './keys.ts';
import { mcoagFailure, mcoagLosses } from './losses.ts';
import { jobTape, printedListing } from './off-line.ts';
import { SAMPLES, syntheticFile } from './samples.ts';
import { SEARCHING } from './searching.ts';
import { ENTRIES } from './tape-layout.ts';

const REPORT =
  'the Marine Corps Operations Analysis Group, research contribution on its information retrieval system (program 34-65R), 1965';
const LISTING = 'The FORTRAN listing, read back from the scan by a model';

const start = (say: string): HaltMeaning['replies'] => [{ say, do: [{ type: 'press', key: 'start' }] }];

const HALTS: readonly HaltMeaning[] = [
  { when: { label: 'ON15' }, meaning: 'The job has ended. The master is on logical unit 15, which is A5.' },
  { when: { label: 'ON16' }, meaning: 'The job has ended. The master is on logical unit 16, which is A6.' },
  {
    when: { label: 'READ.HALT' },
    meaning: 'A tape record has a parity error after ten tries.',
    replies: start('Accept it as it is'),
  },
  {
    when: { p: '77773' },
    meaning: 'The loader has met a wrong check sum, or the end of the cards.',
    replies: start('Go on with the next card'),
  },
].map((halt) => ({ ...halt, program: 'mcoag', fact: 'operating' }));

export const system: RetrievalSystem = {
  name: 'mcoag',
  title: "The Marine Corps' library of studies",
  year: 1965,
  machine: 'ibm7090',
  about:
    'Analysts punched two cards for each report worth keeping: a title, and a row of two-letter codes for things, ' +
    "places and functions. The program answered queries in those codes, and printed each month's bulletin.",
  report: REPORT,
  programs: { mcoag: 'programs/mcoag/program/mcoag.asm' },
  halts: HALTS,
  samples: SAMPLES,
  keys: KEYS,
  decks: { data: { about: "MCOAG's data deck", check: checkDataDeck } },
  offline: { 'job-tape': jobTape },
  accounts: { listing: ({ contents }) => printedListing(contents('listing')) },
  tapeLayouts: { entries: ENTRIES },
  synthetic: syntheticFile,
  bibliography: BIBLIOGRAPHY,
  intake: mcoagIntake,
  searching: SEARCHING,
  losses: mcoagLosses,
  failure: mcoagFailure,
  provenance: {
    sources: [`The ${REPORT.slice(4)}. Its title page is missing from the scan`],
    adNumber: { basis: 'The scanned text shows none.' },
    facts: [
      ...factsAbout('The program', [
        [
          'operations',
          'documented',
          'The eight operations, their cards and their order; the descriptor card; the query language.',
          'Appendix C and table II',
        ],
        [
          'behaviour',
          'documented',
          'The messages and print layouts, the two master units, the hi-pad, the batches of 275 hits or 270 entries, and the three ways in which a job ends early.',
          LISTING,
        ],
        [
          'shared-codes',
          'documented',
          'A dictionary card has no field, so a code that two fields share is spelt out as the first card that has it. Our cards are in the order of appendix B: AC is spelt AERONAUTICS, its meaning in field 4, even where field 5 has it for aircraft.',
          LISTING,
        ],
        [
          'spacing',
          'inferred',
          'The spacing of five headings; the format that LOG uses; environment in columns 68-71.',
          'The scan is illegible there, or contradicts itself',
        ],
        [
          'code',
          'ours',
          'Every instruction. A bulletin takes a pass of the master for each heading, where the original held a month in storage.',
          'The original was FORTRAN II; this is FAP, written from its behaviour',
        ],
        [
          'mended',
          'ours',
          'With no hits it prints no answers; it loses no hit at the 275th; and too many cards, a field number over 12 or a query that is never closed end the job cleanly.',
          'The original printed leftover storage, skipped queries, or overran its arrays',
        ],
        [
          'operating',
          'ours',
          'Logical units 15, 16 and 7 are A5, A6 and A7. It reads the card reader, prints on line, and has halts of its own. Running out of cards counts as blank cards.',
          'The report does not describe the installation or its monitor',
        ],
      ]),
      ...intakeFacts([
        [
          'intake',
          'ours',
          "The host punches a person's citations as entries, in the order given, and codes the terms that the dictionary has. A dictionary tape gives no fields, so a code that is not the report's is asked in each field where the master has it.",
          'It stands where the analysts stood',
        ],
        ['answers', 'ours', 'answers.csv is read from the printed answers.', 'The program writes no tape of hits'],
      ]),
      ...factsAbout('Data', [
        [
          'dictionary',
          'period',
          "216 sources and 202 descriptors, model-restored from the scan. We changed 38 of their codes from the scan's reading, mostly by the initials of their meanings, and the wording of 113 meanings, of which 15 are shortened to fit a card. The codes of 77 more meanings are lost.",
          'Appendices A and B; tapes/library/mcoag-dictionary.txt has them all. The emendations are listed below',
        ],
        [
          'inferred-codes',
          'inferred',
          'Twelve of those codes: BM for bomb and JE for jet; CN, NV and OR in field 5; IO in field 6; DC, EL, EX, MA and ME in field 7; and the source FMFLAN. Also which code goes with which meaning, where the scan gives a column of codes and then a column of meanings.',
          "BM and JE are in appendix C's example, without their meanings. IO and FMFLAN are from damaged readings, and the rest from the same meaning in another field. The example's DE may be decoy or destroyer, and is given to neither",
        ],
        [
          'queries',
          'period',
          "Table III's eight queries, without their blanks. Misreadings are mended: S5( as 5( in query 1, HSH+TNY as 4(SH+TN) in query 4, H( and S5( as 4( and 5( in query 5, HSH as 4(SH in query 6, and -+ and 105X as + and 10SX in query 7.",
          'Table III, and the four items as the text above it gives them',
        ],
        [
          'eighth-query',
          'inferred',
          'That query 8 is four items joined by "or". The scan has (4(SH+TN)-+5(SH+AV) +(12 AP)+10SX)), whose parentheses do not pair.',
          'The text under table III: a document is accepted if any one of the four items is satisfied',
        ],
        [
          'subjects',
          'inferred',
          'That entries had SH and TN in field 4, although appendix B lists them in field 5. The synthetic entries draw them there as often as any other descriptor.',
          "Table III's query 4 asks for them in field 4, and found 32 documents",
        ],
        [
          'collection',
          'synthetic',
          "The 3,000 entries, and the name NOT STATED on the three fallback cards. Table III's counts cannot be reproduced.",
          'The collection is lost',
        ],
      ]),
    ],
    figures: [
      {
        measure: "Documents found by table III's eight queries",
        reported: '50, 6, 6, 32, 25, 4, 1 and 63',
        ours: '168, 66, 95, 124, 6, 3, 1 and 435',
        note: 'The run mcoag-table-iii. Our entries are synthetic and their codes are drawn at random, so only the relations between the counts can agree: query 8 finds the most, and 5, 6 and 7 find part of what 4 finds',
      },
    ],
    emendations: 'tapes/library/mcoag-dictionary.emendations.tsv',
  },
};
