/** Cuts a 160-A source line into fields, whether it is written freely or in OSAS-A's card columns. */
import type { Statement } from '../assembler/dialect.ts';
import { splitFields } from '../assembler/fields.ts';
import { INSTRUCTIONS } from './instructions.ts';

const MNEMONICS = new Set(INSTRUCTIONS.map(({ mnemonic }) => mnemonic));
const OPERATION_COLUMN = 9;
const ADDRESS_COLUMN = 14;

/** Location in columns 2-8, operation in 10-13, address in 15-21 and additive in 23-29, each from its first column. */
const CARD_LAYOUT = /^ (?=.{7} .{4} .{7} .{7} )([A-Z]\w* *| {7}) (\w+ *| {4}) ([-+*\w]+ *| {7}) ([-+]?\w+ *| {7}) /i;

function splitCard(line: string): Statement | undefined {
  const fields = CARD_LAYOUT.exec(line.padEnd(30))?.slice(1);
  if (fields?.map(({ length }) => length).join() !== '7,4,7,7') return undefined;
  const [label, operation, address, additive] = fields.map((field) => field.trim().toUpperCase());
  if (operation === 'REM' || (operation === '' && (address === '' || MNEMONICS.has(address)))) return undefined;
  const operand = /^\w/.test(additive) && address !== '' ? `${address}+${additive}` : address + additive;
  return { label, operation: operation || 'WORD', operand };
}

export function splitSourceLine(line: string): Statement | undefined {
  const card = splitCard(line);
  if (card) return card;
  const labelInColumn2 = /^ [A-Z]\w* +\S/i.exec(line)?.[0].length === OPERATION_COLUMN + 1;
  const fields = splitFields(labelInColumn2 ? line.slice(1) : line);
  if (!fields) return undefined;
  const { label, operation, operand } = fields;
  const isFunctionCode = /^[0-7]{2}$/.test(operation) && /^[\w*]/.test(operand);
  const standsAlone =
    operand === '' &&
    !MNEMONICS.has(operation) &&
    line.toUpperCase().indexOf(operation, label.length) === ADDRESS_COLUMN;
  const isValue = /^[-+\d]/.test(operation) && !isFunctionCode;
  return isValue || standsAlone ? { label, operation: 'WORD', operand: operation } : fields;
}
