// FAP on cards, and how it is told from free format. `npm run check-fap` confirms each `.punched` file with IBM's FAP.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { machineType } from '../../emulator/machines/ibm7090/index.ts';
import { assembleText } from '../../isa/assembler/assemble.ts';
import { formatListing } from '../../isa/assembler/listing.ts';
import { layoutReader } from '../../isa/column-key.ts';
import { decimalWord } from '../../isa/ibm7090/fap/numbers.ts';
import { FAP } from '../../isa/ibm7090/fap.ts';
import { bootMediumOf } from '../../programs/assembly.ts';
import { assembleFile } from '../../runs/assemble-file.ts';
import { fileInMemory } from '../../runs/input-file.ts';
import { labelsOf } from '../../runs/room/labels.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { punchDeck } from '../../tapes/formats/text-deck.ts';
import { FAP_SOURCES, punchedBy } from '../support/fap.ts';
import { runBook } from '../support/machines.ts';

/** "LABEL:OP OPERAND" or "OP OPERAND", put into FAP's columns. A line that starts with a blank is left alone. */
const cards = (...statements) =>
  statements.map((statement) => {
    const [, label = '', operation, operand = ''] = /^(?:(.*):)?(\S*) ?(.*)$/.exec(statement);
    return statement.startsWith(' ') ? statement : `${label.padEnd(7)}${operation.padEnd(8)}${operand}`.trimEnd();
  });
const assembled = (lines) => assembleText(FAP, lines.join('\n'));
const wordsOf = ({ words }) => [...words].map((pair) => pair.map((each) => each.toString(8)).join(':')).join(' ');

test('a label alone makes a word, and DEC cuts off', () => {
  const program = assembleText(
    FAP,
    readFileSync(new URL('../cases/machines/7090-label-and-dec.fap', import.meta.url), 'utf8'),
  );
  expect(wordsOf(program)).toBe('100:0 101:100 102:203703146314 103:203622030446');
  expect(program.start).toBe(0o101);
  expect(program.warnings).toEqual([expect.stringMatching(/^source:5: the source was read as cards/)]);
});

test.each(FAP_SOURCES)("$name is punched as IBM's FAP punched it", ({ text, punched }) => {
  expect(punchedBy(assembleText(FAP, text))).toEqual(punched);
});

test('a floating-point number is the greatest that does not exceed its decimal', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 999_999_999 }), fc.integer({ min: 0, max: 11 }), (digits, places) => {
      const word = decimalWord(`${digits}E-${places}`);
      const scaled = (fraction) => (fraction << (word >> 27n)) * 10n ** BigInt(places);
      const [fraction, exact] = [word & 0o777777777n, BigInt(digits) << 155n];
      expect([fraction >> 26n, scaled(fraction) <= exact, scaled(fraction + 1n) > exact]).toEqual([1n, true, true]);
    }),
  );
});

describe('the two readings', () => {
  test.each([
    ['operations in column 9', ['A', 'B       PZE     A', '', '        HTR     B'], undefined],
    ['tabs', ['A', 'B\tPZE\tA', '', '\tHTR\tB'], undefined],
    [
      'a long symbol',
      cards('A:', 'B:PZE A', 'HTR B').concat('LONGNAME EQU 1'),
      'source:1: the source was read in free',
    ],
    ['a macro', cards('M:MACRO', 'PZE A', 'ENDM', 'A:', 'B:M', 'HTR B'), 'source:4: the source was read in free'],
    ['parentheses', cards('A:', 'B:PZE (A)', 'HTR B'), 'source:1: the source was read in free'],
    ['an empty line and no ABS', cards('A:PZE A', '', 'HTR A'), 'source:2: the source was read in free'],
  ])('%s keeps a source in free format', (_, lines, warning) => {
    const program = assembled(lines);
    expect(wordsOf(program)).toBe('100:100 101:100');
    expect(program.warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  test('nothing is said where only the order of the literals differs', () => {
    expect(assembled(cards('DUP 2,2', 'CLA =9', 'ADD =1', 'HTR *')).warnings).toEqual([]);
  });

  test('free format says where its masks are not those of FAP', () => {
    const program = assembled(['M BOOL 17', ' SIR M+20', ' SIR M+10']);
    expect(wordsOf(program)).toBe('100:5500000037 101:5500000027');
    expect(program.warnings).toEqual([expect.stringMatching(/^source:3: .* 000027; .* 000017$/)]);
  });

  test("the habits of IBM's diagnostics are taken, and told", () => {
    const title = [`${' '.repeat(60)}9X01`, '         A TEST OF THE TESTS'];
    const program = assembled([...title, ...cards('RNT 9,1', 'OCT **,1234567012345', 'CPY 0', '', 'BRBA 1')]);
    expect(wordsOf(program)).toBe('0:5600100011 1:0 2:234567012345 3:70000000000 4:0 5:76400001221');
    expect(program.warnings.map((each) => each.split(':')[1]).join()).toBe('2,3,4,5,6');
  });

  test.each([
    [cards('ENTRY SUB', 'SUB:TRA 1,4'), 'source:1: ENTRY belongs to a relocatable program, and relocation is not'],
    [[' CALL EXIT'], 'source:1: CALL belongs to a relocatable program'],
    [cards('TSX $EXIT,4'), "source:1: $EXIT is not defined. If it is another program's, that needs relocation"],
    [cards('32K:MACRO A', 'CLA A', 'END'), "source:1: MACRO belongs to FAP's own macros"],
    [
      cards('32K:PZE', 'PZE', '    CLA 32K'),
      'source:3: on cards, an operation begins in column 8, and CLA is in column 5',
    ],
    [[' CALL EXIT', ...cards('32K:PZE', 'PZE')], 'source:1: on cards, a label ends by column 6'],
    [[' TRA X'], 'source:1: X is not defined'],
    [[' HEAD X'], 'source:1: HEAD is taken only on cards'],
    [cards('ORGG 100', '32K:PZE'), 'source:1: ORGG is not an operation'],
    [cards('32K:EQU 1A', '1A:PZE'), 'source:1: 1A must be defined above this line'],
    [cards('32K:PZE', '032K:PZE'), 'source:2: 032K is already defined at source:1'],
    [cards('32K:DEC 34359738368'), 'source:1: 34359738368 is not a number that fits a word'],
    [cards(`32K:PZE ${'1+'.repeat(40)}1`), 'source:1: on cards, an operand ends by column 72'],
    [cards('32K:DUP 2,2', 'PZE'), 'source:1: this DUP cannot be done'],
    [cards('32K:PZE', 'END', 'PZE'), 'source:3: this line follows END'],
  ])('refuses %j', (lines, message) => {
    expect(() => assembled(lines)).toThrow(message);
  });
});

describe('the deck', () => {
  const sumOf = async (source) => (await runBook('ibm7090', { source })).session.a;

  test('TCD starts a part, which calls the loader for the part that replaces it', async () => {
    const first = ['ABS', 'ORG 64', 'SUM:PZE', 'A:CLA 70', 'STO SUM', 'TRA 32747', 'ORG 70', 'OCT 5', 'TCD A'];
    const source = cards(...first, 'ORG A', 'CLA SUM', 'ADD SUM', 'HTR *', 'END A');
    expect(await sumOf(source)).toBe('0000000000012');
    expect(formatListing(assembled(source), FAP)).toMatch(/00101 {2}050000000106 [\s\S]*00101 {2}050000000100 /);
  });

  test('FUL makes a card that loads itself', async () => {
    const source = cards('FUL', 'IOCD 3,,21', 'TCOA *', 'CLA =7', 'HTR *');
    expect(bootMediumOf(machineType, assembled(source)).cards).toHaveLength(1);
    expect(await sumOf(source)).toBe('0000000000007');
    expect(assembled(cards('ABS', 'HTR *', 'FUL', 'PZE')).warnings).toEqual([
      expect.stringContaining('source:3: no TCD'),
    ]);
  });

  test('the loader moves from under a program at the top of storage', async () => {
    expect(await sumOf(cards('ABS', 'ORG -30', 'A:CLA -1', 'HTR *', 'DUP 1,28', 'OCT 3', 'END A'))).toBe(
      '0000000000003',
    );
  });
});

test('a source may be a deck of cards, but not a binary one', () => {
  const lines = FAP_SOURCES[0].text.trimEnd().split('\n');
  const from = (content) => assembleFile(machineType, fileInMemory('deck', content));
  const program = assembled(lines);
  expect(from(writeMedium(punchDeck(lines, machineType.keypunch))).words).toEqual(program.words);
  expect(from(lines.map((line) => line.padEnd(80)).join('')).words).toEqual(program.words);
  expect(() => from(writeMedium(bootMediumOf(machineType, program)))).toThrow(
    /^deck: card 1.* not a deck of source cards/,
  );
});

test('the debugger and the key find a label that is indented', () => {
  const lines = ['       ORG     64', ' 32K   CLA     32K', ' TRA   X'];
  expect(labelsOf(assembled(lines.slice(0, 2)), FAP).byName.get('32K')).toEqual({
    name: '32K',
    address: 64,
    isEquated: false,
  });
  expect(
    lines
      .slice(1)
      .map(layoutReader(FAP.key))
      .map(({ name }) => name),
  ).toEqual(['Card with an indented label', 'Statement']);
});
