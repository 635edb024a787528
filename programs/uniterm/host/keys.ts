/** Keys to the two kinds of card, as the plugboards of converter.ts take them. */
import { type ColumnKey, columns, layout } from '../../../isa/column-key.ts';
import { PRINTED_COLUMNS, postingCard, TERM_COLUMNS } from './cards.ts';

const OURS = 'Ours: Anzalone and Cohn, An Index to Ordnance Reports, 1962, gives no card layout.';

const POSTINGS: ColumnKey = {
  about: 'A posting says that one report is about one term. The cards may come in any order.',
  basis: OURS,
  layouts: [
    layout(
      'Posting',
      /\S/,
      postingCard('ACOUSTIC GAUGE', '12'),
      columns(1, TERM_COLUMNS, 'term', `The index prints its first ${PRINTED_COLUMNS} columns.`),
      columns(77, 79, 'serial number', "The report's number, from 1 to 999, flush right."),
      columns(80, 80, 'letter', 'A letter after the number, or a blank.'),
    ),
  ],
};

const change = (name: string, example: string, location: string, term: string) =>
  layout(
    name,
    new RegExp(`^${example[0]}`),
    example,
    columns(1, 1, 'card type', `${example[0]}.`),
    columns(2, 7, 'location', location),
    columns(8, 80, 'term', term),
  );

const CHANGES: ColumnKey = {
  about:
    'File A lists every posting, and file B each term once. Their printed lists give each line a location, by which ' +
    'a change card names it.',
  basis: OURS,
  layouts: [
    change('Change to one posting', 'A   12 ACOUSTIC GAUGE', 'In file A.', 'Its new term; or blank, to delete it.'),
    change(
      'Change to a term',
      'B    3 ACOUSTIC BEARING',
      'In file B.',
      'The new term for all its postings that have no A card; or blank, to delete them.',
    ),
    change('Reference', 'R      CLIP - SEE FASTENER', 'Blank.', 'A line for the index, with no numbers.'),
  ],
};

export const KEYS = { postings: POSTINGS, changes: CHANGES };
