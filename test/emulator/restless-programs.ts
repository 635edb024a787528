// Random 160-A programs that run on and on while they change themselves, and the things that an operator does to them.
// The same code stands in two banks. It covers the direct cells from 40 up, and sometimes runs round the end of its bank.
import { Random } from '../../common/random.ts';
import { Cdc160a } from '../../emulator/machines/cdc160a/machine.ts';
import { REVISIONS } from '../../emulator/machines/cdc160a/revisions.ts';
import { INSTRUCTIONS } from '../../isa/cdc160a/instructions.ts';
import { BANK_WORDS } from '../../isa/cdc160a/word.ts';
import { tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';

const [FIRST, DATA, CORNER] = [0o40, 0o1000, 0o7770];
const LEGS = 25;
/** A slow processor, so that a tape record arrives within a leg. */
const CYCLE_TIME = 20_000;

const CODE = Object.fromEntries(INSTRUCTIONS.map(({ mnemonic, code }) => [mnemonic, code]));
const among = (pattern) => INSTRUCTIONS.filter(({ mnemonic }) => pattern.test(mnemonic));
const HARMLESS = among(/^(NOP|PTA|LS.|RS.|MU.|(LP|SC|LD|LC|AD|SB)[NDIFBS])$/);
const STORES = among(/^(ST|SR|RA|AO)[DMICFBS]$|HWI/);
const WITH_A_WORD = among(/^(LP|SC|LD|LC|AD|SB)[MC]$/);
const TESTS = among(/^[ZNP][JZ][FB]$/);

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

function drawing(random) {
  const length = random.pick([20, 40, 120]);
  const anyWord = () => random.between(0, 0o7777);
  const inCode = () => FIRST + random.between(0, length);
  const inData = () => DATA + random.between(0, 15);
  const datum = () => random.pick([0, 1, 0o7777, 0o7776, 0o4000, 0o3777, anyWord(), anyWord()]);
  const cell = () => random.between(2, 7);
  const pointer = () => random.between(0o30, 0o37);
  const instance = ({ code, lowest, highest }) => code + random.between(lowest, highest);
  const harmless = () => instance(random.pick(HARMLESS));
  const bank = () => (random.chance(0.98) ? random.between(0, 1) : 7);

  function store() {
    const { code, mnemonic, lowest } = random.pick(STORES);
    const words = { D: [code + cell()], I: [code + pointer()], M: [code, inData()], C: [code, datum()], S: [code] };
    // A relative store goes to a word that is jumped over.
    return (
      words[mnemonic[2]] ??
      (mnemonic[2] === 'F' ? [code + 3, CODE.ZJF + 3, CODE.NZF + 2, 0] : [CODE.ZJF + 3, CODE.NZF + 2, 0, code + lowest])
    );
  }

  /** Leaves one of two words in A. The second may be so rare that it is first met in translated code. */
  function either(usual, rare) {
    const mask = random.pick([1, 0o17, 0o37, 0o77]);
    return [CODE.AOD + 0o23, CODE.LPC, mask, CODE.ZJF + 3, CODE.LDC, usual ^ rare, CODE.SCC, rare];
  }

  /** Stores, by any mode, over an instruction that is about to be obeyed. */
  function patch(at) {
    const word = harmless();
    const head = either(word, harmless());
    const after = at + head.length;
    if (after < 0o77 && random.chance(0.4)) return [...head, CODE.STD + after + 1, word];
    return random.pick([
      [...head, CODE.STF + 1, word],
      [...head, CODE.STM, after + 2, word],
      [CODE.LDC, after + 4, CODE.STD + 0o27, ...head, CODE.STI + 0o27, word],
      [...head, CODE.STS, CODE.LCN, CODE.JPR, CORNER],
    ]);
  }

  /** Calls a routine whose cell is sometimes the instruction at its own head. */
  const callOver = (at) => [...either(at + 12, at + 13), CODE.NJF + 6, CODE.STF + 2, CODE.JPR, 0, 0, harmless()];

  const intoCode = () => {
    const first = inCode();
    return [CODE.LDC, first, CODE.ATE, FIRST, CODE.ADN + random.between(1, 3), CODE.ATX, FIRST];
  };

  const passages = (at, target) => [
    [20, () => [harmless()]],
    [8, () => [CODE.LDC, datum(), instance(random.pick(HARMLESS)), CODE.RAD + cell()]],
    [6, () => [random.pick(WITH_A_WORD).code, random.chance(0.5) ? datum() : inData()]],
    [14, store],
    [8, () => [random.pick(TESTS.filter(({ field }) => field === 'forward')).code + 2, harmless()]],
    [3, () => [CODE.LCN + random.between(1, 9), CODE.ADN + 1, random.pick([CODE.NZB, CODE.NJB]) + 1]],
    [1, () => [random.pick(TESTS).code + random.between(1, 3)]],
    [12, () => patch(at)],
    [3, () => [CODE.SIC + random.pick([0, 0o20, 0o40]) + bank()]],
    [3, () => [CODE.SID]],
    [3, () => [CODE.LDC, at + 3, random.pick([CODE.SRJ, CODE.IRJ, CODE.DRJ, CODE.ACJ]) + bank()]],
    // A routine that stands in line, and one that is far away.
    [3, () => [CODE.JPR, at + 5, CODE.JFI + 1, at + 9, CODE.JFI + 1, 0, harmless(), CODE.JFI + 1, at + 4]],
    [2, () => [CODE.JPR, CORNER]],
    [3, () => callOver(at)],
    [3, () => [CODE.LDC, random.pick([0o7777, datum()]), random.pick([CODE.MUT, CODE.MUH]), CODE.STD + cell()]],
    [
      2,
      () => [
        CODE.LDD + cell(),
        CODE.LPN + 3,
        CODE.ADC,
        at + 6,
        CODE.STD + 0o26,
        CODE.JPI + 0o26,
        ...times(3, harmless),
      ],
    ],
    [1, () => [CODE.PJF + 3, CODE.JFI + 1, target()]],
    [1, () => [CODE.CIL]],
    [0.7, () => [...intoCode(), CODE.EXC, 0o2131, CODE.IBI, FIRST, CODE.CIL]],
    [0.3, () => [...intoCode(), CODE.LDC, harmless(), CODE.BLS, FIRST]],
    [0.3, () => [CODE.EXC, 0o2131, CODE.INP + 3, at + 9, CODE.NZF + 2, at + 7, CODE.NOP + 1, ...times(2, harmless)]],
  ];

  function code() {
    const [words, starts] = [[], [FIRST]];
    // Each program leaves some kinds out, so that the rest are met in long runs of translated code.
    const kinds = passages().map((_, kind) => kind === 0 || random.chance(0.5));
    while (words.length < length) {
      const choices = passages(FIRST + words.length, () => random.pick(starts)).filter((_, kind) => kinds[kind]);
      let left = random.fraction() * choices.reduce((sum, [weight]) => sum + weight, 0);
      const [, passage] = choices.find(([weight]) => {
        left -= weight;
        return left < 0;
      });
      starts.push(FIRST + words.length);
      words.push(...passage());
    }
    return { words: [...words, CODE.JFI + 1, FIRST], starts };
  }

  return { inCode, inData, datum, harmless, code };
}

function load(machine, draw) {
  const { words, starts } = draw.code();
  const serving = (line) => [0, CODE.CIL, CODE.JPI + line];
  for (const base of [0, BANK_WORDS]) {
    const put = (first, each) => machine.core.set(each, base + first);
    put(2, times(6, draw.datum));
    for (const line of [0o10, 0o20]) put(line, serving(line));
    put(
      0o30,
      times(8, (at) => (at === 0 ? draw.inCode() : draw.inData())),
    );
    put(FIRST, words);
    put(DATA, times(16, draw.datum));
    // The far routine runs round the end of the bank to 0000, or comes to 0001 by way of 7777, the specific cell.
    put(CORNER - 1, [
      CODE.JFI + 1,
      0,
      ...times(3, () => CODE.NOP + 1),
      CODE.PJF + 2,
      CODE.JPI + 0o25,
      CODE.LS1,
      CODE.LS2,
    ]);
    put(0, [CODE.NOP + 1, CODE.JPI + 0o24]);
    put(0o24, [CORNER - 1, 0o7777]);
  }
  const frames = () => times(3, draw.harmless).flatMap((word) => [word >> 6, word & 0o77]);
  const records = times(200, () => ({ frames: withParity(frames(), 'odd') }));
  machine.devices.get('tm1').mount({ name: 'reel', medium: tapeOf(records) }, false);
  return starts;
}

/** Gives all that can be seen of the machine after each leg of its run. `advance` is how it is to be run. */
export function* restlessRun(seed, engine, advance) {
  const random = new Random(seed);
  const draw = drawing(random);
  const machine = new Cdc160a(CYCLE_TIME, engine, REVISIONS.newest);
  const starts = load(machine, draw);
  const checkpoint = () => ({ at: machine.clock.now, snapshot: machine.keeper.snapshot() });
  const checkpoints = [checkpoint()];
  for (let leg = 0; leg < LEGS; leg++) {
    const isStuck = machine.status.kind !== 'running';
    if (random.chance(isStuck ? 0.7 : 0.1)) {
      const { at, snapshot } = random.pick(checkpoints);
      machine.clock.now = at;
      machine.keeper.restore(snapshot);
    } else if (!isStuck && random.chance(0.1)) checkpoints.push(checkpoint());
    if (machine.status.kind !== 'running' || random.chance(0.2)) {
      machine.press('master-clear');
      machine.writeRegister('p', BigInt(random.pick(starts)));
      machine.press('start');
    }
    if (random.chance(0.15)) machine.poke(random.pick([0, BANK_WORDS]) + random.pick(starts), BigInt(draw.harmless()));
    if (random.chance(0.2)) machine.press('interrupt');
    const cycles = random.between(1, random.pick([50, 3000, 3000]));
    advance(machine, machine.clock.now + cycles * CYCLE_TIME, random.between(1, random.pick([200, 5000, 5000])));
    const { fields, storage } = machine.keeper.snapshot();
    yield { now: machine.clock.now, fields, core: Buffer.from(storage.get('core').buffer) };
  }
}
