/**
 * Card images of 160 bytes a card. We write SIMH's CBN: two frames a column, with odd parity, and the top bit set on a
 * card's first frame. We also read it bare of those bits, and BIN, which is a 16-bit word a column with the holes high.
 */
import { InputError } from '../../common/input-error.ts';
import { MOST_CARDS } from '../limits.ts';
import { CARD_COLUMNS, type Deck } from '../media.ts';
import { FRAMES } from '../parity.ts';
import { deckFrom } from './deck/source.ts';
import { tooManyCards } from './text-deck.ts';

export const CARD_BYTES = 2 * CARD_COLUMNS;
const CARD_MARK = 0o200;

const sixBitsEach = (first: number, second: number) => ((first & 0o77) << 6) | (second & 0o77);

const LAYOUTS = {
  cbn: {
    fits: (byte: number, at: number) => byte === (FRAMES.odd[byte & 0o77] | (at % CARD_BYTES === 0 ? CARD_MARK : 0)),
    column: sixBitsEach,
  },
  bare: { fits: (byte: number) => byte <= 0o77, column: sixBitsEach },
  bin: {
    fits: (byte: number, at: number) => at % 2 === 1 || (byte & 0o17) === 0,
    column: (first: number, second: number) => (second << 4) | (first >> 4),
  },
};

export type Layout = keyof typeof LAYOUTS;

/** How far the bytes can be a deck in this layout. */
export function fittingBytes(bytes: Uint8Array, layout: Layout): number {
  const { fits } = LAYOUTS[layout];
  let at = 0;
  while (at < bytes.length && fits(bytes[at], at)) at++;
  return at;
}

/** True of images that carry card marks, which might otherwise pass for text. */
export const hasCardMarks = (bytes: Uint8Array) => fittingBytes(bytes.subarray(0, CARD_BYTES), 'cbn') === CARD_BYTES;

export const isWholeImage = (bytes: Uint8Array, layout: Layout) =>
  bytes.length % CARD_BYTES === 0 && fittingBytes(bytes, layout) === bytes.length;

export function readColumnBinary(bytes: Uint8Array, file: string, layout: Layout = 'cbn'): Deck {
  const count = Math.floor(bytes.length / CARD_BYTES);
  if (count > MOST_CARDS) throw tooManyCards(file);
  const good = fittingBytes(bytes, layout);
  const place = `byte ${good} (card ${Math.floor(good / CARD_BYTES) + 1}, column ${((good % CARD_BYTES) >> 1) + 1})`;
  if (good < bytes.length) throw new InputError(`${file}: this is neither text nor a sound card image: see ${place}.`);
  if (good % CARD_BYTES !== 0) throw new InputError(`${file}: the card image is cut short at ${place}.`);
  const { column: holesOf } = LAYOUTS[layout];
  return deckFrom(count, file, (card, column) => {
    const at = card * CARD_BYTES + 2 * column;
    return holesOf(bytes[at], bytes[at + 1]);
  });
}

export function writeColumnBinary({ cards }: Deck): Uint8Array {
  const { odd } = FRAMES;
  const bytes = new Uint8Array(cards.length * CARD_BYTES);
  let at = 0;
  for (const card of cards) {
    for (let column = 0; column < card.length; column++) {
      bytes[at++] = odd[card[column] >> 6];
      bytes[at++] = odd[card[column] & 0o77];
    }
    bytes[at - CARD_BYTES] |= CARD_MARK;
  }
  return bytes;
}
