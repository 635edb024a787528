/** What a period program will object to in a deck, said before the run. */
import type { Keypunch } from '../isa/characters/keypunch.ts';
import type { DeckKind } from '../programs/system.ts';
import { linesOfMedium } from '../tapes/formats/medium.ts';
import type { Medium } from '../tapes/media.ts';

export function deckWarnings(kind: DeckKind, medium: Medium, keypunch: Keypunch, file: string): string[] {
  return kind
    .check(linesOfMedium(medium, keypunch))
    .map(({ card, column, message }) => `${file}: card ${card}${column ? `, column ${column}` : ''}: ${message}`);
}
