/** Cuts a 160-A source line into fields, whether it is written freely or in OSAS-A's card columns. */
import type { Statement } from '../assembler/dialect.ts';
import { splitFields } from '../assembler/fields.ts';
import { INSTRUCTIONS } from './instructions.ts';

const OPERATION_COLUMN = 9;
const ADDRESS_COLUMN = 14;
const MNEMONICS = new Set(INSTRUCTIONS.flatMap(({ mnemonic }) => [mnemonic, mnemonic.replace(/B$/, 'R')]));
const PSEUDO_OPERATION = /^(ORG|PRG|CON|BSS|BLR|EQU|BNK\d?|(BCD|FLX|TEXT)R?|WORD|SUP[AB]|WAI|REM|END)$/;

/** Location in columns 2-8, operation in 10-13, address in 15-21 and additive in 23-29, each from its first column. */
const CARD_LAYOUT = /^ ([A-Z]\w* *| {7}) (\w+ *| {4}) ([-+*\w]+ *| {7}) ([-+]?\w+ *| {7}) /i;

const isOperation = (word: string) => MNEMONICS.has(word) || PSEUDO_OPERATION.test(word);

function splitCard(line: string): Statement | undefined {
  const columns = [line.slice(0, 8), line.slice(9, 13), line.slice(14, 21), line.slice(22, 29)];
  if (!CARD_LAYOUT.test(line.padEnd(30)) || [8, 13, 21, 29].some((gap) => (line[gap] ?? ' ') !== ' ')) return undefined;
  const [label, operation, address, additive] = columns.map((field) => field.trim().toUpperCase());
  const isData = operation === '' && address !== '' && !isOperation(address);
  if (!isOperation(operation) && (isOperation(label) || !(isData || /^\d\d$/.test(operation)))) return undefined;
  const operand = /^\w/.test(additive) && address !== '' ? `${address}+${additive}` : address + additive;
  return { label, operation: operation || 'WORD', operand };
}

export function splitSourceLine(line: string): Statement | undefined {
  const card = splitCard(line);
  if (card) return card;
  const [, location = '', following = ''] = /^( [A-Z]\w* +)(\S+)/.exec(line.toUpperCase()) ?? [];
  const fields = splitFields(location.length === OPERATION_COLUMN && isOperation(following) ? line.slice(1) : line);
  if (!fields) return undefined;
  const { label, operation, operand } = fields;
  // Quoted characters may hold a blank, so they are read again as an operand.
  if (operation.startsWith('"')) return splitFields(line.replace(/\s+/, ' WORD '));
  const isFunctionCode = /^[0-7]{2}$/.test(operation) && /^[\w*]/.test(operand);
  const standsAlone =
    operand === '' && !isOperation(operation) && line.toUpperCase().indexOf(operation, label.length) === ADDRESS_COLUMN;
  const isValue = /^[-+\d]/.test(operation) && !isFunctionCode;
  return isValue || standsAlone ? { label, operation: 'WORD', operand: operation } : fields;
}
