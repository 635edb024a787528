/** Keys to the cards, as search/specs.asm, convert/spec-cards.asm and the loader read them. */
import { type ColumnKey, columns, type KeyField, layout, matching } from '../../../isa/column-key.ts';
import { END, lettered } from './lettered-card.ts';
import { REPORT_KEY } from './report-key.ts';
import { UPDATE_KEY } from './update-cards.ts';

const REPORT = 'MacDonald and Sullivan, Conversion of Large-Scale IS&R Systems for General-Purpose Operation, 1968';

const SEQUENCE = columns(73, 80, 'sequence', 'Not read. It is for numbering the cards.');
const DOLLAR = columns(1, 1, 'dollar sign', 'Marks a control card.');

/** `code` is a pattern for columns 7-8. */
const limit = (name: string, code: string, example: string, means: string, ...fields: KeyField[]) =>
  layout(
    name,
    new RegExp(`^[^$].{5}(${code})`),
    `      ${example}`,
    columns(7, 8, 'limit code', means),
    ...fields,
    SEQUENCE,
  );
const data = (name: string, holds: string) => columns(13, 72, name, holds);

const SEARCH: ColumnKey = {
  about:
    'Each inquiry lies between $ SEARCH and $ END cards, and $ EOJ ends the deck. Its limit cards come in order of ' +
    'the code in columns 7-8. Cards of one code are alternatives; different codes must all be met.',
  basis: `Documented in section 3.8 of ${REPORT}. The provenance page says where we had to choose.`,
  layouts: [
    layout(
      'Start of an inquiry',
      /^\$.SE/,
      '$ SEARCH 01',
      DOLLAR,
      matching(/^\$.(SE\S*)/, 'SEARCH', 'From column 3. Only SE is read.'),
      matching(/^\$.SE\S* +(\S+)/, 'inquiry number', 'From 01 to 12, after a blank.'),
    ),
    limit('Note (00, 15)', '00|15', '00    ACC,CIT,TER', '00 or 15: it limits nothing.', data('note', 'Only listed.')),
    limit(
      'Accession ranges (01, 02)',
      '0[12]',
      '01    67N10001-67N12345',
      '01: within these ranges. 02: outside them.',
      data(
        'ranges',
        "Low-high, with commas between. NASA's accession number is a year, a series letter and five digits.",
      ),
    ),
    limit(
      'Series (03)',
      '03',
      '03    A,N',
      '03: only these series.',
      data('series', 'The letters of accession numbers, with commas between.'),
    ),
    limit(
      'SR numbers (04)',
      '04',
      '04    981234-991234',
      '04: only these records.',
      data('ranges', 'Low-high, with commas between. Convert gave each searchable record (SR) six digits.'),
    ),
    limit(
      'Fixed fields (05)',
      '05',
      '05    + 0KXD**11,.-0KXE01**',
      "05: tests of a record's coded fields.",
      data(
        'tests',
        'Each is + (or) or . (and); a blank, or - for not; and a key of eight characters, in which * is any.',
      ),
    ),
    limit(
      'Corporate sources (08)',
      '08',
      '08    DA789470',
      '08: only reports of these bodies.',
      data('source codes', 'Eight characters each, with commas between.'),
    ),
    limit(
      'Contract or report (09, 10)',
      '09|10',
      '09    NAS7-100$',
      '09: a contract number. 10: a report number.',
      data('number', 'How it begins; or all of it, and then $.'),
    ),
    limit('Author (11)', '11', '11    SMITH, G. H.', '11: only this author.', data('author', 'How the name begins.')),
    limit(
      'Hit limit (16)',
      '16',
      '16    0025',
      '16: stop at so many hits.',
      columns(13, 16, 'most hits', 'Up to four digits.'),
    ),
    limit(
      'Term (40)',
      '40',
      '40A 10SANDWICH CONSTRUCTION',
      '40: a subject term.',
      columns(9, 10, 'label', 'One or two letters, by which the equation names the term.'),
      columns(11, 12, 'weight', 'What the term adds to the total that card 49 tests. It may be blank.'),
      columns(13, 60, 'term', 'As NASA indexed it.'),
      columns(61, 61, 'published', "P, to match it only among a citation's published terms."),
    ),
    limit(
      'Least weight (49)',
      '49',
      '49    10',
      '49: a test of the weights.',
      columns(13, 14, 'least weight', "What a citation's terms must add up to."),
    ),
    limit(
      'Equation (50-59)',
      '5\\d',
      '50    A+(B.C)$',
      '50, and 51 to 59 for more of it.',
      columns(
        13,
        59,
        'equation',
        'Labels joined by + (or), . (and) and - (and not), read from the left. No blanks; $ ends it. Search reports a fault in it at the $ END card.',
      ),
    ),
    layout('End of an inquiry', /^\$.EN/, '$ END OF SEARCH 01', DOLLAR, columns(3, 72, 'END', 'Only EN is read.')),
    layout('End of the deck', /^\$.EO/, '$ EOJ', DOLLAR, columns(3, 5, 'EOJ', 'End of job. The search then begins.')),
  ],
};

const CONVERT: ColumnKey = {
  about: "These tell Convert what to add as it makes searchable records of NASA's tape. The A and E cards are needed.",
  basis: `Documented in section 3.2 of ${REPORT}. The year in columns 11-12 is ours.`,
  layouts: [
    lettered('Note', 'I,NASA ACTIVITY TAPE', 'I and a comma.', columns(3, 80, 'note', 'Only listed.')),
    lettered(
      'Date',
      'D,0KDATEIN',
      'D and a comma. The operator enters the month and day.',
      columns(3, 10, 'key', 'Goes before the date in every record.'),
      columns(11, 12, 'year', '68 if it is blank.'),
    ),
    lettered(
      'First SR number',
      'A,339999',
      'A and a comma.',
      columns(3, 8, 'SR number', "Six digits: the first record's number. Later records count down from it."),
    ),
    lettered(
      'Last buckets',
      'L,0KZZ',
      'L and a comma.',
      columns(3, 74, 'buckets', 'Groups of eight characters for the end of every record; 30 at most in all.'),
    ),
    END,
  ],
};

const MERGE: ColumnKey = {
  about: 'With this one card, Merge numbers the records afresh.',
  basis: `Documented in section 3.5 of ${REPORT}.`,
  layouts: [
    layout(
      'SR card',
      /\S/,
      '999999',
      columns(1, 6, 'SR number', "Six digits: the first record's number. Later records count down from it."),
    ),
  ],
};

const CHANGES: ColumnKey = {
  about: 'Each card alters the program as it is loaded.',
  basis: "Ours: Convair's loader is lost.",
  layouts: [
    layout(
      'Change card',
      /\S/,
      '0137 0001 0001 0001',
      matching(/^ *(\S+)/, 'address', 'In octal. A fifth digit in front is its bank of storage.'),
      matching(/^ *\S+ +(\S.*)/, 'words', 'In octal, with blanks between: for that cell and those after it.'),
    ),
  ],
};

export const KEYS = {
  search: SEARCH,
  convert: CONVERT,
  merge: MERGE,
  report: REPORT_KEY,
  changes: CHANGES,
  update: UPDATE_KEY,
};
