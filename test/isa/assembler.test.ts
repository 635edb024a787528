import { expect, test } from 'vitest';
import { assemble, assembleText } from '../../isa/assembler/assemble.ts';
import { formatListing } from '../../isa/assembler/listing.ts';
import { OSAS } from '../../isa/cdc160a/dialect.ts';
import { disassemble } from '../../isa/cdc160a/disassemble.ts';
import { octal } from '../../isa/notation.ts';

const wordsOf = (...lines) =>
  [...assembleText(OSAS, lines.join('\n')).words.values()].map((word) => octal(word, 4)).join(' ');

test('every word disassembles to a line that assembles to it again', () => {
  for (let word = 0n; word < 0o10000n; word++) {
    const { text, length } = disassemble((address) => (address === 0o100 ? word : 0o1234n), 0o100);
    expect(wordsOf(` ${text}`), text).toBe([octal(word, 4), '1234'].slice(0, length).join(' '));
  }
});

test('numbers, text and relative addresses', () => {
  expect(wordsOf(' WORD 10,10D,-1,-0,2*(3+4),"3C"')).toBe('0010 0012 7776 7777 0016 0323');
  expect(wordsOf(' TEXT "GDC-ER"', ' BCDR "A0"', ' FLXR "aA"')).toBe('2724 2340 2551 0061 0012 0030 0047 0030');
  expect(wordsOf('TOP NOP', ' ZJR TOP', ' LDR DATA', ' LDF 5', 'DATA 17')).toBe('0001 6401 2202 2205 0017');
});

test("OSAS-A's card columns, with a second word on its own line", () => {
  const cards = [
    ' START   LDM  TABLE   2       A COMMENT',
    '         INP  FIRST',
    '              TABLE   +3',
    ' FIRST        TABLE',
    '         22   1',
    ' TABLE   BSS  3',
    '         END',
  ];
  expect(wordsOf(...cards)).toBe('2100 0110 7202 0111 0106 2201');
});

test('banks, the direct-cell counter, macros and local labels', () => {
  const source = [
    'TWICE MACRO N',
    '%L LDN &N',
    ' NZB %L',
    ' ENDM',
    ' CON 20',
    'CELL BSS 1',
    ' PRG',
    'A TWICE 1',
    '.X TWICE CELL',
    ' BNK1',
    ' ORG 200',
    'B WORD B',
    '.X WORD A.X',
  ];
  expect(
    [...assembleText(OSAS, source.join('\n')).words].map((pair) => pair.map((each) => each.toString(8)).join(' ')),
  ).toEqual(['100 401', '101 6501', '102 420', '103 6501', '10200 200', '10201 102']);
});

test.each([
  [[' NOP', ' ORG 100', ' NOP'], 'source:3: overlaps source:1 at address 0:0100'],
  [[' ZJF FAR', ' BSS 100', 'FAR HLT'], 'source:1: FAR is out of range: it lies 101 ahead'],
  [['BACK NOP', ' LDF BACK'], 'source:2: BACK is out of range'],
  [[' LDN 100'], 'source:1: the operand of LDN is 100'],
  [[' LDC 10000'], 'source:1: 10000 does not fit in 12 bits'],
  [[' LDC 8'], 'source:1: 8 is not a number'],
  [[' NOP', ' XYZ 1'], 'source:2: XYZ is not an operation'],
  [[' LDD MISSING'], 'source:1: MISSING is not defined'],
  [['A NOP', 'A NOP'], 'source:2: A is already defined at source:1'],
  [['M MACRO', ' M', ' ENDM', ' M'], 'source:4: macros and includes are nested more than 16 deep'],
  [[' INCLUDE "gone.asm"'], 'source:1: there is no file gone.asm'],
])('refuses %j', (lines, message) => {
  expect(() => wordsOf(...lines)).toThrow(message);
});

test('the listing shows addresses, words and included files, and ends with a cross-reference', () => {
  const files = { 'a/main.asm': ' INCLUDE "part.asm"\nGO LDM ONE\n END GO', 'a/part.asm': 'ONE WORD 1' };
  const listing = formatListing(
    assemble(OSAS, 'a/main.asm', (path) => files[path]),
    OSAS,
  );
  expect(listing).toMatch(/0:0101 {2}2100 +2 {3}GO LDM ONE\n0:0102 {2}0100\n/);
  expect(listing).toMatch(/ONE +0:0100 {2}part.asm:1 {2}main.asm:2/);
});
