// The 160-A's translator must leave what the interpreter leaves by single steps.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { build } from 'esbuild';
import { afterEach, expect, test, vi } from 'vitest';
import { interpreter } from '../../emulator/machines/cdc160a/processor.ts';
import { Bank } from '../../emulator/machines/cdc160a/translator/bank.ts';
import { translator } from '../../emulator/machines/cdc160a/translator/index.ts';
import { Debugger } from '../../emulator/operator/debugger.ts';
import { History } from '../../emulator/operator/history.ts';
import { BANK_WORDS } from '../../isa/cdc160a/word.ts';
import { sourceOf, withProgram } from '../support/machines.ts';
import { ROOT } from '../support/outside.ts';
import { inBursts, singly } from './random-programs.ts';
import { restlessRun } from './restless-programs.ts';

const FOLDER = join(ROOT, 'emulator/machines/cdc160a/translator');
const SEEDS = Array.from({ length: Number(process.env.TRANSLATOR_SEEDS ?? 50) }, (_, at) => at + 1);
const WORDS = 2 * BANK_WORDS;

/** It never rests, and translates whatever has run a few times. */
const EAGER = {
  firstRest: 0,
  shortestRest: 0,
  longestRest: 0,
  stepsAReview: 150,
  mostMisses: 60,
  formsInAPart: 30,
  worthwhile: 0,
  shortestBurst: 2,
};
const FITFUL = { ...EAGER, shortestRest: 20, longestRest: 500, worthwhile: 5, shortestBurst: 30 };

/** The first leg after which the two machines differ, if they do. */
function parting(seed, translating) {
  const stepped = restlessRun(seed, interpreter(WORDS), singly);
  let leg = 0;
  for (const translated of restlessRun(seed, translating(WORDS, seed % 4 ? EAGER : FITFUL), inBursts)) {
    const expected = stepped.next().value;
    if (!isDeepStrictEqual(translated, expected)) return { seed, leg, translated, expected };
    leg++;
  }
  return undefined;
}

test('random programs that change themselves end as they do singly', () => {
  for (const seed of SEEDS) {
    const parted = parting(seed, translator);
    expect(parted?.translated, `seed ${seed}, leg ${parted?.leg}`).toEqual(parted?.expected);
  }
});

/** A file, a piece of its source, and what is put in its place. */
const FAULTS = {
  'it uses up the burst': ['part.ts', 'longest + 1', 'longest'],
  'it forgets the time of a changing word': ['part.ts', '+ Math.max(0, ...', '+ Math.min(0, ...'],
  'it leaves at the wrong block for lack of time': ['part.ts', 'leave(NOTHING, head)', 'leave(NOTHING, end ?? head)'],
  'it leaves uncounted for a word that was not translated': [
    'part.ts',
    'leave(tally, address, this',
    'leave(NOTHING, address, this',
  ],
  'it leaves uncounted for a new form': ['part.ts', 'leave(tally, end)', 'leave(NOTHING, end)'],
  'it takes a new form for an old': ['part.ts', 'wasm.equal(wasm.cell16(byteOf(this.part.bank, end)), form.word)', '1'],
  'it stays when a jump finds no block': ['part.ts', '[...labels, jumpingOut]', '[...labels, labels[0]]'],
  'it counts a store that it gives up': ['part.ts', 'leave(before, form.address)', 'leave(done, form.address)'],
  'it stays after an indirect store into code': [
    'instructions.ts',
    'isStored ? cell',
    'isStored && mode !== Mode.indirect ? cell',
  ],
  'it stays after a store into code by address': [
    'instructions.ts',
    'isStored ? cell',
    'isStored && mode !== Mode.memory ? cell',
  ],
  'it stays after JPR stores into code': [
    'instructions.ts',
    'code.set(cellToStoreIn(setting, ',
    'code.set(wasm.cell16(',
  ],
  'it overlooks a direct store into code': ['plan.ts', 'Mode.direct) return operand', 'Mode.direct) return -1'],
  'it overlooks a relative store into code': ['plan.ts', 'return add(address, operand)', 'return -1'],
  'it overlooks a store into the specific cell': ['plan.ts', 'Mode.specific ? WORD_MASK', 'Mode.specific ? -1'],
  'it stays after a jump to another bank': ['plan.ts', 'SETS_RELATIVE_BANK = 0o10', 'SETS_RELATIVE_BANK = 0'],
  'it starts although its words have changed': ['compile.ts', 'refuseIfChanged(code, plan);', ''],
  'it keeps the direct bank to itself': ['bank.ts', 'registers.d = ', 'void '],
  'it keeps the indirect bank to itself': ['bank.ts', 'registers.i = ', 'void '],
  'its adder gives minus zero': ['instructions.ts', 'less(sum, WORD_MASK)', 'less(sum, WORD_MASK + 1)'],
  'it multiplies minus zero': ['instructions.ts', 'wasm.unequal(a, WORD_MASK)', '1'],
};

async function translatorWith([file, right, wrong]) {
  const source = readFileSync(join(FOLDER, file), 'utf8');
  expect(source).toContain(right);
  const planted = { contents: source.replace(right, wrong), loader: 'ts' };
  const setup = ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => (path === join(FOLDER, file) ? planted : undefined));
  const { outputFiles } = await build({
    entryPoints: [join(FOLDER, 'index.ts')],
    bundle: true,
    write: false,
    format: 'esm',
    plugins: [{ name: 'a fault', setup }],
  });
  return (await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`))
    .translator;
}

test.each(Object.entries(FAULTS))('those programs catch it if %s', async (_, fault) => {
  const faulty = await translatorWith(fault);
  expect(SEEDS.some((seed) => parting(seed, faulty))).toBe(true);
});

const COUNTING = sourceOf('TOP: AOD 20; NZB TOP; CARRY: AOD 21; NZB TOP; ZJB TOP');
const LONG_ENOUGH = 14_000_000;

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

async function counting() {
  const room = (await withProgram('cdc160a', COUNTING)).boot();
  return { room, history: new History(room.session) };
}

const stateOf = ({ machine }) => [machine.clock.now, machine.keeper.snapshot()];

test('a busy loop is translated, and without WebAssembly it ends the same', async () => {
  const translations = vi.spyOn(Bank.prototype, 'translate');
  const translated = (await counting()).room.run(LONG_ENOUGH);
  expect(translations).toHaveBeenCalledOnce();
  const forbidden = class {
    constructor() {
      throw new WebAssembly.CompileError('A policy forbids it.');
    }
  };
  for (const lacking of [undefined, { Module: forbidden }]) {
    vi.stubGlobal('WebAssembly', lacking);
    expect(isDeepStrictEqual(stateOf((await counting()).room.run(LONG_ENOUGH)), stateOf(translated))).toBe(true);
  }
});

test('a breakpoint, a watchpoint and a step back work in a loop that has been translated', async () => {
  const { room, history } = await counting();
  const traps = new Debugger(room.run(LONG_ENOUGH).machine);
  traps.breakpoints.add(room.addressOf('CARRY'));
  expect(traps.advance(Number.POSITIVE_INFINITY)).toEqual({ kind: 'breakpoint', address: room.addressOf('CARRY') });
  expect(room.machine.peek(0o20)).toBe(0n);
  const [atBreakpoint, before] = [stateOf(room), room.machine.peek(0o21)];
  traps.watchpoints.add(0o21);
  expect(traps.advance(Number.POSITIVE_INFINITY)).toEqual({
    kind: 'watchpoint',
    address: 0o21,
    before,
    after: before + 1n,
  });
  history.stepBack();
  expect(isDeepStrictEqual(stateOf(room), atBreakpoint)).toBe(true);
});
