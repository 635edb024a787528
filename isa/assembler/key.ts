/** The parts of a key that every dialect has. They follow fields.ts. */
import { type ColumnKey, type KeyField, type Layout, layout, matching } from '../column-key.ts';

const STATEMENT = /^(\S*) *(?:([^\s;]\S*)(?: {1,11}(?!;)((?:"[^"]*"|\S)+))?)? *(.*)$/;

export const labelField = matching(
  /^(\S+)/,
  'label',
  'From column 1: a name for this place. One that starts with a period belongs to the last ordinary label.',
);

export const COMMENT_LINE = layout(
  'Comment',
  /^(\*| *;)/,
  '* Adds the numbers from 1 to 10.',
  matching(/^ *([*;].*)/, 'comment', 'After * in column 1, or after a semicolon. It is not assembled.'),
);

/** `line` has a group each for the label, the operation, the operand and the comment. */
export function statementFields(operation: string, operand: string, line = STATEMENT): KeyField[] {
  return [
    labelField,
    matching(line, 'operation', operation, 2),
    matching(line, 'operand', operand, 3),
    matching(line, 'comment', 'Whatever follows the operand and a blank, or follows a semicolon.', 4),
  ];
}

/** Text whose length is given before it, so that it may hold blanks. */
export function countedText(operation: string, example: string, count: string): Layout {
  const line = new RegExp(`^\\S* +(${operation}) +(\\d+),(.*)`);
  return layout(
    'Counted text',
    line,
    example,
    labelField,
    matching(line, 'operation', 'Puts text in storage.', 1),
    matching(line, 'count', count, 2),
    matching(line, 'text', 'As many characters as the count gives, blanks included. The rest is a comment.', 3),
  );
}

export const sourceKey = (basis: string, ...layouts: Layout[]): ColumnKey => ({
  about:
    'Blanks part the fields of a line, so they need not stand in set columns. ORG, EQU, BSS and END are as usual; ' +
    'the operand of END is where the program starts.',
  basis: `${basis} The free layout, macros and local labels are ours.`,
  layouts,
});
