/** A key to the source lines that source-line.ts reads. */
import { COMMENT_LINE, sourceKey, statementFields } from '../assembler/key.ts';
import { columns, layout } from '../column-key.ts';

const OPERATION = 'An instruction such as LDD or HLT; or WORD, TEXT or BCD for data. A value alone is a word of data.';
const NUMBERS = 'Numbers are octal unless they end in D.';

export const OSAS_KEY = sourceKey(
  "In the style of OSAS-A, Control Data's assembler.",
  COMMENT_LINE,
  layout(
    "Statement in OSAS-A's columns",
    /^ (?=.{7} \w.{3} .{7} .{7} )([A-Z]\w*)? +(?<=^.{9})/,
    ' LOOP    LDD  SUM     +1      A COMMENT',
    columns(2, 8, 'label', 'A name for this place.'),
    columns(10, 13, 'operation', OPERATION),
    columns(15, 21, 'address', NUMBERS),
    columns(23, 29, 'additive', 'Is added to the address.'),
    columns(31, 80, 'comment', 'It is not assembled.'),
  ),
  layout(
    'Statement',
    /\S/,
    'ADD     RAD     SUM     ; a comment',
    ...statementFields(OPERATION, `An address or a value, with no blanks. A second word follows a comma. ${NUMBERS}`),
  ),
);
