/** Fort Detrick's system, as it plugs in. */
import { factsAbout } from '../../../emulator/core/provenance.ts';
import { intakeFacts } from '../../intake.ts';
import { LIBRARY_HALTS } from '../../machines/cdc3150/host/halts.ts';
import type { RetrievalSystem } from '../../system.ts';
import { checkCriteria } from './criteria.ts';
import { punchRolls } from './flexowriter.ts';
import { detrickIntake } from './intake.ts';
import { KEYS } from './keys.ts';
import { detrickLosses } from './losses.ts';
import { SAMPLES, syntheticFile } from './samples.ts';
import { SEARCHING } from './searching.ts';

const REPORT = 'J. D. Mahle, Jr. and others, Information Retrieval System, Volume I, 1969';
const PROGRAMS = [...Array.from({ length: 12 }, (_, index) => `ir${String(index + 1).padStart(2, '0')}`), 'sort'];
const LOST = "The report's appendices are lost";

export const system: RetrievalSystem = {
  name: 'detrick',
  title: "Fort Detrick's technical library",
  year: 1969,
  machine: 'cdc3150',
  pictured: 'disk-drive',
  about:
    'Typists punched each document on paper tape: its citation, an abstract and up to 48 subject codes. Twelve ' +
    'programs kept them on disk, with an inverted file to search by, and printed the catalogs.',
  report: REPORT,
  programs: Object.fromEntries(PROGRAMS.map((name) => [name, `programs/detrick/programs/${name}.asm`])),
  halts: LIBRARY_HALTS.map((halt) => ({ ...halt, fact: 'code' })),
  samples: SAMPLES,
  keys: KEYS,
  decks: { criteria: { about: 'The cards of a retrieval run', check: checkCriteria } },
  offline: { flexowriter: ({ file, medium }) => punchRolls(medium.kind === 'text' ? medium.text : '', file) },
  synthetic: syntheticFile,
  intake: detrickIntake,
  searching: SEARCHING,
  losses: detrickLosses,
  provenance: {
    sources: [REPORT],
    adNumber: { basis: 'None can be read in the scanned text of its cover.' },
    facts: [
      ...factsAbout('The programs', [
        [
          'programs',
          'documented',
          'What each of the twelve programs does, the five actions, and the order of an update.',
          'The program descriptions',
        ],
        [
          'files',
          'documented',
          'The three parts of the master file; the label THEABSTRACT; the search file, its chains and location 13,000; the three kinds of dictionary record; the thesaurus, nine records to a block; the halving search.',
          'The descriptions of IR03 and IR04',
        ],
        [
          'items',
          'documented',
          'Items start with // and two digits. 01 is the classification, 02 the accession number and 92 the action. An abstract has 980 characters, and there are up to 48 descriptors.',
          'The description of IR02',
        ],
        [
          'layouts',
          'ours',
          'All other item numbers and lengths, the cards, the messages, the printouts, and where the files lie on the packs.',
          LOST,
        ],
        [
          'code',
          'ours',
          'Every instruction and halt. The programs run without an operating system. An update in place takes two passes. Withheld titles are read again from the work file.',
          'The originals, but for IR01, were COBOL',
        ],
        [
          'guards',
          'ours',
          'Packs and abstract tape carry the number of their update. One tape may act on an accession number once. The file holds 14,000 documents.',
          'A wrong reel must not spoil the file, and the abstract file is a single reel',
        ],
        [
          'search-file-room',
          'ours',
          'A sector of the search file holds two records of 29 numbers. Deletions close up each chain, and the records that they empty are used again.',
          'Three packs must hold 48 descriptors for each of 14,000 documents. The report does not say how its records were blocked, or what became of an empty one',
        ],
        [
          'full-file',
          'ours',
          'When no other address is free, a record takes one that the same update has emptied.',
          'The report reuses only those of earlier updates, which would leave a full file beyond correction',
        ],
        [
          'left-over',
          'ours',
          "IR09 works a search straight from the search file, with tables of bits, if IR08's two files had no room for it.",
          'The report does not say what happened when they filled',
        ],
        [
          'passes',
          'ours',
          "IR02 fetches a month's old abstracts in one pass of the tape. The halving search remembers the first key of each block that it has read.",
          'The report gives the methods, but not in this detail',
        ],
        [
          'flexowriter',
          'inferred',
          'The frames of letters, digits and case shifts. The punctuation keys are ours. A block on tape has a 136th character, a blank.',
          'The report gives no code table; two other Flexowriter tables agree',
        ],
      ]),
      ...intakeFacts([
        [
          'intake',
          'ours',
          "The host types a person's citations as unit records, in the order given, and gives them free accession numbers. A term takes its code in the packs' thesaurus. New terms are sorted, given free codes and punched as cards for IR04.",
          'It stands where the cataloguers and typists stood',
        ],
        [
          'rolls',
          'ours',
          'The host starts a new roll of paper tape before one would overfill the work pack or the reel that IR01 writes. Each roll is an update.',
          'It stands where the typists stood',
        ],
        [
          'answers',
          'ours',
          'answers.csv holds the accession numbers that IR09 printed. Without a collection, the host looks up their titles in the citation file.',
          'IR09 prints only numbers, unless it is asked for more',
        ],
      ]),
      ...factsAbout('Data', [
        [
          'example',
          'period',
          'The codes of microbiology and viruses, and the four accession numbers under them.',
          'The system description',
        ],
        [
          'collection',
          'synthetic',
          'Every title, name and abstract, and the other descriptors.',
          'The collection is lost',
        ],
      ]),
    ],
    figures: [
      {
        measure: 'Documents on both microbiology and viruses',
        reported: '37734 and 47630',
        ours: '37734 and 47630',
        note: "The run detrick-search. The scan reads 377 and 47030 here; we take the numbers that the report's two lists share",
      },
      {
        measure: 'Characters in a unit record',
        reported: 'Up to 2,300',
        ours: '2,213 in items',
        note: 'The sum of our item lengths. The report gives only those of the abstract and descriptors.',
      },
    ],
  },
};
