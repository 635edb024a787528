// What the vectors leave out or cover thinly.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { machineType } from '../../../emulator/machines/univac1/index.ts';
import { Session } from '../../../emulator/operator/session.ts';
import { assembleText } from '../../../isa/assembler/assemble.ts';
import { XS3 } from '../../../isa/univac1/characters.ts';
import { C10 } from '../../../isa/univac1/dialect.ts';
import { disassemble } from '../../../isa/univac1/orders.ts';
import { programSupply } from '../../../programs/assembly.ts';
import { runCase } from '../../conformance/univac1.ts';
import { runVectors } from '../../conformance/vectors.ts';
import { Operator, withProgram } from '../../support/machines.ts';
import { needShared } from '../../support/outside.ts';

const ONE = 10n ** 11n;
const abs = (value) => (value < 0n ? -value : value);
const word = (value, negative = value < 0n) => (negative ? '-' : '0') + String(abs(value)).padStart(11, '0');
const number = fc.bigInt(1n - ONE, ONE - 1n);
const anyWord = fc
  .array(fc.constantFrom(...'- 0019AZ%'), { minLength: 12, maxLength: 12 })
  .map((each) => each.join(''));
const obey = (order, registers, operand = word(0n)) =>
  runCase({ init: { cc: 19, ...registers, mem: { 19: `000000${order}`, 500: operand } }, final: { A: '', X: '' } })
    .actual;
const holds = (...property) => fc.assert(fc.property(...property), { numRuns: 60 });

test('passes its vectors', async (context) => {
  expect(await runVectors('univac1', needShared(context, 'vectors/univac-1.jsonl'))).toEqual({
    passed: 864,
    failures: [],
  });
});

describe('against exact arithmetic', () => {
  test('T orders numbers by value, and text by code unless both start with a hyphen', () => {
    const jumps = (A, L) => obey('T00300', { A, L }).cc === 300;
    holds(number, number, (a, b) => jumps(word(a), word(b)) === a > b);
    const key = (text) => String.fromCharCode(...XS3.encode(text));
    holds(anyWord, anyWord, (a, b) => jumps(a, b) === (a[0] + b[0] === '--' ? key(a) < key(b) : key(a) > key(b)));
    expect([jumps(word(0n), word(0n, true)), jumps(word(5n), word(5n))]).toEqual([true, false]);
  });

  test('sums of unlike sign', () =>
    holds(number, number, (a, b) => obey('S00500', { A: word(abs(a)) }, word(abs(b))).A === word(abs(a) - abs(b))));

  test('products, rounded and whole', () => {
    holds(number, number, (a, b) => {
      const [size, negative] = [abs(a * b), a < 0n !== b < 0n];
      const rounded = size / ONE + (2n * (size % ONE) >= ONE ? 1n : 0n);
      expect(obey('M00500', { L: word(a) }, word(b)).A).toBe(word(rounded, negative));
      expect(obey('N00500', { L: word(a) }, word(b)).A).toBe(word(rounded, !negative));
      expect(obey('P00500', { L: word(a) }, word(b))).toMatchObject({
        A: word(size / ONE, negative),
        X: word(size % ONE, negative),
      });
    });
  });

  test('quotients, and their overflow', () => {
    holds(number, number, (a, b) => {
      const result = obey('D-0500', { L: word(b) }, word(a));
      if (abs(a) >= abs(b)) return result.stop === 'overflow';
      const [whole, left] = [(abs(a) * ONE) / abs(b), (abs(a) * ONE) % abs(b)];
      const negative = a < 0n !== b < 0n;
      return result.X === word(whole, negative) && result.A === word(whole + (2n * left >= abs(b) ? 1n : 0n), negative);
    });
  });

  test('left shifts', () => {
    holds(anyWord, fc.integer({ min: 1, max: 9 }), (A, n) => {
      expect(obey(`;${n}0000`, { A }).A).toBe(A.slice(n).padEnd(12, '0'));
      expect(obey(`0${n}0000`, { A }).A).toBe((A[0] + A.slice(n + 1)).padEnd(12, '0'));
    });
  });
});

describe('the machine room', () => {
  const load = async (...lines) =>
    (await withProgram('univac1', [' 90 00', ...lines, 'BLOCK EQU 900'].join('\n'))).boot().run();
  const millisecondsOf = (room) => {
    const began = room.machine.clock.now;
    return (room.start().session.halts.at(-1).at - began) / 1e6;
  };

  test('an order waits for its word to come round', async () => {
    const time = async (address) => millisecondsOf(await load(` B ${address} 90`));
    const cycles = await Promise.all([500, 501, 502, 503, 504, 505, 506, 507, 508, 509].map(time));
    const least = Math.min(...cycles);
    expect(cycles.map((each) => Math.round((each - least) / 0.040444)).sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  test('a write overlaps computing, and the next waits for it', async () => {
    const room = await load(' 52 BLOCK 90', ' 52 BLOCK 90', ' 52 BLOCK 52 BLOCK 52 BLOCK 90');
    room.mount('servo2').start();
    expect(millisecondsOf(room)).toBeLessThan(5);
    // Two blocks of 100.25 ms, the 3.5 ms that the last order holds the processor, and under 2 ms of orders.
    expect(Math.floor((millisecondsOf(room) - 204) / 2)).toBe(0);
  });

  test('a block reads back backward; a parity error is tried again; 8n locks the servo', async () => {
    const room = await load(' B =7 C BLOCK 5- BLOCK 2- 40 800 B 800 90', ' 8- 1- 90');
    room.mount('servo10').fault('servo10', 1).start();
    expect(room.machine.status.reason).toBe('Servo 10 has read a block with a parity error.');
    expect(room.start().session.a).toBe(word(7n));
    expect(room.start().machine.status).toMatchObject({ kind: 'waiting', device: 'servo10' });
  });

  /** Stopped at its first order, on a machine of this revision. */
  const loadOn = (revision, ...lines) => {
    const program = assembleText(C10, [' 90 00', ...lines].join('\n'));
    const supplies = new Map([['program', programSupply(machineType, 'test.asm', program)]]);
    return new Operator(new Session(machineType, {}, supplies, revision)).mount('servo1', 'program').boot().run();
  };

  test('a reel holds 2,000 blocks; a longer one, from revision 1, is still read to its end', () => {
    const [old, today] = [1, 2].map((revision) =>
      loadOn(revision, 'TOP 52 900 A =1 L =2001 Q DONE', ' U TOP', 'DONE 90').mount('servo2').start(),
    );
    expect([old, today].map((room) => room.view('servo2').records)).toEqual([2001, 2000]);
    expect(today.machine.status.reason).toBe(
      'Servo 2 has come to the end of its reel, which holds 2,000 blocks at most.',
    );
    const reader = loadOn(2, 'TOP 12 30 900 U TOP').mount('servo2', old.session.contents('servo2')).start();
    expect(reader.view('servo2').record).toBe(2001);
  });

  test.each([
    [2, '82', 30],
    [2, '62', 0],
    [1, '82', 0],
  ])('on revision %i, a reel change after the order %s takes %i s', (revision, order, seconds) => {
    const room = loadOn(revision, ` 52 900 ${order} 90`, ' 52 900 90').mount('servo2').start().mount('servo2');
    expect(Math.round(millisecondsOf(room) / 1000)).toBe(seconds);
  });

  test('a word is typed in, and out', async () => {
    const room = (await load(' 10 500 50 500 90')).start();
    room.act({ type: 'type', device: 'typewriter', text: 'SHORT\nTWELVE CHARS\n' }).run();
    expect(room.machine.lampIsLit('input')).toBe(true);
    expect(room.start().session.contents('typewriter').text).toBe('SHORT\nTWELVE CHARS\nTWELVE CHARS');
  });

  test('the output selector types a register, and its switch skips the order or stops before it', async () => {
    const room = await load(' B =7 50 SEVEN', ' 50 SEVEN 50 SEVEN 90', 'SEVEN WORD "FROM MEMORY."');
    const typed = () => room.session.contents('typewriter').text;
    room.flip('typing', 'breakpoint').start();
    expect([typed(), room.machine.lampIsLit('output-ready')]).toEqual(['', true]);
    room.flip('output', 'A').start().flip('output', 'M').start().flip('typing', 'skip').start();
    expect([typed(), room.machine.status.reason]).toEqual([`${word(7n)}FROM MEMORY.`, 'It has obeyed a stop order.']);
  });

  test('SR shows the order that is next, which can be changed; the initial tape can be any', async () => {
    const room = (await load(' B =7 B 500')).press('clear').flip('initial-servo', '10').press('initial-read');
    expect([room.session.shown('sr'), room.start().machine.status.device]).toEqual(['1-0000', 'servo10']);
    room.press('stop').set('sr', '900000').start();
    expect([room.session.shown('sr'), room.machine.lampIsLit('cycle1')]).toEqual(['300000', true]);
    expect(() => room.set('cc', '123').set('sr', '900000')).toThrow('SR holds no order now');
    expect(room.session.shown('sr')).toBe('000123');
  });

  test('the breakpoints stop it, and the operator can force a transfer', async () => {
    const room = await load(' , B =1 L =2 Q3 FORCED', ' 90', 'FORCED B =9 90');
    room.flip('breakpoint').flip('conditional', '3').flip('transfer', 'transfer');
    expect(room.start().machine.status.reason).toContain('breakpoint');
    expect(room.start().machine.status.reason).toContain('would not transfer');
    expect(room.start().session.a).toBe(word(9n));
  });
});

test("the assembler keeps the period's notation, and the disassembler gives it back", () => {
  const wordsOf = (source) => [...assembleText(C10, source).words.values()];
  const words = wordsOf(' B00 301 C00397\n 21 000 40 200\nA ;1 ; a comment\n R B U A\nB U 5');
  expect(words.map(C10.formatWord)).toEqual([
    'B00301C00397',
    '210000400200',
    ';10000000000',
    'R00005U00003',
    '000000U00005',
  ]);
  for (const each of words) expect(wordsOf(` ${disassemble(() => each, 0).text}`)).toEqual([each]);
  expect(() => wordsOf(' B 1000')).toThrow('source:1: 1000 is 1000; an address is from 0 to 999');
});
