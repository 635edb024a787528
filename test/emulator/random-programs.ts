// Random programs for each machine: any instruction from its table, mixed with transfers, waits and interrupts.
// A program's statements are labelled S0, S1 and so on. It may write over itself.
import { INSTRUCTIONS as CDC_160A, fieldScale } from '../../isa/cdc160a/instructions.ts';
import { INSTRUCTIONS as CDC_3150, FORMS } from '../../isa/cdc3150/instructions.ts';
import { INSTRUCTIONS as IBM_7090 } from '../../isa/ibm7090/instructions.ts';
import { tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';
import { sourceOf } from '../support/machines.ts';

export const STATEMENTS = 120;
const CODE = 0o200;
const DATA = 0o1400;
const DATA_WORDS = 64;

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const bits = (random, count) => random.between(0, 2 ** count - 1);
const octal = (value) => value.toString(8);
const address = (random) => (random.chance(0.95) ? DATA + bits(random, 6) : CODE + random.between(0, STATEMENTS));
const target = (random) => CODE + random.between(0, STATEMENTS);
/** Zeros, ones and small numbers, which the skips and overflows turn on, are as likely as any other word. */
const datum = (random, width) =>
  random.pick([
    0,
    2 ** width - 1,
    2 ** (width - 1),
    bits(random, 5),
    address(random),
    ...times(4, () => bits(random, width)),
  ]);

const MACHINES = {
  cdc160a: {
    clearKey: 'master-clear',
    reads: 'tm1',
    writes: 'tm2',
    frame: (statements, data) =>
      `HLT; ORG 21; CIL; JPI 20; ORG ${octal(CODE)}; ${statements}; JPR S0; ORG ${octal(DATA)}; ${data}; BUF: BSS 400`,
    datum: (random) => `WORD ${octal(datum(random, 12))}`,
    instruction(random) {
      // These stop, hang or leave the bank, so they are drawn less often.
      const ends = /^(ERR|HLT|[SID]RJ|ACJ|EX.|IN.|OUT|OT.|IB.|J.I)$/;
      const each = random.pick(random.chance(0.2) ? CDC_160A : CDC_160A.filter(({ mnemonic }) => !ends.test(mnemonic)));
      const highest = each.field === 'digit' ? Math.min(each.highest, 1) : each.highest;
      const first = each.code + random.between(each.lowest, highest) * fieldScale(each);
      return `WORD ${[first, each.mnemonic.endsWith('M') ? address(random) : target(random)].slice(0, each.words).map(octal)}`;
    },
    passages: (random) => [
      ...['EXC 1131; IBI *', 'EXC 2131; IBI *', 'EXC 1112; IBO *'].map(
        (transfer) => `LDC BUF; ATE *; ADN ${octal(random.between(1, 63))}; ATX *; ${transfer}`,
      ),
      'ATE *',
      'CIL',
      'EXC 1131; INP 3,BUF+100; NZF 2; WORD BUF',
      'EXC 1161',
      `LCN ${octal(random.between(1, 63))}; ADN 1; NZB 1`,
    ],
  },

  ibm7090: {
    clearKey: 'reset',
    reads: 'a2',
    writes: 'b2',
    frame: (statements, data) =>
      `GO: HPR; ${[0, 1, 2, 8].map((cell) => `ORG ${cell}; TTR S${cell}`).join(';')}; ORG 11; TTR TRAP; ORG 13; TTR TRAP; ORG ${CODE}; ${statements}; TRA S0; TRAP: RCT; TTR* 10; LIST: IORT BUF,,20; ORG ${DATA}; ${data}; BUF: BSS 50; END GO`,
    datum: (random) => `OCT ${octal(datum(random, 36))}`,
    instruction(random) {
      const each = random.pick(
        IBM_7090.filter(({ mnemonic, address }) => address < 0o1000 && !/^(T[CRE].|[RLS]CH)[A-H]$/.test(mnemonic)),
      );
      const jumps = each.mnemonic[0] === 'T' || each.mnemonic === 'XEC';
      const [decrement, y] = {
        storage: [random.chance(0.1) ? 0o60 : 0, jumps ? target(random) : address(random)],
        indexed: [0, bits(random, random.pick([4, 6, 8]))],
        counted: [bits(random, 5), address(random)],
        register: [0, jumps ? target(random) : address(random)],
        decrement: [bits(random, 3), target(random)],
        mask: [0, bits(random, 15)],
      }[each.form] ?? [0, each.address + random.between(each.units && 1, each.units)];
      const tag = /register|decrement|mask/.test(each.form) || random.chance(0.1) ? bits(random, 3) : 0;
      return `OCT ${octal(each.code * 2 ** 24 + decrement * 2 ** 18 + tag * 2 ** 15 + y)}`;
    },
    passages: (random) => [
      'RTBA 2; RCHA LIST',
      'WTBB 2; RCHB LIST',
      random.pick(['TCOA *', 'TCOB *', 'NOP; TCOA *-1', 'SCHA BUF+30', 'REWA 2']),
      'ENB =3',
      'LTM; LSNM',
      `AXT ${bits(random, 6)},1; TIX *,1,1`,
    ],
  },

  cdc3150: {
    clearKey: 'master-clear',
    reads: 'mt0',
    writes: 'mt1',
    frame: (statements, data) =>
      `UCS; ORG 4; UJP **; NOP; INCL 7777B; UJP,I 4; UJP **; NOP; UJP,I 10B; ORG ${CODE}; ${statements}; UJP S0; ORG ${DATA}; ${data}; BUF: BSS 100`,
    datum: (random) => `OCT ${octal(datum(random, 24))}`,
    instruction(random) {
      const { mnemonic, code, form } = random.pick(CDC_3150.filter(({ time }) => time !== 70));
      const m = /^(.?.J|IJ)/.test(mnemonic) ? target(random) : address(random);
      const digit = form === 'storage' && random.chance(0.7) ? 0 : bits(random, 3);
      const isValue = /^(.SE|.SG|IS|EN|IN|XO|AN|SH)/.test(mnemonic);
      const field = form === 'character' ? 4 * m + bits(random, 2) : (digit << 15) | (isValue ? datum(random, 15) : m);
      return `OCT ${octal(code | (field & FORMS[form]))}`;
    },
    passages: (random) => [
      `CON 0,0; UJP *-1; INPW${random.pick(['', ',INT'])} 0,BUF,BUF+${random.between(1, 40)}; UJP *-2`,
      `CON 1,0; UJP *-1; OUTC,H 0,BUF,BUF+${2 * random.between(1, 40)}; UJP *-2`,
      `MOVE,INT ${random.between(1, 99)},BUF,BUF+${bits(random, 7)}; UJP *-2`,
      'PAUS 4001B; UJP *-1',
      'SSIM 6401B; EINT',
      'TMA 22B; INA 2; TAM 32B',
      `ENI ${bits(random, 6)},1; IJD *,1`,
    ],
  },

  univac1: {
    clearKey: 'clear',
    reads: 'servo2',
    writes: 'servo3',
    frame: (statements, data) => `00 00; 90 00; ORG ${CODE}; ${statements}; 00 U S0; ORG ${DATA}; ${data}`,
    datum: (random) => `WORD "${random.pick([...'00-'])}${times(11, () => random.pick([...'00123456789'])).join('')}"`,
    instruction(random) {
      const order = (m) => {
        const code = random.pick([...'AABBBSMNPDLFCCHJGEVWYZRXKUQT', '.', '-', '0']);
        return `${code}${/[-.0]/.test(code) ? random.between(1, 9) : 0}0${String(m).padStart(3, '0')}`;
      };
      const pair = order(address(random)) + order(address(random));
      // A transfer takes its address from the right half.
      const transfer = `${pair.slice(0, 6)}${random.pick([...'UQT'])}00${target(random)}`;
      return `WORD "${/[UQT]/.test(pair) ? transfer : pair}"`;
    },
    passages: () => ['12 000 30 900', '12 000 30 900', '53 900 00', '73 900 00', '22 000 40 900'],
  },
};

/** Its source, a reel for it to read, and the drives that it reads and writes. */
export function randomProgram(name, random) {
  const machine = MACHINES[name];
  const statement = () => (random.chance(0.1) ? random.pick(machine.passages(random)) : machine.instruction(random));
  const statements = times(STATEMENTS, (at) => `S${at}: ${statement()}`).join(';');
  const source = sourceOf(machine.frame(statements, times(DATA_WORDS, () => machine.datum(random)).join(';')));
  const length = () => (name === 'univac1' ? 720 : 6 * random.between(1, 30));
  const reel = tapeOf(
    times(40, () => ({
      frames: withParity(
        times(length(), () => bits(random, 6)),
        'odd',
      ),
    })),
  );
  return { source, reel, clearKey: machine.clearKey, reads: machine.reads, writes: machine.writes };
}

export const inBursts = (machine, until, most) => machine.advance(until, most);

export function singly(machine, until, most) {
  const last = machine.instructions + most;
  do machine.advance(until, 1);
  while (machine.clock.now < until && machine.instructions < last && !machine.idle);
}
