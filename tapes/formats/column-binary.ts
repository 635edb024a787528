/**
 * Card images of 160 bytes a card. We write SIMH's CBN: two frames a column, with odd parity, and the top bit set on a
 * card's first frame. We also read it without those bits, and BIN, which is a 16-bit word a column with the holes high.
 */
import { InputError } from '../../common/input-error.ts';
import { MOST_CARDS } from '../limits.ts';
import { CARD_COLUMNS, type Deck, deckOf } from '../media.ts';
import { FRAMES } from '../parity.ts';
import { tooManyCards } from './text-deck.ts';

const CARD_BYTES = 2 * CARD_COLUMNS;
const CARD_MARK = 0o200;

const LAYOUTS = [
  {
    fits: (byte: number, at: number) => byte === (FRAMES.odd[byte & 0o77] | (at % CARD_BYTES === 0 ? CARD_MARK : 0)),
    column: (first: number, second: number) => ((first & 0o77) << 6) | (second & 0o77),
  },
  { fits: (byte: number) => byte <= 0o77, column: (first: number, second: number) => (first << 6) | second },
  {
    fits: (byte: number, at: number) => at % 2 === 1 || (byte & 0o17) === 0,
    column: (first: number, second: number) => (second << 4) | (first >> 4),
  },
];

function fittingBytes(bytes: Uint8Array, { fits }: (typeof LAYOUTS)[number]): number {
  let at = 0;
  while (at < bytes.length && fits(bytes[at], at)) at++;
  return at;
}

/** True of whole images that carry card marks, which might otherwise pass for text. */
export function hasCardMarks(bytes: Uint8Array): boolean {
  return bytes.length >= CARD_BYTES && fittingBytes(bytes.subarray(0, CARD_BYTES), LAYOUTS[0]) === CARD_BYTES;
}

export function readColumnBinary(bytes: Uint8Array, file: string): Deck {
  const count = Math.floor(bytes.length / CARD_BYTES);
  if (count > MOST_CARDS) throw tooManyCards(file);
  const fitting = LAYOUTS.map((layout) => fittingBytes(bytes, layout));
  const good = Math.max(...fitting);
  const place = `byte ${good} (card ${Math.floor(good / CARD_BYTES) + 1}, column ${((good % CARD_BYTES) >> 1) + 1})`;
  if (good < bytes.length) throw new InputError(`${file}: this is neither text nor a sound card image: see ${place}.`);
  if (good % CARD_BYTES !== 0) throw new InputError(`${file}: the card image is cut short at ${place}.`);
  const { column } = LAYOUTS[fitting.indexOf(good)];
  const columns = new Uint16Array(count * CARD_COLUMNS);
  for (let at = 0; at < columns.length; at++) columns[at] = column(bytes[2 * at], bytes[2 * at + 1]);
  return deckOf(
    Array.from({ length: count }, (_, card) => columns.subarray(card * CARD_COLUMNS, (card + 1) * CARD_COLUMNS)),
  );
}

export function writeColumnBinary({ cards }: Deck): Uint8Array {
  const bytes = new Uint8Array(cards.length * CARD_BYTES);
  let at = 0;
  for (const card of cards) {
    for (const holes of card) {
      bytes[at++] = FRAMES.odd[holes >> 6];
      bytes[at++] = FRAMES.odd[holes & 0o77];
    }
    bytes[at - CARD_BYTES] |= CARD_MARK;
  }
  return bytes;
}
