/** Reads a 3150 instruction back as COMPASS, with its numbers in octal. */
import type { Disassembly } from '../assembler/dialect.ts';
import { octal } from '../notation.ts';
import { CHARACTER_INDEX, FLAG, type Form, instructionOf, TRANSFER_BITS } from './instructions.ts';
import { ADDRESS_MASK, CHARACTER_ADDRESS_MASK } from './word.ts';

const TWO_WORDS: readonly Form[] = ['search', 'move', 'words', 'characters', 'single'];

const number = (value: number) => (value < 8 ? String(value) : `${value.toString(8)}B`);

/** The operation with its modifiers, and then the operands. */
function fieldsOf(mnemonic: string, form: Form, word: number, second: number): [string, ...number[]] {
  const [address, character] = [word & ADDRESS_MASK, word & CHARACTER_ADDRESS_MASK];
  const index = (word >> 15) & 3;
  const indexed = index ? [address, index] : [address];
  const flagged = (modifier: string) => (word & FLAG ? `,${modifier}` : '');
  const transfer = (...modifiers: string[]) =>
    [mnemonic, ...modifiers.filter((each) => second & TRANSFER_BITS[each])].join(',');
  const from = second & CHARACTER_ADDRESS_MASK;
  switch (form) {
    case 'storage':
      if (mnemonic === 'MEQ' || mnemonic === 'MTH') return [mnemonic, address, (word >> 15) & 7 || 8];
      return [mnemonic + flagged('I'), ...indexed];
    case 'indexed':
      return [mnemonic, ...indexed];
    case 'address':
      return [mnemonic, address];
    case 'character':
      return word & FLAG ? [mnemonic, character, CHARACTER_INDEX[mnemonic]] : [mnemonic, character];
    case 'characterValue':
      return [mnemonic, character];
    case 'index':
      return [mnemonic, index];
    case 'register':
      return [mnemonic, word & 0o77];
    case 'registerIndex':
      return [mnemonic, word & 0o77, index];
    case 'channelCode':
      return [mnemonic, word & 0o7777, address >> 12];
    case 'channel':
      return [mnemonic, address >> 12];
    case 'mask':
      return [mnemonic, word & 0o7777];
    case 'none':
      return [mnemonic];
    case 'search':
      return [(second & FLAG ? 'SRCN' : 'SRCE') + flagged('INT'), second >> 18, from, character];
    case 'move':
      return [mnemonic + flagged('INT'), second >> 17 || 128, from, character];
    case 'words':
      return [transfer('INT', 'B', 'N'), second >> 21, second & ADDRESS_MASK, address];
    case 'characters':
      return [transfer('INT', 'B', 'H'), second >> 21, from, character];
    case 'single':
      return [transfer('INT'), second >> 21];
  }
}

export function disassemble(peek: (address: number) => bigint, address: number): Disassembly {
  const word = Number(peek(address));
  const instruction = instructionOf(word);
  if (!instruction) return { text: `OCT ${octal(word, 8)}`, length: 1 };
  const { mnemonic, form } = instruction;
  const [operation, ...operands] = fieldsOf(mnemonic, form, word, Number(peek((address + 1) & ADDRESS_MASK)));
  return { text: `${operation} ${operands.map(number).join(',')}`.trimEnd(), length: TWO_WORDS.includes(form) ? 2 : 1 };
}
