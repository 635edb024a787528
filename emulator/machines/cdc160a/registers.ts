/** The 160-A's programmer-visible state, apart from storage and the channels. */

export interface Registers {
  /** The address of the instruction in hand. */
  p: number;
  a: number;
  /** The last word to or from storage. */
  z: number;
  /** The relative, direct, indirect and buffer bank controls. */
  r: number;
  d: number;
  i: number;
  b: number;
}

export const clearedRegisters = (): Registers => ({ p: 0, a: 0, z: 0, r: 0, d: 0, i: 0, b: 0 });
