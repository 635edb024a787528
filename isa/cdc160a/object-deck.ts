/**
 * A program deck, a column to a word: bootstrap, loader, program cards, end card. The format is ours.
 * A program card holds a 7-9 punch with the bank above it, an address, a count, a check sum and up to 76 words.
 * The end card has a count of zero, and the address at which to start.
 */

import { InputError } from '../../common/input-error.ts';
import type { Program } from '../assembler/dialect.ts';
import { OSAS } from './dialect.ts';
import { add, BANK_WORDS, WORD_MASK } from './word.ts';

const COLUMNS = 80;
const SEVEN_NINE = 0o0005;
const WORDS_ON_A_CARD = 76;

function binaryCard(address: number, words: readonly number[]): Uint16Array {
  const head = [Math.floor(address / BANK_WORDS) * 0o100 + SEVEN_NINE, address & WORD_MASK, words.length];
  const card = new Uint16Array(COLUMNS);
  card.set([...head, [...head, ...words].reduce(add, 0) ^ WORD_MASK, ...words]);
  return card;
}

function programCards({ words }: Program): Uint16Array[] {
  const runs: { address: number; words: number[] }[] = [];
  for (const [address, word] of [...words].sort(([a], [b]) => a - b)) {
    const run = runs.at(-1);
    // The loader's count cannot reach a bank's last cell, so that cell and the next bank each start a card.
    const counted = (address & WORD_MASK) !== WORD_MASK && (address & WORD_MASK) !== 0;
    if (run && counted && run.address + run.words.length === address && run.words.length < WORDS_ON_A_CARD) {
      run.words.push(Number(word));
    } else runs.push({ address, words: [Number(word)] });
  }
  return runs.map((run) => binaryCard(run.address, run.words));
}

export function objectDeck(program: Program, loader: Program): Uint16Array[] {
  const at = (symbol: string) => loader.symbols.get(symbol)?.value ?? 0;
  const imageCard = (first: number) =>
    Uint16Array.from({ length: COLUMNS }, (_, column) => Number(loader.words.get(first + column) ?? 0n));
  const reserved = [
    [at('CELLS'), at('CELLSEND')],
    [at('LOADER'), at('LOADEREND')],
  ];
  for (const { address, length, file, line } of program.lines) {
    const clash = reserved.find(([first, end]) => length > 0 && address < end && address + length > first);
    if (!clash) continue;
    const [first, last] = [clash[0], clash[1] - 1].map(OSAS.formatAddress);
    throw new InputError(`${file}:${line}: the loader needs ${first} to ${last} until the program starts`);
  }
  const loaderCards = Array.from({ length: at('CARDS') }, (_, card) => imageCard(at('LOADER') + card * COLUMNS));
  return [imageCard(0), ...loaderCards, ...programCards(program), binaryCard(program.start, [])];
}
