/** The instructions that touch only storage and the registers, obeyed in bursts. control.ts has the rest. */
import { FLAG, instructionOf } from '../../../isa/cdc3150/instructions.ts';
import * as word from '../../../isa/cdc3150/word.ts';
import { divide, multiply, scale, shift, shiftDouble, subtractDouble } from './double.ts';
import { FAULT, type Registers } from './registers.ts';

// Bound here, so that the compiler can treat them as constants.
const { add, subtract, extend, rank, isEqual, isZero, characterAt, storeCharacter } = word;
const { WORD_MASK, SIGN, ADDRESS_MASK, CHARACTER_ADDRESS_MASK, STORAGE_WORDS } = word;
const INDIRECT = FLAG;
const OVERFLOW = FAULT.overflow;

export interface Burst {
  instructions: number;
  /** In tenths of a microsecond. */
  time: number;
}

/** By an instruction's top nine bits. */
const TIMES = Uint8Array.from({ length: 512 }, (_, top) => instructionOf(top << 15)?.time ?? 18);
const CYCLE = 18;
const SEARCH_STEP = 59;
const [LDI, STI] = [0o54, 0o47];

/** Whether an operation's address is indexed and may be indirect. */
const ADDRESSES_STORAGE = Uint8Array.from({ length: 64 }, (_, operation) => {
  const isSearch = operation === 0o06 || operation === 0o07;
  return instructionOf(operation << 18)?.form === 'storage' && !isSearch && operation <= LDI ? 1 : 0;
});

/** A shift takes longer by a little for each place. */
const shiftTime = (count: number) => (((count & SIGN ? ~count : count) & 0o77) * 5) >> 4;

const indexCharacter = (instruction: number, index: number) =>
  instruction & INDIRECT
    ? add(instruction & CHARACTER_ADDRESS_MASK, extend(index) & CHARACTER_ADDRESS_MASK, CHARACTER_ADDRESS_MASK)
    : instruction & CHARACTER_ADDRESS_MASK;

/**
 * Obeys instructions until `timeLimit` or `most` is reached, a fault is raised, or the next is one for control.ts.
 * `index` holds B1 to B3, after a word that is always zero.
 */
export function runBurst(
  core: Int32Array,
  index: Int32Array,
  registers: Registers,
  timeLimit: number,
  most: number,
  burst: Burst,
): void {
  let { p, a, q } = registers;
  let time = 0;
  let count = 0;
  let limit = timeLimit;

  obeying: while (time < limit && count < most) {
    const instruction = core[p];
    const operation = instruction >> 18;
    const digit = (instruction >> 15) & 7;
    const b = digit & 3;
    let m = instruction & ADDRESS_MASK;
    let next = p + 1;
    let extra = 0;

    if (ADDRESSES_STORAGE[operation] === 1 && digit !== 0) {
      const indexes = operation !== LDI && operation !== STI;
      for (let link = instruction; ; link = core[m]) {
        const by = (link >> 15) & 3;
        m = indexes && by !== 0 ? add(link & ADDRESS_MASK, index[by], ADDRESS_MASK) : link & ADDRESS_MASK;
        if ((link & INDIRECT) === 0) break;
        extra += CYCLE;
        if (extra > CYCLE * STORAGE_WORDS) break obeying;
      }
    }

    switch (operation) {
      case 0o00: // HLT, SJ1-SJ6, RTJ
        if (digit === 0) break obeying;
        if (digit === 7) {
          core[m] = (core[m] & ~ADDRESS_MASK) | (next & ADDRESS_MASK);
          next = m + 1;
        } else if ((registers.jumpSwitches >> digit) & 1) next = m;
        break;
      case 0o01: // UJP
        next = m;
        break;
      case 0o02: // IJI, IJD
        if (index[b] === 0) break;
        index[b] = digit < 4 ? add(index[b], 1, ADDRESS_MASK) : index[b] - 1;
        next = m;
        break;
      case 0o03: {
        // AZJ, AQJ
        const other = digit < 4 ? 0 : q;
        const holds = b < 2 ? (digit < 4 ? isZero(a) : isEqual(a, q)) : rank(a) >= rank(other);
        if (holds === ((b & 1) === 0)) next = m;
        break;
      }
      case 0o04: // ISE, ASE, QSE
        if (digit < 4) next += index[b] === m ? 1 : 0;
        else if (b < 2 ? isEqual(b ? q : a, extend(m)) : ((b & 1 ? q : a) & ADDRESS_MASK) === m) next++;
        break;
      case 0o05: // ISG, ASG, QSG
        if (digit < 4) next += index[b] >= m ? 1 : 0;
        else if (b < 2 ? rank(b ? q : a) >= rank(extend(m)) : ((b & 1 ? q : a) & ADDRESS_MASK) >= m) next++;
        break;
      case 0o06: // MEQ
      case 0o07: {
        // MTH
        const register = operation - 0o05;
        const step = digit || 8;
        let offset = index[register] - step;
        for (; offset >= 0; offset -= step) {
          const masked = q & core[add(m, offset, ADDRESS_MASK)];
          extra += SEARCH_STEP;
          if (operation === 0o06 ? isEqual(a, masked) : rank(a) >= rank(masked)) break;
        }
        index[register] = offset < 0 ? offset + ADDRESS_MASK : offset;
        if (offset >= 0) next++;
        break;
      }
      case 0o10: // SSH, ISI, ISD
        if (digit === 0) {
          next += core[m] >> 23;
          core[m] = shift(core[m], 1);
        } else if (index[b] === m) {
          index[b] = 0;
          next++;
        } else if (b !== 0) index[b] = subtract(index[b], digit < 4 ? ADDRESS_MASK - 1 : 1, ADDRESS_MASK);
        break;
      case 0o11: // ECHA
        a = digit < 4 ? instruction & CHARACTER_ADDRESS_MASK : ((instruction << 15) >> 15) & WORD_MASK;
        break;
      case 0o12: {
        // SHA, SHQ
        const places = b === 0 ? extend(m) : add(extend(m), extend(index[b]), WORD_MASK);
        if (digit < 4) a = shift(a, places);
        else q = shift(q, places);
        extra = shiftTime(places);
        break;
      }
      case 0o14: // ENI, ENA, ENQ
        if (digit < 4) index[b] = b === 0 ? 0 : m;
        else if (b & 1) q = b < 2 ? extend(m) : m;
        else a = b < 2 ? extend(m) : m;
        break;
      case 0o15: {
        // INI, INA, INQ
        if (digit < 4) {
          if (b !== 0) index[b] = add(index[b], m, ADDRESS_MASK);
          break;
        }
        const before = b & 1 ? q : a;
        const addend = b < 2 ? extend(m) : m;
        const sum = add(before, addend, WORD_MASK);
        if (b & 1) q = sum;
        else a = sum;
        if (~(before ^ addend) & (before ^ sum) & SIGN) {
          registers.faults |= OVERFLOW;
          limit = 0;
        }
        break;
      }
      case 0o16: // XOI, XOA, XOQ
        if (digit < 4) index[b] ^= b === 0 ? 0 : m;
        else if (b & 1) q ^= b < 2 ? extend(m) : m;
        else a ^= b < 2 ? extend(m) : m;
        break;
      case 0o17: // ANI, ANA, ANQ
        if (digit < 4) index[b] &= m;
        else if (b & 1) q &= b < 2 ? extend(m) : m;
        else a &= b < 2 ? extend(m) : m;
        break;
      case 0o20: // LDA
        a = core[m];
        break;
      case 0o21: // LDQ
        q = core[m];
        break;
      case 0o22: // LACH
        a = characterAt(core, indexCharacter(instruction, index[1]));
        break;
      case 0o23: // LQCH
        q = characterAt(core, indexCharacter(instruction, index[2]));
        break;
      case 0o24: // LCA
        a = core[m] ^ WORD_MASK;
        break;
      case 0o25: // LDAQ
        a = core[m];
        q = core[(m + 1) & ADDRESS_MASK];
        break;
      case 0o26: // LCAQ
        a = core[m] ^ WORD_MASK;
        q = core[(m + 1) & ADDRESS_MASK] ^ WORD_MASK;
        break;
      case 0o27: // LDL
        a = q & core[m];
        break;
      case 0o30: // ADA
      case 0o31: // SBA
      case 0o34: {
        // RAD
        const taken = operation === 0o31 ? core[m] : core[m] ^ WORD_MASK;
        const result = subtract(a, taken, WORD_MASK);
        if ((a ^ taken) & (a ^ result) & SIGN) {
          registers.faults |= OVERFLOW;
          limit = 0;
        }
        if (operation === 0o34) core[m] = result;
        else a = result;
        break;
      }
      case 0o35: // SSA
        a |= core[m];
        break;
      case 0o36: // SCA
        a ^= core[m];
        break;
      case 0o37: // LPA
        a &= core[m];
        break;
      case 0o40: // STA
        core[m] = a;
        break;
      case 0o41: // STQ
        core[m] = q;
        break;
      case 0o42: // SACH
        storeCharacter(core, indexCharacter(instruction, index[2]), a);
        break;
      case 0o43: // SQCH
        storeCharacter(core, indexCharacter(instruction, index[1]), q);
        break;
      case 0o44: // SWA
        core[m] = (core[m] & ~ADDRESS_MASK) | (a & ADDRESS_MASK);
        break;
      case 0o45: // STAQ
        core[m] = a;
        core[(m + 1) & ADDRESS_MASK] = q;
        break;
      case 0o46: // SCHA
        core[m] = (core[m] & ~CHARACTER_ADDRESS_MASK) | (a & CHARACTER_ADDRESS_MASK);
        break;
      case 0o47: // STI
        core[m] = (core[m] & ~ADDRESS_MASK) | index[b];
        break;
      case 0o52: // CPR
        if (rank(core[m]) <= rank(a)) next += rank(q) > rank(core[m]) ? 1 : 2;
        break;
      case 0o53: {
        // TIA, TAI, AQA, AIA, IAI
        const transfer = m >> 12;
        if (transfer === 0) {
          if (digit < 4) a = index[b];
          else if (b !== 0) index[b] = a & ADDRESS_MASK;
        } else if (transfer !== 4) break obeying;
        else {
          const addend = digit === 0 ? q : extend(index[b]);
          const sum = add(a, addend, WORD_MASK);
          if (digit > 4) index[b] = sum & ADDRESS_MASK;
          if (digit >= 4) break;
          if (~(a ^ addend) & (a ^ sum) & SIGN) {
            registers.faults |= OVERFLOW;
            limit = 0;
          }
          a = sum;
        }
        break;
      }
      case 0o54: // LDI
        if (b !== 0) index[b] = core[m] & ADDRESS_MASK;
        break;
      case 0o13: // SHAQ, SCAQ
      case 0o32: // ADAQ
      case 0o33: // SBAQ
      case 0o50: // MUA
      case 0o51: {
        // DVA
        const { faults } = registers;
        registers.a = a;
        registers.q = q;
        extra += obeyDouble(core, index, registers, instruction, m);
        a = registers.a;
        q = registers.q;
        if (registers.faults !== faults) limit = 0;
        break;
      }
      default:
        break obeying;
    }
    p = next & ADDRESS_MASK;
    time += TIMES[instruction >> 15] + extra;
    count++;
  }
  registers.p = p;
  registers.a = a;
  registers.q = q;
  burst.instructions = count;
  burst.time = time;
}

/** Gives the time that depends on the operands. */
function obeyDouble(core: Int32Array, index: Int32Array, registers: Registers, instruction: number, m: number): number {
  const operation = instruction >> 18;
  const b = (instruction >> 15) & 3;
  if (operation === 0o50) multiply(registers, core[m]);
  else if (operation === 0o51) divide(registers, core[m]);
  else if (operation !== 0o13) {
    const sign = operation === 0o32 ? WORD_MASK : 0;
    subtractDouble(registers, core[m] ^ sign, core[(m + 1) & ADDRESS_MASK] ^ sign);
  } else if (instruction & INDIRECT) {
    const steps = scale(registers);
    if (b !== 0) index[b] = subtract(m, steps, ADDRESS_MASK);
    return steps >> 1;
  } else {
    const places = b === 0 ? extend(m) : add(extend(m), extend(index[b]), WORD_MASK);
    shiftDouble(registers, places);
    return shiftTime(places);
  }
  return 0;
}
