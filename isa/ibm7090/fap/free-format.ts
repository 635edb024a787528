/** FAP in the free format that our dialects share, with our macros, long symbols and parentheses. */
import type { Assembly, Dialect, Encoder, Statement } from '../../assembler/dialect.ts';
import { splitFields, splitSubfields, unquote } from '../../assembler/fields.ts';
import { octal } from '../../notation.ts';
import { FAP_KEY } from '../key.ts';
import { LAST_OPERAND_COLUMN, LISTING_ONLY, OF_RELOCATION, ON_CARDS_ONLY, OPERATION_COLUMN } from './card.ts';
import { needsRelocation, USUAL_ORIGIN } from './cards.ts';
import { DataWords } from './data.ts';
import { booleanValue } from './expression.ts';
import {
  ADDRESSES,
  decrementSize,
  mayBeIndirect,
  OPERATIONS,
  type Operation,
  withoutFlag,
  wordOf,
} from './operations.ts';

const MASKS = 0o1000000;
const MOST_DUPLICATES = 32_768;
/** These give their label a value of their own. */
const SELF_LABELLED = ['BOOL', 'BES'];

export const isInColumn = (line: string, operation: string) =>
  line.toUpperCase().startsWith(operation, OPERATION_COLUMN) && line[OPERATION_COLUMN - 1] === ' ';

function splitLine(line: string): Statement | undefined {
  const fields = splitFields(line);
  if (!fields) return undefined;
  const { label, operation, rest } = fields;
  if (isInColumn(line, operation) && line.length - rest.length > LAST_OPERAND_COLUMN)
    return { label, operation, operand: '' };
  if (operation === 'BCI' && !rest.startsWith('"')) return { label, operation, operand: rest };
  const [hollerith] = /^=H.{6}\S*/.exec(rest.padEnd(8)) ?? [];
  return { label, operation: operation === 'SYN' ? 'EQU' : operation, operand: hollerith ?? fields.operand };
}

class FreeEncoder implements Encoder {
  private readonly data = new DataWords((message) => this.assembly.error(message));
  /** Each literal's word, in the order first met. They go after the program's last word. */
  private readonly literals: bigint[] = [];
  private duplicating?: { readonly statements: Statement[]; readonly count: number; readonly times: number };

  constructor(private readonly assembly: Assembly) {}

  label({ label, operation }: Statement): void {
    if (!SELF_LABELLED.includes(operation)) this.assembly.define(label, this.assembly.location);
  }

  finish(): void {
    if (this.duplicating)
      this.assembly.warn('a DUP was left unfinished: in free format it counts only the lines that make words');
    if (this.literals.length > 0) this.assembly.define('$LITERALS', this.assembly.location);
    this.emit(this.literals);
  }

  encode(statement: Statement): boolean {
    const { duplicating } = this;
    if (!this.encodeOnce(statement)) return false;
    if (duplicating && duplicating.statements.push(statement) === duplicating.count) {
      this.duplicating = undefined;
      for (let time = 1; time < duplicating.times; time++)
        for (const each of duplicating.statements) this.encodeOnce(each);
    }
    return true;
  }

  private encodeOnce({ label, operation, operand }: Statement): boolean {
    const { assembly } = this;
    const { mnemonic, isIndirect } = withoutFlag(operation);
    const instruction = OPERATIONS.get(mnemonic);
    const subfields = operand.startsWith('=H')
      ? [operand.slice(0, 8), ...splitSubfields(operand.slice(9))]
      : splitSubfields(operand);
    if (instruction && !instruction.isForeign) {
      if (isIndirect && !mayBeIndirect(instruction)) assembly.error(`${mnemonic} cannot be indirect`);
      assembly.emit(wordOf(instruction, this.fields(instruction, subfields), isIndirect));
    } else if (operation === 'OCT' || operation === 'DEC') this.emit(this.data.numbers(operation, operand));
    else if (operation === 'BCI') this.characters(operand);
    else if (operation === 'VFD') this.variableFields(subfields);
    else if (operation === 'BOOL') assembly.define(label, this.mask(operand));
    else if (operation === 'BES') {
      assembly.moveTo(assembly.location + assembly.evaluateNow(operand));
      if (label !== '') assembly.define(label, assembly.location);
    } else if (operation === 'DUP') {
      const [count, times] = [0, 1].map((index) => assembly.evaluateNow(subfields[index] ?? ''));
      if (count < 1 || times < 1 || count * times > MOST_DUPLICATES || this.duplicating)
        assembly.error('this DUP cannot be done');
      else this.duplicating = { statements: [], count, times };
    } else if (ON_CARDS_ONLY.includes(operation)) {
      assembly.error(`${operation} is taken only on cards: every operation in column 8, and nothing of free format`);
    } else if (OF_RELOCATION.includes(operation)) assembly.error(needsRelocation(operation));
    else return operation === 'ABS' || LISTING_ONLY.includes(operation);
    return true;
  }

  private emit(words: readonly bigint[]): void {
    for (const word of words) this.assembly.emit(word);
  }

  /** An instruction that needs no address may be followed at once by its comment. */
  private fields(instruction: Operation, [address = '', tag, decrement]: readonly string[]): number[] {
    if (instruction.form === 'mask') return [this.mask(address)];
    if (instruction.isWhole) return [0, this.field(tag, 8)];
    const [third, second] = [this.field(decrement, decrementSize(instruction)), this.field(tag, 8)];
    return [this.field(address), second, third];
  }

  /** `**` is a zero to be filled in, and a negative value is its two's complement. */
  private field(expression = '', size = ADDRESSES): number {
    if (expression === '' || expression === '**') return 0;
    const value = expression.startsWith('=') ? this.literal(expression.slice(1)) : this.assembly.evaluate(expression);
    if (value <= -size || value >= size) this.assembly.error(`${expression} does not fit its field`);
    return ((value % size) + size) % size;
  }

  /** Its numbers are octal, but its operators are those of arithmetic. */
  private mask(expression: string): number {
    const { assembly } = this;
    const inDecimal = expression.replace(/(?<![\w.$])[0-7]+(?![\w.$])/g, (digits) =>
      String(Number.parseInt(digits, 8)),
    );
    if (/(?<![\w.$])\d*[89]/.test(expression)) assembly.error(`${expression} is not octal`);
    const mask = this.field(inDecimal, MASKS);
    if (assembly.final && /^[-+]?[\w.$]+([-+*/][\w.$]+)*$/.test(expression) && /[-+*/]/.test(expression)) {
      const elements = { symbol: (name: string) => assembly.evaluate(name), here: 0, fail() {} };
      const logical = Number(booleanValue(expression, elements) % BigInt(MASKS));
      if (logical !== mask)
        assembly.warn(
          `in free format ${expression} is arithmetic, and gives ${octal(mask, 6)}; FAP's logic would give ${octal(logical, 6)}`,
        );
    }
    return mask;
  }

  private literal(text: string): number {
    const word = this.data.literal(text);
    if (!this.literals.includes(word)) this.literals.push(word);
    return this.assembly.evaluate('$LITERALS') + this.literals.indexOf(word);
  }

  /** BCI 2,TWELVE CHARS; or ours, BCI "AS MANY AS IT TAKES". */
  private characters(operand: string): void {
    const quoted = unquote(operand);
    const [, count, text] = /^(\d?),(.*)$/s.exec(operand) ?? [];
    if (quoted === undefined && text === undefined) this.assembly.error('BCI needs a count and a comma, or quotes');
    const words = quoted === undefined ? Number(count || 10) : Math.ceil(quoted.length / 6);
    this.emit(this.data.text(quoted ?? text ?? '', words));
  }

  private variableFields(subfields: readonly string[]): void {
    const valueFor = (text: string, isOctal: boolean) =>
      isOctal ? this.data.number('OCT', text) : BigInt(this.assembly.evaluate(text || '0'));
    this.emit(this.data.variableFields(subfields, valueFor));
  }
}

export const FREE_FORMAT: Dialect = {
  name: 'IBM 7090, FAP',
  wordBits: 36,
  addressLimit: ADDRESSES,
  origin: USUAL_ORIGIN,
  split: splitLine,
  key: FAP_KEY,
  parseNumber: (token) => (/^\d+$/.test(token) ? Number(token) : undefined),
  formatAddress: (address) => octal(address, 5),
  formatWord: (word) => octal(word, 12),
  begin: (assembly) => new FreeEncoder(assembly),
};
