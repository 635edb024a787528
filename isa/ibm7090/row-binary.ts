/**
 * A card as the 7090 sees it: 24 words, from row 9 left and right up to row 12, over columns 1 to 72.
 * Words are given as halves of 18 bits, the left first.
 */

export const IMAGE_WORDS = 24;
export const IMAGE_COLUMNS = 72;
const HALF_BITS = 18;
const HALVES_A_ROW = IMAGE_COLUMNS / HALF_BITS;

export function imageOfColumns(columns: Uint16Array): Int32Array {
  const halves = new Int32Array(2 * IMAGE_WORDS);
  for (let column = 0; column < IMAGE_COLUMNS; column++) {
    const bit = 1 << (HALF_BITS - 1 - (column % HALF_BITS));
    const quarter = Math.floor(column / HALF_BITS);
    for (let row = 0; columns[column] >> row; row++) {
      if (columns[column] & (1 << row)) halves[row * HALVES_A_ROW + quarter] |= bit;
    }
  }
  return halves;
}

/** Gives all 80 columns. Halves that are missing have no holes. */
export function columnsOfImage(halves: ArrayLike<number>): Uint16Array {
  const columns = new Uint16Array(80);
  for (let at = 0; at < Math.min(halves.length, 2 * IMAGE_WORDS); at++) {
    const last = ((at % HALVES_A_ROW) + 1) * HALF_BITS - 1;
    for (let bit = 0; halves[at] >> bit; bit++) {
      if (halves[at] & (1 << bit)) columns[last - bit] |= 1 << Math.floor(at / HALVES_A_ROW);
    }
  }
  return columns;
}

/** Six characters to a word, as on tape. */
export function charactersOfHalves(halves: ArrayLike<number>): Uint8Array {
  const codes = new Uint8Array(3 * halves.length);
  for (let at = 0; at < codes.length; at++) codes[at] = (halves[Math.floor(at / 3)] >> (12 - 6 * (at % 3))) & 0o77;
  return codes;
}
