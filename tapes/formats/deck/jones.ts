/**
 * Douglas Jones's card files: "H80", then for each card three bytes that describe its stock, each with the top bit set,
 * and its columns, two to three bytes. "H82" also has the columns 0 and 81, which no reader reads.
 */
import { InputError } from '../../../common/input-error.ts';
import { CARD_COLUMNS, type Deck } from '../../media.ts';
import { type DeckSource, deckFrom, someCards } from './source.ts';

const NAME_BYTES = 3;
const STOCK_BYTES = 3;

const nameOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, NAME_BYTES));
const hasStockAt = (bytes: Uint8Array, at: number) => (bytes[at] & bytes[at + 1] & bytes[at + 2]) >= 0x80;

export const seemsJones = (bytes: Uint8Array) =>
  /^H(8[02]|5[13])$/.test(nameOf(bytes)) && hasStockAt(bytes, NAME_BYTES);

export function readJones(bytes: Uint8Array, { file, note }: DeckSource): Deck {
  const name = nameOf(bytes);
  if (/^H5[13]$/.test(name))
    throw new InputError(`${file}: this is an ${name} deck of 51-column cards. Give them as text, a line to a card.`);
  if (!/^H8[02]$/.test(name)) throw new InputError(`${file}: byte 0 does not begin "H80" or "H82".`);
  const margin = name === 'H82' ? 1 : 0;
  const cardBytes = STOCK_BYTES + (3 * (CARD_COLUMNS + 2 * margin)) / 2;
  const startOf = (card: number) => NAME_BYTES + card * cardBytes;
  const holesAt = (card: number, column: number) => {
    const at = startOf(card) + STOCK_BYTES + ((3 * column) >> 1);
    return (((bytes[at] << 8) | bytes[at + 1]) >> (column % 2 === 0 ? 4 : 0)) & 0o7777;
  };
  const count = Math.ceil((bytes.length - NAME_BYTES) / cardBytes);
  const deck = deckFrom(count, file, (card, column) => holesAt(card, column + margin));
  const cards = [...deck.cards.keys()];
  const damaged = cards.find((card) => !hasStockAt(bytes, startOf(card)) || startOf(card + 1) > bytes.length);
  if (damaged !== undefined) {
    const place = `byte ${startOf(damaged)} (card ${damaged + 1})`;
    throw new InputError(`${file}: this ${name} deck is damaged or cut short at ${place}.`);
  }
  const wide = cards.filter((card) => margin > 0 && holesAt(card, 0) + holesAt(card, CARD_COLUMNS + 1) > 0);
  if (wide.length > 0) note(`${someCards(wide)}: the holes in columns 0 and 81 are not read.`);
  return deck;
}
