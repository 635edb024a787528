/** What is known of Convair's programs, and how. */
import { factsAbout, type Provenance } from '../../../emulator/core/provenance.ts';
import { intakeFacts } from '../../intake.ts';

export const REPORT =
  'W. F. MacDonald and G. E. Sullivan, Conversion of Large-Scale IS&R Systems for General-Purpose Operation, 1968';

export const PROVENANCE: Provenance = {
  sources: [REPORT],
  emendations: 'tapes/library/convair-exhibits.emendations.tsv',
  adNumber: { number: '680962', basis: 'The number is on its cover.' },
  facts: [
    ...factsAbout('Programs', [
      [
        'code',
        'ours',
        'Every instruction of the four programs, and the words of the spec table.',
        'No listing survives. The table follows the plan of section 3.9',
      ],
      [
        'halts',
        'documented',
        'The cards, options, halt addresses, A values, replies and error codes of Convert, Merge and Search.',
        'Sections 3.2, 3.5 and 3.8',
      ],
      [
        'halt-readings',
        'inferred',
        'Search halts at 6552 and 3570, and Merge at 0211, 1266 and 1650. Option 0016 is 0014. Error 0009 is for a number over 12. Day 27 is 0207.',
        'The scan gives other figures that are not octal, or that its own lists contradict',
      ],
      [
        'enter-specs',
        'inferred',
        'Search halts at 6552 only if the hopper is empty, and at 6557 only if there were errors.',
        'Section 3.8 calls 0171 the first normal halt, and these a modification',
      ],
      [
        'our-halts',
        'ours',
        "The loader's halt; Search's last halt, 0320; the halts for a tape that is no IS&R file; Merge's return to 0122 for a bad option; error 0022; Convert's code 11; and all printed wording but PROBLEM NOT ACCEPTED.",
        'The report is silent',
      ],
      [
        'guards',
        'ours',
        'Which check stands at each nonrecoverable halt, where the report gives one meaning to several.',
        'The flow charts cannot be read in the scan',
      ],
      [
        'end-marker',
        'inferred',
        "Passing the output reel's end marker has the effect of SLJ-1.",
        'The caution in section 3.5 implies that the marker is sensed',
      ],
      [
        'report',
        'ours',
        'Report, its cards and its halts. It keeps the fields and the order of the exhibits, on 120 columns: A-1 and A-3 run down the page, and A-4 has three columns.',
        'SIMPL and its microfilm output are lost',
      ],
    ]),
    ...factsAbout('Searching', [
      [
        'equation',
        'documented',
        'An equation is read from left to right, innermost parentheses first, with a work value of one before its first operand.',
        'Section 3.8, limit code 50',
      ],
      [
        'leading-operator',
        'inferred',
        'So -A means "not A". +A would always hit, and is refused with error 0011.',
        'Rule 5 of section 3.8 forbids only +A',
      ],
      [
        'weight',
        'inferred',
        'A weight passes if it is at least the minimum.',
        'Section 3.8 says both "exceeds" and "minimum acceptable"',
      ],
      [
        'range-series',
        'inferred',
        'An accession range holds only its own series, even if it runs over several years.',
        'The series must match at both ends, and cards 01 and 03 can cancel each other',
      ],
      [
        'error-codes',
        'inferred',
        'Error 0001 is for an unknown limit code, 0008 for a card not in its form, 0004 for a missing comma between accession ranges and 0006 for one elsewhere.',
        'The order of the list, which words these pairs alike',
      ],
    ]),
    ...factsAbout('Records', [
      [
        'buckets',
        'documented',
        'Buckets of a flag and six characters, the order of the fields, the hit bits and the 0W weights.',
        'Figure 3-2; sections 3.3 and 3.8',
      ],
      [
        'bcd',
        'inferred',
        "Characters are internal BCD on odd-parity tape, the scan's OK is 0K, and published terms are class 3.",
        'The octal words of section 3.9; figure 3-1',
      ],
      [
        'locator',
        'inferred',
        "The first bucket's second word is the record's length in words. The term locator counts words too, from the first term to just past the last.",
        'Figure 3-2 prints 6H, which is 0630, and 0-2), which is 0040 and 0234. The record has those measures',
      ],
      [
        'first-bucket',
        'ours',
        "The first bucket's third word is zero. Records run on from block to block. A dummy is SS, UA and 0KDUMMY. A second search replaces the hit bits and weights of the first.",
        'The report is silent',
      ],
      [
        'keys',
        'inferred',
        'The keys IMPR01, DESCnn, TITLN, HISTN, RECPT and CONTRU. Subfields from 40 up are the imprint. A date has its year moved to the front.',
        'Figure 3-2, and damaged examples in section 3.3',
      ],
      [
        'linear',
        'inferred',
        "The linear tape's block and record lengths; relative addresses that count position 80 as 1; word marks on an item's last character and on a term's first.",
        'Figure 3-1',
      ],
      [
        'linear-choices',
        'ours',
        'The linear tape is in even parity, with blocks of at most 4,000 characters. XK holds positions 78-79, when they are not blank. Columns 11-12 of the D card may give the year.',
        "Table 3-1 overlaps the title's address, and the report does not say how the year was entered",
      ],
    ]),
    ...intakeFacts([
      [
        'intake',
        'ours',
        "The host writes a person's citations as NASA linear reels. It gives them accession numbers, sorts them into that order, and shortens any that would pass 2,400 characters. Convert does the rest.",
        "It stands where NASA's own computer stood",
      ],
      [
        'sample-reels',
        'ours',
        'The host writes the sample IS&R reels directly, without Convert. A test holds them to what Convert writes from the same citations.',
        'So that a search need not wait for forty reels to be converted',
      ],
      [
        'answers',
        'ours',
        'answers.csv is read from the hit bits on the tape that Search wrote.',
        'Section 3.8 gives the hit bits',
      ],
    ]),
    ...factsAbout('Data', [
      [
        'exhibits',
        'period',
        '37 citations from figure 3-1 and exhibits A-1, A-2, A-3 and A-5, model-restored from the scan.',
        'tapes/library/convair-exhibits.txt says what was mended',
      ],
      [
        'synthetic',
        'synthetic',
        'All other citations, which say so in their imprint; the corporate source codes; and every spec deck.',
        'The tapes and the inquiries are lost',
      ],
    ]),
  ],
  figures: [
    {
      measure: 'A reel of 7,500 citations, with 70 terms in 12 inquiries',
      reported: '7 minutes',
      ours: '5.9 minutes to read, and 7.1 with the rewind',
      note: 'npm run bench. The synthetic citations fill nine tenths of a reel, and changing a reel takes no time here',
    },
    {
      measure: 'The load at which the search is compute-bound',
      reported: 'by 200 terms in 12 inquiries',
      ours: 'at 95 terms; 200 take 11.4 minutes a reel',
      note: "npm run bench. The program is ours, and the 160G's cycle time is recalled",
    },
  ],
};
