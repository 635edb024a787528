// What is too large is refused by its count. `npm run bench -- limits` measures how soon, and in how much memory.
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { InputError } from '../../common/input-error.ts';
import { CDC_026 } from '../../isa/characters/keypunch.ts';
import { fileInMemory } from '../../runs/input-file.ts';
import { readRecord } from '../../runs/record.ts';
import { readBibliography } from '../../tapes/formats/bibliography/bibliography.ts';
import { unpacked, unpackedSize } from '../../tapes/formats/gzip.ts';
import { checkShape, longList } from '../../tapes/formats/json.ts';
import { groupsIn } from '../../tapes/formats/json-outline.ts';
import { readMedium } from '../../tapes/formats/medium.ts';
import { filledLines, readText } from '../../tapes/formats/text.ts';

const medium = (kind) => async (bytes) => readMedium(kind, bytes, 'file', { keypunch: CDC_026 });
const bibliography = (bytes) => readBibliography(bytes, 'file');
const record = async (bytes) => readRecord(fileInMemory('file', bytes));

test.each([
  ['a deck holds at most 250,000 cards', medium('deck'), () => '\r\n'.repeat(250_001)],
  ['a text holds at most 1,000,000 lines', medium('text'), () => '\r'.repeat(1_000_001)],
  ['line 2 is longer than 1,000,000 characters', medium('deck'), () => `A\n${'\t'.repeat(1_000_001)}\n`],
  ['a pack holds at most 250,000 sectors', medium('pack'), () => 'tapeworks-pack/1\nzzzz'],
  ['at most 500,000 citations', bibliography, () => `[${'{},'.repeat(500_000)}{}]`],
  ['at most 500,000 citations', bibliography, () => '{} \n'.repeat(500_001)],
  ['at most 500,000 citations', bibliography, () => 'TY - A\nER -\n'.repeat(500_001)],
  ['at most 500,000 citations', bibliography, () => '@a{b,}'.repeat(500_001)],
  ['line 1: one piece of JSON holds at most', bibliography, () => `{"terms":[${'{},'.repeat(700_000)}{}]}`],
  ['line 1: the reference that starts here is longer', bibliography, () => `TY  - A\n${'words\n'.repeat(200_001)}`],
  ['line 2: it is longer', bibliography, () => `title\n${','.repeat(1_000_001)}`],
  ['at most 500,000 citations', bibliography, () => `title\n${'a\n'.repeat(500_001)}`],
  ['at most 50,000,000 cells', bibliography, () => `title,year\n${`${','.repeat(999)}\n`.repeat(50_000)}`],
  ['at most 12,000,000 terms', bibliography, () => `terms\n${`${';'.repeat(500_000)}\n`.repeat(24)}`],
  ['line 1: a field is longer', bibliography, () => `{"title":"${'a'.repeat(1_000_001)}"}`],
  ['line 2: the row that starts here is longer', bibliography, () => `title,year\n"${'a\n'.repeat(500_000)}",1`],
  ['line 1: the entry that starts here is longer', bibliography, () => `@a{b,title=${'{'.repeat(1_000_001)}`],
  [
    'abbreviations may add at most 64 MB',
    bibliography,
    () => `@string{a="${'a'.repeat(900_000)}"}${'\n@a{b,title=a}'.repeat(80)}`,
  ],
  ['more than 10,000 items are bad', bibliography, () => `title,year\n${'a\n'.repeat(10_001)}`],
  [
    'at most 10,000 names of fields',
    bibliography,
    () => Array.from({ length: 10_001 }, (_, at) => `{"k${at}":1}`).join('\n'),
  ],
  ['one piece of JSON holds at most', record, () => `[${'0,'.repeat(3_000_001)}0]`],
])('%s (%#)', async (message, read, make) => {
  await expect(read(Buffer.from(make()))).rejects.toThrow(new RegExp(`^file: .*${message}`));
});

test('a deck of exactly the most cards is read', async () => {
  expect((await medium('deck')(Buffer.from('\r\n'.repeat(250_000)))).cards).toHaveLength(250_000);
});

test('the citations of earlier files count toward the limit', async () => {
  const two = Buffer.from('title\nLooms\nKettles');
  expect((await readBibliography(two, 'file', 499_998)).citations.map(({ id }) => id)).toEqual(['499999', '500000']);
  await expect(readBibliography(two, 'file', 499_999)).rejects.toThrow('at most 500,000 citations');
});

test('the groups of a JSON list are those that JSON.parse finds', () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue()), fc.nat(2), (values, indent) => {
      const text = JSON.stringify(values, undefined, indent);
      const groups = [...groupsIn(text, { start: 1, end: text.length - 1 })];
      expect(groups.map(({ start, end }) => JSON.parse(text.slice(start, end)))).toEqual(
        JSON.parse(text).filter((value) => typeof value === 'object' && value !== null),
      );
    }),
  );
});

test('a JSON list, however it is spoiled, loses no title without a warning', async () => {
  const item = '{"title":"a],\\"{"}';
  const pieces = fc.array(fc.constantFrom('[', ']', '{}', item, `${item},`, ',', '}', ' ', '"'), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(pieces, async (rest) => {
      const text = `[${item},${rest.join('')}${item}]`;
      const found = await bibliography(Buffer.from(text)).catch((error) => error);
      if (found instanceof InputError) return;
      const held = text.split(item).length - 1;
      expect(found.citations.length, text).toBeLessThanOrEqual(held);
      if (found.warnings.length === 0) expect(found.citations.length, text).toBe(held);
    }),
    { numRuns: 1000 },
  );
});

test('lines end as a pattern would end them, however the text is cut into pieces', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 8180, max: 8192 }),
      fc.array(fc.constantFrom('\r', '\n', ' ', 'é', '😀')),
      (lead, rest) => {
        const text = 'a'.repeat(lead) + rest.join('');
        const plain = text.replace(/\r\n?/g, '\n');
        expect(readText(Buffer.from(text), 'file')).toBe(plain);
        const filled = plain.split('\n').flatMap((line, index) => (line.trim() ? [[index + 1, line]] : []));
        expect([...filledLines(plain)]).toEqual(filled);
      },
    ),
  );
});

test('a gzip file gives no more than it says that it holds', () => {
  const packed = gzipSync(Buffer.alloc(5000));
  expect([unpackedSize(packed), unpacked(packed, 'file', 5000).length]).toEqual([5000, 5000]);
  expect(() => unpacked(packed, 'file', 4999)).toThrow('which is the limit');
  expect(() => unpacked(packed.subarray(0, -9), 'file', 5000)).toThrow('damaged');
  packed.writeUInt32LE(10, packed.length - 4);
  expect(() => unpacked(packed, 'file', 5000)).toThrow('damaged');
});

test('the first bad item of a long list is named', () => {
  const values = [...Array(500).fill('a'), {}, {}];
  expect(() => checkShape(longList(z.string()), values, 'file')).toThrow(/^file: \[500\]: [^\n]*$/);
});
