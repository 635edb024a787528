/** The instructions that touch only storage and the registers, obeyed in bursts. control.ts has the rest. */
import { FLAG, instructionOf } from '../../../isa/cdc3150/instructions.ts';
import * as word from '../../../isa/cdc3150/word.ts';
import { ADDRESS_MASK, CHARACTER_ADDRESS_MASK, SIGN, STORAGE_WORDS, WORD_MASK } from '../../../isa/cdc3150/word.ts';
import type { Burst, RunBurst } from '../../core/burst.ts';
import { divide, multiply, scale, shift, shiftDouble, subtractDouble } from './double.ts';
import { FAULT, type Registers } from './registers.ts';

// The numbers are dense, and the build writes them in, so the switch below becomes a jump table.
// biome-ignore format: a line to a family
enum Op {
  other,
  SJ, RTJ, UJP, IJI, IJD, AZJ_EQ, AZJ_NE, AZJ_GE, AZJ_LT, AQJ_EQ, AQJ_NE, AQJ_GE, AQJ_LT,
  ISE, ASE, QSE, ASE_S, QSE_S, ISG, ASG, QSG, ASG_S, QSG_S, ISI, ISD, SSH, CPR, MEQ, MTH,
  NOP, ENI, ENA, ENQ, ENA_S, ENQ_S, ECHA, ECHA_S, INI, INA, INQ, INA_S, INQ_S,
  XOI, XOA, XOQ, XOA_S, XOQ_S, ANI, ANA, ANQ, ANA_S, ANQ_S,
  LDA, LDQ, LCA, LDL, LDAQ, LCAQ, LDI, LACH, LQCH, STA, STQ, STAQ, SWA, SCHA, STI, SACH, SQCH,
  ADA, SBA, RAD, SSA, SCA, LPA, SHA, SHQ, TIA, TAI, SHAQ, SCAQ, ADAQ, SBAQ, MUA, DVA,
}

/** A burst's time is in tenths of a microsecond. No instruction is shorter than one storage cycle. */
export const CYCLE = 18;
const SEARCH_STEP = 59;

enum Addressing {
  indexed = 0o200,
  indirect = 0o400,
}

/** Between registers, the digit after the index. Any other means the register file. */
enum Transfer {
  copies = 0,
  adds = 4,
}

/** By an instruction's top nine bits, from the right: seven bits of operation, the two flags, and its least time. */
function predecode(top: number): number {
  const { mnemonic = '', form, time = 0 } = instructionOf(top << 15) ?? {};
  const op = Op[mnemonic.replace(',', '_').replace(/\d/, '') as keyof typeof Op] ?? Op.other;
  const hasAddress = form === 'storage' && op !== Op.other && op !== Op.MEQ && op !== Op.MTH;
  const indexed = hasAddress && top & 3 && op !== Op.LDI && op !== Op.STI ? Addressing.indexed : 0;
  return op | indexed | (hasAddress && top & 4 ? Addressing.indirect : 0) | (time << 9);
}

const PREDECODED = Int32Array.from({ length: 512 }, (_, top) => predecode(top));

/** A shift takes longer by a little for each place. */
const shiftTime = (count: number) => (((count & SIGN ? ~count : count) & 0o77) * 5) >> 4;

/** `index` holds B1 to B3, after a word that is always zero. */
export function createProcessor(core: Int32Array, index: Int32Array, registers: Registers, burst: Burst): RunBurst {
  const { add, subtract, extend, isEqual, characterAt, storeCharacter } = word;
  const held = { core, index, predecoded: PREDECODED };

  const sum = (left: number, right: number) => {
    const result = add(left, right, WORD_MASK);
    if (~(left ^ right) & (left ^ result) & SIGN) registers.faults |= FAULT.overflow;
    return result;
  };
  const placesOf = (m: number, b: number) => (b === 0 ? extend(m) : add(extend(m), extend(index[b]), WORD_MASK));
  const characterAddress = (instruction: number, b: number) =>
    instruction & FLAG
      ? add(instruction & CHARACTER_ADDRESS_MASK, extend(index[b]) & CHARACTER_ADDRESS_MASK, CHARACTER_ADDRESS_MASK)
      : instruction & CHARACTER_ADDRESS_MASK;

  /** Those that work on A and Q together. Gives the time that depends on the operands. */
  const obeyDouble = (op: Op, m: number, b: number) => {
    let extra = 0;
    // biome-ignore format: a line to an instruction
    switch (op) {
      case Op.ADAQ: subtractDouble(registers, core[m] ^ WORD_MASK, core[(m + 1) & ADDRESS_MASK] ^ WORD_MASK); break;
      case Op.SBAQ: subtractDouble(registers, core[m], core[(m + 1) & ADDRESS_MASK]); break;
      case Op.MUA: multiply(registers, core[m]); break;
      case Op.DVA: divide(registers, core[m]); break;
      case Op.SHAQ: shiftDouble(registers, placesOf(m, b)); extra = shiftTime(placesOf(m, b)); break;
      case Op.SCAQ: { const steps = scale(registers); if (b !== 0) index[b] = subtract(m, steps, ADDRESS_MASK); extra = steps >> 1; break; }
    }
    return extra;
  };

  return function runBurst(mostTime) {
    const { core, index, predecoded } = held;
    let p = registers.p & ADDRESS_MASK;
    let a = registers.a | 0;
    let q = registers.q | 0;
    let time = 0;
    let obeyed = 0;
    const limit = mostTime | 0;

    running: for (; time < limit; obeyed = (obeyed + 1) | 0) {
      const instruction = core[p];
      const kind = predecoded[(instruction >> 15) & 0o777];
      const op = kind & 0o177;
      const b = (instruction >> 15) & 3;
      let m = instruction & ADDRESS_MASK;
      let next = p + 1;
      let spent = kind >> 9;

      if (kind & Addressing.indexed) m = add(m, index[b], ADDRESS_MASK) & ADDRESS_MASK;
      if (kind & Addressing.indirect) {
        for (let link = FLAG, links = 1; link & FLAG; links++) {
          if (links > STORAGE_WORDS) break running;
          link = core[m];
          const by = op === Op.LDI || op === Op.STI ? 0 : (link >> 15) & 3;
          m = (by === 0 ? link : add(link & ADDRESS_MASK, index[by], ADDRESS_MASK)) & ADDRESS_MASK;
          spent = (spent + CYCLE) | 0;
        }
      }

      // Shifted left by 8, words compare as signed numbers, with -0 below +0. A call here would slow the whole loop.
      // biome-ignore format: a line to an instruction
      switch (op) {
      case Op.SJ: if ((registers.jumpSwitches >> (instruction >> 15)) & 1) next = m; break;
      case Op.RTJ: core[m] = (core[m] & ~ADDRESS_MASK) | (next & ADDRESS_MASK); next = m + 1; break;
      case Op.UJP: next = m; break;
      case Op.IJI: if (index[b] !== 0) { index[b] = add(index[b], 1, ADDRESS_MASK); next = m; } break;
      case Op.IJD: if (index[b] !== 0) { index[b]--; next = m; } break;
      case Op.AZJ_EQ: if (a === 0 || a === WORD_MASK) next = m; break;
      case Op.AZJ_NE: if (a !== 0 && a !== WORD_MASK) next = m; break;
      case Op.AZJ_GE: if (a < SIGN) next = m; break;
      case Op.AZJ_LT: if (a >= SIGN) next = m; break;
      case Op.AQJ_EQ: if (isEqual(a, q)) next = m; break;
      case Op.AQJ_NE: if (!isEqual(a, q)) next = m; break;
      case Op.AQJ_GE: if (a << 8 >= q << 8) next = m; break;
      case Op.AQJ_LT: if (a << 8 < q << 8) next = m; break;

      case Op.ISE: if (index[b] === m) next++; break;
      case Op.ASE: if ((a & ADDRESS_MASK) === m) next++; break;
      case Op.QSE: if ((q & ADDRESS_MASK) === m) next++; break;
      case Op.ASE_S: if (isEqual(a, extend(m))) next++; break;
      case Op.QSE_S: if (isEqual(q, extend(m))) next++; break;
      case Op.ISG: if (index[b] >= m) next++; break;
      case Op.ASG: if ((a & ADDRESS_MASK) >= m) next++; break;
      case Op.QSG: if ((q & ADDRESS_MASK) >= m) next++; break;
      case Op.ASG_S: if (a << 8 >= extend(m) << 8) next++; break;
      case Op.QSG_S: if (q << 8 >= extend(m) << 8) next++; break;
      case Op.ISI: if (index[b] === m) { index[b] = 0; next++; } else index[b] = add(index[b], 1, ADDRESS_MASK); break;
      case Op.ISD: if (index[b] === m) { index[b] = 0; next++; } else if (b !== 0) index[b] = subtract(index[b], 1, ADDRESS_MASK); break;
      case Op.SSH: next += core[m] >> 23; core[m] = shift(core[m], 1); break;
      case Op.CPR: if (core[m] << 8 <= a << 8) next += q << 8 > core[m] << 8 ? 1 : 2; break;
      case Op.MEQ:
      case Op.MTH: {
        const register = op === Op.MEQ ? 1 : 2;
        const step = (instruction >> 15) & 7 || 8;
        let offset = index[register] - step;
        for (; offset >= 0; offset -= step) {
          const masked = q & core[add(m, offset, ADDRESS_MASK)];
          spent = (spent + SEARCH_STEP) | 0;
          if (op === Op.MEQ ? isEqual(a, masked) : a << 8 >= masked << 8) break;
        }
        index[register] = offset < 0 ? offset + ADDRESS_MASK : offset;
        if (offset >= 0) next++;
        break;
      }

      case Op.NOP: break;
      case Op.ENI: index[b] = m; break;
      case Op.ENA: a = m; break;
      case Op.ENQ: q = m; break;
      case Op.ENA_S: a = extend(m) | 0; break;
      case Op.ENQ_S: q = extend(m) | 0; break;
      case Op.ECHA: a = instruction & CHARACTER_ADDRESS_MASK; break;
      case Op.ECHA_S: a = ((instruction << 15) >> 15) & WORD_MASK; break;
      case Op.INI: if (b !== 0) index[b] = add(index[b], m, ADDRESS_MASK); break;
      case Op.INA: a = sum(a, m) | 0; break;
      case Op.INQ: q = sum(q, m) | 0; break;
      case Op.INA_S: a = sum(a, extend(m)) | 0; break;
      case Op.INQ_S: q = sum(q, extend(m)) | 0; break;
      case Op.XOI: if (b !== 0) index[b] ^= m; break;
      case Op.XOA: a ^= m; break;
      case Op.XOQ: q ^= m; break;
      case Op.XOA_S: a ^= extend(m); break;
      case Op.XOQ_S: q ^= extend(m); break;
      case Op.ANI: index[b] &= m; break;
      case Op.ANA: a &= m; break;
      case Op.ANQ: q &= m; break;
      case Op.ANA_S: a &= extend(m); break;
      case Op.ANQ_S: q &= extend(m); break;

      case Op.LDA: a = core[m]; break;
      case Op.LDQ: q = core[m]; break;
      case Op.LCA: a = core[m] ^ WORD_MASK; break;
      case Op.LDL: a = q & core[m]; break;
      case Op.LDAQ: a = core[m]; q = core[(m + 1) & ADDRESS_MASK]; break;
      case Op.LCAQ: a = core[m] ^ WORD_MASK; q = core[(m + 1) & ADDRESS_MASK] ^ WORD_MASK; break;
      case Op.LDI: if (b !== 0) index[b] = core[m] & ADDRESS_MASK; break;
      case Op.LACH: a = characterAt(core, characterAddress(instruction, 1)) | 0; break;
      case Op.LQCH: q = characterAt(core, characterAddress(instruction, 2)) | 0; break;
      case Op.STA: core[m] = a; break;
      case Op.STQ: core[m] = q; break;
      case Op.STAQ: core[m] = a; core[(m + 1) & ADDRESS_MASK] = q; break;
      case Op.SWA: core[m] = (core[m] & ~ADDRESS_MASK) | (a & ADDRESS_MASK); break;
      case Op.SCHA: core[m] = (core[m] & ~CHARACTER_ADDRESS_MASK) | (a & CHARACTER_ADDRESS_MASK); break;
      case Op.STI: core[m] = (core[m] & ~ADDRESS_MASK) | index[b]; break;
      case Op.SACH: storeCharacter(core, characterAddress(instruction, 2), a); break;
      case Op.SQCH: storeCharacter(core, characterAddress(instruction, 1), q); break;

      case Op.ADA: a = sum(a, core[m]) | 0; break;
      case Op.SBA: a = sum(a, core[m] ^ WORD_MASK) | 0; break;
      case Op.RAD: core[m] = sum(a, core[m]); break;
      case Op.SSA: a |= core[m]; break;
      case Op.SCA: a ^= core[m]; break;
      case Op.LPA: a &= core[m]; break;
      case Op.SHA: { const places = placesOf(m, b); a = shift(a, places) | 0; spent += shiftTime(places) | 0; break; }
      case Op.SHQ: { const places = placesOf(m, b); q = shift(q, places) | 0; spent += shiftTime(places) | 0; break; }
      case Op.TIA:
        if (m >> 12 === Transfer.copies) a = index[b];
        else if (m >> 12 === Transfer.adds) a = sum(a, b === 0 ? q : extend(index[b])) | 0; // AQA, AIA
        else break running;
        break;
      case Op.TAI:
        if (m >> 12 !== Transfer.copies && m >> 12 !== Transfer.adds) break running;
        if (b !== 0) index[b] = (m >> 12 === Transfer.copies ? a : add(a, extend(index[b]), WORD_MASK)) & ADDRESS_MASK; // TAI, IAI
        break;
      case Op.SHAQ: case Op.SCAQ: case Op.ADAQ: case Op.SBAQ: case Op.MUA: case Op.DVA:
        registers.a = a; registers.q = q;
        spent += obeyDouble(op, m, b) | 0;
        a = registers.a | 0; q = registers.q | 0;
        break;
      default: break running;
    }
      p = next & ADDRESS_MASK;
      time = (time + spent) | 0;
    }

    registers.p = p;
    registers.a = a;
    registers.q = q;
    burst.instructions = obeyed;
    burst.time = time;
  };
}
