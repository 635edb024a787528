/** A key to the source lines that fap.ts reads. */
import { COMMENT_LINE, countedText, sourceKey, statementFields } from '../assembler/key.ts';
import { layout } from '../column-key.ts';

const OPERATION = 'An instruction such as CLA, with * after it for an indirect address; or OCT, DEC or BCI for data.';
const OPERAND = 'The address, the tag (an index register) and the decrement, with commas between. Numbers are decimal.';

const FREE = /^(\S*) *(?:([^\s;]\S*)(?: {1,11}(?!;)((?:=H.{6}|"[^"]*"|\S)+))?)? *(.*)$/;
const ON_A_CARD = /^(\S*) +(\S+)(?: +(?<!^.{16,})(?!;)((?:=H.{6}|"[^"]*"|\S)+))? *(.*)$/;

export const FAP_KEY = sourceKey(
  "After FAP, IBM's FORTRAN Assembly Program.",
  COMMENT_LINE,
  countedText('BCI', 'HELLO   BCI     2,HELLO 7090', 'Words of six characters.'),
  layout(
    "Statement in FAP's columns",
    /^\S* +(?<=^.{7})\S/,
    'LOOP   TIX     LOOP,1,1  A COMMENT',
    ...statementFields(`From column 8. ${OPERATION}`, `It must start by column 16. ${OPERAND}`, ON_A_CARD),
  ),
  layout('Statement', /\S/, 'LOOP    TIX     LOOP,1,1  ; a comment', ...statementFields(OPERATION, OPERAND, FREE)),
);
