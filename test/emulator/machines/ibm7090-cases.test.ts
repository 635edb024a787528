// The 7090's files in test/cases/machines, and others of their kinds, before and after each correction.
// The right values are those that IBM's diagnostics ask for, at the addresses of their listings that are named.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { machineType as IBM_7090 } from '../../../emulator/machines/ibm7090/index.ts';
import { Session } from '../../../emulator/operator/session.ts';
import { assembleText } from '../../../isa/assembler/assemble.ts';
import { readDeck } from '../../../tapes/formats/deck.ts';
import { tapeOf } from '../../../tapes/media.ts';
import { withParity } from '../../../tapes/parity.ts';
import { Operator, sourceOf } from '../../support/machines.ts';
import { ROOT } from '../../support/outside.ts';

const FOLDER = join(ROOT, 'test/cases/machines');
const caseText = (file) => readFileSync(join(FOLDER, file), 'utf8');

/** The program is put straight into storage, and A2 is given a blank. */
function stored(source, revision = IBM_7090.revisions.newest) {
  const room = new Operator(new Session(IBM_7090, {}, new Map(), revision));
  const { words, start } = assembleText(IBM_7090.dialect, source);
  for (const [address, word] of words) room.machine.poke(address, word);
  return room.set('ic', start.toString(8)).mount('a2');
}

const program = (lines) => sourceOf(`ORG 64; GO: ${lines}; BUF: BSS 30; END GO`);

/** AC, in octal; or why the machine came to no halt. */
function resultOf({ machine }) {
  const { kind, cause, reason } = machine.status;
  return kind === 'halted' && cause === 'program' ? machine.readRegister('ac').toString(8) : reason;
}

const bothRevisions = (source) => [2, 1].map((revision) => resultOf(stored(source, revision).start()));

describe('the cases', () => {
  const SOURCES = [
    ['7090-empty-reader.fap', '1', 'The hopper of the card reader is empty.'],
    ['7090-iosp-exact-count.fap', '2', '3'],
    ['7090-late-rch-at-load-point.fap', '0', '1'],
    ['7090-lch-without-rch.fap', '1', '0'],
    ['7090-nullify-index.fap', '0', '1'],
    ['7090-sch-write-prefetch.fap', '107001001', '107001000'],
  ];
  test.each(SOURCES)('%s', (file, right, before) => expect(bothRevisions(caseText(file))).toEqual([right, before]));

  const CLEARS = '7090-select-clears-registers.fap';
  test(CLEARS, () => {
    const afterRch = (revision) => stored(caseText(CLEARS), revision).set('keys', '054000000100');
    const results = [2, 1].map((revision) => resultOf(afterRch(revision).press('enter-instruction').run().start()));
    expect(results).toEqual(['0', '101000100']);
  });

  const JOB = '7090-sort.job';
  test(`${JOB}, which check-ibm gives to IBM's SORT, is a deck of ten cards`, () => {
    expect(readDeck(readFileSync(join(FOLDER, JOB)), JOB, { keypunch: IBM_7090.keypunch }).cards).toHaveLength(10);
  });

  test('none is left out', () => {
    const withFapTests = '7090-label-and-dec.fap';
    expect(readdirSync(FOLDER).filter((file) => file.startsWith('7090'))).toEqual(
      [CLEARS, JOB, withFapTests, ...SOURCES.map(([file]) => file)].sort(),
    );
  });
});

const WRITE_ONE = 'ONE: IOCD WORD,,1; READ: IOCD BUF,,1';
/** AC becomes 1 if the instruction transfers. */
const whether = (transfer) => `CLA =1; ${transfer} *+2; CLA =0; HTR *`;
/** A trap leaves in AC its cause and where it came. */
const TRAP = 'TRAP: CAL 10; HTR *; ORG 11; TRA TRAP; ORG 200';

test.each([
  [
    'the first word of a write is fetched before the program can change it (9T01, 01304)',
    `WTBA 2; RCHA ONE; STZ WORD; BSRA 2; RTBA 2; RCHA READ; TCOA *; CLA BUF; HTR *; WORD: OCT 5; ${WRITE_ONE}`,
    '5',
    '0',
  ],
  [
    'SCH sees past a chain of TCHs (9IOT, 00513)',
    'WTBA 2; RCHA LIST; SCHA BUF; CAL BUF; HTR *; LIST: TCH *+1; TCH *+1; IOCD 512,,2',
    '110001001',
    '100107000107',
  ],
  [
    'a record that begins as a tape mark loses two characters (9T01, 00760)',
    `WTDA 2; RCHA ONE; BSRA 2; RTDA 2; RCHA READ; TCOA *; CAL BUF; TRCA *+2; TRA *+1; HTR *; WORD: OCT 171717171717; ${WRITE_ONE}`,
    '17171717',
    '171717171717',
  ],
  [
    'the wrong mode is found in a record with no parity bit (9IOT, 02623)',
    `WTBA 2; RCHA ONE; BSRA 2; RTDA 2; RCHA READ; TCOA *; ${whether('TRCA')}; WORD: OCT 010101010101; ${WRITE_ONE}`,
    '1',
    '0',
  ],
  [
    'a tape check that is to trap stores nothing (9IOT, 02266)',
    `WTBA 2; RCHA ONE; BSRA 2; ENB =O1000000; RTDA 2; RCHA READ; TRA *; SEEN: CAL BUF; HTR *; WORD: OCT 3; ${WRITE_ONE}; ORG 11; TRA SEEN; ORG 200`,
    '0',
    '3',
  ],
  [
    'a trap waits for a select and its RCH, and is not lost by them (9IOT, 02530)',
    `ENB =1; WTBA 2; RCHA LOAD; WTBA 2; RCHA ONE; HTR *; LOAD: IOCT WORD,,1; WORD: PZE; ${WRITE_ONE}; ${TRAP}`,
    '1000105',
    '1000103',
  ],
  [
    'a read that wants no word passes on a blank reel (9COM, 00436)',
    'RTBA 2; RCHA BUF; TCOA *; HTR *',
    '0',
    'A2 has read past the last record on its reel.',
  ],
  ["the 704's sense punch is trapped (9COM, 00530)", 'ESTM; PSE 225; HTR *; ORG 16385; CAL 16384; HTR *', '102', '0'],
  [
    "the 704's copy is an I-O check (9COM, 00742)",
    'OCT 070000000000; CLA =1; IOT; HTR *; CLA =0; HTR *',
    '1',
    'The word 070000000000 is no 7090 instruction.',
  ],
  ['PXA does not see a nullified bit (9COM, 00317)', 'AXT 16385,2; ESNT *+1; PXA 0,2; HTR *', '1', '40001'],
])('%s', (_, lines, right, before) => expect(bothRevisions(program(lines))).toEqual([right, before]));

test('an IORP of more than a card punches one card (9B01, 00211)', () => {
  const source = program('WPUA; RCHA LIST; TCOA *; HTR *; LIST: IORP BUF,,25; IOCD 0,,0');
  expect([2, 1].map((revision) => stored(source, revision).start().view('punch').stacker)).toEqual([1, 2]);
});

test('a read that wants a word waits on a blank reel, and goes on when it is given another', () => {
  const room = stored(program('RTBA 2; RCHA READ; LOOP: NZT BUF; TRA LOOP; CLA BUF; HTR *; READ: IOCD BUF,,1')).start();
  expect(resultOf(room)).toBe('A2 has read past the last record on its reel.');
  expect(resultOf(room.mount('a2', tapeOf([{ frames: withParity([0, 0, 0, 0, 0, 7], 'odd') }])).run())).toBe('7');
});

test('an image with no parity track is read in either mode', () => {
  const room = stored(program(`RTBA 2; RCHA READ; TCOA *; ${whether('TRCA')}; READ: IOCD BUF,,1`));
  expect(resultOf(room.mount('a2', tapeOf([{ frames: new Uint8Array(6) }])).start())).toBe('0');
});

test('a ring of TCHs leaves the processor running', () => {
  const room = stored(program('WTBA 2; RCHA RING; CLA =7; HTR *; RING: TCH *'));
  expect(resultOf(room.press('start').run(4))).toBe('7');
});

describe("the reader's end of file", () => {
  test('is given once, and again for each press of its key', () => {
    const room = stored(program('RCDA; TCOA *; TEFA *+2; HTR *; ADD =1; TRA GO')).start();
    const counted = () => [room.machine.readRegister('ac'), resultOf(room)];
    expect(counted()).toEqual([1n, 'The hopper of the card reader is empty.']);
    room.press('end-of-file', 'reader').run();
    expect(counted()).toEqual([2n, 'The hopper of the card reader is empty.']);
  });

  test('is not for LOAD CARDS, which waits', () => {
    expect(resultOf(stored(program('HTR *')).press('load-cards').run())).toBe(
      'The hopper of the card reader is empty.',
    );
  });
});

test('an IOSP and an IORT pass one record between them, unless the record is short of the count', () => {
  const source = program(`RTBA 2; RCHA LIST; TCOA *; HPR; TRA GO; LIST: IOSP BUF,,**; IORTN 0,,-1`);
  const { symbols } = assembleText(IBM_7090.dialect, source);
  const [list, buffer] = ['LIST', 'BUF'].map((name) => symbols.get(name).value);
  const room = stored(source);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 4 }), (lengths) => {
      const records = lengths.map((words, at) => ({ frames: withParity(new Array(6 * words).fill(at + 1), 'odd') }));
      room.mount('a2', tapeOf(records)).machine.poke(list, (0o600000n << 18n) | (3n << 18n) | BigInt(buffer));
      // An IOSP that the record's end stops short has used that end, so the IORT passes the next record.
      for (let at = 0; at + (lengths[at] < 3 ? 1 : 0) < lengths.length; at += lengths[at] < 3 ? 2 : 1) {
        expect(room.start().machine.peek(buffer) & 0o77n).toBe(BigInt(at + 1));
      }
    }),
    { seed: 19, numRuns: 30 },
  );
});
