// Cards to tape, and tape to cards and paper: by conversion, and in a run book.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replay, run } from '../../cli/library.ts';
import { isAtStop } from '../../emulator/operator/stops.ts';
import { IBM_026 } from '../../isa/characters/keypunch.ts';
import { bcdTape, jobTape, TAPE_CODE } from '../../programs/mcoag/host/off-line.ts';
import { convertFile } from '../../runs/conversion.ts';
import { TOOLS } from '../../runs/workbench.ts';
import { writeColumnBinary } from '../../tapes/formats/column-binary.ts';
import { readDeck } from '../../tapes/formats/deck.ts';
import { readTape, TAPE_FORMATS, writeTape } from '../../tapes/formats/tape/image.ts';
import { isDeck } from '../../tapes/formats/tape-or-deck.ts';
import { TAPE_MARK, tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';
import { scratch } from '../support/command.ts';
import { sourceOf, withProgram } from '../support/machines.ts';
import { ROOT } from '../support/outside.ts';

const BINARY = { frames: withParity([0, 1, 2, 3, 4, 5], 'odd') };
const deckOfText = (text) => readDeck(Buffer.from(text), 'deck', { keypunch: IBM_026 });
const textsOn = ({ records }) =>
  records.map(({ frames }) => (frames.length ? TAPE_CODE.decode(frames).trim() : 'mark'));

async function convert(from, to, more = {}) {
  const warnings = [];
  const bytes = from.records ? writeTape(from) : Buffer.from(from);
  const passage = { file: 'mine', warn: (each) => warnings.push(each) };
  const made = await convertFile(bytes, { to, machine: 'ibm7090', ...more }, passage);
  return { ...made, warnings, text: Buffer.from(made.bytes).toString() };
}
const onTape = async (deck, more?) => readTape((await convert(deck, 'simh', more)).bytes, 'tape').tape;

test("a card becomes a record in the machine's code, and each file is closed", async () => {
  const { records } = await onTape('0A/ -1\n~eof\n~78\n');
  // The word 002161604001, as SIMH writes it in BCD.
  expect([...records[0].frames]).toEqual([0x0a, 0x71, 0x11, 0x50, 0x60, 0x41, ...new Array(78).fill(0x50)]);
  expect(records.slice(1)).toEqual([TAPE_MARK, TAPE_MARK, TAPE_MARK]);
  const lengths = async (more) => (await onTape('CARD\n'.repeat(6), more)).records.map(({ frames }) => frames.length);
  expect(await lengths({ machine: 'cdc3150' })).toEqual([80, 80, 80, 80, 80, 80, 0]);
  expect(await lengths({ recordLength: 72 })).toEqual([72, 72, 72, 72, 72, 72, 0]);
  expect(await lengths({ machine: 'univac1' })).toEqual([720, 720]);
});

test('a deck comes back from its tape exactly, on every machine', async () => {
  const card = fc.stringMatching(/^[A-Z0-9 .,$*/()+-]{0,80}$/).map((line) => line.trimEnd());
  const decks = fc.array(fc.oneof(card, card, fc.constant('~eof')), { maxLength: 8 });
  const machines = fc.constantFrom('ibm7090', 'cdc160a', 'cdc3150', 'univac1');
  const comesBack = async (lines, machine) => {
    const deck = ['1', ...lines, ''].join('\n');
    const { text, warnings } = await convert(await onTape(deck, { machine }), 'text', { machine });
    expect([text, warnings]).toEqual([deck, []]);
  };
  await fc.assert(fc.asyncProperty(decks, machines, comesBack), { numRuns: 20 });
  const spelt = bcdTape(['~EOF'.padEnd(84)]);
  expect(await onTape((await convert(spelt, 'deck')).bytes)).toEqual(spelt);
});

test('what cannot go on tape, or on a card, is refused by its place', async () => {
  await expect(convert('A\n~raw00000005\n', 'simh')).rejects.toThrow('mine: card 2, column 2: the holes 7-9');
  await expect(convert('A\nX^2\n', 'simh')).rejects.toThrow('mine: card 2, column 2: "^" cannot');
  await expect(convert('ABCDE\n', 'simh', { recordLength: 4 })).rejects.toThrow('mine: card 1, column 5');
  await expect(convert(tapeOf([TAPE_MARK, BINARY]), 'text')).rejects.toThrow('mine: record 2 is binary');
  await expect(convert(bcdTape(['X'.repeat(81)]), 'text')).rejects.toThrow('mine: record 1 has a line of 81');
});

test('a deck of any format is known for one, and no tape is, however it is cut or spoilt', async () => {
  const seemsDeck = (bytes) => isDeck(bytes, 'mine', { keypunch: IBM_026 });
  const cases = ['digits.bin', 'fixed-80.dck', 'jones.h80', 'tilde-cards.dck'];
  const decks = cases.map((file) => readFileSync(join(ROOT, 'test/cases/media', file)));
  const ebcdic = Buffer.alloc(80, 0x40).fill(0xc1, 0, 3);
  decks.push(writeColumnBinary(deckOfText('HELLO\n')), Buffer.from('\ufeffHELLO\r\n', 'utf16le'), ebcdic);
  expect(decks.map(seemsDeck)).not.toContain(false);
  const tape = await onTape('HELLO\nTHERE\n');
  for (const format of TAPE_FORMATS) {
    const bytes = writeTape(tape, format);
    const cut = [0, 1, 2, 3, 4, 5, 9, 80, 160, 170].map((length) => bytes.subarray(0, length));
    const spoilt = [0, 1, 2, 3].map((at) => bytes.with(at, 0x41));
    expect([...cut, ...spoilt].map(seemsDeck), format).not.toContain(true);
  }
});

test('a listing moves the paper, and card images keep their first column', async () => {
  const listing = bcdTape(['1TITLE |0ONE  | TWO', '-THREE']);
  expect((await convert(listing, 'text')).text).toBe('\fTITLE\n\nONE\nTWO\n\n\nTHREE\n');
  expect((await convert(listing, 'text', { carriageControl: false })).text).toBe('1TITLE |0ONE  | TWO\n-THREE\n');
  for (const recordLength of [60, 80, 84, 120])
    expect((await convert(await onTape('001\n102\n', { recordLength }), 'listing')).text).toBe('001\n102\n');
  const mixed = await convert(tapeOf([...bcdTape(['SUM']).records, BINARY]), 'listing', { carriageControl: true });
  expect(mixed.text).toBe('UM\n');
  expect(mixed.warnings.join('\n')).toMatch(/record 3: binary.*\n.*record 1: a line begins with "S"/);
  const files = [{ name: 'mine.tap', bytes: writeTape(listing) }];
  const saved = await TOOLS['off-line']({ files, fields: { make: 'listing', machine: 'ibm7090', length: '' } });
  expect([saved.file, saved.bytes[0]]).toEqual(['mine.txt', 12]);
});

test("IBSYS's job keeps its own date and its own ends of file", () => {
  const tape = jobTape({ file: 'job', medium: deckOfText('$DATE 1\n$JOB\n~eof\n$JOB\n~eof\n') });
  expect(textsOn(tape)).toEqual(['$DATE 1', '$JOB', 'mark', '$JOB', 'mark', '$IBSYS', '$STOP', 'mark']);
});

test('a dead stop is told from a pause, even one in a tight loop', async () => {
  const source = sourceOf('ORG 100; GO: AXT 2,1; HPR; TIX *-1,1,1; HPR; TRA *+1; HPR; TRA *-1; END GO');
  const operator = (await withProgram('ibm7090', source)).boot().run();
  const isDead = () => isAtStop(operator.session, { operation: 'HPR', backBy: 'TRA' });
  expect([1, 2, 3, 4].map(() => operator.start() && isDead())).toEqual([false, false, false, true]);
  expect(isAtStop(operator.session, { notP: operator.session.p })).toBe(false);
});

test('a book with no system takes cards for a tape, and prints and punches what was written before a bad halt', async () => {
  const { path, read, write } = scratch();
  const copy = 'RTDA 1; RCHA IO; WTDA 2; RCHA IO; WEFA 2; WTBA 3; RCHA IO; TCOA *';
  write('copy.fap', sourceOf(`ORG 100; GO: TRA *+1; ${copy}; HTR GO; IO: IOCD CARD,,14; CARD: BSS 14; END GO`));
  write('deck.txt', '1066 AND ALL\n');
  const mount = (device, medium, blank?) => ({ type: 'mount', device, medium, blank });
  const mounts = [mount('reader', 'copy'), mount('a1', 'in'), mount('a2', 'out', true), mount('a3', 'binary', true)];
  const keys = ['clear', 'load-cards'].map((key) => ({ type: 'press', key }));
  const book = {
    ...{ format: 'tapeworks-run-book/1', title: 'Copy', machine: 'ibm7090' },
    media: {
      copy: { source: 'copy.fap' },
      job: { lines: ['OURS'] },
      in: { kind: 'tape', role: 'a tape', orCards: true, from: 'job', through: 'card-to-tape' },
    },
    steps: [{ say: 'Copy it.', do: [...mounts, ...keys], expect: { p: '77777' } }],
    printouts: { 'a1.txt': 'a1', 'a2.txt': 'a2', 'a3.txt': 'a3', 'paged.txt': { from: 'out', carriageControl: true } },
    punchouts: { 'cards.txt': 'out', 'none.txt': 'a3' },
  };
  write('book.json', JSON.stringify(book));
  const record = await run(path('book.json'), { out: path('out'), inputs: { in: path('deck.txt') } });
  expect([record.status, record.summary]).toEqual(['stopped', [expect.stringContaining('deck.txt is a deck')]]);
  const texts = ['a2', 'cards', 'paged'].map((name) => read(`out/${name}.txt`));
  expect(texts).toEqual(['1066 AND ALL\n', '1066 AND ALL\n', '\f066 AND ALL\n']);
  expect(['a1', 'a3', 'none'].filter((name) => existsSync(path(`out/${name}.txt`)))).toEqual([]);
  expect(record.warnings).toEqual([expect.stringContaining('none.txt, from tape a3: record 1 is binary')]);
  expect((await replay(path('out'))).difference).toBeUndefined();
  await run(path('book.json'), { out: path('ours') });
  expect(read('ours/a2.txt')).toBe('OURS\n');
});
