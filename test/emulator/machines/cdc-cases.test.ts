// The 160-A's and 3150's files in test/cases/machines, and others of their kinds, before and after each correction.
// Pages are those of the 160 Computer Programming Manual, 1960. The 3150's values are read from DtCyber's source.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadMachineType } from '../../../emulator/machines/index.ts';
import { Session } from '../../../emulator/operator/session.ts';
import { assembleText } from '../../../isa/assembler/assemble.ts';
import { OSAS } from '../../../isa/cdc160a/dialect.ts';
import { readRun } from '../../../runs/catalogue.ts';
import { prepareJob } from '../../../runs/job.ts';
import { hostFile } from '../../../runs/node/own-files.ts';
import { deckOf, TAPE_MARK, tapeOf } from '../../../tapes/media.ts';
import { withParity } from '../../../tapes/parity.ts';
import { Operator, runPrepared, sourceOf } from '../../support/machines.ts';
import { ROOT } from '../../support/outside.ts';

const FOLDER = join(ROOT, 'test/cases/machines');
const caseText = (file) => readFileSync(join(FOLDER, file), 'utf8');
const [CDC_160A, CDC_3150] = await Promise.all(['cdc160a', 'cdc3150'].map((name) => loadMachineType(name)));

/** The program is put straight into storage, and P at its start. */
function stored(type, source, revision = type.revisions.newest) {
  const room = new Operator(new Session(type, {}, new Map(), revision));
  const { words, start } = assembleText(type.dialect, source);
  for (const [address, word] of words) room.machine.poke(address, word);
  return room.set('p', start.toString(8));
}

const a = (room) => room.session.a.slice(-4);
const printed = (room) => room.printed;
const framesOn = (room, unit) =>
  room.session.contents(unit).records.map(({ frames }) => [...frames].map((frame) => frame & 0o77));
const lengths = (room) => framesOn(room, 'tm1').map(({ length }) => length);
const reel = (...records) => tapeOf(records.map((codes) => (codes ? { frames: withParity(codes, 'odd') } : TAPE_MARK)));

describe('the cases', () => {
  const SOURCES = [
    ['160a-rewind-status.asm', a, '0202', '0200'],
    ['160a-scatter-write.asm', lengths, [16], [8]],
    ['3150-post-print-skip.asm', printed, '\fLINE\n\fLINE\n\fLINE\n', '\fLINE\n\fLINE\nLINE\n'],
    ['3150-printer-interrupt-status.asm', a, '0601', '0001'],
    ['3150-reader-interrupt-status.asm', a, '0401', '0001'],
    ['3150-release-keeps-unit.asm', a, '0001', '0002'],
    ['3150-reverse-backspace.asm', a, '0003', '0001'],
    ['3150-write-mark-status.asm', a, '0010', '0000'],
  ];
  test.each(SOURCES)('%s', (file, read, right, before) => {
    const [type, unit, old] = file.startsWith('160a') ? [CDC_160A, 'tm1', 2] : [CDC_3150, 'mt0', 1];
    const cards = caseText('two-cards.txt').trim().split('\n');
    const worked = (revision?) => stored(type, caseText(file), revision).mount(unit).mount('reader', cards).start();
    expect([read(worked()), read(worked(old))]).toEqual([right, before]);
  });

  const BOOKS = [
    ['160a-enter-by-run.json', '0200 1234', 1, '0200 0000'],
    ['160a-second-block.json', '0103 1715', 2, '0102 1715'],
  ];
  test.each(BOOKS)('%s', async (file, right, old, before) => {
    const job = await prepareJob(readRun(hostFile(join(FOLDER, file))), { inputs: [] });
    const runs = [job, { ...job, revision: old }].map(runPrepared);
    expect(runs.map(({ outcome, at }) => [outcome.status, at])).toEqual([
      ['done', right],
      ['stopped', before],
    ]);
  });

  const ASSEMBLED = '160a-bare-symbol.asm';
  test(ASSEMBLED, () => expect(stored(CDC_160A, caseText(ASSEMBLED)).start().session.p).toBe('0102'));

  test('none is left out', () => {
    expect(readdirSync(FOLDER).filter((file) => /^(160a|3150)-/.test(file))).toEqual(
      [ASSEMBLED, ...[...SOURCES, ...BOOKS].map(([file]) => file)].sort(),
    );
  });
});

describe("a value alone in the 160-A's assembler", () => {
  const wordsOf = (line) => [
    ...assembleText(OSAS, `HERE NOP\n${line}\n.NEXT NOP\nTHERE HLT\nZERO EQU 0`).words.values(),
  ];

  test.each([
    ['HERE', 0o100],
    ['there', 0o103],
    ['ZERO', 0],
    ['THERE+1 ; a comment', 0o104],
    ['.NEXT', 0o102],
    ['*+2', 0o103],
    ['"A "', 0o2160],
  ])('%s is a word in any column', (value, word) => {
    const words = Array.from({ length: 32 }, (_, blanks) => wordsOf(` ${' '.repeat(blanks)}${value}`)[1]);
    expect([...new Set([...words, wordsOf(`\t${value}`)[1]])]).toEqual([BigInt(word)]);
  });

  test.each(['HALT', 'THERE 1', '* a comment', '*'])('%s is not', (line) => {
    expect(() => wordsOf(` ${line}`)).toThrow(
      new RegExp(`^source:2: \\${line[0] === '*' ? '*' : 'w+'} is not an operation$`),
    );
  });
});

describe('the 160-A', () => {
  const room = (program, revision?) =>
    stored(CDC_160A, sourceOf(`${program}; HLT; FIRST: WORD 1000; NEXT: WORD 2000`), revision);
  const STATUS = 'EXC 1141; INA';
  const PAUSE = 'LDN 0; ADN 1; NZB 1';

  // Pages 21 to 23. The reel has a record of six characters, a mark, and another record.
  test.each([
    ['searching forward', `EXC 1131; ${STATUS}`, '0202', '0220'],
    ['at the mark', `EXC 1131; ${STATUS}; ${PAUSE}; ${PAUSE}; ${PAUSE}; ${STATUS}`, '0020', '0020'],
    ['searching backward', `EXC 1131; INP FIRST,1100; EXC 1121; ${STATUS}`, '0202', '0240'],
    ['backspacing', `EXC 1131; INP FIRST,1100; EXC 1121; INA; ${STATUS}`, '0200', '0240'],
    ['with no mark to find', `EXC 1131; EXC 1131; ${STATUS}; ${PAUSE}; ${STATUS}`, '0040', '0000'],
    ['writing a mark', `EXC 1111; ${STATUS}`, '0202', '0200'],
    ['having a write checked', `EXC 1111; OUT FIRST,1010; ${STATUS}`, '0002', '0000'],
    ['after that check', `EXC 1111; OUT FIRST,1010; ${PAUSE}; ${STATUS}`, '0000', '0000'],
    ['running on to the gap', `EXC 1131; INA; ${STATUS}`, '0202', '0000'],
    ['beside a unit that searches', 'EXC 1131; EXC 1142; INA', '0040', '0060'],
    ['read by two inputs', 'EXC 1131; INP FIRST,1002; INP NEXT,2100; LDM 2003', '0006', '2000'],
    ['read by two inputs of whole words', 'EXC 2131; INA; INA', '0304', '0102'],
    ['read too late', `EXC 1131; INA; ${PAUSE}; INP NEXT,2100`, '2000', '2000'],
    ['read at high density', 'EXC 2101; EXC 2131; INA; INA', '0102', '0102'],
  ])('tape, %s', (_, program, right, before) => {
    const worked = (revision?) =>
      room(program, revision)
        .mount('tm1', reel([1, 2, 3, 4, 5, 6], undefined, [7, 7]), true)
        .mount('tm2')
        .start();
    expect([a(worked()), a(worked(2))]).toEqual([right, before]);
  });

  test.each([
    ['single words', 'EXC 2111; OTN 1; OTN 2; OTN 3; EXC 1111; OTN 4; OTN 5', [6, 2], 'halted'],
    ['a late output', `EXC 1111; OUT FIRST,1003; ${PAUSE}; OUT FIRST,1003`, [3], 'waiting'],
    ['high density', 'EXC 2101; EXC 2111; OUT FIRST,1003; OUT FIRST,1003', [6], 'waiting'],
    ['a record without end', 'EXC 1111; OUT FIRST,7000; NZB 2', [6 * 0o6000], 'waiting'],
  ])('records written by %s', (_, program, records, status) => {
    const worked = room(program).mount('tm1').start();
    expect([lengths(worked), worked.machine.status.kind]).toEqual([records, status]);
  });

  test('a reel that is changed in mid-record does not get the rest', () => {
    const worked = room('EXC 1111; OUT FIRST,1100; OUT FIRST,1100').mount('tm1').press('start').run(1);
    worked.machine.advance(worked.machine.clock.now + 1e6);
    expect(lengths(worked.mount('tm1', reel([1, 2]), true).run())).toEqual([2]);
  });

  test('however a record is cut into transfers, it holds the same and takes as long', () => {
    const cuts = fc.uniqueArray(fc.integer({ min: 0o1001, max: 0o1077 }), { maxLength: 5 });
    const transfers = (order, inner, shift) => {
      const edges = [0o1000, ...inner.toSorted((x, y) => x - y), 0o1100].map((edge) => (edge + shift).toString(8));
      const name = (at) => `${order}${at}`;
      return [
        edges.slice(1).map((limit, at) => `${order} ${name(at)},${limit}`),
        edges.map((first, at) => `${name(at)}: WORD ${first}`),
      ].map((lines) => lines.join(';'));
    };
    const words = Array.from({ length: 0o100 }, (_, at) => BigInt(at * 61));
    const copied = (written, read) => {
      const [[out, outFirsts], [inp, inpFirsts]] = [transfers('OUT', written, 0), transfers('INP', read, 0o1000)];
      const worked = room(`EXC 2111; ${out}; EXC 1161; EXC 2131; ${inp}; HLT; ${outFirsts}; ${inpFirsts}`);
      for (const [at, word] of words.entries()) worked.machine.poke(0o1000 + at, word);
      const { machine } = worked.mount('tm1').start();
      return [lengths(worked), words.map((_, at) => machine.peek(0o2000 + at)), machine.clock.now];
    };
    const time = expect.closeTo(copied([], [])[2], -2);
    fc.assert(
      fc.property(cuts, cuts, (written, read) => {
        expect(copied(written, read)).toEqual([[128], words, time]);
      }),
      { numRuns: 15, seed: 160 },
    );
  });

  // Page 37.
  test('a load goes on at the next address, unless P has been set or cleared', () => {
    const frames = Uint8Array.from([1, 2, 3, 4].flatMap((word) => [0o100, word, 0]));
    const worked = room('NOP').mount('paper-tape', { kind: 'paper-tape', frames }).flip('load-from', 'paper tape');
    const load = () => worked.press('load').start().session.p;
    const places = [load(), load(), worked.set('p', '300') && load(), worked.press('master-clear') && load()];
    expect(places).toEqual(['0100', '0101', '0300', '0000']);
  });

  test('clearing the format lets the paper move again', () => {
    const program = 'EXC 606; EXC 610; OTN 61; EXC 605; OTN 62; EXC 605';
    expect([3, 2].map((revision) => room(program, revision).start().printed)).toEqual(['\fA\nB\n', '\fB\n']);
  });
});

describe('the 3150', () => {
  /** "?" follows an instruction that is tried until it is taken, and "!" a transfer. */
  const room = (program, revision?) => {
    const full = program.replace(/!/g, '; UJP *-2').replace(/\?/g, '; UJP *-1');
    return stored(CDC_3150, sourceOf(`${full}; UCS; T: BCD 1,LINE; BUF: BSS 40`), revision);
  };
  const [READER, PRINTER] = ['CON 2000B,2?', 'CON 3000B,2?'];
  const [READ, PRINT] = ['INPW 2,BUF,BUF+20!; PAUS 4?', 'OUTW 2,T,T+1!; PAUS 4?'];
  const PAUSE = 'ENI 30000,1; IJD *,1';
  const LINES = 'ENA 0; INTS 377B,2; ENA 1';
  const card = (first) => Uint16Array.from({ length: 80 }, (_, column) => (column === 0 ? first : 0));

  // The reader has a file card and two blank ones. Tape 0 has a mark, and tape 1 the word 00000101.
  test.each([
    ['a file card is an error', `${READER}; SEL 24B,2?; ${READ}; COPY 2`, '1011', '0011'],
    ['and interrupts', `${READER}; SEL 24B,2?; ${READ}; ${LINES}`, '0001', '0000'],
    ['but not in binary', `${READER}; SEL 1,2?; SEL 24B,2?; ${READ}; ${LINES}`, '0000', '0000'],
    ["a release drops the reader's selections", `${READER}; SEL 22B,2?; SEL 0,2?; ${READ}; ${LINES}`, '0000', '0001'],
    ['and so does a clear', `${READER}; SEL 22B,2?; ${READ}; SEL 5,2?; ${LINES}`, '0000', '0001'],
    ['one cause is released alone', `${READER}; SEL 20B,2?; SEL 22B,2?; ${READ}; SEL 23B,2?; COPY 2`, '0211', '0011'],
    ['and the other still interrupts', `${READER}; SEL 22B,2?; ${READ}; SEL 21B,2?; ${LINES}`, '0001', '0000'],
    ['what is over raises nothing', `${READER}; ${READ}; SEL 20B,2?; SEL 22B,2?; COPY 2`, '0011', '0011'],
    ['an idle printer does not interrupt', `${PRINTER}; SEL 30B,2?; ${LINES}`, '0000', '0001'],
    ['nor is a busy one ready', `${PRINTER}; SEL 30B,2?; SEL 32B,2?; ${PRINT}; COPY 2`, '0403', '0003'],
    ['until its line is printed', `${PRINTER}; ${PRINT}; SEL 30B,2?; ${READER}; ${PAUSE}; ${LINES}`, '0001', '0000'],
    ["a release dismisses the printer's cause", `${PRINTER}; SEL 32B,2?; ${PRINT}; SEL 0,2?; ${LINES}`, '0000', '0001'],
    ['and keeps its selection', `${PRINTER}; SEL 32B,2?; SEL 0,2?; ${PRINT}; ${LINES}`, '0001', '0001'],
    ['IOCL clears both', `${PRINTER}; SEL 32B,2?; ${PRINT}; IOCL 4; ${PRINTER}; ${PRINT}; ${LINES}`, '0000', '0000'],
    ['a motion that takes no time ends', 'CON 0,0?; SEL 22B,0?; SEL 12B,0?; ENA 0; INTS 1,0; ENA 1', '0001', '0000'],
    [
      'a written mark is no error',
      `CON 0,0?; SEL 24B,0?; SEL 15B,0?; ${PAUSE}; ${PAUSE}; ENA 0; INTS 1,0; ENA 1`,
      '0000',
      '0000',
    ],
    ['a cleared tape has no status', 'CON 0,0?; SEL 5,0?; COPY 0', '0000', '1225'],
    ['and takes no interrupt code', 'CON 0,0?; SEL 0,0?; ENA 1; SEL 20B,0; ENA 0', '0000', '0001'],
    [
      'its mode outlasts a release',
      'CON 1,0?; SEL 2,0?; SEL 0,0?; CON 1,0?; INPW 0,BUF,BUF+1!; PAUS 1?; COPY 0',
      '3201',
      '1201',
    ],
    ["a unit's mode is its own", 'CON 0,0?; SEL 2,0?; CON 1,0?; INPW 0,BUF,BUF+1!; PAUS 1?; COPY 0', '1201', '3201'],
    ['and so is its file mark', 'CON 0,0?; SEL 13B,0?; CON 1,0?; COPY 0', '1221', '1231'],
  ])('%s', (_, program, right, before) => {
    const worked = (revision?) =>
      room(program, revision)
        .mount('reader', deckOf([6, 0, 0].map(card)))
        .mount('mt0', reel(undefined), true)
        .mount('mt1', reel([0, 0, 1, 1]))
        .start();
    expect([a(worked()), a(worked(1))]).toEqual([right, before]);
  });

  test('the reader interrupts when the operator makes it ready', () => {
    const worked = room(`${READER}; SEL 20B,2?; ${LINES}; UCS; ${LINES}`);
    expect([a(worked.start()), a(worked.mount('reader', ['A']).start())]).toEqual(['0000', '0001']);
  });

  // A page holds 30 lines to the first hole in channel 2.
  test.each([
    ['a release', 'SEL 0,2?; SEL 40B,2?', [0, 30, 0]],
    ['a clear', 'SEL 10B,2?', [0, 1, 2]],
    ['spacing first', 'SEL 20B,2?', [1, 2, 3]],
    ['that, and the skip again', 'SEL 20B,2?; SEL 12B,2?', [0, 30, 0]],
    ['holding the paper', 'SEL 6,2?', [0, 30]],
  ])('the rows printed after a skip is chosen, and then %s', (_, codes, rows) => {
    const { machine } = room(`${PRINTER}; SEL 12B,2?; ${codes}; ${PRINT}; ${PRINT}; ${PRINT}`).start();
    expect(
      machine.devices
        .get('printer')
        .lines()
        .map(({ row }) => row),
    ).toEqual(rows);
  });
});
