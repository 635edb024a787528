/** FAP's data items: decimal integers, fixed and floating point, and octal words. Undefined means a malformed item. */

const SIGN = 1n << 35n;
const FRACTION_BITS = 27;

function withSign(sign: string, magnitude: bigint): bigint | undefined {
  return magnitude < SIGN ? magnitude | (sign === '-' ? SIGN : 0n) : undefined;
}

function floating(value: number): bigint {
  if (value === 0) return 0n;
  let exponent = Math.floor(Math.log2(value)) + 1;
  let fraction = Math.round(value * 2 ** (FRACTION_BITS - exponent));
  if (fraction >= 2 ** FRACTION_BITS) [fraction, exponent] = [fraction / 2, exponent + 1];
  const isInRange = exponent >= -128 && exponent <= 127;
  return isInRange ? (BigInt(exponent + 128) << BigInt(FRACTION_BITS)) | BigInt(Math.floor(fraction)) : SIGN;
}

/** 15 is an integer, 1.5 and 1E3 are floating, and 1.5B17 has its point after bit 17. */
export function decimalWord(item: string): bigint | undefined {
  const [, sign, digits, power, point] =
    /^([-+]?)(\d+\.?\d*|\.\d+)(?:E([-+]?\d{1,2}))?(?:B([-+]?\d{1,2}))?$/.exec(item) ?? [];
  if (digits === undefined || digits.length > 40) return undefined;
  const value = Number(`${digits}e${power ?? 0}`);
  if (point !== undefined) return withSign(sign, BigInt(Math.round(value * 2 ** (35 - Number(point)))));
  return withSign(sign, power === undefined && !digits.includes('.') ? BigInt(digits) : floating(value));
}

export function octalWord(item: string): bigint | undefined {
  const [, sign, digits] = /^([-+]?)([0-7]{1,12})$/.exec(item) ?? [];
  return digits === undefined ? undefined : BigInt(`0o${digits}`) | (sign === '-' ? SIGN : 0n);
}
