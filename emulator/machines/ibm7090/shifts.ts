/** Shifts and converts. A shift goes at most 12 places at a time, which keeps each half within 32 bits. */
import { AC_LEFT, ADDRESS, HALF, MAGNITUDE, type Registers, SIGN } from './registers.ts';

const STRIDE = 12;

/** The cycles beyond the least, by the count. */
export const SHIFT_CYCLES = Uint8Array.from({ length: 256 }, (_, count) => Math.max(0, Math.ceil((count - 16) / 12)));

/** `incoming` fills the places at the right. A one that moves into P is an overflow. */
function acLeftBy(r: Registers, places: number, incoming: number): void {
  if ((r.acLeft & MAGNITUDE) >> (17 - places)) r.overflow = true;
  r.acLeft = ((r.acLeft << places) | (r.acRight >> (18 - places))) & AC_LEFT;
  r.acRight = ((r.acRight << places) | incoming) & HALF;
}

/** Gives the bits that fall off. */
function acRightBy(r: Registers, places: number): number {
  const outgoing = r.acRight & ((1 << places) - 1);
  r.acRight = ((r.acLeft << (18 - places)) | (r.acRight >> places)) & HALF;
  r.acLeft >>= places;
  return outgoing;
}

export function shiftAcLeft(r: Registers, count: number): void {
  for (let left = count; left > 0; left -= STRIDE) acLeftBy(r, Math.min(left, STRIDE), 0);
}

export function shiftAcRight(r: Registers, count: number): void {
  for (let left = count; left > 0; left -= STRIDE) acRightBy(r, Math.min(left, STRIDE));
}

/** `width` is how many bits of the MQ's left half take part: 18 for a logical shift, and 17 for a long one. */
export function shiftBothLeft(r: Registers, count: number, width: number): void {
  const mask = (1 << width) - 1;
  for (let left = count; left > 0; left -= STRIDE) {
    const places = Math.min(left, STRIDE);
    acLeftBy(r, places, (r.mqLeft & mask) >> (width - places));
    r.mqLeft = (r.mqLeft & ~mask) | (((r.mqLeft << places) | (r.mqRight >> (18 - places))) & mask);
    r.mqRight = (r.mqRight << places) & HALF;
  }
}

export function shiftBothRight(r: Registers, count: number, width: number): void {
  const mask = (1 << width) - 1;
  for (let left = count; left > 0; left -= STRIDE) {
    const places = Math.min(left, STRIDE);
    r.mqRight = ((r.mqLeft << (18 - places)) | (r.mqRight >> places)) & HALF;
    r.mqLeft = (r.mqLeft & ~mask) | (acRightBy(r, places) << (width - places)) | ((r.mqLeft & mask) >> places);
  }
}

export function rotateMq(r: Registers, count: number): void {
  for (let left = count; left > 0; left -= STRIDE) {
    const places = Math.min(left, STRIDE);
    const { mqLeft, mqRight } = r;
    r.mqLeft = ((mqLeft << places) | (mqRight >> (18 - places))) & HALF;
    r.mqRight = ((mqRight << places) | (mqLeft >> (18 - places))) & HALF;
  }
}

/** CVR. Like the two below, it gives the address of the last table. */
export function convertByAc(r: Registers, core: Int32Array, table: number, count: number): number {
  let base = table;
  for (let step = 0; step < count; step++) {
    const at = 2 * ((base + acRightBy(r, 6)) & ADDRESS);
    r.acLeft |= core[at] & 0o770000;
    base = core[at + 1] & ADDRESS;
  }
  return base;
}

/** CRQ. */
export function convertByMq(r: Registers, core: Int32Array, table: number, count: number): number {
  let base = table;
  for (let step = 0; step < count; step++) {
    const at = 2 * ((base + (r.mqLeft >> 12)) & ADDRESS);
    r.mqLeft = ((r.mqLeft << 6) | (r.mqRight >> 12)) & HALF;
    r.mqRight = ((r.mqRight << 6) | (core[at] >> 12)) & HALF;
    base = core[at + 1] & ADDRESS;
  }
  return base;
}

/** CAQ. */
export function convertByAddition(r: Registers, core: Int32Array, table: number, count: number): number {
  let base = table;
  for (let step = 0; step < count; step++) {
    const character = r.mqLeft >> 12;
    const at = 2 * ((base + character) & ADDRESS);
    r.mqLeft = ((r.mqLeft << 6) | (r.mqRight >> 12)) & HALF;
    r.mqRight = ((r.mqRight << 6) | character) & HALF;
    const low = r.acRight + core[at + 1];
    r.acLeft = (r.acLeft + core[at] + (low >> 18)) & AC_LEFT;
    r.acRight = low & HALF;
    base = core[at + 1] & ADDRESS;
  }
  return base;
}

export function copySignToMq(r: Registers): void {
  r.mqLeft = (r.mqLeft & MAGNITUDE) | (r.acSign ? SIGN : 0);
}
