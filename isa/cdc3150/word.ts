/** The 3150's 24-bit word: ones' complement arithmetic on a subtracting adder, and four characters. */
export const WORD_MASK = 0o77777777;
export const SIGN = 0o40000000;
export const ADDRESS_MASK = 0o77777;
export const CHARACTER_ADDRESS_MASK = 0o377777;
export const STORAGE_WORDS = 0o100000;
/** Register v of the register file is this word of storage, plus v. */
export const REGISTER_FILE = 0o77700;

/** A borrow out of the top comes back in at the bottom. `mask` gives the width. */
export function subtract(left: number, right: number, mask: number): number {
  const difference = left - right;
  return (difference + (difference >> 31)) & mask;
}

/** Subtracts the complement. It is written out, since a call within a call slows the processor's loop. */
export function add(left: number, right: number, mask: number): number {
  const difference = left - (right ^ mask);
  return (difference + (difference >> 31)) & mask;
}

/** A 15-bit value with its sign copied to 24 bits. */
export const extend = (value: number) => ((value << 17) >> 17) & WORD_MASK;

/** The two zeros are equal. */
export const isEqual = (left: number, right: number) =>
  left === right || (left + right === WORD_MASK && (left === 0 || right === 0));

export function characterAt(core: Int32Array, address: number): number {
  return (core[address >> 2] >> (18 - 6 * (address & 3))) & 0o77;
}

export function storeCharacter(core: Int32Array, address: number, code: number): void {
  const shift = 18 - 6 * (address & 3);
  core[address >> 2] = (core[address >> 2] & ~(0o77 << shift)) | ((code & 0o77) << shift);
}
