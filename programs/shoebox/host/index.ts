/** SHOEBOX, as it plugs in. */
import { factsAbout } from '../../../emulator/core/provenance.ts';
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import { assetLines } from '../../assets.ts';
import { intakeFacts } from '../../intake.ts';
import { LIBRARY_HALTS } from '../../machines/cdc3150/host/halts.ts';
import type { RetrievalSystem } from '../../system.ts';
import { BIBLIOGRAPHY } from './bibliography.ts';
import { checkFile } from './cards.ts';
import { shoeboxIntake } from './intake.ts';
import { KEYS } from './keys.ts';
import { shoeboxLosses } from './losses.ts';
import { SEARCHING } from './searching.ts';

const REPORT = 'J. Fleming, The Automated Use of Bibliographies for Software Management, 1971';

export const system: RetrievalSystem = {
  name: 'shoebox',
  title: "MITRE's SHOEBOX bibliography",
  year: 1971,
  machine: 'cdc3150',
  pictured: 'typewriter',
  about:
    'A real bibliography on moving software between machines, which its readers searched and edited at a terminal. ' +
    'The report names neither the computer nor the commands: the host and the command words here are ours.',
  report: REPORT,
  programs: { shoebox: 'programs/shoebox/program/shoebox.asm' },
  halts: [
    ...LIBRARY_HALTS,
    {
      when: { waiting: 'typewriter' },
      meaning: 'SHOEBOX takes a command whenever it has finished typing. HELP lists them.',
    },
  ].map((halt) => ({ ...halt, fact: 'host' })),
  samples: {
    file: {
      about: "The bibliography, model-restored from the report's appendix A",
      standing: 'period',
      series: () => [() => punchDeck(assetLines('tapes/library/bibtranslatorroutines.txt'), CDC_026)],
    },
  },
  keys: KEYS,
  decks: { file: { about: 'A SHOEBOX file', check: checkFile } },
  bibliography: BIBLIOGRAPHY,
  intake: shoeboxIntake,
  searching: SEARCHING,
  losses: shoeboxLosses,
  provenance: {
    sources: [REPORT],
    adNumber: { number: '742234', basis: 'The number is on its cover.' },
    facts: [
      ...factsAbout('The program', [
        [
          'cards',
          'documented',
          'The cards, their ending codes and categories; the Luhn code; that the file was searched, browsed, sorted, edited and listed; the walk.',
          'Sections II and III',
        ],
        [
          'host',
          'ours',
          'The computer, the typewriter, the command words, the messages and every instruction.',
          'The report names no computer and no commands. It speaks of a cathode ray terminal',
        ],
        [
          'cited',
          'ours',
          'CITED, and that its lines have a category of their own, CB.',
          'Section IV proposes it. It had not been built',
        ],
        [
          'heading',
          'documented',
          "The words of the listing's heading, with the file's name and date. The sign + is as the scan has it.",
          'Appendix A',
        ],
        [
          'naming',
          'ours',
          "The card of category N and the command NAME, which give the name and date; the heading's spacing, and its page number. The sample keeps the report's date, 11AUG71, even after it is edited.",
          'The report does not say how a file was named, and the machine has no calendar',
        ],
        [
          'luhn',
          'inferred',
          'Which words are not substantive; that a hyphenated word is one; the identifier of a body that appendix C lacks; that such codes sort last.',
          "The report's examples and its listing",
        ],
        [
          'surnames',
          'ours',
          "That the four letters of a name pass over apostrophes, hyphens and blanks, and which particles begin a surname: O'Neil is ONEI, and van Wijngaarden VANW.",
          "Section II says letters. The file's compiler sometimes kept the mark, as in O'IMM-64DST and VAN A-68DPA",
        ],
      ]),
      ...intakeFacts([
        [
          'intake',
          'ours',
          "The host punches a person's citations as items, in the order given, and makes each one's Luhn code by the rules of section II and appendix C. A name keeps its comma only where its surname would be mistaken without it. Where two works would share a code, the later ends with a number.",
          "It stands where the report's compiler stood",
        ],
        [
          'questions',
          'ours',
          'The host rewrites a plain question to be read from left to right. answers.csv holds the Luhn codes that FIND typed.',
          'FIND has no parentheses',
        ],
      ]),
      ...factsAbout('Data', [
        [
          'file',
          'period',
          "Every item that the scan of appendix A has, model-restored. We changed tags, categories and Luhn codes, and also two authors' names, three other words, report numbers, a postal code and a page number, where the report's rules or its other items show a misreading. Two lines whose text is lost are left out. What may be the compiler's slips are kept, and so some of the scan's must be too.",
          'Appendix A. The emendations are listed below. The scan goes from LAMPSON to OSWALD, and may lack a page there',
        ],
        [
          'corporate-names',
          'period',
          "The identifiers for corporate names, as scanned but in capitals. We added the file's own spelling of the Electronic Systems Division.",
          'Appendix C',
        ],
        [
          'gaps',
          'inferred',
          'The gaps of two, three and five blanks within a line, and so where one key word ends and the next begins. In items 22, 30, 31, 32, 53 and 54, which line each ending code and category belongs to.',
          'The scan closes the gaps up, and sets those codes apart from their lines. Both follow the rules of section II',
        ],
      ]),
    ],
    figures: [
      {
        measure: 'Documents in the bibliography',
        reported: 'Roughly eighty',
        ours: '64',
        note: 'The items in the scan of appendix A',
      },
    ],
    emendations: 'tapes/library/bibtranslatorroutines.emendations.tsv',
  },
};
