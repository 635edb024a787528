/** The memory that the machine shares with translated code: storage itself, two tables beside it, and the registers. */
import { BANK_WORDS } from '../../../../isa/cdc160a/word.ts';
import { cell16, cell32, shiftLeft, usableMemory, type Value } from './wasm.ts';

const MOST_WORDS = 8 * BANK_WORDS;
export const WORD_BYTES = 2;
export const BANK_BYTES = BANK_WORDS * WORD_BYTES;

/** Where each part begins, in bytes. Storage comes first. Each table has an entry for every word of it. */
export const FIXED_AT = MOST_WORDS * WORD_BYTES;
const BLOCKS_AT = 2 * FIXED_AT;
const HANDOVER_AT = 3 * FIXED_AT;

/** What is passed in and out, 32 bits to each. */
// biome-ignore format: one line
export enum Handover { p, a, d, i, cyclesLeft, obeyed, count }

export const byteOf = (bank: number, address: number) => bank * BANK_BYTES + address * WORD_BYTES;
export const blockNumberAt = (bank: number, address: Value) =>
  cell16(shiftLeft(address, 1), BLOCKS_AT + byteOf(bank, 0));
export const handoverCell = (item: Handover) => cell32(HANDOVER_AT + 4 * item);

export interface SharedMemory {
  readonly memory: WebAssembly.Memory;
  readonly core: Uint16Array;
  /** Not zero for a word that a translation takes to be unchanging. */
  readonly fixed: Uint16Array;
  /** The number of the block that begins at each word, from 1. Zero where none does. */
  readonly blocks: Uint16Array;
  readonly handover: Int32Array;
}

export function sharedMemory(words: number): SharedMemory | undefined {
  const memory = usableMemory(HANDOVER_AT + 4 * Handover.count);
  if (!memory) return undefined;
  const [core, fixed, blocks] = [0, FIXED_AT, BLOCKS_AT].map((at) => new Uint16Array(memory.buffer, at, words));
  return { memory, core, fixed, blocks, handover: new Int32Array(memory.buffer, HANDOVER_AT, Handover.count) };
}
