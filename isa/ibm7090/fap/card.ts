/** One card of FAP source, cut by its columns: a label in 1-6, the operation from 8, the operand by 16, and nothing read after 72. */
import type { Statement } from '../../assembler/dialect.ts';
import { OPERATIONS, withoutFlag } from './operations.ts';

export const OPERATION_COLUMN = 7;
export const LAST_OPERAND_COLUMN = 15;
/** Where the count of BCD stands. A blank operation's operand is expected no sooner. */
export const COUNT_COLUMN = 11;
export const COLUMNS_READ = 72;
const LABEL_COLUMNS = 6;
const TITLE_CARDS = 2;

/** They shape IBM's listing, or help it to size its tables. */
export const LISTING_ONLY = ['COUNT', 'TTL', 'SPACE', 'EJECT', 'LBL', 'PCC', 'TITLE', 'DETAIL', 'LIST', 'UNLIST'];
export const ON_CARDS_ONLY = [
  ...['BCD', 'ETC', 'SET', 'MAX', 'MIN', 'LOC', 'HEAD', 'HED', 'OPSYN', 'TAPENO', 'FUL', 'TCD', 'EVEN', 'NULL'],
  ...['DEFINE', 'REF', 'PMC', 'INDEX'],
];
export const OF_RELOCATION = ['ENTRY', 'EXTERN', 'CALL', 'COMMON'];
export const OF_MACROS = ['MACRO', 'MOP', 'IRP', 'IFF', 'RMT', 'NOCRS', 'ORGCRS'];
export const OF_NEW_CODES = ['OPD', 'OPVFD'];
const PSEUDO_OPERATIONS = new Set([
  ...['ORG', 'EQU', 'SYN', 'BOOL', 'BSS', 'BES', 'OCT', 'DEC', 'BCI', 'VFD', 'DUP', 'REM', 'ABS', 'END'],
  ...[...LISTING_ONLY, ...ON_CARDS_ONLY, ...OF_RELOCATION, ...OF_MACROS, ...OF_NEW_CODES],
]);

export const OPERATION_NAMES = [...PSEUDO_OPERATIONS, ...OPERATIONS.keys()];

export const isOperation = (name: string) => PSEUDO_OPERATIONS.has(name) || OPERATIONS.has(withoutFlag(name).mnemonic);

export interface Card extends Statement {
  /** Columns 1-72, in capitals. */
  readonly columns: string;
  /** Where the operand begins, from 0. */
  readonly operandColumn: number;
}

/** A tab goes to the next field, as a keypunch's skip key did. */
export function withoutTabs(line: string): string {
  const stopAfter = (column: number) =>
    column < OPERATION_COLUMN ? OPERATION_COLUMN : column - ((column - OPERATION_COLUMN) % 8) + 8;
  return line.split('\t').reduce((typed, next) => typed.padEnd(stopAfter(typed.length)) + next);
}

/** Undefined for a comment. Blanks within a label do not count, and column 7 is not read. */
export function cutCard(line: string): Card | undefined {
  if (/^[*$]/.test(line)) return undefined;
  const columns = withoutTabs(line).slice(0, COLUMNS_READ).toUpperCase().padEnd(COLUMNS_READ);
  const label = columns.slice(0, LABEL_COLUMNS).replaceAll(' ', '');
  const [field, operation] = /^([A-Z]+\*(?=[^ ,])|[^ ,]*)(?:,| *)/.exec(
    columns.slice(OPERATION_COLUMN),
  ) as RegExpExecArray;
  const operandColumn = OPERATION_COLUMN + field.length;
  const rest = operandColumn > LAST_OPERAND_COLUMN ? '' : columns.slice(operandColumn);
  const [operand] = /^(?:=H.{6})?\S*/.exec(rest) as RegExpExecArray;
  return { label, operation, operand, columns, operandColumn };
}

/**
 * IBM's diagnostics open with two cards of title, which have no asterisk. A title has nothing in the fields of a
 * statement, or has words there that name no operation and do not begin with a letter in column 8.
 */
function looksLikeTitle(line: string): boolean {
  const card = cutCard(line);
  if (!card) return true;
  const { label, operation, operandColumn, columns } = card;
  if (operation === '' && (label !== '' || operandColumn >= COUNT_COLUMN)) {
    return label === '' && (operandColumn > LAST_OPERAND_COLUMN || /^ *\S+ \S+ \S/.test(columns));
  }
  const beginsInColumn = /^ [^\d ]/.test(columns.slice(LABEL_COLUMNS));
  return !beginsInColumn && !isOperation(operation) && !columns.trim().split(/ +/, 2).some(isOperation);
}

/** How many cards at the front are titles or comments, up to the two that a title has. */
export function titleCards(lines: readonly string[]): number {
  const front = lines.slice(0, TITLE_CARDS);
  const first = front.findIndex((line) => !looksLikeTitle(line));
  return first < 0 ? front.length : first;
}
