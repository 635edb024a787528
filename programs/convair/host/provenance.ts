/** What is known of Convair's programs, and how. */
import { factsAbout, type Provenance } from '../../../emulator/core/provenance.ts';
import { FILM_FACTS } from '../../film-facts.ts';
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
        'Every instruction of the programs, and the words of the spec table.',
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
        "The loader's halt; Search's last halt, 0320; the halts for a tape that is no IS&R file; Merge's return to 0122 for a bad option, and Convert's to 0462 or 0470 for a date that is in neither table; and all printed wording but PROBLEM NOT ACCEPTED.",
        'The report is silent',
      ],
      [
        'not-ready',
        'inferred',
        'A drive with no reel gives the halt for one that is not ready: 0202 or 3621 in Convert, and A = 0002 at 0211 in Merge and at 3570 in Search. At 3570, a value that the operator has put in A is shown by one more halt. At any other drive the program waits, as it does for a drive that is rewinding when a run begins. After a change of reel, a TM-3 that is still rewinding gives A = 0002 in Merge and 0200 in Search.',
        'The replies to those halts in sections 3.2, 3.5 and 3.8. The report has no halt for the other drives. Merge and Search disagree on the status of a busy drive, so ours shows both bits',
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
    ]),
    ...factsAbout('Reports', [
      [
        'film',
        'documented',
        'The computer wrote a tape of orders for headings, lines and page numbers. The S-C 4020 made film from it, with two bars at the lower left for the paper cutter.',
        'Section 1.3, and the appendix',
      ],
      [
        'report',
        'ours',
        'Report, with its cards, format cards, errors, halts and switches; its tape sort; and its copy on the printer.',
        'SIMPL is lost. Section 4.6 says only that a new format took two man-hours',
      ],
      [
        'headings',
        'period',
        "The words of the exhibits' headings, their dates and request numbers, and the order of their fields.",
        'Exhibits A-1 to A-5. The emendations are listed below',
      ],
      [
        'columns',
        'inferred',
        'A-1 to A-3 have two columns, of about 57 characters, and terms in cells of 17. A-1 has about 72 lines, and A-4 has 53. A report number wraps after 18 characters. In an index a blank comes first, and other characters follow by their BCD codes.',
        "The scan's line breaks, its order of entries, and the rows of its tables",
      ],
      [
        'places',
        'ours',
        'Where each part of a heading stands; the rules; the size of the cut marks; and the indent of a term that runs to a second line.',
        'We have the scan as text alone, without its pictures',
      ],
    ]),
    ...FILM_FACTS,
    ...factsAbout('Runs', [
      [
        'month',
        'documented',
        "Each month's tape was converted, searched by standing profiles, and then merged into the master.",
        'Section 2.1',
      ],
      [
        'both-files',
        'inferred',
        "The company's own file is searched as one more reel behind NASA's, in the same run of Search.",
        'The note on exhibit A-3 says that both could be "interrogated with the same inquiry at the same time", and Search has one input drive',
      ],
      [
        'exceptions',
        'ours',
        "The program Exceptions, which prints the exception tape, and its halts. Convert's printing of NASA's own record when SLJ-2 is on.",
        'Section 4.6 says only that such records "were printed out and manually edited and keypunched for entry"',
      ],
      [
        'update',
        'ours',
        "The program Update, its cards and its halts. A correction takes the place of the dummy that has its SR number, or adds the imprint to a record that lacks one. The sample's corrections are cards in its run book: no host code corrects anything.",
        'Section 1.3 names an UPDATE program, and section 3.2 has a dummy keep its number',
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
        'Error 0001 is for an unknown limit code, 0008 for an unknown $ card, 0004 for a missing comma between accession ranges and 0006 for one elsewhere.',
        'The order of the list, which words these pairs alike',
      ],
      [
        'our-codes',
        'ours',
        "Search's errors 0022, for a full table, and 0023, for a letter among a range's digits; and Convert's code 11, for a block whose records cannot be told apart.",
        'The lists of sections 3.8 and 3.2 end at 0021 and 10',
      ],
      [
        'chosen-codes',
        'ours',
        "Which of the report's codes these faults get. 0005: a range from high to low, or an SR range of the wrong length. 0006: an item that runs past column 72. 0008: a search number, hit limit, label, weight, term or other text that is missing, misplaced or not in its form; a label used twice. 0010: a repeated card, or a missing $ SEARCH or $ END. 0011: a + that begins an expression. 0012: a 49 card with no weighted term, or terms with neither a 49 card nor an equation. 0014: an equation with no $. In Convert, a relative address that is no place in the record gets its field's code for a missing $.",
        'The report forbids most of these, and gives none of them a code',
      ],
      [
        'crowded-cards',
        'ours',
        'Search takes more ranges or source codes on a card than the report allows, and the check before the run warns of them. A weight that would pass 4095 stays at 4095.',
        'Section 3.8 sets these limits, and does not say what happened past them',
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
        "45 citations from figure 3-1 and exhibits A-1, A-2, A-3 and A-5, and the 178 entries of A-4, model-restored from the scan. We changed the year of all 18 accession numbers in A-1 and A-2, guessed the series of two, and made up one that the scan gives twice. We respelt many of A-4's report numbers, and gave two citations a term. Most other misreadings stand, so the exhibits disagree with each other, and some of A-4's entries sort a few lines from their places.",
        'tapes/library/convair-exhibits.txt has them all. The emendations are listed below',
      ],
      [
        'synthetic',
        'synthetic',
        'All other citations, which say so in their imprint; the corporate source codes; every spec deck; and the faults and corrections of the exception run.',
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
      ours: 'at 95 terms; 200 take 11.2 minutes a reel',
      note: "npm run bench. The program is ours, and the 160G's cycle time is recalled",
    },
    {
      measure: 'The time that a rough cut and a second pass save on 12 complex inquiries',
      reported: 'more than half, on the average',
      ours: 'When the cut keeps 1% of the file: 22% with 140 terms, 40% with 200, 46% with 70 terms and 36 authors, and 70% with 70 terms and 36 fixed-field tests. With 200 terms, 19% when it keeps 14%, and a loss of 45% when it keeps 66%. With 70 terms alone, a loss of 4%',
      note: "npm run bench: one batch of each kind, on two synthetic reels, from loading to the last halt, with no citations printed. Each inquiry needs its first term and one of its others; the cut takes any first term, and the answers must agree. A cut costs 7.1 minutes a reel, so it can save half only where one pass takes over 14. Convair's cuts kept one or two reels of the 40, and its inquiries are lost",
    },
  ],
};
