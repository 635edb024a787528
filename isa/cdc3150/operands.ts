/** COMPASS operands: word and character addresses, quoted characters, literals and bit fields. */
import type { Assembly } from '../assembler/dialect.ts';
import { unquote } from '../assembler/fields.ts';
import { BCD_BLANK, CDC_BCD } from '../characters/bcd.ts';

/** The kinds of symbol. One of neither kind is a plain number, and is never scaled. */
export const WORD = 'word';
export const CHARACTER = 'character';
type Unit = typeof WORD | typeof CHARACTER;

/** Up to four characters from the left of a word, and then blanks. */
export function packed(codes: readonly number[]): number {
  return [0, 1, 2, 3].reduce((word, at) => (word << 6) | (codes[at] ?? BCD_BLANK), 0);
}

export class Operands {
  /** Each literal as written, with its symbol and its word. */
  private readonly literals = new Map<string, { readonly symbol: string; readonly word: number }>();

  constructor(private readonly assembly: Assembly) {}

  codes(text: string): number[] {
    return [...text].map((character) => {
      const code = CDC_BCD.codeOf(character.toUpperCase());
      if (code === undefined) this.assembly.error(`BCD has no character ${character}`);
      return code ?? 0;
    });
  }

  /** Scales each address to `unit`. Quoted characters stand for their codes. */
  value(expression: string, unit?: Unit, now = false): number {
    const { assembly } = this;
    const scaled = expression.replace(/"(?:[^"]|""){1,4}"|[A-Z0-9_.$]+|^\*/g, (term) => {
      if (term.startsWith('"')) return String(this.codes(unquote(term) ?? '').reduce((all, code) => all * 64 + code));
      const kind = term === '*' ? WORD : assembly.kindOf(term);
      if (unit === CHARACTER && kind === WORD) return `(4*(${term}))`;
      if (unit !== WORD || kind !== CHARACTER) return term;
      if (assembly.evaluate(term) % 4 !== 0) assembly.error(`${term} does not start a word`);
      return `(${term}/4)`;
    });
    return now ? assembly.evaluateNow(scaled) : assembly.evaluate(scaled);
  }

  /** A negative value is its ones' complement. `**` is all ones, for a later store to replace. */
  field(expression: string, bits: number, unit?: Unit): number {
    const ones = 2 ** bits - 1;
    if (expression === '**' || /^-0+B?$/.test(expression)) return ones;
    const value = this.value(expression.startsWith('=') ? this.literal(expression) : expression, unit);
    if (Math.abs(value) <= ones) return value < 0 ? value + ones : value;
    this.assembly.error(`${expression} does not fit in ${bits} bits`);
    return 0;
  }

  upTo(expression: string, most: number): number {
    const value = this.value(expression);
    if (value >= 0 && value <= most) return value;
    this.assembly.error(`${expression} must be from 0 to ${most}`);
    return 0;
  }

  private literal(written: string): string {
    const known = this.literals.get(written);
    if (known) return known.symbol;
    const [type, text] = [written[1], written.slice(2)];
    let word = 0;
    if (type === 'H') word = packed(this.codes(unquote(text) ?? text));
    else if (type === 'D' || type === 'O') word = this.field(type === 'O' ? `${text}B` : text, 24);
    else this.assembly.error(`${written} is not a literal: write =D, =O or =H`);
    const symbol = `$LITERAL${this.literals.size}`;
    this.literals.set(written, { symbol, word });
    return symbol;
  }

  emitLiterals(): void {
    for (const { symbol, word } of this.literals.values()) {
      this.assembly.define(symbol, this.assembly.location, WORD);
      this.assembly.emit(word);
    }
  }

  /** VFD's words. Each field is a type (O octal, H text, A word address, C character address), a width, / and a value. */
  bitFields(fields: readonly string[]): number[] {
    const pieces = fields.map((each) => {
      const [, type, width, text] = /^([OHAC])(\d\d?)\/(.+)$/.exec(each) ?? [];
      const bits = Number(width);
      if (!(bits >= 1 && bits <= 24)) {
        this.assembly.error(`${each} is not a field of up to 24 bits, such as O9/17`);
        return '';
      }
      const expression = type === 'O' ? `${text}B` : type === 'H' ? `"${text.padEnd(bits / 6)}"` : text;
      return this.field(expression, bits, type === 'C' ? CHARACTER : WORD)
        .toString(2)
        .padStart(bits, '0');
    });
    return (pieces.join('').match(/.{1,24}/g) ?? []).map((bits) => Number.parseInt(bits.padEnd(24, '0'), 2));
  }
}
