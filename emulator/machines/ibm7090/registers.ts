/**
 * The 7090's registers. A 36-bit word is held as two halves of 18 bits, so that all of it stays in small integers.
 * In storage the left half of word n is at 2n, and the right half at 2n + 1.
 */

export const HALF = 0o777777;
/** The sign of a word, in its left half. In the accumulator's left half the same bit is P. */
export const SIGN = 0o400000;
export const MAGNITUDE = 0o377777;
/** Q, P and bits 1 to 17. */
export const AC_LEFT = 0o1777777;
export const ADDRESS = 0o77777;
export const HALF_SIZE = 0o1000000;

export class Registers {
  ic = 0;
  /** 1 for minus. */
  acSign = 0;
  acLeft = 0;
  acRight = 0;
  mqLeft = 0;
  mqRight = 0;
  siLeft = 0;
  siRight = 0;
  overflow = false;
  mqOverflow = false;
  divideCheck = false;
  ioCheck = false;
  floatingTrap = true;
  transferTrap = false;
  /** The 704 compatibility modes. Storage nullification halves the mask. */
  selectTrap = false;
  copyTrap = false;
  addressMask = ADDRESS;
  /** Light n is the bit of value 2^(n-1). */
  senseLights = 0;
}

/** `x` holds, for each of the eight tags, the OR of the registers that it names. */
export function loadIndex(x: Int32Array, tag: number, value: number): void {
  const one = tag & 1 ? value : x[1];
  const two = tag & 2 ? value : x[2];
  const four = tag & 4 ? value : x[4];
  x[1] = one;
  x[2] = two;
  x[3] = one | two;
  x[4] = four;
  x[5] = one | four;
  x[6] = two | four;
  x[7] = one | two | four;
}
