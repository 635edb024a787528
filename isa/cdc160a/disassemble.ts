/** Reads a 160-A instruction back into a line that assembles to the same words. */
import type { Disassembly } from '../assembler/dialect.ts';
import { octal } from '../notation.ts';
import { DECODED, fieldScale } from './instructions.ts';
import { add, WORD_MASK } from './word.ts';

export function disassemble(peek: (address: number) => bigint, address: number): Disassembly {
  const word = Number(peek(address));
  const instruction = DECODED[word];
  if (!instruction) return { text: `WORD ${octal(word, 4)}`, length: 1 };
  const { mnemonic, code, field, words } = instruction;
  const operands: string[] = [];
  if (field !== 'none') operands.push(((word - code) / fieldScale(instruction)).toString(8));
  if (word === 0o7777) operands.push('77');
  if (words === 2) operands.push(octal(peek((address & ~WORD_MASK) + add(address & WORD_MASK, 1)), 4));
  return { text: `${mnemonic} ${operands.join(',')}`.trimEnd(), length: words };
}
