/**
 * Floating point: a sign, a characteristic in excess 128, and a fraction of 27 bits.
 * Each operation gives its spill code, which is zero if both characteristics are in range.
 */
import { HALF, type Registers, SIGN } from './registers.ts';

export const SPILL = { mq: 1, ac: 2, overflow: 4, divide: 0o10 } as const;
/** In place of a spill code. */
export const DIVIDE_CHECK = -1;

const BITS = 27;
const FRACTION = (1 << BITS) - 1;
const LEADING_BIT = 1 << (BITS - 1);
const ONE = 2 ** BITS;
const BIAS = 128;

const fractionOf = (left: number, right: number) => ((left & 0o777) << 18) | right;
const characteristicOf = (left: number) => (left >> 9) & 0o377;

/** The accumulator's characteristic spills into P and Q, and the MQ's wraps round. */
function pack(r: Registers, ac: number, high: number, mqSign: number, mq: number, low: number): number {
  r.acLeft = ((ac & 0o1777) << 9) | (high >> 18);
  r.acRight = high & HALF;
  r.mqLeft = (mqSign << 17) | ((mq & 0o377) << 9) | (low >> 18);
  r.mqRight = low & HALF;
  if (((ac | mq) & ~0o377) === 0) return 0;
  return (ac & ~0o377 ? SPILL.ac : 0) | (mq & ~0o377 ? SPILL.mq : 0) | (ac > 0o377 || mq > 0o377 ? SPILL.overflow : 0);
}

export function floatingAdd(r: Registers, left: number, right: number, normalise: boolean): number {
  const acIsLarger = r.acLeft >> 9 > characteristicOf(left);
  // When the accumulator moves to the storage register, P goes to its sign.
  let sign = acIsLarger ? r.acSign | ((r.acLeft & SIGN) >> 17) : left >> 17;
  const smallSign = acIsLarger ? left >> 17 : r.acSign;
  let characteristic = characteristicOf(acIsLarger ? r.acLeft : left);
  let high = acIsLarger ? fractionOf(r.acLeft, r.acRight) : fractionOf(left, right);
  const small = acIsLarger ? fractionOf(left, right) : fractionOf(r.acLeft, r.acRight);
  const places = characteristic - (acIsLarger ? characteristicOf(left) : r.acLeft >> 9);

  let smallHigh = 0;
  let low = 0;
  if (places >= 0 && places <= BITS) {
    smallHigh = small >> places;
    low = (small << (BITS - places)) & FRACTION;
  } else if (places > BITS && places < 2 * BITS) low = small >> (places - BITS);

  if (sign === smallSign) {
    high += smallHigh;
    if (high > FRACTION) {
      low = ((high & 1) << (BITS - 1)) | (low >> 1);
      high >>= 1;
      characteristic++;
    }
  } else if (smallHigh >= high) {
    high = smallHigh - high;
    sign = smallSign;
  } else {
    high -= smallHigh + (low === 0 ? 0 : 1);
    low = -low & FRACTION;
  }

  r.acSign = sign;
  if (normalise) {
    if ((high | low) === 0) return pack(r, 0, 0, sign, 0, 0);
    if (high === 0) {
      high = low;
      low = 0;
      characteristic -= BITS;
    }
    const zeros = Math.clz32(high) - (32 - BITS);
    high = (high << zeros) | (low >> (BITS - zeros));
    low = (low << zeros) & FRACTION;
    characteristic -= zeros;
  }
  return pack(r, characteristic, high, sign, characteristic - BITS, low);
}

/** Normalises by one place at most. */
export function floatingMultiply(r: Registers, left: number, right: number, normalise: boolean): number {
  const sign = (r.mqLeft ^ left) >> 17;
  const factor = fractionOf(left, right);
  const multiplier = fractionOf(r.mqLeft, r.mqRight);
  r.acSign = sign;
  if ((factor | characteristicOf(left)) === 0) return pack(r, 0, 0, sign, 0, 0);
  let characteristic = characteristicOf(r.mqLeft) + characteristicOf(left) - BIAS;
  // The low 27 bits are exact by themselves; with them taken off, the rest rounds to the true high part.
  let low = Math.imul(factor, multiplier) & FRACTION;
  let high = Math.round((factor * multiplier - low) / ONE) | 0;
  if (normalise) {
    if ((high & LEADING_BIT) === 0) {
      high = (high << 1) | (low >> (BITS - 1));
      low = (low << 1) & FRACTION;
      characteristic--;
    }
    if (high === 0) return pack(r, 0, 0, sign, 0, low);
  }
  return pack(r, characteristic, high, sign, characteristic - BITS, low);
}

/** The quotient goes to the MQ, and the remainder to the accumulator. */
export function floatingDivide(r: Registers, left: number, right: number): number {
  const sign = r.acSign ^ (left >> 17);
  const divisor = fractionOf(left, right);
  const dividend = fractionOf(r.acLeft, r.acRight);
  if (dividend >= 2 * divisor) {
    r.mqLeft = sign << 17;
    r.mqRight = 0;
    r.divideCheck = true;
    return DIVIDE_CHECK;
  }
  if (dividend === 0) {
    r.acSign = 0;
    return pack(r, 0, 0, sign, 0, 0);
  }
  const halved = dividend >= divisor ? 1 : 0;
  const characteristic = characteristicOf(r.acLeft) + halved;
  let quotient = ((dividend * (halved ? LEADING_BIT : ONE)) / divisor) | 0;
  // The remainder is small, so its low 32 bits are all of it.
  let remainder = ((dividend << (BITS - halved)) - Math.imul(quotient, divisor)) | 0;
  if (remainder < 0) {
    quotient--;
    remainder += divisor;
  }
  const spill = pack(
    r,
    characteristic - BITS,
    remainder,
    sign,
    characteristic - characteristicOf(left) + BIAS,
    quotient,
  );
  return spill && spill | SPILL.divide;
}

/** FRN: adds one to the fraction if MQ bit 9 is on. */
export function floatingRound(r: Registers): number {
  if ((r.mqLeft & 0o400) === 0) return 0;
  let fraction = fractionOf(r.acLeft, r.acRight) + 1;
  let characteristic = r.acLeft >> 9;
  const carried = fraction > FRACTION;
  if (carried) [fraction, characteristic] = [LEADING_BIT, characteristic + 1];
  r.acLeft = ((characteristic & 0o1777) << 9) | (fraction >> 18);
  r.acRight = fraction & HALF;
  return carried && characteristic === 0o400 ? SPILL.ac | SPILL.overflow : 0;
}
