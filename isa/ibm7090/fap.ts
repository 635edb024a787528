/** Absolute FAP. docs/writing-programs.md says what it has and what it lacks. */
import type { Assembly, Dialect, Encoder, Statement } from '../assembler/dialect.ts';
import { splitFields, splitSubfields, unquote } from '../assembler/fields.ts';
import { BCD_BLANK, IBM_BCD } from '../characters/bcd.ts';
import { octal } from '../notation.ts';
import { CHANNEL_COMMANDS, INSTRUCTIONS, type Instruction } from './instructions.ts';
import { FAP_KEY } from './key.ts';
import { decimalWord, octalWord } from './numbers.ts';

const ADDRESSES = 0o100000;
const OPERATION_COLUMN = 7;
const LAST_OPERAND_COLUMN = 15;
const MOST_DUPLICATES = 32_768;

const BY_MNEMONIC = new Map(INSTRUCTIONS.map((instruction) => [instruction.mnemonic, instruction]));
const PREFIXES: ReadonlyMap<string, number> = new Map([
  ...['PZE', 'PON', 'PTW', 'PTH', 'MZE', 'MON', 'MTW', 'MTH'].map((name, prefix) => [name, prefix] as const),
  ...Object.entries(CHANNEL_COMMANDS),
]);
const LISTING_ONLY = ['ABS', 'COUNT', 'TTL', 'SPACE', 'EJECT', 'LBL', 'PCC', 'TITLE', 'DETAIL', 'LIST', 'UNLIST'];
/** These give their label a value of their own. */
const SELF_LABELLED = ['BOOL', 'BES'];

function splitLine(line: string): Statement | undefined {
  const fields = splitFields(line);
  if (!fields) return undefined;
  const { label, operation, rest } = fields;
  const isCard = line.toUpperCase().startsWith(operation, OPERATION_COLUMN) && line[OPERATION_COLUMN - 1] === ' ';
  if (isCard && line.length - rest.length > LAST_OPERAND_COLUMN) return { label, operation, operand: '' };
  if (operation === 'BCI' && !rest.startsWith('"')) return { label, operation, operand: rest };
  const [hollerith] = /^=H.{6}\S*/.exec(rest.padEnd(8)) ?? [];
  return { label, operation: operation === 'SYN' ? 'EQU' : operation, operand: hollerith ?? fields.operand };
}

class FapEncoder implements Encoder {
  /** Each literal's word, in the order first met. They go after the program's last word. */
  private readonly literals: bigint[] = [];
  private duplicating?: { readonly statements: Statement[]; readonly count: number; readonly times: number };

  constructor(private readonly assembly: Assembly) {}

  label({ label, operation }: Statement): void {
    if (!SELF_LABELLED.includes(operation)) this.assembly.define(label, this.assembly.location);
  }

  finish(): void {
    if (this.literals.length > 0) this.assembly.define('$LITERALS', this.assembly.location);
    for (const word of this.literals) this.assembly.emit(word);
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
    const name = operation.replace(/\*$/, '');
    const indirect = name !== operation;
    const instruction = BY_MNEMONIC.get(name);
    const prefix = PREFIXES.get(name) ?? (name.startsWith('IO') ? PREFIXES.get(name.replace(/N$/, '')) : undefined);
    const subfields = operand.startsWith('=H')
      ? [operand.slice(0, 8), ...splitSubfields(operand.slice(9))]
      : splitSubfields(operand);
    if (instruction) this.instruction(instruction, subfields, indirect);
    else if (prefix !== undefined) {
      const flags = (indirect ? 0o400000 : 0) | (PREFIXES.has(name) ? 0 : 0o200000);
      this.emit(prefix * ADDRESSES + this.field(subfields[2]), this.rightHalf(subfields) | flags);
    } else if (operation === 'OCT') this.data(subfields, octalWord);
    else if (operation === 'DEC') this.data(subfields, decimalWord);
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
    } else return LISTING_ONLY.includes(operation);
    return true;
  }

  private emit(left: number, right: number): void {
    this.assembly.emit((BigInt(left) << 18n) | BigInt(right));
  }

  /** `**` is a zero to be filled in, and a negative value is its two's complement. */
  private field(expression = '', size = ADDRESSES): number {
    if (expression === '' || expression === '**') return 0;
    const value = expression.startsWith('=') ? this.literal(expression.slice(1)) : this.assembly.evaluate(expression);
    if (value <= -size || value >= size) this.assembly.error(`${expression} does not fit its field`);
    return ((value % size) + size) % size;
  }

  private rightHalf([address, tag]: readonly string[]): number {
    return this.field(tag, 8) * ADDRESSES + this.field(address);
  }

  /** Its numbers are octal. */
  private mask(expression: string): number {
    const inDecimal = expression.replace(/(?<![\w.$])[0-7]+(?![\w.$])/g, (digits) =>
      String(Number.parseInt(digits, 8)),
    );
    if (/(?<![\w.$])\d*[89]/.test(expression)) this.assembly.error(`${expression} is not octal`);
    return this.field(inDecimal, 0o1000000);
  }

  private instruction(
    { mnemonic, code, form, address, units }: Instruction,
    subfields: string[],
    indirect: boolean,
  ): void {
    const left = code * 0o100;
    if (indirect && form !== 'storage') this.assembly.error(`${mnemonic} cannot be indirect`);
    if (form === 'mask') this.emit(left, this.mask(subfields[0] ?? ''));
    else if (form === 'decrement') this.emit(left + this.field(subfields[2]), this.rightHalf(subfields));
    else if (form === 'counted')
      this.emit(left + this.field(subfields[2], mnemonic[0] === 'C' ? 256 : 64), this.rightHalf(subfields));
    else if (form === 'sense' && units === 0) this.emit(left, address + this.rightHalf(['', subfields[1]]));
    else
      this.emit(
        left | this.field(subfields[2], 64) | (indirect ? 0o60 : 0),
        (address + this.rightHalf(subfields)) & 0o777777,
      );
  }

  private data(items: readonly string[], wordOf: (item: string) => bigint | undefined): void {
    for (const item of items.length > 0 ? items : ['0']) this.assembly.emit(this.item(item || '0', wordOf));
  }

  private item(text: string, wordOf: (item: string) => bigint | undefined): bigint {
    const word = wordOf(text);
    if (word === undefined) this.assembly.error(`${text} is not a number that fits a word`);
    return word ?? 0n;
  }

  private hollerith(text: string): bigint {
    return [...text.toUpperCase()].reduce((word, character) => {
      const code = IBM_BCD.codeOf(character);
      if (code === undefined) this.assembly.error(`BCD has no character ${character}`);
      return (word << 6n) | BigInt(code ?? BCD_BLANK);
    }, 0n);
  }

  private literal(text: string): number {
    const isHollerith = text[0] === 'H';
    const numeric = text[0] === 'O' ? (item: string) => octalWord(item.slice(1)) : decimalWord;
    const word = isHollerith ? this.hollerith(text.slice(1, 7).padEnd(6)) : this.item(text, numeric);
    if (!this.literals.includes(word)) this.literals.push(word);
    return this.assembly.evaluate('$LITERALS') + this.literals.indexOf(word);
  }

  /** BCI 2,TWELVE CHARS; or ours, BCI "AS MANY AS IT TAKES". */
  private characters(operand: string): void {
    const quoted = unquote(operand);
    const [, count, text] = /^(\d?),(.*)$/s.exec(operand) ?? [];
    if (quoted === undefined && text === undefined) this.assembly.error('BCI needs a count and a comma, or quotes');
    const words = quoted === undefined ? Number(count || 10) : Math.ceil(quoted.length / 6);
    for (let word = 0; word < words; word++) {
      this.assembly.emit(this.hollerith((quoted ?? text ?? '').slice(6 * word, 6 * word + 6).padEnd(6)));
    }
  }

  /** VFD 15/ADDRESS,O3/7,H18/ABC */
  private variableFields(subfields: readonly string[]): void {
    let bits = '';
    for (const subfield of subfields) {
      const [, kind, width, text] = /^([OH]?)(\d\d?)\/(.*)$/.exec(subfield) ?? [];
      if (width === undefined) this.assembly.error(`${subfield} is not of the form 15/VALUE`);
      else {
        const numeric = () => (kind === 'O' ? this.item(text, octalWord) : BigInt(this.assembly.evaluate(text || '0')));
        const value = kind === 'H' ? this.hollerith(text.padStart(11)) : numeric();
        bits += BigInt.asUintN(Number(width), value).toString(2).padStart(Number(width), '0');
      }
    }
    for (const word of bits.match(/.{1,36}/g) ?? []) this.assembly.emit(BigInt(`0b${word.padEnd(36, '0')}`));
  }
}

export const FAP: Dialect = {
  name: 'IBM 7090, FAP',
  wordBits: 36,
  addressLimit: ADDRESSES,
  origin: 0o100,
  split: splitLine,
  key: FAP_KEY,
  parseNumber: (token) => (/^\d+$/.test(token) ? Number(token) : undefined),
  formatAddress: (address) => octal(address, 5),
  formatWord: (word) => octal(word, 12),
  begin: (assembly) => new FapEncoder(assembly),
};
