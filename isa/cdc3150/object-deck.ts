/**
 * A program deck, two columns to a word: the loader's card, program cards, an end card. The format is ours.
 * A program card holds a count with a 7-9 punch, an address, a check sum and up to 37 words.
 * The end card has a count of zero, and the address at which to start.
 */

import { InputError } from '../../common/input-error.ts';
import type { Program } from '../assembler/dialect.ts';
import { octal } from '../notation.ts';
import { add, WORD_MASK } from './word.ts';

const CARD_WORDS = 40;
const WORDS_ON_A_CARD = 37;
const SEVEN_NINE = 0o00050000;

function punch(words: readonly number[]): Uint16Array {
  const card = new Uint16Array(2 * CARD_WORDS);
  card.set(words.flatMap((word) => [word >> 12, word & 0o7777]));
  return card;
}

function programCard(address: number, words: readonly number[]): Uint16Array {
  const head = [SEVEN_NINE | words.length, address];
  const sum = [...head, ...words].reduce((total, word) => add(total, word, WORD_MASK));
  return punch([...head, sum ^ WORD_MASK, ...words]);
}

export function objectDeck(program: Program, loader: Program): Uint16Array[] {
  const clash = program.lines.find(({ address, length }) => length > 0 && address + length > loader.start);
  if (clash) throw new InputError(`${clash.file}:${clash.line}: the loader needs ${octal(loader.start, 5)} and above`);
  const runs: { address: number; words: number[] }[] = [];
  for (const [address, word] of [...program.words].sort(([a], [b]) => a - b)) {
    const run = runs.at(-1);
    const follows = run && run.address + run.words.length === address && run.words.length < WORDS_ON_A_CARD;
    if (follows) run.words.push(Number(word));
    else runs.push({ address, words: [Number(word)] });
  }
  return [
    punch(Array.from({ length: CARD_WORDS }, (_, at) => Number(loader.words.get(loader.start + at) ?? 0n))),
    ...runs.map(({ address, words }) => programCard(address, words)),
    programCard(program.start, []),
  ];
}
