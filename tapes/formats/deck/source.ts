/** What the readers of decks share. */
import { MOST_CARDS } from '../../limits.ts';
import { CARD_COLUMNS, type Deck, deckOf } from '../../media.ts';
import { tooManyCards } from '../text-deck.ts';

export interface DeckSource {
  readonly file: string;
  /** Warns, in a message that starts with the file's name. */
  note(message: string): void;
}

/** A deck of so many cards, with the holes that `holesAt` gives. Both its arguments count from 0. */
export function deckFrom(count: number, file: string, holesAt: (card: number, column: number) => number): Deck {
  if (count > MOST_CARDS) throw tooManyCards(file);
  const columns = new Uint16Array(count * CARD_COLUMNS);
  return deckOf(
    Array.from({ length: count }, (_, index) => {
      const card = columns.subarray(index * CARD_COLUMNS, (index + 1) * CARD_COLUMNS);
      for (let column = 0; column < CARD_COLUMNS; column++) card[column] = holesAt(index, column);
      return card;
    }),
  );
}

/** "card 4", or "card 4 and 2 more". The cards count from 0. */
export const someCards = (cards: readonly number[]) =>
  `card ${cards[0] + 1}${cards.length > 1 ? ` and ${cards.length - 1} more` : ''}`;
