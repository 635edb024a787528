import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../common/input-error.ts';
import { CDC_026 } from '../../isa/characters/keypunch.ts';
import { readBibliography } from '../../tapes/formats/bibliography/bibliography.ts';
import { readExactly, readMedium, writeMedium } from '../../tapes/formats/medium.ts';
import { readTape, TAPE_FORMATS, writeTape } from '../../tapes/formats/tape/image.ts';
import { deckText } from '../../tapes/formats/text-deck.ts';
import { deckOf, TAPE_MARK, tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';

const codes = fc.uint8Array({ minLength: 3, maxLength: 90, max: 63 });
const record = fc
  .tuple(codes, fc.constantFrom('odd', 'even'))
  .map(([each, parity]) => ({ frames: withParity([1, ...each], parity) }));
const tapes = fc
  .tuple(record, fc.array(fc.oneof(record, fc.constant(TAPE_MARK))))
  .map(([first, rest]) => tapeOf([first, ...rest]));
const decks = fc.array(fc.uint16Array({ minLength: 80, maxLength: 80, max: 4095 }), { maxLength: 4 }).map(deckOf);
const packs = fc.array(fc.tuple(fc.nat(9999), codes)).map((sectors) => ({ kind: 'pack', sectors: new Map(sectors) }));
const bytes = (text, encoding = 'utf8') => new Uint8Array(Buffer.from(text, encoding));
const deckIn = (file) => deckText(readMedium('deck', file, 'mine.txt', { keypunch: CDC_026 }), CDC_026);

test.each(TAPE_FORMATS)('a %s tape is recognised and read back whole, gzipped or not', (format) => {
  fc.assert(
    fc.property(tapes, fc.boolean(), (tape, zipped) => {
      const image = writeTape(tape, format);
      expect(readTape(zipped ? gzipSync(image) : image, 'reel').tape).toEqual(tape);
    }),
  );
});

test('a SIMH record lies between its lengths, padded to an even length', () => {
  const tape = tapeOf([{ frames: Uint8Array.of(1, 2, 4) }, TAPE_MARK]);
  expect([...writeTape(tape)]).toEqual([3, 0, 0, 0, 1, 2, 4, 0, 3, 0, 0, 0, 0, 0, 0, 0]);
  expect(() => readTape(Uint8Array.of(...writeTape(tape), 9, 0, 0, 0, 1), 'reel')).toThrow(
    /^reel: .*byte 16 \(record 3\)/,
  );
});

test('decks and packs are read back whole', () => {
  fc.assert(
    fc.property(fc.oneof(decks, packs), (medium) => {
      expect(readExactly(medium.kind, writeMedium(medium), 'file')).toEqual(medium);
    }),
  );
});

test('a cut or spoiled file is read or refused, and nothing else', () => {
  fc.assert(
    fc.property(fc.oneof(tapes, decks, packs), fc.nat(), fc.nat(255), fc.boolean(), (medium, place, flip, cut) => {
      const file = writeMedium(medium);
      file[place % file.length] ^= flip;
      try {
        expect(
          readMedium(medium.kind, cut ? file.subarray(0, place % file.length) : file, 'file', { keypunch: CDC_026 })
            .kind,
        ).toBe(medium.kind);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^file: /);
      }
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['CRLF and a byte-order mark', bytes("\ufeffA       IT'S\r\n\r\nB\r\n")],
  ['CR, lower case and tabs', bytes("a\tit's  \r\rb")],
  ['UTF-16', bytes("\ufeffA       IT'S\n\nB\n", 'utf16le')],
  ['the Windows code page and Ctrl-Z', bytes('A       IT\x92S\n\nB\n\x1a', 'latin1')],
])('a deck saved with %s gives the clean deck', (_, file) => {
  expect(deckIn(file)).toBe("A       IT'S\n\nB\n");
});

test('what cannot be punched is named by card and column', () => {
  expect(() => deckIn(bytes(`OK\nAB€\n${'X'.repeat(81)}`))).toThrow(
    /mine.txt: card 2, column 3: .*"€".*\nmine.txt: card 3, column 81/,
  );
});

test.each([
  ['{"id":"1"}\n{"id":', /^books: line 2: this is not sound JSON/],
  ['{"id":"1"}\n\n{"terms":[{}]}', /^books: line 3: terms/],
  ['\n', /^books: it holds no citations/],
])('a bad bibliography %j is refused by line', async (text, message) => {
  await expect(readBibliography(bytes(text), 'books')).rejects.toThrow(message);
});
