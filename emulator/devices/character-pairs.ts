/** Control Data's equipment carries two characters in 12 bits, the high one first. A last odd one is followed by zero. */

/** Fills `pairs` from `first` on, as far as it or the characters go. */
export function packPairsInto(pairs: Uint16Array, first: number, characters: Uint8Array): void {
  const whole = Math.min(pairs.length - first, characters.length >> 1);
  for (let at = 0; at < whole; at++) {
    pairs[first + at] = ((characters[2 * at] & 0o77) << 6) | (characters[2 * at + 1] & 0o77);
  }
  if (characters.length > 2 * whole && first + whole < pairs.length) {
    pairs[first + whole] = (characters[2 * whole] & 0o77) << 6;
  }
}

export function packPairs(characters: Uint8Array, most = characters.length): Uint16Array {
  const pairs = new Uint16Array(Math.min(most, (characters.length + 1) >> 1));
  packPairsInto(pairs, 0, characters);
  return pairs;
}

export function unpackPairs(pairs: Uint16Array, length = 2 * pairs.length): Uint8Array {
  const characters = new Uint8Array(length);
  for (let at = 0; at < pairs.length; at++) {
    characters[2 * at] = (pairs[at] >> 6) & 0o77;
    characters[2 * at + 1] = pairs[at] & 0o77;
  }
  return characters;
}
