/** Memory and registers, as one run of words with a character to a byte. The registers follow word 999. */
import { WORD_CHARACTERS, ZERO } from '../../../isa/univac1/word.ts';
import type { StateKeeper } from '../../core/state-keeper.ts';
import { I, NOUGHT } from './registers.ts';

export class Storage {
  readonly characters: Uint8Array;
  /** The same bytes, three to a word, for moving and matching whole words. */
  private readonly thirds: Int32Array;

  constructor(keeper: StateKeeper) {
    this.characters = keeper.keepStorage('words', new Uint8Array((NOUGHT + 1) * WORD_CHARACTERS).fill(ZERO));
    this.thirds = new Int32Array(this.characters.buffer);
    this.clearInput();
  }

  /** A view, not a copy. */
  words(first: number, count = 1): Uint8Array {
    return this.characters.subarray(first * WORD_CHARACTERS, (first + count) * WORD_CHARACTERS);
  }

  move(from: number, to: number): void {
    const { thirds } = this;
    thirds[3 * to] = thirds[3 * from];
    thirds[3 * to + 1] = thirds[3 * from + 1];
    thirds[3 * to + 2] = thirds[3 * from + 2];
  }

  moveWords(from: number, to: number, count: number): void {
    this.thirds.copyWithin(3 * to, 3 * from, 3 * (from + count));
  }

  /** Puts a block in rI, less its parity bits. */
  fillInput(frames: Uint8Array): void {
    const { characters, thirds } = this;
    characters.set(frames, I * WORD_CHARACTERS);
    for (let at = 3 * I; at < 3 * NOUGHT; at++) thirds[at] &= 0x3f3f3f3f;
  }

  clearInput(): void {
    this.thirds.fill(0, 3 * I, 3 * NOUGHT);
  }

  same(one: number, other: number): boolean {
    const { thirds } = this;
    return (
      thirds[3 * one] === thirds[3 * other] &&
      thirds[3 * one + 1] === thirds[3 * other + 1] &&
      thirds[3 * one + 2] === thirds[3 * other + 2]
    );
  }
}
