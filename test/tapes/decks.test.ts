// Holes and codes are those of SIMH's sim_card.c, DtCyber's cr405.c and cr3447.c, and Jones's cardmake.c.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../common/input-error.ts';
import { CDC_026, IBM_026 } from '../../isa/characters/keypunch.ts';
import { DECK_FORMATS } from '../../tapes/formats/deck/names.ts';
import { readExactly, readMedium, writeMedium } from '../../tapes/formats/medium.ts';
import { writeTape } from '../../tapes/formats/tape/image.ts';
import { deckText, punchDeck } from '../../tapes/formats/text-deck.ts';
import { deckOf, tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';

function read(file, options = {}) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const deck = readMedium('deck', Buffer.from(file), 'mine', { keypunch: CDC_026, warn, ...options });
  return { deck, said: warnings.join('\n'), firsts: deck.cards.map((card) => card[0]) };
}
const ON_IBM = { keypunch: IBM_026 };

const CHARACTERS = ' 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ.$*-/,';
const EBCDIC = Buffer.from(
  '40f0f1f2f3f4f5f6f7f8f9c1c2c3c4c5c6c7c8c9d1d2d3d4d5d6d7d8d9e2e3e4e5e6e7e8e94b5b5c60616b',
  'hex',
);
const BCD =
  '20 12 1 2 3 4 5 6 7 10 11 61 62 63 64 65 66 67 70 71 41 42 43 44 45 46 47 50 51 22 23 24 25 26 27 30 31 73 53 54 40 21 33'
    .split(' ')
    .map((code) => Number.parseInt(code, 8));

const coded = (table, text) => Array.from(text, (character) => table[CHARACTERS.indexOf(character)]);
const marked = ([first, ...rest]) => [first | 0o200, ...rest];
const filled = (lines) => lines.map((line) => line.padEnd(80)).join('');
const octal = (card) => Array.from(card, (holes) => holes.toString(8).padStart(4, '0')).join('');
const hexOf = (columns) => columns.map((holes) => holes.toString(16).padStart(3, '0')).join('');
const jones = (name, cards) => [
  ...Buffer.from(name),
  ...Buffer.from(cards.map((card) => `808280${hexOf(card)}`).join(''), 'hex'),
];

const FROM_LINES = {
  fixed: filled,
  'fixed, with a last line end': (lines) => `${filled(lines)}\r\n`,
  'fixed, with blanks that an editor added': (lines) => `${filled(lines)}  \n \n`,
  ebcdic: (lines) => coded(EBCDIC, filled(lines)),
  'ebcdic lines': (lines) => lines.flatMap((line) => [...coded(EBCDIC, line), 0x15]),
  bcd: (lines) => lines.flatMap((line) => marked(withParity(coded(BCD, line || ' '), 'even'))),
};
const FROM_CARDS = {
  '~raw': (cards) => cards.map((card) => `~raw${octal(card)}\n`).join(''),
  bin: (cards) => cards.flatMap((card) => [...card].flatMap((holes) => [(holes & 15) << 4, holes >> 4])),
  cbn: (cards) => writeMedium(deckOf(cards)),
  h80: (cards) =>
    jones(
      'H80',
      cards.map((card) => [...card]),
    ),
  h82: (cards) =>
    jones(
      'H82',
      cards.map((card) => [0, ...card, 0]),
    ),
};

const line = fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 80, size: 'max' });
const texts = fc
  .array(line, { maxLength: 4 })
  .map((lines) => ['A FIRST CARD OF SEVERAL WORDS', ...lines, 'THE LAST CARD']);
const cards = fc.array(fc.uint16Array({ minLength: 80, maxLength: 80, max: 4095 }), { minLength: 1, maxLength: 4 });

test.each(Object.keys(FROM_LINES))('a deck as %s is recognised, and the guess is named', (name) => {
  fc.assert(
    fc.property(texts, (lines) => {
      const { deck, said } = read(FROM_LINES[name](lines));
      expect(deck).toEqual(punchDeck(lines, CDC_026));
      expect(said).toMatch(/^mine: .*read as (\d records of 80|EBCDIC|SIMH's BCD)/);
    }),
  );
});

test.each(Object.keys(FROM_CARDS))('any holes as %s are read back', (name) => {
  const punched = texts.map((lines) => punchDeck(lines, CDC_026).cards);
  fc.assert(
    fc.property(fc.oneof(cards, punched), (each) => {
      expect(read(FROM_CARDS[name](each)).deck.cards).toEqual(each);
    }),
  );
});

test('a BIN deck of digits alone is read rightly', () => {
  const digits = fc.array(fc.stringMatching(/^[0-9]{1,80}$/), { minLength: 1 });
  fc.assert(
    fc.property(digits, (lines) => {
      const deck = punchDeck(lines, CDC_026);
      expect(read(FROM_CARDS.bin(deck.cards)).deck).toEqual(deck);
    }),
    { examples: [[['0'.repeat(80)]], [['6'.repeat(30)]]] },
  );
});

test('separator cards have their holes in column 1', () => {
  const text = '~eor\n~eof \r\n~eoi\n~78\n~bin0001\n~eoraw0002\n~raw\n';
  for (const options of [{}, ON_IBM])
    expect(read(text, options)).toMatchObject({ firsts: [0o7, 0o15, 0o17, 0o6, 0o5, 0o2, 0], said: '' });
  expect(read('~bin0001').deck.cards[0][1]).toBe(1);
});

test("a lone ~ is DtCyber's card on a CDC machine, and SIMH's end of file on others", () => {
  expect(read('1\n~\n}\n')).toMatchObject({
    firsts: [0o400, 0o7, 0o17],
    said: expect.stringMatching(/card 2 and 1 more.*DtCyber/),
  });
  expect(read('1\n~\n1\n~ \n', ON_IBM)).toMatchObject({
    firsts: [0o400, 0o6, 0o400],
    said: expect.stringMatching(/card 2: .*7-8.*\n.*card 4: .*left out/),
  });
  const card = writeMedium(punchDeck(['1'], IBM_026));
  expect(read([...card, 0o217, ...card, 0o217], ON_IBM).firsts).toEqual([0o400, 0o6, 0o400]);
});

test("the IBM keypunch's own ~ is punched, with a warning where it may have meant more", () => {
  const textOf = (text, format) => {
    const { deck, said } = read(text, { ...ON_IBM, format });
    return [deckText(deck, IBM_026), said];
  };
  expect(textOf('~A\n')).toEqual(['~A\n', '']);
  expect(textOf('~eof here\n')).toEqual(['~EOF HERE\n', expect.stringContaining('card 1: a line that only begins')]);
  expect(textOf('~EOF\n')).toEqual(['□\n', expect.stringContaining('--deck-format plain')]);
  expect(textOf('~EOF\n~\n', 'plain')).toEqual(['~EOF\n~\n', '']);
});

test.each([
  ['A\n~rawhide\n', /^mine: card 2, column 1: .* has no "~"/],
  ['~ 5 MILES\n', /^mine: card 1, column 1: .* has no "~"/],
  ['A\n~raw00010008\n', /^mine: card 2, column 2: .*"0008"/],
  ['~raw000100\n', /^mine: card 1, column 2: .*four octal digits/],
  [`~raw${'0001'.repeat(81)}`, /^mine: card 1, column 81: /],
  [`${'X'.repeat(160)}\n`, /^mine: card 1, column 81: .*\n.*--deck-format fixed/],
  [`${filled(['A', 'B'])}\nC\n`, /^mine: card 1, column 81: [^\n]*$/],
  [filled(['A', 'B', 'C']).trimEnd(), /^mine: card 1, column 81: /],
  ['PK\x03\x04 xl/workbook.xml', /^mine: this is an Excel workbook, not a deck.*a line to a card/],
  [jones('H51', [Array(52).fill(0)]), /^mine: this is an H51 deck/],
  [jones('H80', [Array(80).fill(0), [1, 2]]), /^mine: this H80 deck .* byte 126 \(card 2\)/],
  [[2, ...coded(EBCDIC, 'ESD'.padEnd(79))], /^mine: byte 0 of this EBCDIC deck \(card 1, column 1/],
  [
    writeMedium(punchDeck(['A', 'B'], CDC_026)).subarray(0, 200),
    /^mine: .*cut short at byte 200 \(card 2, column 21\)/,
  ],
  [writeTape(tapeOf([{ frames: withParity([1, 2, 3], 'odd') }])), /^mine: this is a tape image \(SIMH\)/],
])('what is not a deck is refused by its place or name (%#)', (file, message) => {
  expect(() => read(file)).toThrow(message);
});

test('a named format settles what the content cannot', () => {
  const { deck, said } = read(`${'X'.repeat(160)}YZ\n`, { format: 'fixed' });
  expect(deckText(deck, CDC_026)).toBe(`${'X'.repeat(80)}\n${'X'.repeat(80)}\nYZ\n`);
  expect(said).toMatch(/card 3: .*column 2/);
  expect(() => read(filled(['A', 'B']), { format: 'text' })).toThrow('column 81');
});

test("holes outside an H82 card's 80 columns are told of", () => {
  expect(read(jones('H82', [[1, ...Array(81).fill(0)]])).said).toMatch(/card 1: .*columns 0 and 81/);
});

test('a stored deck is read only as it was written', () => {
  const { cards } = punchDeck(['010'], CDC_026);
  for (const file of [FROM_CARDS.bin(cards), [...FROM_CARDS.cbn(cards), 0o217]])
    expect(() => readExactly('deck', Buffer.from(file), 'stored')).toThrow(InputError);
});

test('spoiled or random bytes, in any format, are read or refused, and nothing else', () => {
  const files = fc.oneof(
    fc.uint8Array({ maxLength: 400, size: 'max' }),
    ...Object.values(FROM_LINES).map((write) => texts.map(write)),
    ...Object.values(FROM_CARDS).map((write) => cards.map(write)),
  );
  const formats = fc.option(fc.constantFrom(...DECK_FORMATS), { nil: undefined, freq: 2 });
  fc.assert(
    fc.property(files, formats, fc.nat(), fc.nat(255), fc.boolean(), (content, format, place, flip, cut) => {
      const file = Buffer.from(content);
      file[place % file.length] ^= flip;
      try {
        expect(read(cut ? file.subarray(0, place % file.length) : file, { format }).deck.kind).toBe('deck');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^mine: /);
      }
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['fixed', () => Buffer.alloc(80 * 250_001, 'A ')],
  ['EBCDIC', () => Buffer.alloc(80 * 250_001, 'c140', 'hex')],
  ['BCD', () => Buffer.alloc(2 * 250_001, 'c142', 'hex')],
  ['H80', () => Buffer.concat([Buffer.from('H80'), Buffer.alloc(123 * 250_001, 0x80)])],
])('too many %s cards are refused', (_, make) => {
  expect(() => read(make())).toThrow('mine: a deck holds at most 250,000 cards.');
});

test('fixed records may come to more than the longest line', () => {
  expect(read(Buffer.alloc(80 * 13_000, 'A ')).firsts).toHaveLength(13_000);
});
