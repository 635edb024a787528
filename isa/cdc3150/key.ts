/** A key to the source lines that compass.ts reads. */
import { COMMENT_LINE, countedText, sourceKey, statementFields } from '../assembler/key.ts';
import { layout } from '../column-key.ts';

export const COMPASS_KEY = sourceKey(
  "After COMPASS, Control Data's assembler.",
  COMMENT_LINE,
  countedText('BCD(?:,C)?', 'HELLO   BCD     3,HELLO 3150', 'Words of four characters; after BCD,C, characters.'),
  layout(
    'Statement',
    /\S/,
    'ADD     IJD     ADD,1   ; a comment',
    ...statementFields(
      'An instruction such as LDA, with any modifier after a comma, as in AZJ,EQ; or OCT, DEC or BCD for data.',
      'An address or a value, and after a comma an index register. Numbers are decimal unless they end in B.',
    ),
  ),
);
