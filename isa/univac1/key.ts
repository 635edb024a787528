/** A key to the source lines that dialect.ts reads. */
import { COMMENT_LINE, labelField, sourceKey, statementFields } from '../assembler/key.ts';
import { layout, matching } from '../column-key.ts';

const ORDERS = /^\S* +((?:"[^"]*"|;\S|[^;])*)(.*)/;

export const C10_KEY = sourceKey(
  "The orders are written as in the period's C-10 code.",
  layout(
    'Orders',
    /^(?![*;])\S* +(?!; )(\S\S?|\S\S0|\S\S0\d{3}|\S&\S+) /,
    'ADD     B SUM  A =1  C SUM  ; a comment',
    labelField,
    matching(
      ORDERS,
      'orders',
      'One or more instructions, each a code and perhaps an address: B 301, B00301, B SUM or B =5. Two fill a word.',
    ),
    matching(ORDERS, 'comment', 'After a semicolon and a blank, since ;1 is an order.', 2),
  ),
  COMMENT_LINE,
  layout(
    'Data or direction',
    /\S/,
    'HELLO   WORD    "HELLO 1951r"',
    ...statementFields(
      'WORD for data; ORG, EQU, BSS or END; or a macro.',
      'Decimal numbers, or quoted text of twelve characters to a word, in which r is a carriage return.',
    ),
  ),
);
