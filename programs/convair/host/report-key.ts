/** The key to Report's cards, as report/request-cards.asm and report/format-cards.asm read them. */
import { type ColumnKey, columns, matching } from '../../../isa/column-key.ts';
import { END, lettered } from './lettered-card.ts';

/** What stands after `before` numbers. */
const number = (before: number, name: string, holds: string) =>
  matching(new RegExp(`^.,(?:\\d+,){${before}}(\\d+)`), name, holds);
const rest = (before: number, name: string, holds: string) =>
  matching(new RegExp(`^.,(?:\\d+,){${before}}(.*\\S)`), name, holds);

const POSITION = 'Where it begins in its column, from 1.';
const FIELD = 'A key such as TITLE, AUTHOR or RPTNUM; or SOURCE, TERMS, TERMS1, TERMS3, WEIGHT or COUNT.';
const PARAGRAPH = [
  number(0, 'position', POSITION),
  number(1, 'width', 'The most characters on a line.'),
  rest(2, 'fields', `${FIELD} Commas part them, and / after one gives each of its values a line.`),
];

export const REPORT_KEY: ColumnKey = {
  about:
    'Each R card makes one report, under the H, N, D and O cards before it. For R,OWN an F card and those after it give the format. An E card ends the deck.',
  basis: "Ours: Convair's language for reports, SIMPL, is lost. The ready formats are named after the exhibits.",
  layouts: [
    lettered(
      'Heading',
      'H,GENERAL DYNAMICS IRAD',
      'A line of the heading.',
      columns(3, 42, 'heading', 'Up to eight cards.'),
    ),
    lettered('Request number', 'N,101A-02', "The request's number.", columns(3, 22, 'number', 'Up to seven cards.')),
    lettered('Date', 'D,26 APR 1968', "The heading's date.", columns(3, 22, 'date', 'As it is to be printed.')),
    lettered(
      'Numbering',
      'O,0088,0763',
      'Where the numbering starts.',
      columns(3, 6, 'page', "The first page's number, in four digits."),
      columns(8, 11, 'entry', "The first entry's number, in four digits."),
    ),
    lettered(
      'Report',
      'R,A-1 EACH',
      'Makes a report.',
      columns(3, 5, 'format', 'A-1 or A-2 citations, A-3 research reports, A-4 index, A-5 report list, or OWN.'),
      columns(
        7,
        10,
        'inquiry',
        'Its number, from 01 to 12; EACH, for one after another; or blank, for the whole file.',
      ),
    ),
    lettered(
      'Format',
      'F,2,61,72,1,2',
      'Begins a format.',
      number(0, 'columns', 'Across the page: 1 to 8.'),
      number(1, 'pitch', 'The characters from one column to the next. All the columns have 124 at most.'),
      number(2, 'lines', 'In a column: 1 to 76.'),
      number(3, 'gap', 'Blank lines after an entry: 0 to 9.'),
      number(4, 'keep', 'An entry is begun only where this many lines are left.'),
    ),
    lettered(
      'Heading text',
      'T,1,109,PAGE $P',
      'Text on every page.',
      number(0, 'row', 'Of the heading, from 1 to 8; or 0 for the foot.'),
      number(1, 'position', 'Where it begins on the page, from 1 to 120.'),
      rest(2, 'text', "A last $H, $N or $D stands for those cards, and $P for the page's number."),
    ),
    lettered(
      'Column title',
      'C,21,ACCESSION',
      'A title over each column.',
      number(0, 'position', POSITION),
      rest(1, 'title', 'Its text.'),
    ),
    lettered(
      'Rule',
      'L,A',
      'Ruled lines, on the film.',
      rest(
        0,
        'where',
        'A position, from 0, for a line down each column; A for lines across; E for one under each entry.',
      ),
    ),
    lettered('Sort', 'S,RPTNUM', 'Makes an index, with an entry for each value of a field.', rest(0, 'field', FIELD)),
    lettered('Paragraph', 'P,1,57,TITLE,IMPR01', 'A paragraph of each entry, under the one before.', ...PARAGRAPH),
    lettered('Paragraph beside', 'B,60,20,AUTHOR/', 'A paragraph to the right of the one before.', ...PARAGRAPH),
    lettered(
      'Paragraph on paper',
      'Q,1,57,WEIGHT',
      'A paragraph that is printed, and left off the film.',
      ...PARAGRAPH,
    ),
    lettered(
      'Grid',
      'G,1,17,3,TERMS1',
      "A field's values, in rows of cells.",
      number(0, 'position', POSITION),
      number(1, 'width', 'Of a cell. Two blanks part the cells.'),
      number(2, 'across', 'Cells in a row: 1 to 8.'),
      rest(3, 'field', FIELD),
    ),
    lettered('Note', 'I,ANY TEXT', 'A note, which is not printed.'),
    END,
  ],
};
