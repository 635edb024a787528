/** The processor's registers and fault flags. */

/** As bits of a channel's internal status. */
export const FAULT = { exponent: 0o0400, overflow: 0o1000, divide: 0o2000, bcd: 0o4000 } as const;

export interface Registers {
  p: number;
  a: number;
  q: number;
  faults: number;
  /** Bit n is SELECT JUMP switch n. */
  jumpSwitches: number;
}

export const clearedRegisters = () => ({ p: 0, a: 0, q: 0, faults: 0 });
