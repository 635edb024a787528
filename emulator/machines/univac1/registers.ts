/** Where each register lies in `Storage`, after word 999. This file imports nothing, so that the build writes them in. */

export const A = 1000;
export const X = A + 1;
export const L = X + 1;
export const F = L + 1;
export const CR = F + 1;
/** Of two words, ten and sixty. */
export const V = CR + 1;
export const Y = V + 2;
export const I = Y + 10;
/** Always zero. */
export const NOUGHT = I + 60;

/** Where the arithmetic registers' characters start. */
export const RA = 12 * A;
export const RX = 12 * X;
export const RL = 12 * L;
export const RF = 12 * F;

/** By their names on the panel. */
export const REGISTERS: Readonly<Record<string, number>> = { a: A, x: X, l: L, f: F, cr: CR };
