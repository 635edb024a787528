// Each file of test/cases/media stands for a kind of file that people bring.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CDC_026, IBM_026 } from '../../isa/characters/keypunch.ts';
import { TOOLS } from '../../runs/workbench.ts';
import { readMedium } from '../../tapes/formats/medium.ts';
import { deckText } from '../../tapes/formats/text-deck.ts';
import { ROOT } from '../support/outside.ts';

const fileOf = (name) => ({ name, bytes: readFileSync(join(ROOT, 'test/cases/media', name)) });

function read(kind, name, options = {}) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  return { medium: readMedium(kind, fileOf(name).bytes, name, { keypunch: CDC_026, warn, ...options }), warnings };
}

const SEARCH = '$ SEARCH 01\n      11    GARNET\n$ END\n$ EOJ\n';

test.each([
  ['tilde-cards.dck', {}, 'QUERY\n(5AC*3(62))\n\n\n', []],
  ['tilde-cards.dck', { keypunch: IBM_026 }, 'QUERY\n(5AC*3(62))\n\n\n', []],
  ['digits.bin', {}, '010\n', [/"010" in SIMH's BIN layout, and "454" in CBN.*read as BIN; --deck-format/]],
  ['digits.bin', { format: 'bin' }, '010\n', []],
  ['digits.bin', { format: 'cbn' }, '454\n', []],
  ['fixed-80.dck', {}, SEARCH, [/read as 4 records of 80/]],
  ['jones.h80', {}, SEARCH, []],
])('the deck %s (%#)', (name, options, text, said) => {
  const { medium, warnings } = read('deck', name, options);
  expect(deckText(medium, CDC_026)).toBe(text);
  expect(warnings).toEqual(said.map((pattern) => expect.stringMatching(pattern)));
});

test.each([
  ['hercules.aws', [20, 28, 0, 0], []],
  ['private-marker.tap', [20, 0, 0], [/notes.*passed over, the first at byte 36/]],
  ['end-word.tpc', [80, 81, 0, 0], []],
  ['zero-first.tpc', [62, 40, 0, 0], []],
  ['long-marks.p7b', [80, 0, 81, 0], []],
  ['two-members.tap.gz', [80, 81, 0], []],
])('the tape %s', (name, lengths, said) => {
  const { medium, warnings } = read('tape', name);
  expect(medium.records.map(({ frames }) => frames.length)).toEqual(lengths);
  expect(warnings).toEqual(said.map((pattern) => expect.stringMatching(pattern)));
});

test('tapes that differ in bit 6 alone, where that is no parity track, differ', async () => {
  const files = ['differs-1.tap', 'differs-2.tap'].map(fileOf);
  expect(await TOOLS.diff({ fields: {}, files })).toEqual({
    sound: false,
    lines: ['differs-1.tap and differs-2.tap differ at record 1, frame 1: 061, against 161.'],
  });
});

test('the workbench converts and compares a tape with junk at its end, and says so', async () => {
  const sound = fileOf('hercules.aws');
  const files = [{ name: 'junk.aws', bytes: Buffer.concat([sound.bytes, Buffer.from('some junk')]) }, sound];
  const warning = expect.stringMatching(/junk.aws: .*byte 72 .*last 9 bytes/);
  expect(await TOOLS.convert({ fields: { to: 'aws' }, files })).toEqual({
    file: 'junk.aws',
    bytes: new Uint8Array(sound.bytes),
    warnings: [warning],
  });
  expect((await TOOLS.diff({ fields: {}, files })).lines).toEqual([
    warning,
    'The tapes hold the same records, as far as they could be read.',
  ]);
});
