/** What the codes that Search and Convert print mean. Where the report is silent, each says that the choice is ours. */

const orOurs = (reported: string, ours: string) => `${reported}; or, by our choice of code, ${ours}`;
const whollyOurs = (meaning: string) => `${meaning} (the code is ours)`;

/** By code, from 0000. */
export const SPEC_ERRORS = [
  'the card was misread',
  'columns 7-8 hold no limit code',
  'the accession series is not a letter, or differs at the two ends of the range',
  'there is no - between the low and the high limit',
  'there is no comma between accession ranges',
  orOurs('an accession range has an end of the wrong length', 'an SR range has, or a range runs from high to low'),
  orOurs('there is no comma between items', 'an item runs past column 72'),
  'a corporate source code is not eight characters',
  orOurs(
    'the $ card is not SEARCH, END or EOJ',
    'a number, label, weight or text is missing, misplaced or not in its form, or a label is used twice',
  ),
  'the search number is over 12',
  orOurs('the card is out of order', 'it is repeated, or a $ SEARCH or $ END card is missing'),
  orOurs('this is no operator', 'an expression begins with +'),
  orOurs('the 49 card has no weight', 'no term has one, or the terms have neither a 49 card nor an equation'),
  "the equation's parentheses do not match",
  orOurs('the equation holds a blank', 'it lacks its $'),
  'there is no operator between a letter and (',
  'an operand has three or more letters',
  'the equation does not end with a letter or )',
  'an operator is followed by another, or by )',
  'there is nothing between ( and )',
  'a ) is followed by something other than an operator, ) or $',
  'the equation has a label that no term card gives',
  whollyOurs('the spec table is full'),
  whollyOurs('a range has a letter among its digits, such as O for 0 or I for 1'),
];

const unmarked = (field: string) => orOurs(`no $ begins its ${field}`, 'the address is no place in the record');

/** By code, from 1. */
export const CONVERT_ERRORS = [
  ...['title', 'authors', 'terms'].map(unmarked),
  "a term's class is not 1 or 3",
  ...['report numbers', 'contract numbers', 'corporate source', 'history', 'title note', 'descriptive note'].map(
    unmarked,
  ),
  whollyOurs("a record's length is wrong, so the rest of its block could not be read"),
];
