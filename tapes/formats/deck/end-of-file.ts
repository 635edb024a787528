/** SIMH's decks can hold an end-of-file signal, which is no card. A reader here gives that signal only as it runs out. */
import { holes } from '../../../isa/characters/keypunch.ts';
import { type Deck, deckOf } from '../../media.ts';
import { type DeckSource, someCards } from './source.ts';

/** The card that stands for an end of file in IBM's and CDC's own decks. */
export const FILE_CARD = holes(7, 8);

/** `signals` are the deck's blank cards that stand in their places. One that comes last is left out. */
export function settleSignals({ cards }: Deck, signals: readonly number[], what: string, { note }: DeckSource): Deck {
  const isLast = signals.at(-1) === cards.length - 1;
  const within = isLast ? signals.slice(0, -1) : signals;
  for (const card of within) cards[card][0] = FILE_CARD;
  const meaning = `${what} is SIMH's end-of-file signal`;
  if (within.length > 0)
    note(`${someCards(within)}: ${meaning}, which a deck cannot hold. A 7-8 end-of-file card stands there instead.`);
  if (isLast) note(`card ${cards.length}: ${meaning}, and was left out, since the deck ends there.`);
  return deckOf(isLast ? cards.slice(0, -1) : cards);
}
