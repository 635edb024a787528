/**
 * A program as absolute binary records of 24 words, for cards or tape: the loader, the program, and a transfer record.
 * A record's first word holds a count of up to 22 and an address; its second is the ACL sum of that word and the data.
 */

import { InputError } from '../../common/input-error.ts';
import type { Program } from '../assembler/dialect.ts';
import { FAP } from './fap.ts';
import { IMAGE_WORDS } from './row-binary.ts';

const WORD_MASK = (1n << 36n) - 1n;
const BOOTSTRAP_WORDS = 3;

function absoluteRecord(address: number, words: readonly bigint[]): bigint[] {
  const head = (BigInt(words.length) << 18n) | BigInt(address);
  const sum = words.reduce((total, word) => (total + word > WORD_MASK ? total + word - WORD_MASK : total + word), head);
  return [head, sum, ...words];
}

/** Each record as halves of 18 bits. */
export function selfLoadingRecords(program: Program, loader: Program, medium: 'deck' | 'tape'): number[][] {
  const at = (symbol: string) => loader.symbols.get(symbol)?.value ?? 0;
  const clash = program.lines.find(({ address, length }) => length > 0 && address + length > at('LOADER'));
  if (clash)
    throw new InputError(`${clash.file}:${clash.line}: the loader needs ${FAP.formatAddress(at('LOADER'))} and above`);

  const addresses = Array.from({ length: IMAGE_WORDS }, (_, word) =>
    word < BOOTSTRAP_WORDS ? word : at('LOADER') + word - BOOTSTRAP_WORDS,
  );
  if (medium === 'tape') addresses[BOOTSTRAP_WORDS] = at('TAPE');
  const runs: { address: number; words: bigint[] }[] = [];
  for (const [address, word] of [...program.words].sort(([a], [b]) => a - b)) {
    const run = runs.at(-1);
    if (run && run.address + run.words.length === address && run.words.length < IMAGE_WORDS - 2) run.words.push(word);
    else runs.push({ address, words: [word] });
  }
  const records = [
    addresses.map((address) => loader.words.get(address) ?? 0n),
    ...runs.map(({ address, words }) => absoluteRecord(address, words)),
    absoluteRecord(program.start, []),
  ];
  return records.map((words) =>
    Array.from({ length: IMAGE_WORDS }, (_, index) => words[index] ?? 0n).flatMap((word) => [
      Number(word >> 18n),
      Number(word & 0o777777n),
    ]),
  );
}
