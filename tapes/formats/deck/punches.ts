/** Decks from an 029 keypunch, which the machines here, made for the 026, would misread. */
import { holes, type Keypunch } from '../../../isa/characters/keypunch.ts';
import { type Deck, deckOf } from '../../media.ts';

/** The five characters that the 029 moved: its holes for each, and what it prints for the 026's holes. */
const MOVED = [
  { character: '(', on029: holes(12, 5, 8), on026: holes(0, 4, 8), printedBy029: '%' },
  { character: ')', on029: holes(11, 5, 8), on026: holes(12, 4, 8), printedBy029: '<' },
  { character: '+', on029: holes(12, 6, 8), on026: holes(12), printedBy029: '&' },
  { character: '=', on029: holes(6, 8), on026: holes(3, 8), printedBy029: '#' },
  { character: "'", on029: holes(5, 8), on026: holes(4, 8), printedBy029: '@' },
];

/** A deck of characters alone, with the 029's parentheses or plus sign and none of the 026's. */
export function seemsPunchedOn029({ cards }: Deck, keypunch: Keypunch): boolean {
  const used = new Set<number>();
  for (const card of cards) for (const column of card) used.add(column);
  const telling = MOVED.slice(0, 3);
  return (
    [...used].every((column) => keypunch.characterOf(column) !== undefined) &&
    telling.some(({ on029 }) => used.has(on029)) &&
    !telling.some(({ on026 }) => used.has(on026))
  );
}

export function repunchedFrom029({ cards }: Deck, keypunch: Keypunch): Deck {
  const repunched = new Map(MOVED.map(({ character, on029 }) => [on029, keypunch.holesOf(character)]));
  return deckOf(cards.map((card) => card.map((column) => repunched.get(column) ?? column)));
}

/** A line that an 029 printed from an 026's holes, as the 026 would print it. */
export const as026 = (line: string) =>
  MOVED.reduce((text, each) => text.replaceAll(each.printedBy029, each.character), line);
