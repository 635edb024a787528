/** A program tape: the loader's block, and then all of storage in the order that the loader reads it. It is ours. */
import type { Program } from '../assembler/dialect.ts';
import { codesOf, XS3, ZERO_WORD } from './characters.ts';
import { BLOCK_WORDS, STORAGE_WORDS } from './word.ts';

const LATER_BLOCKS = Array.from({ length: 16 }, (_, at) =>
  Math.min((at + 1) * BLOCK_WORDS, STORAGE_WORDS - BLOCK_WORDS),
);

export function programBlocks(program: Program, loader: Program): Uint8Array[] {
  const block = ({ words }: Program, first: number) =>
    Array.from({ length: BLOCK_WORDS }, (_, at) => {
      const word = words.get(first + at);
      return word === undefined ? ZERO_WORD : XS3.decode(codesOf(word));
    });
  const opening = block(loader, 0);
  const last = loader.symbols.get('LAST')?.value ?? 0;
  opening[last] = opening[last].slice(0, 9) + String(program.start).padStart(3, '0');
  return [opening, ...[...LATER_BLOCKS, 0].map((first) => block(program, first))].map((words) =>
    XS3.encode(words.join('')),
  );
}
