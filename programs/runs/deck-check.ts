/** What a period program will object to in a deck, said before the run. */
import type { Keypunch } from '../../isa/characters/keypunch.ts';
import { splitLines } from '../../tapes/formats/text.ts';
import { interpretCard } from '../../tapes/formats/text-deck.ts';
import type { Medium } from '../../tapes/media.ts';
import type { DeckKind } from '../system.ts';

export function linesOfMedium(medium: Medium, keypunch: Keypunch): string[] {
  if (medium.kind === 'deck') return medium.cards.map((card) => interpretCard(card, keypunch));
  return medium.kind === 'text' ? splitLines(medium.text) : [];
}

export function deckWarnings(kind: DeckKind, medium: Medium, keypunch: Keypunch, file: string): string[] {
  return kind
    .check(linesOfMedium(medium, keypunch))
    .map(({ card, column, message }) => `${file}: card ${card}${column ? `, column ${column}` : ''}: ${message}`);
}
