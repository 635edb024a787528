/** Reads a word back as FAP. Addresses, decrements and masks are octal; tags, counts and unit numbers are decimal. */
import type { Disassembly } from '../assembler/dialect.ts';
import { octal } from '../notation.ts';
import { INSTRUCTIONS, type Instruction, instructionOf } from './instructions.ts';

const SHIFTS = new Set(['ALS', 'ARS', 'LLS', 'LRS', 'LGL', 'LGR', 'RQL']);
const SHORTHANDS = INSTRUCTIONS.filter(({ form, address }) => form === 'sense' || address !== 0);

/** The mnemonic that fixes this address, such as SSP for PSE 3 or RTBA 1 for RDS 1221. */
function shorthand(code: number, address: number): string[] | undefined {
  for (const each of SHORTHANDS) {
    const unit = address - each.address;
    if (each.code !== code) continue;
    if (each.units === 0 && unit === 0) return [each.mnemonic];
    if (unit >= 1 && unit <= each.units) return [each.mnemonic, String(unit)];
  }
  return undefined;
}

/** The operation, then its subfields. */
function fieldsOf({ mnemonic, code, form }: Instruction, left: number, right: number): string[] {
  const address = octal(right & 0o77777, 5);
  const tag = right >> 15;
  const tagged = tag === 0 ? [] : [String(tag)];
  switch (form) {
    case 'storage':
      return [(left & 0o60) === 0o60 ? `${mnemonic}*` : mnemonic, address, ...tagged];
    case 'decrement':
      return [mnemonic, address, String(tag), octal(left & 0o77777, 5)];
    case 'counted':
      return [mnemonic, address, String(tag), String(left - (code << 6))];
    case 'mask':
      return [mnemonic, octal(right, 6)];
    case 'plain':
      return right === 0 ? [mnemonic] : [mnemonic, address, ...tagged];
    default:
      if (SHIFTS.has(mnemonic)) return [mnemonic, String(right & 0o77777), ...tagged];
      return (tag === 0 ? shorthand(code, right) : undefined) ?? [mnemonic, address, ...tagged];
  }
}

export function disassemble(peek: (address: number) => bigint, address: number): Disassembly {
  const word = peek(address);
  const left = Number(word >> 18n);
  const instruction = instructionOf(left >> 6);
  const [operation, ...subfields] = instruction
    ? fieldsOf(instruction, left, Number(word & 0o777777n))
    : ['OCT', octal(word, 12)];
  return { text: `${operation.padEnd(7)} ${subfields.join(',')}`.trimEnd(), length: 1 };
}
