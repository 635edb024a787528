/** The period's order notation, with labels. docs/writing-programs.md describes it. */
import type { Assembly, Dialect, Encoder, Statement } from '../assembler/dialect.ts';
import { splitFields, splitSubfields, unquote } from '../assembler/fields.ts';
import { codesOf, wordOf, XS3, ZERO_WORD } from './characters.ts';
import { C10_KEY } from './key.ts';
import { isOrder, takesAddress } from './orders.ts';
import { STORAGE_WORDS, WORD_CHARACTERS } from './word.ts';

const SKIP = '000000';
const LARGEST_NUMBER = 1e11 - 1;

/** An order's first two characters, however many of its zeros are written: B, B0, B00 or B00301. */
function codeOf(token: string): string | undefined {
  const code = token.slice(0, 2).padEnd(2, '0');
  return /^(..?|..0|..0\d{3})$/.test(token) && isOrder(code) ? code : undefined;
}

class OrderEncoder implements Encoder {
  /** The left order of a word that has no right order yet. */
  private left?: string;
  private readonly literals = new Map<string, string>();

  constructor(private readonly assembly: Assembly) {}

  align(): void {
    this.left = undefined;
  }

  /** Only a whole word can be jumped to. */
  label({ label }: Statement): void {
    this.align();
    this.assembly.define(label, this.assembly.location);
  }

  finish(): void {
    for (const [written, symbol] of this.literals) {
      this.assembly.define(symbol, this.assembly.location);
      this.constant(written);
    }
  }

  encode({ operation, operand }: Statement): boolean {
    if (operation === 'WORD') {
      this.align();
      for (const each of splitSubfields(operand || '0')) this.constant(each);
    } else if (operation === 'ORDERS') this.orders(operand.match(/(?:"[^"]*"|\S)+/g) ?? []);
    else return false;
    return true;
  }

  private orders(tokens: string[]): void {
    for (let token = tokens.shift(); token !== undefined; token = tokens.shift()) {
      const code = codeOf(token.toUpperCase());
      if (code === undefined) {
        this.assembly.error(`${token} is not an order`);
        return;
      }
      const hasAddress = token.length < 6 && (takesAddress(code) || /^(?!..0$)\d{3}$|^000$/.test(tokens[0] ?? ''));
      const address = hasAddress ? this.address(tokens.shift() ?? '') : token.slice(3).padStart(3, '0');
      this.place(`${code}0${address}`);
    }
  }

  private address(written: string): string {
    const { assembly, literals } = this;
    const constant = written.startsWith('=') ? written.slice(1) : undefined;
    if (constant !== undefined && !literals.has(constant)) literals.set(constant, `$LITERAL${literals.size}`);
    const value = assembly.evaluate(literals.get(constant ?? '') ?? written.toUpperCase());
    if (value >= 0 && value < STORAGE_WORDS) return String(value).padStart(3, '0');
    assembly.error(`${written} is ${value}; an address is from 0 to 999`);
    return '000';
  }

  /** A jump takes its address from the right half, so it goes there. R goes on the left, to share a word with its U. */
  private place(order: string): void {
    if (order[0] === 'R') this.align();
    const { assembly, left } = this;
    const isJump = 'UQT'.includes(order[0]);
    if (left !== undefined) assembly.amend(wordOf(XS3.encode(left + order)));
    else assembly.emit(wordOf(XS3.encode(isJump ? SKIP + order : order + SKIP)));
    this.left = left === undefined && !isJump ? order : undefined;
  }

  /** A number, or text that is filled out to whole words with spaces. */
  private constant(written: string): void {
    const { assembly } = this;
    let text = unquote(written);
    if (text === undefined) {
      const value = assembly.evaluate(written.toUpperCase());
      if (Math.abs(value) > LARGEST_NUMBER) assembly.error(`${written} has more than 11 digits`);
      text = (value < 0 ? '-' : '0') + (ZERO_WORD + Math.abs(value)).slice(-11);
    }
    const codes = [...(text || ' ')].map((character) => {
      const code = XS3.codeOf(character) ?? XS3.codeOf(character.toUpperCase());
      if (code === undefined) assembly.error(`the UNIVAC has no character ${character}`);
      return code ?? 0;
    });
    for (let at = 0; at < codes.length; at += WORD_CHARACTERS) {
      const word = XS3.encode(' '.repeat(WORD_CHARACTERS));
      word.set(codes.slice(at, at + WORD_CHARACTERS));
      assembly.emit(wordOf(word));
    }
  }
}

/** A line may hold several orders. Since ;1 is an order, a comment starts with a semicolon and a blank. */
function split(line: string): Statement | undefined {
  if (line.startsWith('*')) return undefined;
  const [, label, rest] = /^(\S*)\s*((?:"[^"]*"|;\S|[^;])*)/.exec(line) as RegExpExecArray;
  const [first] = rest.toUpperCase().split(/\s/);
  if (label.startsWith(';') || !(codeOf(first) || /^.&/.test(first))) return splitFields(line);
  return { label: label.toUpperCase(), operation: 'ORDERS', operand: rest };
}

export const C10: Dialect = {
  name: 'UNIVAC I, C-10 orders',
  wordBits: 6 * WORD_CHARACTERS,
  addressLimit: STORAGE_WORDS,
  origin: 1,
  split,
  key: C10_KEY,
  parseNumber: (token) => (/^\d+$/.test(token) ? Number(token) : undefined),
  formatAddress: (address) => String(address).padStart(3, '0'),
  formatWord: (word) => XS3.decode(codesOf(word)),
  begin: (assembly) => new OrderEncoder(assembly),
};
