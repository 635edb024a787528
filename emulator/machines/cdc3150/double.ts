/** Operations on AQ as one number of 48 bits, which a double holds exactly. */
import { SIGN, WORD_MASK } from '../../../isa/cdc3150/word.ts';
import { FAULT, type Registers } from './registers.ts';

const HALF = 2 ** 24;
const ALL_ONES = 2 ** 48 - 1;

const magnitude = (word: number) => (word & SIGN ? word ^ WORD_MASK : word);

/** Subtracts high and low from AQ. To add, give their complements. */
export function subtractDouble(registers: Registers, high: number, low: number): void {
  const { a, q } = registers;
  let difference = (a - high) * HALF + q - low;
  if (difference < 0) difference += ALL_ONES;
  registers.a = (difference / HALF) | 0;
  registers.q = difference & WORD_MASK;
  if ((a ^ high) & (a ^ registers.a) & SIGN) registers.faults |= FAULT.overflow;
}

/** The high half of the product goes to Q, and the low half to A. */
export function multiply(registers: Registers, by: number): void {
  const product = magnitude(registers.a) * magnitude(by);
  const sign = (registers.a ^ by) & SIGN ? WORD_MASK : 0;
  registers.q = Math.floor(product / HALF) ^ sign;
  registers.a = (product & WORD_MASK) ^ sign;
}

export function divide(registers: Registers, by: number): void {
  const sign = registers.a & SIGN ? WORD_MASK : 0;
  const dividend = (registers.a ^ sign) * HALF + (registers.q ^ sign);
  const divisor = magnitude(by);
  if (dividend >= divisor * SIGN) registers.faults |= FAULT.divide;
  else {
    const quotient = Math.floor(dividend / divisor);
    registers.a = quotient ^ sign ^ (by & SIGN ? WORD_MASK : 0);
    registers.q = (dividend - quotient * divisor) ^ sign;
  }
}

/** A count with its sign set shifts right, copying the sign; any other rotates left. */
export function shift(word: number, count: number): number {
  if (count & SIGN) return ((word << 8) >> Math.min(8 + (~count & 0o77), 31)) & WORD_MASK;
  const places = (count & 0o77) % 24;
  return ((word << places) | (word >> (24 - places))) & WORD_MASK;
}

export function shiftDouble(registers: Registers, count: number): void {
  let { a, q } = registers;
  if (count & SIGN) {
    for (let left = ~count & 0o77; left > 0; left -= 24) {
      const places = Math.min(left, 24);
      q = ((q >> places) | (a << (24 - places))) & WORD_MASK;
      a = ((a << 8) >> Math.min(8 + places, 31)) & WORD_MASK;
    }
  } else {
    for (let left = count & 0o77; left > 0; left -= 24) {
      const places = Math.min(left, 24);
      const high = ((a << places) | (q >> (24 - places))) & WORD_MASK;
      q = ((q << places) | (a >> (24 - places))) & WORD_MASK;
      a = high;
    }
  }
  registers.a = a;
  registers.q = q;
}

/** Rotates AQ until its top two bits differ. Gives the number of steps. */
export function scale(registers: Registers): number {
  let steps = 0;
  for (; steps < 48 && ((registers.a ^ (registers.a << 1)) & SIGN) === 0; steps++) shiftDouble(registers, 1);
  return steps;
}
