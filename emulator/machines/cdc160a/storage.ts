/** Runs of words in one bank. Addresses count by the machine's adder, from 7776 round to 0000. */
import { add, BANK_WORDS, WORD_MASK } from '../../../isa/cdc160a/word.ts';

export function advance(address: number, count: number): number {
  return count === 0 ? address : (address + count) % WORD_MASK;
}

export function fetchWords(core: Uint16Array, bank: number, first: number, count: number): Uint16Array {
  const base = bank * BANK_WORDS;
  if (first + count <= WORD_MASK) return core.slice(base + first, base + first + count);
  return Uint16Array.from({ length: count }, (_, index) => core[base + advance(first, index)]);
}

export function storeWords(core: Uint16Array, bank: number, first: number, words: Uint16Array): void {
  const base = bank * BANK_WORDS;
  if (first + words.length <= WORD_MASK) core.set(words, base + first);
  else for (let index = 0, at = first; index < words.length; index++, at = add(at, 1)) core[base + at] = words[index];
}
