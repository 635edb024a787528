/** Integer expressions: + - * / and parentheses. `*` where a term belongs is the present location. */

export interface Terms {
  number(token: string): number;
  symbol(name: string): number;
  here(): number;
  fail(message: string): void;
}

export const SYMBOL = /^[A-Z_.$][A-Z0-9_.$]*$/;
const TOKEN = /[A-Z0-9_.$]+|./g;
const DEEPEST_NESTING = 32;

export function evaluateExpression(expression: string, terms: Terms): number {
  const tokens = expression.match(TOKEN) ?? [];
  let next = 0;
  let malformed = false;

  function factor(depth: number): number {
    const token: string | undefined = tokens[next++];
    if (token !== undefined && depth <= DEEPEST_NESTING) {
      if (token === '*') return terms.here();
      if (token === '-') return -factor(depth + 1);
      if (token === '+') return factor(depth + 1);
      if (/^\d/.test(token)) return terms.number(token);
      if (SYMBOL.test(token)) return terms.symbol(token);
      if (token === '(') {
        const value = sum(depth + 1);
        if (tokens[next++] === ')') return value;
      }
    }
    malformed = true;
    return 0;
  }

  function product(depth: number): number {
    let value = factor(depth);
    while (tokens[next] === '*' || tokens[next] === '/') {
      const multiply = tokens[next++] === '*';
      const operand = factor(depth);
      if (multiply) value *= operand;
      else if (operand !== 0) value = Math.trunc(value / operand);
      else terms.fail(`${expression} divides by zero`);
    }
    return value;
  }

  function sum(depth: number): number {
    let value = product(depth);
    while (tokens[next] === '+' || tokens[next] === '-') value += (tokens[next++] === '+' ? 1 : -1) * product(depth);
    return value;
  }

  const value = sum(0);
  if (malformed || next < tokens.length) {
    terms.fail(expression === '' ? 'an operand is missing' : `${expression} is not an expression`);
  } else if (!Number.isSafeInteger(value)) terms.fail(`${expression} is too large`);
  else return value + 0;
  return 0;
}
