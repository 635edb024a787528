/** A key to the source lines that fap.ts reads. */
import { COMMENT_LINE, countedText, sourceKey, statementFields } from '../assembler/key.ts';
import { columns, layout, matching } from '../column-key.ts';
import { OPERATION_NAMES } from './fap/card.ts';

const OPERATION = 'An instruction such as CLA, with * after it for an indirect address; or OCT, DEC or BCI for data.';
const OPERAND = 'The address, the tag (an index register) and the decrement, with commas between. Numbers are decimal.';

const FREE = /^(\S*) *(?:([^\s;]\S*)(?: {1,11}(?!;)((?:=H.{6}|"[^"]*"|\S)+))?)? *(.*)$/;
const ON_A_CARD = /^(\S*) +(\S+)(?: +(?<!^.{16,})(?!;)((?:=H.{6}|"[^"]*"|\S)+))? *(.*)$/;

const NAMES = OPERATION_NAMES.filter((name) => /^\w+$/.test(name)).join('|');
/** In free format the first word of such a line would be its operation. */
const INDENTED_LABEL = new RegExp(`^(?= {1,5}\\S)(?! +(?:${NAMES})\\*? ).{6} \\S`);
const AFTER_THE_LABEL = /^.{7}(\S+)(?: +(?<!^.{16,})((?:=H.{6}|\S)+))? *(.*)$/;
const CARD_LABEL = columns(1, 6, 'label', 'Anywhere in these columns: a name for this place.');

export const FAP_KEY = sourceKey(
  "After FAP, IBM's FORTRAN Assembly Program.",
  COMMENT_LINE,
  countedText('BCI', 'HELLO   BCI     2,HELLO 7090', 'Words of six characters.'),
  layout(
    'Text on a card',
    /^.{6} BCD /,
    'HELLO  BCD 2HELLO 7090',
    CARD_LABEL,
    columns(8, 10, 'operation', 'Puts text in storage.'),
    columns(12, 12, 'count', 'Words of six characters. A blank is ten.'),
    columns(13, 72, 'text', 'As many characters as the count gives, blanks included. The rest is a comment.'),
  ),
  layout(
    'Card with an indented label',
    INDENTED_LABEL,
    ' 32K   TIX     32K,1,1  A COMMENT',
    CARD_LABEL,
    matching(AFTER_THE_LABEL, 'operation', `From column 8. ${OPERATION}`, 1),
    matching(AFTER_THE_LABEL, 'operand', `It must start by column 16. ${OPERAND}`, 2),
    matching(AFTER_THE_LABEL, 'comment', 'Whatever follows the operand and a blank.', 3),
  ),
  layout(
    "Statement in FAP's columns",
    /^\S* +(?<=^.{7})\S/,
    'LOOP   TIX     LOOP,1,1  A COMMENT',
    ...statementFields(`From column 8. ${OPERATION}`, `It must start by column 16. ${OPERAND}`, ON_A_CARD),
  ),
  layout('Statement', /\S/, 'LOOP    TIX     LOOP,1,1  ; a comment', ...statementFields(OPERATION, OPERAND, FREE)),
);
