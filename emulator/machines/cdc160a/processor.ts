/**
 * The instructions that need only storage, P and A. They run in bursts, on local variables.
 * Those that touch the bank controls, the channels or the console end a burst, and are obeyed by `Control`.
 */
import { DECODED } from '../../../isa/cdc160a/instructions.ts';
import { add, multiply, rotateLeft, shiftRight, subtract } from '../../../isa/cdc160a/word.ts';
import type { Registers } from './registers.ts';

export const CYCLES = Uint8Array.from(DECODED, (instruction) => instruction?.cycles ?? 1);

/** What the last burst did. */
export interface Burst {
  instructions: number;
  cycles: number;
}

/** Starts an instruction only while fewer than `mostCycles` and `most` have gone. Both must be 31-bit integers. */
export function runBurst(core: Uint16Array, registers: Registers, mostCycles: number, most: number, burst: Burst) {
  const r = registers.r << 12;
  const d = registers.d << 12;
  let i = registers.i << 12;
  let { p, a, z } = registers;
  const lastBank = (core.length >> 12) - 1;
  const cyclesOf = CYCLES;
  let cycles = 0;
  let obeyed = 0;

  running: for (; cycles < mostCycles && obeyed < most; obeyed++) {
    const word = core[r + p];
    const f = word >> 6;
    const e = word & 0o77;
    let next = add(p, 1);
    z = word;

    if (f >= 0o10 && f < 0o60) {
      let at: number;
      const mode = f & 3;
      if (mode === 0) at = d + e;
      else if (e !== 0) at = mode === 1 ? i + core[d + e] : r + (mode === 2 ? add(p, e) : subtract(p, e));
      else if (mode === 3) at = 0o7777;
      else {
        at = mode === 1 ? i + core[r + next] : r + next;
        next = add(next, 1);
      }
      z = core[at];
      // biome-ignore format: a line to an instruction
      switch (f >> 2) {
        case 0o02: a &= z; break; // LP, 10-13
        case 0o03: a ^= z; break; // SC, 14-17
        case 0o04: a = z; break; // LD, 20-23
        case 0o05: a = z ^ 0o7777; break; // LC, 24-27
        case 0o06: a = add(a, z); break; // AD, 30-33
        case 0o07: a = subtract(a, z); break; // SB, 34-37
        case 0o10: core[at] = z = a; break; // ST, 40-43
        case 0o11: core[at] = z = a = rotateLeft(z, 1); break; // SR, 44-47
        case 0o12: core[at] = z = a = add(a, z); break; // RA, 50-53
        default: core[at] = z = a = add(z, 1); // AO, 54-57
      }
    } else {
      // biome-ignore format: a line to an instruction
      switch (f) {
        case 0o00:
          if (e >> 3 === 2 && (e & 7) <= lastBank) i = (e & 7) << 12; // SIC
          else if (e === 0 || e > 7) break running; // all but NOP
          break;
        case 0o01:
          switch (e) {
            case 0o01: a = p; break; // PTA
            case 0o02: a = rotateLeft(a, 1); break; // LS1
            case 0o03: a = rotateLeft(a, 2); break; // LS2
            case 0o10: a = rotateLeft(a, 3); break; // LS3
            case 0o11: a = rotateLeft(a, 6); break; // LS6
            case 0o12: a = multiply(a, 10); break; // MUT
            case 0o13: a = multiply(a, 100); break; // MUH
            case 0o14: a = shiftRight(a, 1); break; // RS1
            case 0o15: a = shiftRight(a, 2); break; // RS2
            default: break running;
          }
          break;
        case 0o02: a &= e; break; // LPN
        case 0o03: a ^= e; break; // SCN
        case 0o04: a = e; break; // LDN
        case 0o05: a = e ^ 0o7777; break; // LCN
        case 0o06: a = add(a, e); break; // ADN
        case 0o07: a = subtract(a, e); break; // SBN
        case 0o60: if (a === 0) next = add(p, e); break; // ZJF
        case 0o61: if (a !== 0) next = add(p, e); break; // NZF
        case 0o62: if (a < 0o4000) next = add(p, e); break; // PJF
        case 0o63: if (a >= 0o4000) next = add(p, e); break; // NJF
        case 0o64: if (a === 0) next = subtract(p, e); break; // ZJB
        case 0o65: if (a !== 0) next = subtract(p, e); break; // NZB
        case 0o66: if (a < 0o4000) next = subtract(p, e); break; // PJB
        case 0o67: if (a >= 0o4000) next = subtract(p, e); break; // NJB
        case 0o70: next = core[d + e]; break; // JPI
        case 0o71:
          if (e !== 0) next = core[r + add(p, e)]; // JFI
          else { // JPR
            const entry = core[r + next];
            core[r + entry] = add(next, 1);
            next = add(entry, 1);
          }
          break;
        case 0o76: { // HWI
          if (e === 0 || e === 0o77) break running;
          const at = i + core[d + e];
          core[at] = z = (core[at] & 0o7700) | (a & 0o77);
          break;
        }
        default: break running;
      }
    }
    p = next;
    cycles += cyclesOf[word];
  }

  registers.p = p;
  registers.a = a;
  registers.z = z;
  registers.i = i >> 12;
  burst.instructions = obeyed;
  burst.cycles = cycles;
}
