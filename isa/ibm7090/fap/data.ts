/** The words of OCT, DEC, BCI, VFD and literals, which are the same on cards and in free format. */
import { BCD_BLANK, IBM_BCD } from '../../characters/bcd.ts';
import { decimalWord, octalWord } from './numbers.ts';

export class DataWords {
  constructor(private readonly fail: (message: string) => void) {}

  number(operation: 'OCT' | 'DEC', text: string): bigint {
    const word = (operation === 'OCT' ? octalWord : decimalWord)(text);
    if (word === undefined) this.fail(`${text} is not a number that fits a word`);
    return word ?? 0n;
  }

  /** An empty item is a zero. */
  numbers(operation: 'OCT' | 'DEC', operand: string): bigint[] {
    return operand.split(',').map((item) => this.number(operation, item || '0'));
  }

  /** Six bits to a character, however many there are. */
  hollerith(text: string): bigint {
    return [...text.toUpperCase()].reduce((word, character) => {
      const code = IBM_BCD.codeOf(character);
      if (code === undefined) this.fail(`BCD has no character ${character}`);
      return (word << 6n) | BigInt(code ?? BCD_BLANK);
    }, 0n);
  }

  /** The text is cut, or filled out with blanks. */
  text(text: string, words: number): bigint[] {
    return Array.from({ length: words }, (_, word) => this.hollerith(text.slice(6 * word, 6 * word + 6).padEnd(6)));
  }

  /** `text` is what follows the equals sign. */
  literal(text: string): bigint {
    if (text[0] === 'H') return this.text(text.slice(1), 1)[0];
    return text[0] === 'O' ? this.number('OCT', text.slice(1)) : this.number('DEC', text);
  }

  /** VFD 15/ADDRESS,O3/7,H18/ABC. `valueFor` is told how many words are already full. */
  variableFields(
    subfields: readonly string[],
    valueFor: (expression: string, isOctal: boolean, wordsFull: number) => bigint,
  ): bigint[] {
    let bits = '';
    for (const subfield of subfields) {
      const [, kind, width, text] = /^([OH]?)(\d\d?)\/(.*)$/.exec(subfield) ?? [];
      if (width === undefined) this.fail(`${subfield} is not of the form 15/VALUE`);
      else if (Number(width) > 0) {
        const value =
          kind === 'H' ? this.hollerith(text.padStart(11)) : valueFor(text, kind === 'O', Math.floor(bits.length / 36));
        bits += BigInt.asUintN(Number(width), value).toString(2).padStart(Number(width), '0');
      }
    }
    return (bits.match(/.{1,36}/g) ?? []).map((word) => BigInt(`0b${word.padEnd(36, '0')}`));
  }
}
