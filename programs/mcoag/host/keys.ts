/** Keys to the data deck, as program/mcoag.asm reads it, and to a job for IBSYS. */
import { type ColumnKey, columns, type Layout, layout, matching } from '../../../isa/column-key.ts';
import { DESCRIPTOR_FIELDS } from './dictionary.ts';

/** The program reads 72 columns, and a card that is blank in those ends an operation. */
const PUNCHED = /^ {0,71}\S/;

/** From field 4 on. */
const DESCRIPTORS = 'subject things places functions organizations phenomena values process environment'.split(' ');

/** It is known by its first six columns. */
const control = (word: string, does: string) =>
  layout(
    `${word} card`,
    new RegExp(`^${word.padEnd(6).slice(0, 6)}`),
    word,
    columns(1, Math.max(6, word.length), 'operation', does),
  );
const after = (follows: string[], card: Layout): Layout => ({ ...card, follows });
const MONTH = columns(1, 4, 'month', 'The month and year of entry, such as 0765.');

const DATA: ColumnKey = {
  about:
    'Each operation is a control card and then its own cards. They come in the order of this list, and any may be ' +
    'left out. Columns 73-80 are not read.',
  basis:
    "Documented in appendix C and table II of the Marine Corps Operations Analysis Group's report of 1965. " +
    'That environment has columns 68-71 is inferred.',
  layouts: [
    control('DICTIONARY', 'Writes the dictionary tape from the cards that follow.'),
    after(
      ['DICTIONARY card', 'Code and meaning'],
      layout(
        'Code and meaning',
        PUNCHED,
        'AC    AIRCRAFT',
        columns(1, 6, 'code', 'First 6 classifications, 8 HQMC and 9 MCLFDC categories; then descriptors and sources.'),
        columns(7, 54, 'meaning', 'What is printed for the code.'),
      ),
    ),
    control('MASTER', 'Writes a new master tape from the pairs of cards that follow.'),
    after(
      ['MASTER card', 'ADD card', 'Title'],
      layout(
        'Descriptors',
        PUNCHED,
        '003002                  0765ACOAPGC  63  ACWV      RCAANV  AR  DH',
        columns(1, 6, 'CNA number', 'Its accession number at the Center for Naval Analyses.'),
        columns(7, 12, 'HQMC number', 'That at Headquarters Marine Corps.'),
        columns(13, 18, 'MCLFDC number', 'That at the Landing Force Development Center.'),
        columns(19, 24, 'DDC number', 'That at the Defense Documentation Center.'),
        columns(25, 28, 'month', MONTH.holds),
        columns(29, 29, 'HQMC category', "Its heading in Headquarters' bulletin."),
        columns(30, 30, 'MCLFDC category', "Its heading in the Development Center's bulletin."),
        columns(31, 31, 'security', 'Field 1: U, O, C, S or T.'),
        columns(32, 37, 'source', 'Field 2: the code of the body that wrote it.'),
        columns(38, 39, 'year', 'Field 3: two digits.'),
        ...[...DESCRIPTOR_FIELDS].map(([field, [first, count]], index) =>
          columns(
            first,
            first + 2 * count - 1,
            DESCRIPTORS[index],
            `Field ${field}: ${count === 1 ? 'a code' : `up to ${count} codes`} of two letters.`,
          ),
        ),
      ),
    ),
    after(
      ['Descriptors'],
      layout(
        'Title',
        /^/,
        '*THE COST OF TORPEDOES',
        columns(1, 1, 'asterisk', 'Without it, MASTER ends the job and ADD drops the pair.'),
        columns(2, 72, 'title', "The report's title."),
      ),
    ),
    control('DELETE', 'Removes the entries whose numbers follow.'),
    after(
      ['DELETE card', 'Deletion'],
      layout('Deletion', /^ {0,5}\S/, '000017', columns(1, 6, 'accession number', "Any of an entry's four.")),
    ),
    control('ADD', 'Adds the pairs of cards that follow to the master.'),
    control('QUERY', 'Answers the queries that follow, one to a card.'),
    after(
      ['QUERY card', 'Query'],
      layout(
        'Query',
        PUNCHED,
        '(5AC*6(PA+SE))-(5HC)  A COMMENT',
        matching(
          /^(\S{1,72})/,
          'query',
          'From column 1 to the first blank. An item, in parentheses, has field numbers, each with its codes; * is and, ' +
            '+ is or. A hit fits any + item and no - item. A code of digits has its own parentheses: (3(62)). The fields ' +
            `are 1 security, 2 source, 3 year, ${DESCRIPTORS.map((name, index) => `${index + 4} ${name}`).join(', ')}.`,
        ),
        matching(/^\S* +(\S.*)/, 'comment', 'Is printed with the query, as far as column 72.'),
      ),
    ),
    control('LIST', "Prints a month's bulletin. A month card and a blank card follow."),
    after(
      ['LIST card'],
      layout('Month of the bulletin', /^/, '0765  JULY 1965', MONTH, columns(7, 18, 'date', 'For the heading.')),
    ),
    control('LOG', 'Lists the whole master. It has no cards of its own.'),
    control('DESCRIPTOR', "Prints a month's entries with their codes spelt out. A month card follows."),
    after(['DESCRIPTOR card'], layout('Month to spell out', /^/, '0765', MONTH)),
    layout('Blank card', /^ {72}/, '', columns(1, 72, 'blank', "Ends an operation's cards. Another ends the job.")),
  ],
};

const JOB: ColumnKey = {
  about:
    "A FORTRAN II program is given control cards to compile and run it, unless the deck's first card begins with $.",
  basis: "Recalled: FORTRAN's usual columns. IBM's own compiler reads these cards, and reports faults in its listing.",
  layouts: [
    layout(
      'IBSYS control card',
      /^\$/,
      '$EXECUTE       FORTRAN',
      columns(1, 15, 'command', '$ and an order to the operating system.'),
      columns(16, 72, 'argument', 'What it applies to.'),
    ),
    layout(
      'Monitor control card',
      /^\*/,
      '*     XEQ',
      columns(1, 1, 'asterisk', "Marks an order to FORTRAN's monitor."),
      columns(7, 72, 'command', 'Such as XEQ, to run the program once it is compiled.'),
    ),
    layout('Comment', /^C/, 'C     ADDS 1 TO 100', columns(1, 72, 'comment', 'After C in column 1.')),
    layout(
      'FORTRAN statement',
      /\S/,
      '   10 N=N+I',
      columns(1, 5, 'statement number', 'By which other statements name this one. It may be blank.'),
      columns(6, 6, 'continuation', 'A digit from 1 to 9, if this card goes on from the last.'),
      columns(7, 72, 'statement', 'Blanks do not count, except in text.'),
      columns(73, 80, 'sequence', 'Not read. It is for numbering the cards.'),
    ),
  ],
};

export const KEYS = { data: DATA, job: JOB };
