/** The card layout that the dialects share, read freely: label in column 1, operation, operand, then a comment. */
import type { Statement } from './dialect.ts';

/** An operand further than this from its operation is a comment. */
const WIDEST_GAP = 11;

function expandTabs(line: string): string {
  let expanded = '';
  for (const character of line) expanded += character === '\t' ? ' '.repeat(8 - (expanded.length % 8)) : character;
  return expanded;
}

/** Upper-cases all but quoted text. */
function foldCase(operand: string): string {
  return operand.replace(/"[^"]*"|[^"]+/g, (piece) => (piece.startsWith('"') ? piece : piece.toUpperCase()));
}

export interface Fields extends Statement {
  /** The line from the operand onward, untouched, for pseudo-operations that count their characters. */
  readonly rest: string;
}

/** `*` in column 1 marks a comment line, and `;` a comment anywhere a field could start. Quoted text may hold blanks. */
export function splitFields(source: string): Fields | undefined {
  const line = source.includes('\t') ? expandTabs(source) : source;
  if (/^(\*|\s*(;|$))/.test(line)) return undefined;
  const [, label, operation = '', gap = '', tail] = /^(\S*) *(?:([^\s;]\S*)( *))?(.*)$/s.exec(line) as RegExpExecArray;
  const rest = gap.length > WIDEST_GAP || tail.startsWith(';') ? '' : tail;
  const operand = /^(?:"[^"]*"|\S)*/.exec(rest)?.[0] ?? '';
  return { label: label.toUpperCase(), operation: operation.toUpperCase(), operand: foldCase(operand), rest };
}

/** Cuts an operand at commas that are outside quotes and parentheses. */
export function splitSubfields(operand: string): string[] {
  if (operand === '') return [];
  if (!/["()]/.test(operand)) return operand.split(',');
  const subfields = [''];
  let depth = 0;
  let quoted = false;
  for (const character of operand) {
    if (character === '"') quoted = !quoted;
    else if (!quoted && character === '(') depth++;
    else if (!quoted && character === ')') depth--;
    if (character === ',' && depth === 0 && !quoted) subfields.push('');
    else subfields[subfields.length - 1] += character;
  }
  return subfields;
}

/** The text of a quoted operand, in which a doubled quote stands for one. Undefined if it is not quoted. */
export function unquote(operand: string): string | undefined {
  return /^"(?:[^"]|"")*"$/.test(operand) ? operand.slice(1, -1).replaceAll('""', '"') : undefined;
}
