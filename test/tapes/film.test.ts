// The S-C 4020. Words in octal were worked out from the Atlas Computer Laboratory's table of its orders.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findInFrame, findInFrames } from '../../tapes/formats/film/find.ts';
import { frameText } from '../../tapes/formats/film/frame.ts';
import { examineFilm, readReel, remarksOn } from '../../tapes/formats/film.ts';
import { writeTape } from '../../tapes/formats/tape/image.ts';
import { TAPE_MARK, tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';
import { ADVANCE, characters, filmTape, order, point, typed, vector, word } from '../support/film.ts';
import { exposeFilm } from '../support/whole-film.ts';

const octal = (words) => words.match(/\d\d/g).map((code) => Number.parseInt(code, 8));
const expose = (...records) => exposeFilm(filmTape(...records), 'f.tap');
const textsOf = ({ frames }) => frames.map(({ texts }) => texts.map(({ text }) => text).join('|'));
const examine = (...tapes) => examineFilm(tapes.map((tape, at) => ({ tape, file: `r${at + 1}` })));

test('points, typing, vectors and axes go where their words say', () => {
  const film = expose(
    octal('410000000000 200144300310 256060514374 141277777777 226001021200'),
    octal('040012210024 000013220024 020014230024 000005520006'),
    octal('612144602310 612144176310 300010000020 302010002020 320010000020 320010120700 460000000000'),
  );
  expect(film).toEqual({
    warnings: [],
    frames: [
      {
        texts: [
          { x: 100, y: 200, text: "HE  RL('" },
          { x: 172, y: 200, text: '12' },
          { x: 10, y: 20, text: 'A', light: true },
          { x: 11, y: 20, text: 'B', light: true },
          { x: 12, y: 20, text: 'C' },
        ],
        lines: [
          [5, 6, 5, 6],
          [100, 200, 105, 199],
          [100, 200, 95, 263],
          [8, 16, 1023, 16],
          [8, 16, 766, 16],
          [8, 16, 8, 0],
          [8, 448, 8, 40],
        ].map(([x1, y1, x2, y2]) => ({ x1, y1, x2, y2 })),
      },
    ],
  });
});

test('typing returns at code 52 and at the right edge, and a reset ends the frame', () => {
  const reset = [...point(0o20, 1008, 1000, 'A'), ...characters('BCD\nE', 0o56)];
  const { frames } = expose([point(0o04, 0, 500, ' '), reset, point(0, 1, 1, 'F'), order(0o56)]);
  expect(frames.map(({ texts }) => texts)).toEqual([
    [
      { x: 1008, y: 1000, text: 'AB', light: true },
      { x: 0, y: 1016, text: 'CD', light: true },
      { x: 0, y: 8, text: 'E', light: true },
    ],
    [{ x: 1, y: 1, text: 'F' }],
  ]);
});

test('blank frames are no pages; order 07 skips its record; order 37 and a tape mark end the film', () => {
  const repeat = word([5, 0o46], [17, 9], [23, 1]);
  const frame = (text) => [typed(0, 0, text), repeat, typed(0, 0, '  '), ADVANCE];
  const film = expose([ADVANCE, ...frame('A'), order(0o07), order(0o01)], [...frame('B'), order(0o37)], frame('C'));
  expect(textsOf(film)).toEqual(['A', 'B']);
  expect(film.warnings).toEqual([expect.stringMatching(/^f.tap: record 2, word 7: order 37 .* 1 record after it/)]);
  const twoFiles = examine(tapeOf([...filmTape(frame('A')).records, ...filmTape(frame('B')).records]));
  expect([textsOf(twoFiles), twoFiles.warnings]).toEqual([['A'], [expect.stringContaining('record 2: a tape mark')]]);
});

test('each camera has its own frame, and a picture that both took is kept once', () => {
  const [film, paper, both] = [0o41, 0o42, 0o43].map(order);
  const [a, b, c, d] = [...'ABCD'].map((text) => typed(0, 0, text));
  const words = [both, a, ADVANCE, b, paper, c, ADVANCE, film, d, ADVANCE, both, a, paper, b, both, ADVANCE];
  expect(textsOf(expose(words))).toEqual(['A', 'B|C', 'B|D', 'A', 'A|B']);
});

test('what a frame cannot show is said once, with its place', () => {
  const odd = [order(0o50), order(0o44), order(0o45), order(0o50), octal('006000210000'), vector(1013, 9, 20, 10)];
  const { warnings, frames } = expose(odd);
  expect(frames[0].lines).toEqual([{ x1: 1013, y1: 9, x2: 1023, y2: 14 }]);
  expect(warnings).toEqual(
    [
      'frame 1 may be unfinished',
      'word 1, and 1 later word: the form',
      'word 2: the image is expanded',
      'word 5: a point has bits',
      'word 6: a vector runs off',
    ].map((words) => expect.stringContaining(words)),
  );
});

const sound = withParity([typed(0, 0, 'B'), ADVANCE].flat(), 'odd');
const changed = (at, mask) => sound.map((frame, each) => (each === at ? frame ^ mask : frame));

test.each([
  [{ frames: sound.subarray(0, 14) }, "record 2, word 3: the record's 14 characters do not make whole words"],
  [{ frames: changed(8, 4) }, 'record 2, word 2: character 3 has bad parity'],
  [{ frames: changed(0, 0o200) }, 'record 2, word 1: a character has eight bits'],
  [{ frames: sound.map((frame) => frame & 0o77) }, 'record 2, word 1: character 2 has bad parity'],
  [{ frames: withParity(sound, 'even') }, 'record 2: it has even parity'],
  [{ frames: sound, bad: true }, 'record 2: the image flags it'],
  [{ frames: changed(12, 0o101) }, 'record 2, word 3: the recorder has no order 47'],
])('damage is named, and only the frames finished before it are kept: %#', (record, message) => {
  const tape = tapeOf([filmTape([typed(0, 0, 'A'), ADVANCE, typed(0, 0, 'HALF')]).records[0], record, TAPE_MARK]);
  expect(() => exposeFilm(tape, 'f.tap')).toThrow(new RegExp(`^f.tap: ${message}.* after 1 frame of film\\.$`));
  expect(textsOf(examine(tape))).toEqual(['A']);
});

test('an image that is cut short anywhere is never taken for the whole film', () => {
  const image = writeTape(filmTape([typed(0, 0, 'A'), ADVANCE], typed(0, 0, 'B'), [typed(0, 16, 'C'), ADVANCE]));
  const cutAt = (length) => examineFilm([readReel(image.subarray(0, length), 'f.tap', () => {})]);
  for (let length = 26; length < image.length; length++) expect(remarksOn(cutAt(length))).not.toEqual([]);
  expect([textsOf(cutAt(60)), cutAt(60).fault]).toEqual([['A'], expect.stringMatching(/^f.tap: record 3: .* byte 46/)]);
  expect(cutAt(26)).toMatchObject({ warnings: [expect.stringContaining('frames may be missing')], mayBeCut: true });
});

test('an image with no parity track is read, and a tape of something else is called so', () => {
  expect(textsOf(examine(tapeOf([{ frames: sound.map((frame) => frame & 0o77) }])))).toEqual(['B']);
  expect(() => expose(characters('A CATALOGUE'))).toThrow(/record 1, word 1: .* may not be a film tape/);
});

test('a film past a limit is stopped there', () => {
  const dot = vector(0, 0, 0, 0);
  expect(() => expose(Array(100_001).fill(dot))).toThrow('word 100,001: a frame may hold 100,000');
  expect(() => expose(Array(20_001).fill([...dot, ...ADVANCE]))).toThrow('word 40,002: a film may have 20,000 frames');
});

test('as plain text, a frame is read by height and column, and nothing is lost under other text', () => {
  const [frame] = expose([
    typed(4, 30, 'LAST'),
    typed(84, 11, 'RIGHT'),
    typed(12, 10, 'LEFT'),
    typed(12, 30, 'X'),
  ]).frames;
  expect(frameText(frame)).toBe(' LEFT     RIGHT\nLAST\n X\n');
});

test('a phrase is found across lines and plotted characters, and is never a pattern', () => {
  const plotted = [...'ABC'].map((character, at) => point(0, 8 * at, 99, character));
  const { frames } = expose(
    [typed(0, 0, 'OF  THICK (1.5)'), typed(16, 16, 'SHELLS'), ...plotted, ADVANCE],
    typed(0, 0, '1X5'),
  );
  expect(findInFrame(frames[0], ' thick (1.5)\tshell')).toEqual([
    { x: 32, y: 0, text: 'THICK (1.5)' },
    { x: 16, y: 16, text: 'SHELL' },
  ]);
  const phrases = ['abc', 'of thick', '1.5', '5', '.*', '[\\', 'é😀', ' '];
  expect(phrases.map((phrase) => findInFrames(frames, phrase))).toEqual([[0], [0], [0], [0, 1], [], [], [], []]);
});

test('a phrase is found down a cell that has others beside it', () => {
  const { frames } = expose([
    typed(0, 0, '*FREE   *CIRCULAR  *SOLID'),
    typed(72, 12, 'CYLINDER   FUEL'),
    typed(72, 40, 'WALL'),
  ]);
  expect(findInFrame(frames[0], 'circular cylinder')).toEqual([
    { x: 72, y: 0, text: 'CIRCULAR' },
    { x: 72, y: 12, text: 'CYLINDER' },
  ]);
  expect(['solid fuel', 'free cylinder', 'cylinder wall'].map((phrase) => findInFrames(frames, phrase))).toEqual([
    [0],
    [],
    [],
  ]);
});

test('a film is the same wherever its records and reels end', () => {
  const line = fc.record({
    x: fc.nat(700),
    y: fc.nat(1023),
    text: fc.stringMatching(/^[A-Z0-9(]([ A-Z0-9=+.)$*/,('-]{0,30}[A-Z.])?$/),
  });
  const pages = fc.array(fc.array(line, { minLength: 1 }), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(pages, fc.integer({ min: 1, max: 9 }), fc.nat(20), (frames, size, cut) => {
      const codes = frames.flatMap((lines) => [...lines.flatMap(({ x, y, text }) => typed(x, y, text)), ...ADVANCE]);
      const records = [];
      while (codes.length > 0) records.push(codes.splice(0, 6 * size));
      const film = examine(filmTape(...records.slice(0, cut)), filmTape(...records.slice(cut)));
      expect(film).toEqual({ warnings: [], frames: frames.map((texts) => ({ texts, lines: [] })) });
    }),
    { numRuns: 40 },
  );
});

test('any known orders give frames that hold something and lie on the raster', () => {
  const orders = [0, 2, 4, 0o12, 0o20, 0o22, 0o30, 0o32, 0o41, 0o42, 0o43, 0o46, 0o56, 0o60, 0o77];
  const rest = fc.array(fc.oneof(fc.nat(63), fc.constantFrom(0o12, 0o52, 0o56)), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...orders), rest), { size: 'medium' }), (words) => {
      for (const { texts, lines } of expose([order(0o41), ...words.map((each) => each.flat())]).frames) {
        const steps = [
          ...texts.flatMap(({ x, y, text }) => [x, y, x + 8 * text.length - 8]),
          ...lines.flatMap(Object.values),
        ];
        expect([steps.length > 0, steps.filter((step) => !(step >= 0 && step < 1024))]).toEqual([true, []]);
      }
    }),
    { numRuns: 40 },
  );
});
