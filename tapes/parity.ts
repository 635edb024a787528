/** The seventh track. Binary records have odd parity and BCD records even. */

export type Parity = 'odd' | 'even';

export const PARITY_BIT = 0o100;

const EVEN_FRAMES = Uint8Array.from({ length: 64 }, (_, code) => {
  const ones = code.toString(2).replaceAll('0', '').length;
  return ones % 2 === 1 ? code | PARITY_BIT : code;
});

/** The frame that carries each six-bit code. */
export const FRAMES: Readonly<Record<Parity, Uint8Array>> = {
  even: EVEN_FRAMES,
  odd: EVEN_FRAMES.map((frame) => frame ^ PARITY_BIT),
};

export function withParity(codes: ArrayLike<number>, parity: Parity): Uint8Array {
  const table = FRAMES[parity];
  const frames = new Uint8Array(codes.length);
  for (let index = 0; index < codes.length; index++) frames[index] = table[codes[index] & 0o77];
  return frames;
}

/** Many images leave the parity track out. A record with no parity bit at all is taken to be one of those: "absent". */
export function parityOf(frames: Uint8Array): Parity | 'absent' | 'mixed' {
  let anyBits = 0;
  let anyOdd = 0;
  let allOdd = PARITY_BIT;
  for (let index = 0; index < frames.length; index++) {
    const frame = frames[index];
    const odd = frame ^ EVEN_FRAMES[frame & 0o77];
    anyBits |= frame;
    anyOdd |= odd;
    allOdd &= odd;
  }
  if (!(anyBits & PARITY_BIT)) return 'absent';
  if (allOdd) return 'odd';
  return anyOdd & PARITY_BIT ? 'mixed' : 'even';
}
