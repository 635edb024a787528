import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../common/input-error.ts';
import { unpacked, unpackedSize } from '../../tapes/formats/gzip.ts';
import { readExactly, readMedium } from '../../tapes/formats/medium.ts';
import {
  acceptTape,
  convertTape,
  examineTape,
  readTape,
  TAPE_FORMATS,
  writeTape,
} from '../../tapes/formats/tape/image.ts';
import { compareTapes } from '../../tapes/formats/tape/inspect.ts';
import { TAPE_MARK, tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';

const joined = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
const recordOf = (length, step = 1) => ({
  frames: withParity(
    Array.from({ length }, (_, at) => 1 + at * step),
    'odd',
  ),
});
const RECORDS = [recordOf(80), recordOf(81, 3), recordOf(120, 5), recordOf(64, 7)];
const TAPE = tapeOf([...RECORDS, TAPE_MARK, TAPE_MARK]);

function mount(bytes, kind = 'tape') {
  const warnings = [];
  return { tape: readMedium(kind, bytes, 'reel', { warn: (message) => warnings.push(message) }), warnings };
}

/** Evenly spread bytes, which fast-check's own are not. */
const noise = (most) =>
  fc.tuple(fc.integer({ min: 1, max: 2 ** 30 }), fc.integer({ min: 64, max: most })).map(([seed, length]) => {
    let state = seed;
    return Uint8Array.from({ length }, () => {
      state = (state * 48271) % 0x7fffffff;
      return state >> 8;
    });
  });

const JUNK = [
  'x',
  'xyzzy and other words\n',
  '\x1a'.repeat(100),
  '\x50\0\0\0ABC',
  '\xe5'.repeat(33).concat('\x01\x03'),
];

test.each(TAPE_FORMATS)('a %s tape with junk after it mounts, with a warning that names the byte', (format) => {
  const image = writeTape(TAPE, format);
  for (const junk of JUNK.map((text) => Buffer.from(text, 'latin1'))) {
    const file = joined(image, junk);
    // In P7B, the mark's frame and one more of even parity are a sound record.
    if (format === 'p7b' && junk.length === 1) continue;
    expect(mount(file), junk.toString()).toEqual({
      tape: TAPE,
      warnings: [expect.stringMatching(`^reel: .* at byte ${image.length} .*last ${junk.length} byte`)],
    });
    expect(() => readExactly('tape', file, 'reel')).toThrow(InputError);
  }
});

test.each(TAPE_FORMATS)('no record of a %s tape is lost to noise after it, and there is a warning', (format) => {
  fc.assert(
    fc.property(noise(300), (junk) => {
      const { tape, warnings } = mount(joined(writeTape(TAPE, format), junk));
      expect(tape.records.slice(0, 5)).toEqual(TAPE.records.slice(0, 5));
      expect(warnings.join()).toMatch(/at byte \d/);
    }),
  );
});

test.each(['simh', 'e11', 'simh-be', 'aws', 'tpc'])('a %s tape cut in a record keeps those before it', (format) => {
  expect(mount(writeTape(TAPE, format).subarray(0, -40))).toEqual({
    tape: tapeOf(RECORDS.slice(0, 3)),
    warnings: [expect.stringMatching(/\(record 4\).*records may be missing/)],
  });
});

test.each(['simh', 'e11', 'simh-be', 'aws'])('damage in the middle of a %s tape is refused, or salvaged', (format) => {
  const [damage, next] = [2, 3].map((count) => writeTape(tapeOf(RECORDS.slice(0, count)), format).length);
  const file = writeTape(TAPE, format);
  file[damage + 2] ^= 1;
  expect(() => mount(file)).toThrow(new RegExp(`byte ${damage} .*begin again at byte ${next}.*--salvage`));
  expect(acceptTape(file, 'reel', { salvage: true }).tape.records).toEqual(RECORDS.slice(0, 2));
});

test('what is left of an earlier use, after two marks, does not stop a tape from mounting', () => {
  expect(mount(joined(writeTape(TAPE), writeTape(TAPE).subarray(30)))).toEqual({
    tape: TAPE,
    warnings: [expect.stringContaining('sound records begin again')],
  });
});

test('erased bytes after a P7B tape are junk, and a bad record in it is not', () => {
  const erased = mount(joined(writeTape(TAPE, 'p7b'), Buffer.alloc(40, 0xff)));
  expect(erased).toEqual({ tape: TAPE, warnings: [expect.stringContaining('last 40 bytes')] });
  const spoiled = tapeOf([...RECORDS, TAPE_MARK, { frames: RECORDS[0].frames.with(9, 3), bad: true }]);
  expect(mount(writeTape(spoiled, 'p7b'))).toEqual({ tape: spoiled, warnings: [expect.stringContaining('1 record')] });
});

test('a TPC image with junk is not taken for P7B, though its first byte has the top bit', () => {
  const tape = tapeOf([recordOf(200), recordOf(200, 3), recordOf(140, 5), TAPE_MARK]);
  expect(mount(joined(writeTape(tape, 'tpc'), 'some junk')).tape).toEqual(tape);
});

test('noise is not a tape', () => {
  fc.assert(
    fc.property(fc.oneof(noise(200), noise(100_000)), (bytes) => {
      expect(() => mount(bytes)).toThrow(/^reel: this is not a sound/);
    }),
  );
});

test.each(['pqrs', 'stuvwxyz', '\0\0\0\0junk', '\xff\xff\xff\xffjunk', '\x50\0\0\0ABC'])(
  '%j holds no sound record, and is refused',
  (text) => expect(() => mount(Buffer.from(text, 'latin1'))).toThrow(/^reel: this is not a sound/),
);

test('a spoiled image of any format is read or refused, and nothing else', () => {
  fc.assert(
    fc.property(fc.constantFrom(...TAPE_FORMATS), fc.nat(), fc.nat(255), fc.nat(400), (format, place, flip, cut) => {
      const file = writeTape(TAPE, format);
      file[place % file.length] ^= flip;
      try {
        expect(mount(file.subarray(0, cut)).tape.kind).toBe('tape');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^reel: .*byte \d/);
      }
    }),
    { numRuns: 1000 },
  );
});

test('big-endian lengths are read, even those that look like markers', () => {
  const length = [0, 0, 0, 0x70];
  const { tape, format } = readTape(joined(length, new Uint8Array(0x70), length), 'reel');
  expect([format, tape.records]).toEqual(['simh-be', [{ frames: new Uint8Array(0x70) }]]);
});

test('an AWS record may be split over chunks, and a compressed HET image is refused by name', () => {
  const chunks = [2, 0, 0, 0, 0x80, 0, 1, 2, 1, 0, 2, 0, 0, 0, 3, 1, 0, 1, 0, 0x20, 0, 4, 0, 0, 1, 0, 0x40, 0];
  expect(mount(joined(chunks)).tape.records).toEqual([{ frames: Uint8Array.of(1, 2, 3, 4) }, TAPE_MARK]);
  const long = tapeOf([TAPE_MARK, recordOf(140_000), recordOf(0xffff)]);
  expect(writeTape(readTape(writeTape(long, 'aws'), 'reel').tape)).toEqual(writeTape(long));
  for (const before of [[], chunks])
    expect(() => mount(joined(before, [2, 0, 0, 0, 0xa1, 0, 0x78, 0x9c]))).toThrow(/compressed HET.*hetupd -d/);
});

test('a record that P7B would read as a mark is not written, and added parity is told', () => {
  expect(() => writeTape(tapeOf([{ frames: Uint8Array.of(0o17, 0o17) }]), 'p7b')).toThrow('tape mark');
  const warnings = [];
  convertTape({ name: 'reel', tape: tapeOf([{ frames: Uint8Array.of(1, 3) }]) }, 'p7b', (each) => warnings.push(each));
  expect(warnings).toEqual([expect.stringContaining('odd parity was given to 1 record')]);
});

test.each(TAPE_FORMATS)('a %s tape of too many records is refused, and not mounted in part', (format) => {
  const tape = tapeOf(Array(400_001).fill(recordOf(5)));
  expect(() => mount(writeTape(tape, format))).toThrow('at most 400,000 records');
});

const verdictOn = (...tapes) =>
  compareTapes(...tapes.map((records, at) => examineTape(writeTape(tapeOf(records)), 'AB'[at]))).verdict;

test('tapes that differ in any bit are not called the same', () => {
  const frames = fc.constantFrom(63, 127, 255).chain((max) => fc.uint8Array({ minLength: 1, maxLength: 4, max }));
  fc.assert(
    fc.property(frames, fc.nat(), fc.nat(7), (one, place, bit) => {
      const other = one.with(place % one.length, one[place % one.length] ^ (1 << bit));
      expect(verdictOn([{ frames: one }], [{ frames: other }])).toMatch(bit === 6 ? /differ/ : /differ at record 1/);
    }),
    { numRuns: 500 },
  );
});

test('an image lacks the parity track only if all of it does', () => {
  const bare = RECORDS.map(({ frames }) => ({ frames: frames.map((frame) => frame & 0o77) }));
  expect(verdictOn(RECORDS, RECORDS)).toBe('The tapes hold the same records.');
  expect(verdictOn(RECORDS, bare)).toBe('The tapes differ only in that B lacks the parity track.');
  expect(verdictOn(RECORDS, RECORDS.with(1, bare[1]))).toMatch(/differ at record 2/);
});

test.each([
  ['tape', '%PDF-1.7\n', /a PDF, not a magnetic tape/],
  ['tape', 'PK\x03\x04reel.tap', /a zip archive.*Unpack it/],
  ['text', '{\\rtf1 FIND}', /an RTF document.*plain text/],
  ['pack', 'SQLite format 3\0', /an SQLite database, not a disk pack/],
])('a foreign file given as a %s is refused by name', (kind, text, message) => {
  expect(() => mount(Buffer.from(text), kind)).toThrow(message);
});

const member = fc
  .tuple(fc.oneof(fc.uint8Array(), noise(40_000)), fc.constantFrom(0, 1, 9))
  .map(([content, level]) => gzipSync(content, { level }));
const members = fc.array(member, { minLength: 1, maxLength: 4 });

test('members and padding unpack as zlib unpacks them, and are weighed in full', () => {
  fc.assert(
    fc.property(members, fc.oneof(fc.nat(9), fc.nat(20_000)), (parts, zeros) => {
      const file = joined(...parts, new Uint8Array(zeros));
      const whole = gunzipSync(file);
      expect(whole.equals(unpacked(file, 'file', 200_000))).toBe(true);
      expect(unpackedSize(file)).toBe(whole.length);
    }),
  );
});

test("every member's check sum and size are checked, and a cut is noticed", () => {
  fc.assert(
    fc.property(members, fc.nat(), fc.integer({ min: 1, max: 8 }), (parts, which, back) => {
      expect(() => unpacked(joined(...parts).subarray(0, -8 - back), 'file', 200_000)).toThrow(/^file: .*damaged/);
      const part = parts[which % parts.length];
      const spoiled = parts.with(which % parts.length, part.with(-back, part.at(-back) ^ 0x55));
      expect(() => unpacked(joined(...spoiled), 'file', 200_000)).toThrow(/^file: .*damaged/);
    }),
  );
});

test("a member's header may have every optional field", () => {
  const plain = gzipSync('TEXT');
  const header = [0x1f, 0x8b, 8, 0x1e, 0, 0, 0, 0, 0, 3, 4, 0, 65, 66, 0, 0];
  const named = joined(header, 'name\0', 'comment\0', [1, 2], plain.subarray(10));
  expect(Buffer.from(unpacked(joined(named, named), 'file', 999)).toString()).toBe('TEXTTEXT');
});

test('the limit holds for all the members together, and padding hides no size', () => {
  const part = gzipSync(Buffer.alloc(1 << 20));
  expect(() => unpacked(joined(part, part), 'file', 1 << 20)).toThrow('which is the limit');
  expect([joined(part), joined(part, [0]), joined(part, part)].map(unpackedSize)).toEqual([1 << 20, 1 << 20, 2 << 20]);
  expect(() => unpacked(joined(...Array(20_001).fill(gzipSync(''))), 'file', 1 << 20)).toThrow('20,000 members');
});
