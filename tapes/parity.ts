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

export const isEven = (frame: number) => frame === EVEN_FRAMES[frame & 0o77];

export function withParity(codes: ArrayLike<number>, parity: Parity): Uint8Array {
  const table = FRAMES[parity];
  const frames = new Uint8Array(codes.length);
  for (let index = 0; index < codes.length; index++) frames[index] = table[codes[index] & 0o77];
  return frames;
}

const [ODD, EVEN] = [1, 2];

/** For each byte: which parity it has, and its parity bit. */
const TRAITS = Uint8Array.from(
  { length: 256 },
  (_, frame) => (frame & PARITY_BIT) | ((frame ^ EVEN_FRAMES[frame & 0o77]) & PARITY_BIT ? ODD : EVEN),
);

/** Many images leave the parity track out. A record with no parity bit at all is taken to be one of those: "absent". */
export function parityOf(frames: Uint8Array): Parity | 'absent' | 'mixed' {
  const traits = TRAITS;
  let seen = 0;
  for (let index = 0; index < frames.length; index++) seen |= traits[frames[index]];
  if (!(seen & PARITY_BIT)) return 'absent';
  if (!(seen & EVEN)) return 'odd';
  return seen & ODD ? 'mixed' : 'even';
}
