/**
 * Expressions as IBM's FAP works them out. There are no parentheses, which may be part of a symbol, and a missing element
 * is a zero: so `**` is the present location times nothing.
 */

export interface Elements {
  symbol(name: string): number;
  readonly here: number;
  fail(message: string): void;
}

const MAGNITUDE = (1n << 35n) - 1n;
const WORD = (1n << 36n) - 1n;
const LONGEST_NUMBER = 12;

/** Each term with the sign before it. */
const termsOf = (expression: string) => [...`+${expression}`.matchAll(/([-+])([^-+]*)/g)];

function product(term: string, elements: Elements): bigint {
  let value = 1n;
  for (const [, operator, element] of `*${term}`.matchAll(/([*/])(\*?[^*/]*)/g)) {
    const isNumber = /^\d*$/.test(element);
    if (isNumber && (element.length > LONGEST_NUMBER || BigInt(element) > MAGNITUDE))
      elements.fail(`${element} is too large`);
    const factor = BigInt(isNumber ? element : element === '*' ? elements.here : elements.symbol(element));
    // To divide by zero changes nothing.
    value = operator === '*' ? (value * factor) & MAGNITUDE : value / (factor || 1n);
  }
  return value;
}

/** A negative value is given as its two's complement in 36 bits. */
export function arithmeticValue(expression: string, elements: Elements): bigint {
  let sum = 0n;
  for (const [, sign, term] of termsOf(expression)) sum += (sign === '-' ? -1n : 1n) * product(term, elements);
  return sum & WORD;
}

function conjunction(term: string, elements: Elements): bigint {
  let value = WORD;
  for (const [, operator, element] of (term[0] === '/' ? term : `*${term}`).matchAll(/(\*?\/|\*)([^*/]*)/g)) {
    const isOctal = /^[0-7]{0,12}$/.test(element);
    if (!isOctal && /^\d+$/.test(element)) {
      elements.fail(`${element} is not an octal number that fits a word`);
      continue;
    }
    const operand = isOctal ? BigInt(`0o0${element}`) : BigInt(elements.symbol(element));
    value &= operator === '*' ? operand : ~operand;
  }
  return value;
}

/** Numbers are octal. `+` is or, `-` exclusive or, `*` and, and `/` and not. */
export function booleanValue(expression: string, elements: Elements): bigint {
  let value = 0n;
  for (const [, sign, term] of termsOf(expression)) {
    value = sign === '-' ? value ^ conjunction(term, elements) : value | conjunction(term, elements);
  }
  return value;
}
