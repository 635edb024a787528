/**
 * The instructions that need only storage, its bank controls, P and A. They run in bursts, on local variables.
 * Those that touch the channels or the console end a burst, and are obeyed by `Control`.
 */
import { BANK_SETTERS, DECODED, INSTRUCTIONS, type Instruction } from '../../../isa/cdc160a/instructions.ts';
import { add } from '../../../isa/cdc160a/word.ts';
import type { Burst, RunBurst } from '../../core/burst.ts';
import type { Registers } from './registers.ts';

/** A mnemonic less its address mode. The numbers are dense, so the switch below becomes a jump table. */
// biome-ignore format: a line to a family
export enum Op {
  other,
  LP, SC, LD, LC, AD, SB, ST, SR, RA, AO, HW,
  ZJ, NZ, PJ, NJ, jump, JPR,
  LS, RS, MU, PTA, setBanks, NOP,
}

/** Where the operand is. Forward and backward are both `relative`. The loop relies on this order. */
// biome-ignore format: one line
export enum Mode { none, direct, indirect, relative, specific, constant, memory }

const MODES: Readonly<Record<string, Mode>> = {
  N: Mode.none,
  D: Mode.direct,
  I: Mode.indirect,
  F: Mode.relative,
  B: Mode.relative,
  S: Mode.specific,
  C: Mode.constant,
  M: Mode.memory,
};

/** Its operation and mode, and its operand if that is not in the word. */
function decode({ mnemonic, code }: Instruction): [Op, Mode, number?] {
  const stem = Op[mnemonic.slice(0, 2) as keyof typeof Op];
  if (BANK_SETTERS.includes(mnemonic)) return [Op.setBanks, Mode.none];
  if (mnemonic === 'JPI') return [Op.jump, Mode.direct];
  if (mnemonic === 'JFI') return [Op.jump, Mode.relative];
  if (mnemonic === 'JPR') return [Op.JPR, Mode.constant];
  if (stem === Op.LS || stem === Op.RS) return [stem, Mode.none, Number(mnemonic[2])];
  if (stem === Op.MU) return [stem, Mode.none, mnemonic === 'MUT' ? 10 : 100];
  if (stem >= Op.ZJ) return [stem, Mode.none];
  if (stem && code >= 0o0200) return [stem, MODES[mnemonic[2]]];
  return [Op[mnemonic as keyof typeof Op] ?? Op.other, Mode.none];
}

const MEANINGS = new Map(INSTRUCTIONS.map((instruction) => [instruction, decode(instruction)]));

/** For each word, from the right: five bits of operation, three of mode, eight of cycles, and the operand. */
const PREDECODED = new Int32Array(DECODED.length).map((_, word) => {
  const instruction = DECODED[word];
  const meaning = instruction && MEANINGS.get(instruction);
  if (!instruction || !meaning) return Op.other;
  // Going back is adding the complement.
  const e = (word - instruction.code) ^ (instruction.field === 'backward' ? 0o7777 : 0);
  return meaning[0] | (meaning[1] << 5) | (instruction.cycles << 8) | ((meaning[2] ?? e) << 16);
});

export function predecoded(word: number): { op: Op; mode: Mode; cycles: number; operand: number } {
  const decoded = PREDECODED[word];
  return { op: decoded & 0o37, mode: (decoded >> 5) & 7, cycles: (decoded >> 8) & 0o377, operand: decoded >> 16 };
}

/** What the adder makes of each plain sum. It is a table because a single call in the loop slows all of it by a tenth. */
const ADDER = new Uint16Array(0o20000).map((_, sum) => add(sum >> 1, sum - (sum >> 1)));

export function createProcessor(core: Uint16Array, registers: Registers, burst: Burst): RunBurst {
  const held = { core, predecoded: PREDECODED, adder: ADDER };

  return function runBurst(mostCycles) {
    const { core, predecoded, adder } = held;
    let r = registers.r << 12;
    let d = registers.d << 12;
    let i = registers.i << 12;
    let p = registers.p | 0;
    let a = registers.a | 0;
    let z = registers.z | 0;
    let cyclesLeft = mostCycles | 0;
    let obeyed = 0;

    running: do {
      const word = core[r | p];
      const decoded = predecoded[word];
      const mode = (decoded >> 5) & 7;
      let operand = decoded >> 16;
      let next = adder[p + 1];
      let at = 0;
      z = word;

      // Comparing for order keeps V8 from making a tree of these tests, so the commonest modes take the fewest jumps.
      if (mode !== Mode.none) {
        at = d | operand;
        if (mode > Mode.direct) {
          if (mode <= Mode.indirect) at = i | core[at];
          else if (mode >= Mode.constant) {
            at = mode >= Mode.memory ? i | core[r | next] : r | next;
            next = adder[next + 1];
          } else at = mode <= Mode.relative ? r | adder[p + operand] : 0o7777;
        }
        z = operand = core[at];
      }

      // biome-ignore format: a line to an instruction
      switch (decoded & 0o37) {
        case Op.LP: a &= operand; break;
        case Op.SC: a ^= operand; break;
        case Op.LD: a = operand; break;
        case Op.LC: a = operand ^ 0o7777; break;
        case Op.AD: a = adder[a + operand]; break;
        case Op.SB: a = adder[a + (operand ^ 0o7777)]; break;
        case Op.ST: core[at] = z = a; break;
        case Op.SR: core[at] = z = a = ((operand << 1) | (operand >> 11)) & 0o7777; break;
        case Op.RA: core[at] = z = a = adder[a + operand]; break;
        case Op.AO: core[at] = z = a = adder[operand + 1]; break;
        case Op.HW: core[at] = z = (operand & 0o7700) | (a & 0o77); break;

        case Op.ZJ: if (a === 0) next = adder[p + operand]; break;
        case Op.NZ: if (a !== 0) next = adder[p + operand]; break;
        case Op.PJ: if (a < 0o4000) next = adder[p + operand]; break;
        case Op.NJ: if (a >= 0o4000) next = adder[p + operand]; break;
        case Op.jump: next = operand; z = word; break;
        case Op.JPR: core[r | operand] = next; next = adder[operand + 1]; z = word; break;

        case Op.LS: a = ((a << operand) | (a >> (12 - operand))) & 0o7777; break;
        case Op.RS: a = ((a << 20) >> (20 + operand)) & 0o7777; break; // The sign is copied in.
        case Op.MU: if (a !== 0o7777) a = ((a * operand) % 0o7777) | 0; break;
        case Op.PTA: a = p; break;
        case Op.setBanks: // SRJ, SIC, SDC, and the four that combine them
          if (operand << 12 >= core.length) break running;
          if (word & 0o10) { r = operand << 12; next = a; }
          if (word & 0o20) i = operand << 12;
          if (word & 0o40) d = operand << 12;
          break;
        case Op.NOP: break;
        default: break running;
      }
      p = next;
      cyclesLeft = (cyclesLeft - ((decoded >> 8) & 0o377)) | 0;
      obeyed = (obeyed + 1) | 0;
    } while (cyclesLeft > 0);

    registers.p = p;
    registers.a = a;
    registers.z = z;
    registers.r = r >> 12;
    registers.d = d >> 12;
    registers.i = i >> 12;
    burst.instructions = obeyed;
    burst.time = mostCycles - cyclesLeft;
  };
}

/** Storage, and what obeys bursts of instructions from it. */
export interface Engine {
  readonly core: Uint16Array;
  /** Called once, when the machine first runs. */
  start(registers: Registers, burst: Burst): RunBurst;
}

export function interpreter(words: number): Engine {
  const core = new Uint16Array(words);
  return { core, start: (registers, burst) => createProcessor(core, registers, burst) };
}
