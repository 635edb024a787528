/** Signed arithmetic on whole words. An operand is given as its two halves. */
import { AC_LEFT, HALF, HALF_SIZE, MAGNITUDE, type Registers, SIGN } from './registers.ts';

const TWO_17 = 2 ** 17;
const TWO_34 = 2 ** 34;
const TWO_37 = 2 ** 37;

const acMagnitude = (r: Registers) => r.acLeft * HALF_SIZE + r.acRight;
const mqMagnitude = (r: Registers) => (r.mqLeft & MAGNITUDE) * HALF_SIZE + r.mqRight;

function setMagnitudes(r: Registers, ac: number, mq: number, mqSign: number): void {
  r.acLeft = (ac / HALF_SIZE) | 0;
  r.acRight = ac & HALF;
  r.mqLeft = mqSign | (mq / HALF_SIZE);
  r.mqRight = mq & HALF;
}

/** A zero result keeps the accumulator's sign. A carry into P is an overflow. */
export function add(r: Registers, left: number, right: number): void {
  const magnitude = left & MAGNITUDE;
  if (left >> 17 === r.acSign) {
    const low = r.acRight + right;
    const high = r.acLeft + magnitude + (low >> 18);
    if ((high ^ r.acLeft) & SIGN) r.overflow = true;
    r.acLeft = high & AC_LEFT;
    r.acRight = low & HALF;
    return;
  }
  let low = r.acRight - right;
  let high = r.acLeft - magnitude + (low >> 18);
  if (high < 0) {
    low = right - r.acRight;
    high = magnitude - r.acLeft + (low >> 18);
    r.acSign ^= 1;
  }
  r.acLeft = high;
  r.acRight = low & HALF;
}

/** Adds to P and bits 1-35, with the carry brought round. */
export function addLogical(r: Registers, left: number, right: number): void {
  let low = r.acRight + right;
  let high = (r.acLeft & HALF) + left + (low >> 18);
  low = (low & HALF) + (high >> 18);
  high += low >> 18;
  r.acLeft = (r.acLeft & HALF_SIZE) | (high & HALF);
  r.acRight = low & HALF;
}

/** Raises the accumulator's magnitude if MQ bit 1 is on. */
export function round(r: Registers): void {
  if (r.mqLeft & (SIGN >> 1)) add(r, r.acSign << 17, 1);
}

/** Gives the cycles taken beyond the least. */
export function multiply(r: Registers, left: number, right: number): number {
  const sign = (r.mqLeft ^ left) & SIGN;
  const factor = (left & MAGNITUDE) * HALF_SIZE + right;
  // Each product of 35 bits by at most 18 is exact in a double.
  const low = factor * r.mqRight;
  const carried = Math.floor(low / HALF_SIZE);
  const high = factor * (r.mqLeft & MAGNITUDE) + carried;
  const ac = Math.floor(high / TWO_17);
  r.acSign = sign >> 17;
  r.acLeft = (ac / HALF_SIZE) | 0;
  r.acRight = (ac - r.acLeft * HALF_SIZE) | 0;
  r.mqLeft = sign | (high - ac * TWO_17);
  r.mqRight = (low - carried * HALF_SIZE) | 0;
  return factor === 0 ? 0 : 10;
}

/** VLM, a bit at a time. */
export function multiplySteps(r: Registers, left: number, right: number, steps: number): void {
  if (steps === 0) return;
  const sign = (r.mqLeft ^ left) & SIGN;
  const factor = (left & MAGNITUDE) * HALF_SIZE + right;
  let ac = 0;
  let mq = factor === 0 ? 0 : mqMagnitude(r);
  for (let step = 0; step < steps; step++) {
    if (mq % 2 === 1) ac += factor;
    mq = Math.floor(mq / 2) + (ac % 2) * TWO_34;
    ac = Math.floor(ac / 2);
  }
  r.acSign = sign >> 17;
  setMagnitudes(r, ac, mq, sign);
}

/** False, with the divide check on, if the quotient would not fit. */
export function divide(r: Registers, left: number, right: number): boolean {
  const divisor = (left & MAGNITUDE) * HALF_SIZE + right;
  if (acMagnitude(r) >= divisor) {
    r.divideCheck = true;
    return false;
  }
  // Long division in two digits keeps every step below 2^53, where a rounded quotient is at most one too high.
  let remainder = acMagnitude(r) * TWO_17 + (r.mqLeft & MAGNITUDE);
  const high = Math.floor(remainder / divisor);
  remainder = (remainder - high * divisor) * HALF_SIZE + r.mqRight;
  let low = Math.floor(remainder / divisor);
  remainder -= low * divisor;
  if (remainder < 0) {
    low--;
    remainder += divisor;
  }
  r.acLeft = (remainder / HALF_SIZE) | 0;
  r.acRight = (remainder - r.acLeft * HALF_SIZE) | 0;
  r.mqLeft = (((r.acSign << 17) ^ left) & SIGN) | high;
  r.mqRight = low | 0;
  return true;
}

/** VDH and VDP, a bit at a time. */
export function divideSteps(r: Registers, left: number, right: number, steps: number): boolean {
  if (steps === 0) return true;
  const divisor = (left & MAGNITUDE) * HALF_SIZE + right;
  let ac = acMagnitude(r);
  let mq = mqMagnitude(r);
  if (ac >= divisor) {
    r.divideCheck = true;
    return false;
  }
  for (let step = 0; step < steps; step++) {
    ac = (ac * 2 + Math.floor(mq / TWO_34)) % TWO_37;
    mq = (mq % TWO_34) * 2;
    if (ac >= divisor) [ac, mq] = [ac - divisor, mq + 1];
  }
  setMagnitudes(r, ac, mq, ((r.acSign << 17) ^ left) & SIGN);
  return true;
}

/** Negative, zero or positive as the accumulator is less than, equal to or greater than a word. Plus zero is above minus. */
export function compare(r: Registers, left: number, right: number): number {
  if (left >> 17 !== r.acSign) return r.acSign ? -1 : 1;
  const difference = r.acLeft - (left & MAGNITUDE) || r.acRight - right;
  return r.acSign ? 0 - difference : difference;
}
