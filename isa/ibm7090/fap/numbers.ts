/** FAP's data items: decimal integers, fixed and floating point, and octal words. Undefined means a malformed item. */

const SIGN = 1n << 35n;
const FRACTION_BITS = 27;
/** Binary places kept while a number is scaled: enough for the smallest that can be written. */
const GUARD_BITS = 512;

function withSign(sign: string, magnitude: bigint): bigint | undefined {
  return magnitude < SIGN ? magnitude | (sign === '-' ? SIGN : 0n) : undefined;
}

const bitsIn = (value: bigint) => value.toString(2).length;

/** A negative count shifts to the right. */
const shifted = (value: bigint, count: number) => value << BigInt(count);

/** FAP scales by a table of floating-point words, so its powers above the eleventh are rounded to 27 bits. */
function powerOfTen(exponent: number): bigint {
  const exact = 10n ** BigInt(exponent);
  const lost = Math.max(0, bitsIn(exact) - FRACTION_BITS);
  return shifted(shifted(shifted(exact, 1 - lost) + 1n, -1), lost);
}

/** Digits that would overflow a word are dropped. The value is `whole` times ten to the `exponent`. */
function gathered(digits: string): { whole: bigint; exponent: number } {
  const [before, after = ''] = digits.split('.');
  let [whole, exponent] = [BigInt(before + after), -after.length];
  for (; whole >= SIGN; exponent++) whole /= 10n;
  return { whole, exponent };
}

function floating(scaled: bigint): bigint {
  if (scaled === 0n) return 0n;
  const bits = bitsIn(scaled);
  const characteristic = bits - GUARD_BITS + 128;
  if (characteristic < 0 || characteristic > 0o377) return SIGN;
  return shifted(BigInt(characteristic), FRACTION_BITS) | shifted(scaled, FRACTION_BITS - bits);
}

/** 15 is an integer, 1.5 and 1E3 are floating, and 1.5B17 has its point after bit 17. What does not fit is cut off, not rounded. */
export function decimalWord(item: string): bigint | undefined {
  const inOrder = item.replace(/(B[-+]?\d+)(E[-+]?\d+)$/, '$2$1');
  const [, sign, digits, power, point] =
    /^([-+]?)(\d+\.?\d*|\.\d+)(?:E([-+]?\d{1,2}))?(?:B([-+]?\d{1,2}))?$/.exec(inOrder) ?? [];
  if (digits === undefined || digits.length > 40) return undefined;
  if (power === undefined && point === undefined && !digits.includes('.')) return withSign(sign, BigInt(digits));
  const { whole, exponent } = gathered(digits);
  const tens = exponent + Number(power ?? 0);
  const guarded = shifted(whole, GUARD_BITS);
  const scaled = tens < 0 ? guarded / powerOfTen(-tens) : guarded * powerOfTen(tens);
  return withSign(sign, point === undefined ? floating(scaled) : shifted(scaled, 35 - Number(point) - GUARD_BITS));
}

export function octalWord(item: string): bigint | undefined {
  const [, sign, digits] = /^([-+]?)([0-7]{1,12})$/.exec(item) ?? [];
  return digits === undefined ? undefined : BigInt(`0o${digits}`) | (sign === '-' ? SIGN : 0n);
}
