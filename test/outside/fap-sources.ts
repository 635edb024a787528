// Seeded sources of our own, for IBM's FAP and ours to assemble.
import fc from 'fast-check';
import { OF_THE_DIAGNOSTICS, OPERATIONS } from '../../isa/ibm7090/fap/operations.ts';

const card = (label, operation, operand = '') => `${label.padEnd(7)}${operation.padEnd(8)}${operand}`;
const one = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
const digits = (alphabet, minLength, maxLength) =>
  fc.string({ unit: one(...alphabet), minLength, maxLength, size: 'max' });
const list = (item, maxLength, between = ',') =>
  fc.array(item, { minLength: 1, maxLength }).map((each) => each.join(between));
const upTo = (max, min = 0) => fc.integer({ min, max });
const DECIMAL = '0123456789';
const LETTERS = 'ABCXYZ019+-*/.()=$';

const sign = one('', '', '+', '-');
const fraction = joined(digits(DECIMAL, 1, 5), one('.'), digits(DECIMAL, 0, 9));
const decimal = fc.oneof(
  joined(sign, digits(DECIMAL, 1, 10)),
  joined(sign, fraction),
  joined(sign, fraction, one('E', 'E-', 'E+'), upTo(27)),
  joined(sign, fraction, one('B'), upTo(40, 17)),
  joined(sign, fraction, one('E-'), upTo(20, 5), one('B'), upTo(3)),
);
const octal = joined(sign, digits('01234567', 1, 12));
const element = fc.oneof(upTo(40), upTo(99_999), one('32K', 'L(03)', 'A.1', 'LAST', 'MASK', 'LESS', '*', ''));
const arithmetic = fc
  .tuple(element, fc.array(joined(one(...'+-*/'), element), { maxLength: 3 }))
  .map(([first, rest]) => first + rest.join(''))
  // A location and what follows it would be read as one symbol.
  .filter((text) => !/(^|[-+*/])\*[^-+*/]/.test(text));
const logical = joined(
  one('', '/'),
  fc.oneof(digits('01234567', 1, 6), one('MASK')),
  list(joined(one('+', '-', '*', '/', '*/', '+/'), digits('01234567', 1, 6)), 3, ''),
);
const field = fc.oneof(
  joined(
    upTo(36, 1),
    one('/'),
    arithmetic.filter((text) => text.length < 12),
  ),
  joined(one('O'), upTo(36, 1), one('/'), digits('01234567', 1, 12)),
  joined(one('H'), upTo(36, 1), one('/'), digits(LETTERS, 0, 6)),
);
const literal = fc.oneof(
  joined(one('='), decimal),
  joined(one('=O'), octal),
  joined(one('=H'), digits(`${LETTERS} ,`, 6, 6)),
);

const statement = fc.oneof(
  fc.tuple(one('DEC'), list(decimal, 2)),
  fc.tuple(one('OCT'), list(octal, 3)),
  fc.tuple(one('VFD'), list(field, 3)),
  fc.tuple(one('BCI'), joined(upTo(4, 1), one(','), digits(`${LETTERS} ,`, 0, 30))),
  fc.tuple(one('CLA', 'STO*', 'AXT', 'RTBA', 'SWT', 'SSP', 'REW'), joined(arithmetic, one(','), upTo(9))),
  fc.tuple(one('TXI', 'PZE', 'SVN', '', '***', 'IOCTN*'), joined(arithmetic, one(',,', ',3,'), arithmetic)),
  fc.tuple(one('VLM', 'CAQ'), joined(upTo(99), one(',,'), upTo(35))),
  fc.tuple(one('SIR', 'LFT'), logical),
  fc.tuple(one('CAL', 'LDQ'), literal),
);

export function randomSource(seed) {
  const body = fc
    .sample(statement, { seed, numRuns: 1000 })
    .map(([operation, operand]) => card('', operation, operand));
  return [
    card('', 'ABS'),
    card('', 'ORG', '100'),
    card('32K', 'EQU', '32767'),
    card('LESS', 'EQU', '-4'),
    card('MASK', 'BOOL', '707070'),
    card(' L(03)', 'PZE'),
    card('  A.1', ''),
    ...body.filter((line) => line.length <= 72),
    card('LAST', 'PZE'),
    card('', 'END', 'A.1'),
  ];
}

export const EVERY_MNEMONIC = [
  card('', 'ABS'),
  ...[...OPERATIONS]
    .filter(([mnemonic]) => !OF_THE_DIAGNOSTICS.has(mnemonic))
    .map(([mnemonic, { form }]) =>
      card('', mnemonic, { mask: '17', counted: '5,1,3', decrement: '5,1,3' }[form] ?? '5,1'),
    ),
  card('', 'END', '0'),
];
