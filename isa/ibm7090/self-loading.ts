/**
 * A program as records of 24 words, for cards or tape: the loader, the program, and a transfer record.
 * A record's first word holds a count of up to 22 and an address; its second is the ACL sum of that word and the data.
 * The records that FUL asks for are all data, and a program that begins with them is its own loader.
 */

import { InputError } from '../../common/input-error.ts';
import type { Block, Program } from '../assembler/dialect.ts';
import { FAP } from './fap.ts';
import { IMAGE_WORDS } from './row-binary.ts';

const WORD_MASK = (1n << 36n) - 1n;
const ADDRESS_MASK = 0o77777n;
const BOOTSTRAP_WORDS = 3;
const LOADER_WORDS = IMAGE_WORDS - BOOTSTRAP_WORDS;

function absoluteRecord(address: number, words: readonly bigint[]): bigint[] {
  const head = (BigInt(words.length) << 18n) | BigInt(address);
  const sum = words.reduce((total, word) => (total + word > WORD_MASK ? total + word - WORD_MASK : total + word), head);
  return [head, sum, ...words];
}

function recordsOf({ address, words, isFull }: Block): bigint[][] {
  if (words.length === 0) return [isFull ? [BigInt(address)] : absoluteRecord(address, [])];
  const size = isFull ? IMAGE_WORDS : IMAGE_WORDS - 2;
  return Array.from({ length: Math.ceil(words.length / size) }, (_, record) => {
    const held = words.slice(record * size, (record + 1) * size);
    return isFull ? held : absoluteRecord(address + record * size, held);
  });
}

function inOrderOfAddress({ words }: Program): Block[] {
  const blocks: (Block & { words: bigint[] })[] = [];
  for (const [address, word] of [...words].sort(([a], [b]) => a - b)) {
    const last = blocks.at(-1);
    if (last && last.address + last.words.length === address) last.words.push(word);
    else blocks.push({ address, words: [word], isFull: false });
  }
  return blocks;
}

/** The highest place, no higher than `usual`, where the program loads nothing over the loader. */
function roomForLoader({ words, lines }: Program, usual: number): number {
  let free = 0;
  for (let address = usual + LOADER_WORDS - 1; address >= BOOTSTRAP_WORDS; address--) {
    free = words.has(address) ? 0 : free + 1;
    if (free === LOADER_WORDS) return address;
  }
  const { file, line } = lines.findLast(({ address, length }) => length > 0 && address + length > usual) ?? lines[0];
  throw new InputError(
    `${file}:${line}: the loader needs ${FAP.formatAddress(usual)} and above, or ${LOADER_WORDS} other words together`,
  );
}

/** The loader has no constant as large as its own addresses, so any such address field moves with it. */
function loaderRecord(program: Program, loader: Program, medium: 'deck' | 'tape'): bigint[] {
  const at = (symbol: string) => loader.symbols.get(symbol)?.value ?? 0;
  const usual = at('LOADER');
  const lowered = BigInt(usual - roomForLoader(program, usual));
  const addresses = Array.from({ length: IMAGE_WORDS }, (_, word) =>
    word < BOOTSTRAP_WORDS ? word : usual + word - BOOTSTRAP_WORDS,
  );
  if (medium === 'tape') addresses[BOOTSTRAP_WORDS] = at('TAPE');
  return addresses
    .map((address) => loader.words.get(address) ?? 0n)
    .map((word) => ((word & ADDRESS_MASK) >= usual ? word - lowered : word));
}

/** Each record as halves of 18 bits. */
export function selfLoadingRecords(program: Program, loader: Program, medium: 'deck' | 'tape'): number[][] {
  const blocks = program.blocks ?? inOrderOfAddress(program);
  const records = blocks.flatMap(recordsOf);
  if (!blocks[0].isFull) {
    const last = blocks[blocks.length - 1];
    records.unshift(loaderRecord(program, loader, medium));
    if (!last.isFull && last.words.length > 0) records.push(absoluteRecord(program.start, []));
  }
  return records.map((words) =>
    Array.from({ length: IMAGE_WORDS }, (_, index) => words[index] ?? 0n).flatMap((word) => [
      Number(word >> 18n),
      Number(word & 0o777777n),
    ]),
  );
}
