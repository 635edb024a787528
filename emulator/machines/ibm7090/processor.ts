/**
 * The instructions that need only storage and the registers. They run in bursts.
 * Those that touch a channel, a mode or the console end a burst, and are obeyed by `Control`.
 */
import { instructionOf } from '../../../isa/ibm7090/instructions.ts';
import { Burst } from '../../core/burst.ts';
import * as fixedPoint from './fixed-point.ts';
import { DIVIDE_CHECK, floatingAdd, floatingDivide, floatingMultiply, floatingRound, SPILL } from './floating-point.ts';
import { AC_LEFT, ADDRESS, HALF, loadIndex, MAGNITUDE, type Registers, SIGN } from './registers.ts';
import * as shift from './shifts.ts';

// The numbers are dense, and the build writes them in, so the switch below becomes a jump table.
// biome-ignore format: a line to a family
enum Op {
  other,
  CLA, CLS, CAL, LDQ, STO, SLW, STZ, STQ, SLQ, STP, STD, STT, STA, STL, XCA, XCL,
  ADD, SUB, ADM, SBM, ACL, MPY, MPR, VLM, DVH, DVP, VDH, VDP,
  FAD, FSB, FAM, FSM, UFA, UFS, UAM, USM, FMP, UFM, FDH, FDP,
  ALS, ARS, LLS, LRS, LGL, LGR, RQL, CVR, CRQ, CAQ,
  ORA, ANA, ERA, ORS, ANS, CAS, LAS, ZET, NZT,
  TRA, TTR, TZE, TNZ, TPL, TMI, TQP, TOV, TNO, TQO, TLQ, TSX, TXI, TIX, TNX, TXH, TXL, STR, NOP,
  LXA, LXD, LAC, LDC, PAX, PDX, PAC, PDC, AXT, AXC, SXA, SXD, PXA, PXD,
  LDI, STI, OSI, RIS, IIS, OAI, RIA, IIA, PAI, PIA, SIR, RIR, IIR, SIL, RIL, IIL, RNT, RFT, LNT, LFT, ONT, OFT, TIO, TIF,
  PSE, MSE,
}

const FLOATING_TRAP = 0o10;

/** By bits S and 1-13, from the right: seven bits of operation, whether it is indirect, and its least cycles. */
function predecode(): Uint16Array {
  const table = new Uint16Array(0o40000);
  for (let code = 0; code < 0o10000; code++) {
    const { mnemonic, cycles = 0, form } = instructionOf(code) ?? {};
    const op = Op[mnemonic as keyof typeof Op] ?? Op.other;
    table.fill(op | (cycles << 8), 4 * code, 4 * code + 4);
    if (form === 'storage') table[4 * code + 3] = op | 0o200 | ((cycles + 1) << 8);
  }
  return table;
}

const PREDECODED = predecode();

export class Burst7090 extends Burst {
  /** Its last instruction was a transfer that was taken. */
  jumped = false;
  /** Its last instruction was a divide that halts, and could not be done. */
  divideHalt = false;
}

/** Gives the next address. */
function spilled(r: Registers, core: Int32Array, spill: number, next: number): number {
  if (!r.floatingTrap) {
    if (spill & SPILL.ac) r.overflow = true;
    if (spill & SPILL.mq) r.mqOverflow = true;
    return next;
  }
  core[0] = (core[0] & ~ADDRESS) | spill;
  core[1] = (core[1] & ~ADDRESS) | (next & ADDRESS);
  return FLOATING_TRAP;
}

/** The first instruction is taken from `first`, and obeyed as if it stood at the instruction counter. */
export type RunBurst = (mostCycles: number, first: number) => void;

export function createProcessor(
  core: Int32Array,
  x: Int32Array,
  r: Registers,
  burst: Burst7090,
  nullifiesIndex: boolean,
): RunBurst {
  const { add, addLogical, compare, divide, divideSteps, multiply, multiplySteps, round } = fixedPoint;
  const held = { core, x, predecoded: PREDECODED };
  /** Marks the next address as that of a transfer taken, which the transfer trap must know. */
  const JUMP = 0o200000;
  const STORE_TRAP = 2;

  return function runBurst(mostCycles, first) {
    const { core, x, predecoded } = held;
    const mask = r.addressMask & ADDRESS;
    /** The bits of an index register that a test or a store sees. */
    const seen = nullifiesIndex ? mask : ADDRESS;
    let ic = r.ic | 0;
    // It may be the word past the end of storage. Any mask tells V8 that doubling it cannot overflow.
    let from = first & 0o177777;
    let next = ic;
    let cycles = 0;
    let obeyed = 0;
    let limit = mostCycles | 0;
    burst.divideHalt = false;

    running: for (; cycles < limit; obeyed = (obeyed + 1) | 0) {
      const left = core[2 * from];
      const right = core[2 * from + 1];
      const kind = predecoded[left >> 4];
      const tag = right >> 15;
      let spent = kind >> 8;
      let y = (right - x[tag]) & mask;
      if (kind & 0o200) {
        const pointer = core[2 * y + 1];
        y = (pointer - x[pointer >> 15]) & mask;
      }
      const m = 2 * y;
      let spill = 0;
      next = (ic + 1) | 0;

      // biome-ignore format: a line to an instruction
      switch (kind & 0o177) {
      case Op.CLA: r.acSign = core[m] >> 17; r.acLeft = core[m] & MAGNITUDE; r.acRight = core[m + 1]; break;
      case Op.CLS: r.acSign = (core[m] >> 17) ^ 1; r.acLeft = core[m] & MAGNITUDE; r.acRight = core[m + 1]; break;
      case Op.CAL: r.acSign = 0; r.acLeft = core[m]; r.acRight = core[m + 1]; break;
      case Op.LDQ: r.mqLeft = core[m]; r.mqRight = core[m + 1]; break;
      case Op.STO: core[m] = (r.acSign << 17) | (r.acLeft & MAGNITUDE); core[m + 1] = r.acRight; break;
      case Op.SLW: core[m] = r.acLeft & HALF; core[m + 1] = r.acRight; break;
      case Op.STZ: core[m] = 0; core[m + 1] = 0; break;
      case Op.STQ: core[m] = r.mqLeft; core[m + 1] = r.mqRight; break;
      case Op.SLQ: core[m] = r.mqLeft; break;
      case Op.STP: core[m] = (core[m] & ADDRESS) | (r.acLeft & 0o700000); break;
      case Op.STD: core[m] = (core[m] & ~ADDRESS) | (r.acLeft & ADDRESS); break;
      case Op.STT: core[m + 1] = (core[m + 1] & ADDRESS) | (r.acRight & ~ADDRESS); break;
      case Op.STA: core[m + 1] = (core[m + 1] & ~ADDRESS) | (r.acRight & ADDRESS); break;
      case Op.STL: core[m + 1] = (core[m + 1] & ~ADDRESS) | (next & ADDRESS); break;
      case Op.XCA: exchange(r, (r.acSign << 17) | (r.acLeft & MAGNITUDE), r.mqLeft >> 17, r.mqLeft & MAGNITUDE); break;
      case Op.XCL: exchange(r, r.acLeft & HALF, 0, r.mqLeft); break;

      case Op.ADD: add(r, core[m], core[m + 1]); break;
      case Op.SUB: add(r, core[m] ^ SIGN, core[m + 1]); break;
      case Op.ADM: add(r, core[m] & MAGNITUDE, core[m + 1]); break;
      case Op.SBM: add(r, core[m] | SIGN, core[m + 1]); break;
      case Op.ACL: addLogical(r, core[m], core[m + 1]); break;
      case Op.MPY: spent += multiply(r, core[m], core[m + 1]) | 0; break;
      case Op.MPR: spent += multiply(r, core[m], core[m + 1]) | 0; round(r); break;
      case Op.VLM: multiplySteps(r, core[m], core[m + 1], left & 0o77); spent += ((left & 0o77) / 3) | 0; break;
      case Op.DVP: if (divide(r, core[m], core[m + 1])) spent += 11; break;
      case Op.DVH: if (divide(r, core[m], core[m + 1])) spent += 11; else { burst.divideHalt = true; limit = 0; } break;
      case Op.VDP: if (divideSteps(r, core[m], core[m + 1], left & 0o77)) spent += ((left & 0o77) / 3) | 0; break;
      case Op.VDH:
        if (divideSteps(r, core[m], core[m + 1], left & 0o77)) spent += ((left & 0o77) / 3) | 0;
        else { burst.divideHalt = true; limit = 0; }
        break;

      case Op.FAD: spill = floatingAdd(r, core[m], core[m + 1], true) | 0; break;
      case Op.FSB: spill = floatingAdd(r, core[m] ^ SIGN, core[m + 1], true) | 0; break;
      case Op.FAM: spill = floatingAdd(r, core[m] & MAGNITUDE, core[m + 1], true) | 0; break;
      case Op.FSM: spill = floatingAdd(r, core[m] | SIGN, core[m + 1], true) | 0; break;
      case Op.UFA: spill = floatingAdd(r, core[m], core[m + 1], false) | 0; break;
      case Op.UFS: spill = floatingAdd(r, core[m] ^ SIGN, core[m + 1], false) | 0; break;
      case Op.UAM: spill = floatingAdd(r, core[m] & MAGNITUDE, core[m + 1], false) | 0; break;
      case Op.USM: spill = floatingAdd(r, core[m] | SIGN, core[m + 1], false) | 0; break;
      case Op.FMP: spill = floatingMultiply(r, core[m], core[m + 1], true) | 0; spent += 9; break;
      case Op.UFM: spill = floatingMultiply(r, core[m], core[m + 1], false) | 0; spent += 9; break;
      case Op.FDP:
      case Op.FDH:
        spill = floatingDivide(r, core[m], core[m + 1]) | 0;
        if (spill !== DIVIDE_CHECK) spent += 10;
        else if ((kind & 0o177) === Op.FDH) { burst.divideHalt = true; limit = 0; }
        break;

      case Op.ALS: shift.shiftAcLeft(r, y & 0o377); spent += shift.SHIFT_CYCLES[y & 0o377]; break;
      case Op.ARS: shift.shiftAcRight(r, y & 0o377); spent += shift.SHIFT_CYCLES[y & 0o377]; break;
      case Op.LLS: shift.shiftBothLeft(r, y & 0o377, 17); r.acSign = r.mqLeft >> 17; spent += shift.SHIFT_CYCLES[y & 0o377]; break;
      case Op.LRS: shift.shiftBothRight(r, y & 0o377, 17); shift.copySignToMq(r); spent += shift.SHIFT_CYCLES[y & 0o377]; break;
      case Op.LGL: shift.shiftBothLeft(r, y & 0o377, 18); spent += shift.SHIFT_CYCLES[y & 0o377]; break;
      case Op.LGR: shift.shiftBothRight(r, y & 0o377, 18); spent += shift.SHIFT_CYCLES[y & 0o377]; break;
      case Op.RQL: shift.rotateMq(r, y & 0o377); spent += shift.SHIFT_CYCLES[y & 0o377]; break;
      case Op.CVR: loadIndex(x, tag & 1, shift.convertByAc(r, core, right & mask, left & 0o377)); spent += left & 0o377; break;
      case Op.CRQ: loadIndex(x, tag & 1, shift.convertByMq(r, core, right & mask, left & 0o377)); spent += left & 0o377; break;
      case Op.CAQ: loadIndex(x, tag & 1, shift.convertByAddition(r, core, right & mask, left & 0o377)); spent += left & 0o377; break;

      case Op.ORA: r.acLeft |= core[m]; r.acRight |= core[m + 1]; break;
      case Op.ANA: r.acSign = 0; r.acLeft &= core[m]; r.acRight &= core[m + 1]; break;
      case Op.ERA: r.acSign = 0; r.acLeft = (r.acLeft & HALF) ^ core[m]; r.acRight ^= core[m + 1]; break;
      case Op.ORS: core[m] |= r.acLeft & HALF; core[m + 1] |= r.acRight; break;
      case Op.ANS: core[m] &= r.acLeft; core[m + 1] &= r.acRight; break;
      case Op.CAS: { const order = compare(r, core[m], core[m + 1]); if (order <= 0) next += order === 0 ? 1 : 2; break; }
      case Op.LAS: { const order = r.acLeft - core[m] || r.acRight - core[m + 1]; if (order <= 0) next += order === 0 ? 1 : 2; break; }
      case Op.ZET: if (((core[m] & MAGNITUDE) | core[m + 1]) === 0) next++; break;
      case Op.NZT: if (((core[m] & MAGNITUDE) | core[m + 1]) !== 0) next++; break;

      case Op.TRA: case Op.TTR: next = y | JUMP; break;
      case Op.TZE: if ((r.acLeft | r.acRight) === 0) next = y | JUMP; break;
      case Op.TNZ: if ((r.acLeft | r.acRight) !== 0) next = y | JUMP; break;
      case Op.TPL: if (r.acSign === 0) next = y | JUMP; break;
      case Op.TMI: if (r.acSign !== 0) next = y | JUMP; break;
      case Op.TQP: if (r.mqLeft < SIGN) next = y | JUMP; break;
      case Op.TOV: if (r.overflow) next = y | JUMP; r.overflow = false; break;
      case Op.TNO: if (!r.overflow) next = y | JUMP; r.overflow = false; break;
      case Op.TQO: if (r.mqOverflow && !r.floatingTrap) { next = y | JUMP; r.mqOverflow = false; } break;
      case Op.TLQ: if (compare(r, r.mqLeft, r.mqRight) > 0) next = y | JUMP; break;
      case Op.TSX: loadIndex(x, tag, -ic & mask); next = (right & mask) | JUMP; break;
      case Op.TXI: loadIndex(x, tag, (x[tag] + left) & mask); next = (right & mask) | JUMP; break;
      case Op.TIX: if ((x[tag] & seen) > (left & mask)) { loadIndex(x, tag, (x[tag] & seen) - (left & mask)); next = (right & mask) | JUMP; } break;
      case Op.TNX: if ((x[tag] & seen) > (left & mask)) loadIndex(x, tag, (x[tag] & seen) - (left & mask)); else next = (right & mask) | JUMP; break;
      case Op.TXH: if ((x[tag] & seen) > (left & mask)) next = (right & mask) | JUMP; break;
      case Op.TXL: if ((x[tag] & seen) <= (left & mask)) next = (right & mask) | JUMP; break;
      case Op.STR: core[1] = (core[1] & ~ADDRESS) | (next & ADDRESS); next = STORE_TRAP; break;
      case Op.NOP: break;

      case Op.LXA: loadIndex(x, tag, core[2 * (right & mask) + 1] & mask); break;
      case Op.LXD: loadIndex(x, tag, core[2 * (right & mask)] & mask); break;
      case Op.LAC: loadIndex(x, tag, -core[2 * (right & mask) + 1] & mask); break;
      case Op.LDC: loadIndex(x, tag, -core[2 * (right & mask)] & mask); break;
      case Op.PAX: loadIndex(x, tag, r.acRight & mask); break;
      case Op.PDX: loadIndex(x, tag, r.acLeft & mask); break;
      case Op.PAC: loadIndex(x, tag, -r.acRight & mask); break;
      case Op.PDC: loadIndex(x, tag, -r.acLeft & mask); break;
      case Op.AXT: loadIndex(x, tag, right & mask); break;
      case Op.AXC: loadIndex(x, tag, -right & mask); break;
      // Reading several index registers at once leaves their OR in each.
      case Op.SXA: { const at = 2 * (right & mask) + 1; core[at] = (core[at] & ~ADDRESS) | (x[tag] & seen); loadIndex(x, tag, x[tag]); break; }
      case Op.SXD: { const at = 2 * (right & mask); core[at] = (core[at] & ~ADDRESS) | (x[tag] & seen); loadIndex(x, tag, x[tag]); break; }
      case Op.PXA: r.acSign = 0; r.acLeft = 0; r.acRight = x[tag] & seen; loadIndex(x, tag, x[tag]); break;
      case Op.PXD: r.acSign = 0; r.acLeft = x[tag] & seen; r.acRight = 0; loadIndex(x, tag, x[tag]); break;

      case Op.LDI: r.siLeft = core[m]; r.siRight = core[m + 1]; break;
      case Op.STI: core[m] = r.siLeft; core[m + 1] = r.siRight; break;
      case Op.OSI: r.siLeft |= core[m]; r.siRight |= core[m + 1]; break;
      case Op.RIS: r.siLeft &= ~core[m]; r.siRight &= ~core[m + 1]; break;
      case Op.IIS: r.siLeft ^= core[m]; r.siRight ^= core[m + 1]; break;
      case Op.OAI: r.siLeft |= r.acLeft & HALF; r.siRight |= r.acRight; break;
      case Op.RIA: r.siLeft &= ~r.acLeft; r.siRight &= ~r.acRight; break;
      case Op.IIA: r.siLeft ^= r.acLeft & HALF; r.siRight ^= r.acRight; break;
      case Op.PAI: r.siLeft = r.acLeft & HALF; r.siRight = r.acRight; break;
      case Op.PIA: r.acSign = 0; r.acLeft = r.siLeft; r.acRight = r.siRight; break;
      case Op.SIR: r.siRight |= right; break;
      case Op.RIR: r.siRight &= ~right; break;
      case Op.IIR: r.siRight ^= right; break;
      case Op.SIL: r.siLeft |= right; break;
      case Op.RIL: r.siLeft &= ~right; break;
      case Op.IIL: r.siLeft ^= right; break;
      case Op.RNT: if ((right & ~r.siRight) === 0) next++; break;
      case Op.RFT: if ((right & r.siRight) === 0) next++; break;
      case Op.LNT: if ((right & ~r.siLeft) === 0) next++; break;
      case Op.LFT: if ((right & r.siLeft) === 0) next++; break;
      case Op.ONT: if (((core[m] & ~r.siLeft) | (core[m + 1] & ~r.siRight)) === 0) next++; break;
      case Op.OFT: if (((core[m] & r.siLeft) | (core[m + 1] & r.siRight)) === 0) next++; break;
      case Op.TIO: if (((r.acLeft & HALF & ~r.siLeft) | (r.acRight & ~r.siRight)) === 0) next = y | JUMP; break;
      case Op.TIF: if (((r.acLeft & r.siLeft) | (r.acRight & r.siRight)) === 0) next = y | JUMP; break;

      case Op.PSE:
        if (y === 0) { r.acLeft = 0; r.acRight = 0; } // CLM
        else if (y === 1) next += r.acRight & 1; // LBT
        else if (y === 2) r.acSign ^= 1; // CHS
        else if (y === 3) r.acSign = 0; // SSP
        else if (y === 6) { r.acLeft ^= AC_LEFT; r.acRight ^= HALF; } // COM
        else if (y === 0o10) round(r); // RND
        else if (y === 0o11) spill = floatingRound(r) | 0; // FRN
        else break running;
        break;
      case Op.MSE:
        if (y === 1) next += (r.acLeft & SIGN) >> 17; // PBT
        else if (y === 3) r.acSign = 1; // SSM
        else break running;
        break;
      default: break running;
    }
      if (spill > 0) next = spilled(r, core, spill, next) | 0;
      from = ic = next & mask;
      cycles = (cycles + spent) | 0;
    }

    r.ic = ic;
    burst.instructions = obeyed;
    burst.time = cycles;
    burst.jumped = next >= JUMP;
  };
}

/** Swaps the right halves of the accumulator and the MQ, and gives them these left halves. */
function exchange(r: Registers, mqLeft: number, acSign: number, acLeft: number): void {
  const { acRight } = r;
  r.acSign = acSign;
  r.acLeft = acLeft;
  r.acRight = r.mqRight;
  r.mqLeft = mqLeft;
  r.mqRight = acRight;
}
