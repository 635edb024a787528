/** The 160-A's assembly language, in the style of OSAS-A. docs/writing-programs.md describes it. */
import type { Assembly, Dialect, Encoder, Statement } from '../assembler/dialect.ts';
import { splitSubfields, unquote } from '../assembler/fields.ts';
import { CDC_BCD } from '../characters/bcd.ts';
import type { SixBitCode } from '../characters/six-bit-code.ts';
import { octal } from '../notation.ts';
import { EXTERNAL_BCD, keystrokes, shiftedAfter } from './characters.ts';
import { fieldScale, INSTRUCTIONS, type Instruction } from './instructions.ts';
import { OSAS_KEY } from './key.ts';
import { splitSourceLine } from './source-line.ts';
import { BANK_WORDS, WORD_MASK } from './word.ts';

const ORIGIN = 0o100;
const ADDRESS_LIMIT = 8 * BANK_WORDS;
const TYPEWRITER_SPACE = 0o04;

const BY_MNEMONIC = new Map(INSTRUCTIONS.toReversed().map((instruction) => [instruction.mnemonic, instruction]));

const signedOctal = (value: number) => value.toString(8);
const namesAnAddress = (expression: string) => /(^|[-+*/(])([A-Z_.$]|\*)/.test(expression);

class OsasEncoder implements Encoder {
  private bank = 0;
  /** Where the counter that is not in use stands: CON's for the direct cells, or PRG's. */
  private readonly counters = { CON: 0, PRG: ORIGIN };
  private counter: 'CON' | 'PRG' = 'PRG';

  constructor(private readonly assembly: Assembly) {}

  origin(value: number): number {
    return value >= 0 && value < BANK_WORDS ? this.bank * BANK_WORDS + value : value;
  }

  encode({ operation, operand }: Statement): boolean {
    const { assembly } = this;
    const instruction = BY_MNEMONIC.get(operation) ?? this.eitherWay(operation, operand);
    if (instruction) this.instruction(instruction, splitSubfields(operand));
    else if (/^[0-7]{2}$/.test(operation)) {
      assembly.emit(Number.parseInt(operation, 8) * 0o100 + this.within(this.evaluate(operand), 0, 0o77, operand));
    } else if (operation === 'WORD') for (const each of splitSubfields(operand || '0')) assembly.emit(this.word(each));
    else if (/^(BCD|FLX|TEXT)R?$/.test(operation)) this.text(operation, operand);
    else if (/^BNK[0-7]?$/.test(operation)) {
      this.bank = this.within(assembly.evaluateNow(operation[3] ?? operand), 0, 7, operand);
      assembly.moveTo(this.origin(assembly.location & WORD_MASK));
    } else if (operation === 'CON' || operation === 'PRG') {
      this.counters[this.counter] = assembly.location & WORD_MASK;
      this.counter = operation;
      assembly.moveTo(this.origin(operand === '' ? this.counters[operation] : assembly.evaluateNow(operand)));
    } else if (operation === 'BLR') assembly.moveTo(assembly.location + assembly.evaluateNow(operand));
    else return /^(SUP[AB]|WAI)$/.test(operation) || (operand === '' && this.valueAlone(operation));
    return true;
  }

  /** A value alone is a word of data. False for what is more likely a misspelt operation or an indented comment. */
  private valueAlone(expression: string): boolean {
    if (/^\*+$/.test(expression)) return false;
    const value = this.assembly.tryToEvaluate(expression);
    this.assembly.emit(this.word(expression, value ?? 0));
    return value !== undefined;
  }

  /** LDR, ZJR and their like go forward or backward, as the address requires. */
  private eitherWay(operation: string, operand: string): Instruction | undefined {
    const backward = operation.endsWith('R') ? BY_MNEMONIC.get(`${operation.slice(0, -1)}B`) : undefined;
    if (!backward) return undefined;
    const isBehind = this.evaluate(operand) < this.assembly.location && namesAnAddress(operand);
    return isBehind ? backward : BY_MNEMONIC.get(`${operation.slice(0, -1)}F`);
  }

  /** One or two quoted characters stand for their internal BCD codes. */
  private evaluate(expression: string): number {
    const numeric = expression.replace(/"((?:[^"]|""){1,2})"/g, (quoted) =>
      signedOctal(this.codes(unquote(quoted) ?? '', CDC_BCD).reduce((word, code) => word * 0o100 + code, 0)),
    );
    return this.assembly.evaluate(numeric);
  }

  private within(value: number, lowest: number, highest: number, what: string): number {
    if (value >= lowest && value <= highest) return value;
    this.assembly.error(`${what} is ${signedOctal(value)}; it must be from ${lowest} to ${signedOctal(highest)}`);
    return lowest;
  }

  /** A negative value is its ones' complement, and an address loses its bank. */
  private word(expression: string, value = this.evaluate(expression)): number {
    if (expression === '-0') return WORD_MASK;
    const highest = namesAnAddress(expression) ? ADDRESS_LIMIT : WORD_MASK;
    if (value < -WORD_MASK || value > highest) this.assembly.error(`${expression} does not fit in 12 bits`);
    return (value < 0 ? value + WORD_MASK : value) & WORD_MASK;
  }

  private field({ mnemonic, field, lowest, highest }: Instruction, expression: string): number {
    const value = this.evaluate(expression);
    if ((field !== 'forward' && field !== 'backward') || !namesAnAddress(expression)) {
      const isCell = namesAnAddress(expression) && value >= BANK_WORDS;
      return this.within(isCell ? value & WORD_MASK : value, lowest, highest, `the operand of ${mnemonic}`);
    }
    const ahead = value - this.assembly.location;
    const distance = field === 'forward' ? ahead : -ahead;
    if (distance >= lowest && distance <= highest) return distance;
    this.assembly.error(
      `${expression} is out of range: it lies ${signedOctal(Math.abs(ahead))} ${ahead < 0 ? 'back' : 'ahead'}, ` +
        `and ${mnemonic} reaches ${lowest} to 77 ${field === 'forward' ? 'ahead' : 'back'}`,
    );
    return lowest;
  }

  /** A second word that is not given is left to the next line, as CDC's assemblers had it. */
  private instruction(instruction: Instruction, operands: string[]): void {
    const { mnemonic, code, field, words } = instruction;
    let value = 0;
    if (mnemonic === 'NOP' && operands.length === 0) value = 1;
    else if (mnemonic === 'HLT') value = operands[0] === '77' ? 0o77 : 0;
    else if (field !== 'none') value = this.field(instruction, operands.shift() ?? '');
    const second = words === 2 && operands.length > 0 ? this.word(operands[0]) : undefined;
    if (words === 2 && operands.length > 1) this.assembly.error(`${mnemonic} has too many operands`);
    if (words === 1 && field !== 'none' && operands.length > 0) this.assembly.error(`${mnemonic} takes one operand`);
    this.assembly.emit(code + value * fieldScale(instruction));
    if (second !== undefined) this.assembly.emit(second);
  }

  private codes(text: string, code: SixBitCode): number[] {
    return [...text].map((character) => {
      const value = code.codeOf(character.toUpperCase());
      if (value === undefined) this.assembly.error(`BCD has no character ${character}`);
      return value ?? 0;
    });
  }

  private typewriterCodes(text: string): number[] {
    const codes: number[] = [];
    let shifted = false;
    for (const character of text) {
      const strokes = keystrokes(character, shifted);
      if (strokes.length === 0) this.assembly.error(`the typewriter has no key ${character}`);
      shifted = shiftedAfter(strokes[0], shifted);
      codes.push(...strokes);
    }
    return codes;
  }

  /** Two characters to a word, or with a final R one. */
  private text(operation: string, operand: string): void {
    const text = unquote(operand);
    if (text === undefined) this.assembly.error(`${operation} needs its text in double quotes`);
    const code = operation.startsWith('BCD') ? EXTERNAL_BCD : CDC_BCD;
    const typed = operation.startsWith('FLX');
    const codes = typed ? this.typewriterCodes(text ?? '') : this.codes(text ?? '', code);
    const blank = typed ? TYPEWRITER_SPACE : code.encode(' ')[0];
    const packed = !operation.endsWith('R');
    for (let at = 0; at < codes.length; at += packed ? 2 : 1) {
      this.assembly.emit(packed ? codes[at] * 0o100 + (codes[at + 1] ?? blank) : codes[at]);
    }
  }
}

export const OSAS: Dialect = {
  name: 'CDC 160-A, OSAS-A style',
  wordBits: 12,
  addressLimit: ADDRESS_LIMIT,
  origin: ORIGIN,
  split: splitSourceLine,
  key: OSAS_KEY,
  parseNumber(token) {
    if (/^\d+D$/.test(token)) return Number.parseInt(token, 10);
    return /^[0-7]+B?$/.test(token) ? Number.parseInt(token, 8) : undefined;
  },
  formatAddress: (address) => `${Math.floor(address / BANK_WORDS)}:${octal(address & WORD_MASK, 4)}`,
  formatWord: (word) => octal(word, 4),
  holdsReturn: ({ operation, operand }, previous) =>
    operation === 'WORD' && /^0*$/.test(operand) && previous?.operation === 'JFI',
  begin: (assembly) => new OsasEncoder(assembly),
};
