/** A deck file of any kind, recognised by its content. */
import { InputError } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { holes, type Keypunch } from '../../isa/characters/keypunch.ts';
import { MOST_CARDS, MOST_PRINTED_LINES } from '../limits.ts';
import { type Deck, deckOf } from '../media.ts';
import { hasCardMarks, readColumnBinary } from './column-binary.ts';
import { looksLikeText, plainTypography, readText, refuseLongLines, splitLines } from './text.ts';
import { punchDeck, tooManyCards } from './text-deck.ts';

export const PUNCHES = ['026', '029'] as const;

export interface DeckOptions {
  /** The machine's own. */
  readonly keypunch: Keypunch;
  /** The keypunch that the deck came from. Without it, an image is judged by its holes, and text is taken as it reads. */
  readonly punch?: (typeof PUNCHES)[number];
  warn?(message: string): void;
}

/** The five characters that the 029 moved: its holes for each, and what it prints for the 026's holes. */
const MOVED = [
  { character: '(', on029: holes(12, 5, 8), on026: holes(0, 4, 8), printedBy029: '%' },
  { character: ')', on029: holes(11, 5, 8), on026: holes(12, 4, 8), printedBy029: '<' },
  { character: '+', on029: holes(12, 6, 8), on026: holes(12), printedBy029: '&' },
  { character: '=', on029: holes(6, 8), on026: holes(3, 8), printedBy029: '#' },
  { character: "'", on029: holes(5, 8), on026: holes(4, 8), printedBy029: '@' },
];

/** A deck of characters alone, with the 029's parentheses or plus sign and none of the 026's. */
function seemsPunchedOn029({ cards }: Deck, keypunch: Keypunch): boolean {
  const used = new Set<number>();
  for (const card of cards) for (const column of card) used.add(column);
  const telling = MOVED.slice(0, 3);
  return (
    [...used].every((column) => keypunch.characterOf(column) !== undefined) &&
    telling.some(({ on029 }) => used.has(on029)) &&
    !telling.some(({ on026 }) => used.has(on026))
  );
}

function readImage(bytes: Uint8Array, file: string, { keypunch, punch, warn }: DeckOptions): Deck {
  const deck = readColumnBinary(bytes, file);
  if (punch === '026' || (punch === undefined && !seemsPunchedOn029(deck, keypunch))) return deck;
  warn?.(`${file}: read as punched on an 029, so ( ) + = and ' were punched again for the ${keypunch.name}.`);
  const repunched = new Map(MOVED.map(({ character, on029 }) => [on029, keypunch.holesOf(character)]));
  return deckOf(deck.cards.map((card) => card.map((column) => repunched.get(column) ?? column)));
}

/** Text as a keypunch operator would read it, a line to a card. */
export function readTypedLines(
  kind: 'deck' | 'text',
  bytes: Uint8Array,
  file: string,
  warn?: (message: string) => void,
): string[] {
  const tooManyLines = () => new InputError(`${file}: a text holds at most ${grouped(MOST_PRINTED_LINES)} lines.`);
  const limit =
    kind === 'deck'
      ? { count: MOST_CARDS, refusal: () => tooManyCards(file) }
      : { count: MOST_PRINTED_LINES, refusal: tooManyLines };
  const text = readText(bytes, file, warn, limit);
  refuseLongLines(text, file);
  const typed = splitLines(text);
  const lines = typed.map((line) => (/^[ -~]*$/.test(line) ? line : plainTypography(line.replaceAll('\f', ''))));
  const first = lines.findIndex((line, index) => line !== typed[index]);
  if (first >= 0) warn?.(`${file}: from line ${first + 1}, typeset quotes, dashes and blanks were made plain.`);
  return lines;
}

export function readDeck(bytes: Uint8Array, file: string, options: DeckOptions): Deck {
  if (hasCardMarks(bytes) || !looksLikeText(bytes)) return readImage(bytes, file, options);
  const lines = readTypedLines('deck', bytes, file, options.warn);
  const as026 = (line: string) =>
    MOVED.reduce((text, each) => text.replaceAll(each.printedBy029, each.character), line);
  return punchDeck(options.punch === '029' ? lines.map(as026) : lines, options.keypunch, file);
}
