/** The arithmetic unit. Each function works on the registers in place. */

import { XS3 } from '../../../isa/univac1/characters.ts';
import { MINUS, ZERO } from '../../../isa/univac1/word.ts';
import { A, F, L, NOUGHT, RA, RF, RL, RX, X } from './registers.ts';
import type { Storage } from './storage.ts';

/** "alphabetic" is a pair of characters that the adder cannot take. */
export type Outcome = 'done' | 'overflow' | 'alphabetic';

const ONE = 10n ** 11n;

const isDigit = (code: number) => code >= ZERO && code <= ZERO + 9;
const isSign = (code: number) => code === ZERO || code === MINUS;

/** Compares two words' characters from `first` on, by their codes. */
function collate(characters: Uint8Array, one: number, other: number, first: number): number {
  for (let at = first; at < 12; at++) {
    const difference = characters[one + at] - characters[other + at];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Whether T jumps. Two words that start with a hyphen are negative numbers, whatever else they hold. */
export function isGreater({ characters }: Storage): boolean {
  const order = collate(characters, RA, RL, 0);
  return characters[RA] === MINUS && characters[RL] === MINUS ? order < 0 : order > 0;
}

export function negateX({ characters }: Storage): void {
  characters[RX] = characters[RX] === MINUS ? ZERO : MINUS;
}

/** Adds rX to rA. A character that is no digit passes through, and takes up any carry. */
export function add({ characters }: Storage): Outcome {
  const [signA, signX] = [characters[RA], characters[RX]];
  if (!isSign(signA) && !isSign(signX)) return 'alphabetic';
  for (let at = 1; at < 12; at++)
    if (!isDigit(characters[RA + at]) && !isDigit(characters[RX + at])) return 'alphabetic';
  const alike = (signA === MINUS) === (signX === MINUS);
  const order = alike ? 1 : collate(characters, RA, RX, 1);
  const larger = order < 0 ? RX : RA;
  const smaller = order < 0 ? RA : RX;
  let carry = 0;
  for (let at = 11; at > 0; at--) {
    const upper = characters[larger + at];
    const lower = characters[smaller + at];
    if (isDigit(upper) && isDigit(lower)) {
      const sum = upper + carry + (alike ? lower - ZERO : ZERO - lower);
      carry = sum > ZERO + 9 ? 1 : sum < ZERO ? -1 : 0;
      characters[RA + at] = sum - 10 * carry;
    } else {
      characters[RA + at] = isDigit(upper) ? lower : upper;
      carry = 0;
    }
  }
  if (!isSign(signX)) characters[RA] = signX;
  else if (isSign(signA)) characters[RA] = order === 0 ? ZERO : characters[larger];
  return carry > 0 ? 'overflow' : 'done';
}

function magnitude(storage: Storage, word: number): bigint | undefined {
  const digits = storage.words(word).subarray(1);
  return digits.every(isDigit) ? BigInt(XS3.decode(digits)) : undefined;
}

function put(storage: Storage, register: number, value: bigint, negative: boolean): void {
  const word = storage.words(register);
  word.set(XS3.encode(String(value).padStart(12, '0')));
  if (negative) word[0] = MINUS;
}

const differInSign = ({ characters }: Storage, m: number) =>
  (characters[m * 12] === MINUS) !== (characters[RL] === MINUS);

/** The additions that a multiplier takes: rF for each 3 in a digit, rL for each unit over, and a shift. */
export function multiplierCycles(storage: Storage, m: number): number {
  const digits = storage.words(m).subarray(1);
  return digits.reduce((cycles, code) => cycles + 1 + Math.floor((code - ZERO) / 3) + ((code - ZERO) % 3), 0);
}

export function multiply(storage: Storage, m: number, kind: 'rounded' | 'negated' | 'precise'): Outcome {
  const [multiplier, multiplicand] = [magnitude(storage, m), magnitude(storage, L)];
  if (multiplier === undefined || multiplicand === undefined) return 'alphabetic';
  const negative = differInSign(storage, m) !== (kind === 'negated');
  const product = multiplier * multiplicand;
  put(storage, A, (kind === 'precise' ? product : product + ONE / 2n) / ONE, negative);
  if (kind === 'precise') put(storage, X, product % ONE, negative);
  else storage.move(NOUGHT, X);
  put(storage, F, 3n * multiplicand, false);
  return 'done';
}

export function divide(storage: Storage, m: number): Outcome {
  const [dividend, divisor] = [magnitude(storage, m), magnitude(storage, L)];
  if (dividend === undefined || divisor === undefined) return 'alphabetic';
  if (dividend >= divisor) {
    storage.move(m, A);
    return 'overflow';
  }
  const quotient = (dividend * ONE * 10n) / divisor;
  put(storage, X, quotient / 10n, differInSign(storage, m));
  put(storage, A, (quotient + 5n) / 10n, differInSign(storage, m));
  return 'done';
}

/** Takes the characters of word m under the odd digits of rF, whose codes are even. */
export function extract({ characters }: Storage, m: number): void {
  for (let at = 0; at < 12; at++) if ((characters[RF + at] & 1) === 0) characters[RA + at] = characters[m * 12 + at];
}

/** Shifts rA from its character `first` on: right if `places` is positive. Zeros come in. */
export function shift({ characters }: Storage, first: number, places: number): void {
  if (places > 0)
    for (let at = 11; at >= first; at--)
      characters[RA + at] = at - places < first ? ZERO : characters[RA + at - places];
  else for (let at = first; at < 12; at++) characters[RA + at] = at - places > 11 ? ZERO : characters[RA + at - places];
}
