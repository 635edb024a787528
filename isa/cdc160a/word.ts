/** The 160-A's 12-bit word. Its adder subtracts, modulo 4095, and serves for addresses too. */

export const WORD_MASK = 0o7777;
export const SIGN = 0o4000;
export const BANK_WORDS = 0o10000;

export function subtract(x: number, y: number): number {
  const difference = x - y;
  return (difference + (difference >> 31)) & WORD_MASK;
}

/** Subtracts the complement, so 7776 + 1 is 0000, and only 7777 + 7777 gives minus zero. */
export function add(x: number, y: number): number {
  const sum = (x + y) | 0;
  return sum < WORD_MASK ? sum : (sum - WORD_MASK) | 0;
}

/** How many words a transfer moves. The test comes after the move, so equal limits mean a whole bank. */
export function wordsBetween(first: number, limit: number): number {
  return subtract(limit, first) % WORD_MASK || WORD_MASK;
}
