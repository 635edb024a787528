/** A deck file of any kind, and a text to be typed. */
import { InputError } from '../../common/input-error.ts';
import { counted, grouped } from '../../common/numbers.ts';
import type { Keypunch } from '../../isa/characters/keypunch.ts';
import { MOST_CARDS, MOST_PRINTED_LINES } from '../limits.ts';
import { CARD_COLUMNS, type Deck } from '../media.ts';
import { isWholeImage, readColumnBinary } from './column-binary.ts';
import { fromEbcdic } from './deck/ebcdic.ts';
import { fixedRecords, mayBeFixed, seemsFixed } from './deck/fixed.ts';
import { readJones } from './deck/jones.ts';
import { readMarked } from './deck/marked.ts';
import type { DeckFormat } from './deck/names.ts';
import { as026, repunchedFrom029, seemsPunchedOn029 } from './deck/punches.ts';
import { recogniseDeck } from './deck/recognise.ts';
import type { DeckSource } from './deck/source.ts';
import { punchWithTildes } from './deck/tilde.ts';
import { refuseForeign } from './refuse-foreign.ts';
import { FIRST_FRAME } from './tape/p7b.ts';
import { plainTypography, readText, refuseLongLines, splitLines } from './text.ts';
import { punchDeck, tooManyCards } from './text-deck.ts';

export const PUNCHES = ['026', '029'] as const;

export interface DeckOptions {
  /** The machine's own. */
  readonly keypunch: Keypunch;
  /** The keypunch that the deck came from. Without it, an image is judged by its holes, and text is taken as it reads. */
  readonly punch?: (typeof PUNCHES)[number];
  /** Overrules recognition. */
  readonly format?: DeckFormat;
  warn?(message: string): void;
}

const sourceOf = (file: string, warn: DeckOptions['warn']): DeckSource => ({
  file,
  note: (message) => warn?.(`${file}: ${message}`),
});

function linesOf(text: string, file: string): string[] {
  refuseLongLines(text, file);
  return splitLines(text);
}

/** As a keypunch operator would read them. */
function madePlain(typed: readonly string[], { note }: DeckSource): string[] {
  const lines = typed.map((line) => (/^[ -~]*$/.test(line) ? line : plainTypography(line.replaceAll('\f', ''))));
  const first = lines.findIndex((line, index) => line !== typed[index]);
  if (first >= 0) note(`from line ${first + 1}, typeset quotes, dashes and blanks were made plain.`);
  return lines;
}

export function readTypedLines(bytes: Uint8Array, file: string, warn?: DeckOptions['warn']): string[] {
  refuseForeign('text', bytes, file);
  const refusal = () => new InputError(`${file}: a text holds at most ${grouped(MOST_PRINTED_LINES)} lines.`);
  const text = readText(bytes, file, warn, { count: MOST_PRINTED_LINES, refusal });
  return madePlain(linesOf(text, file), sourceOf(file, warn));
}

function readTextDeck(bytes: Uint8Array, format: DeckFormat, source: DeckSource, options: DeckOptions): Deck {
  const { file, note } = source;
  const { keypunch, punch, warn } = options;
  const isEbcdic = format === 'ebcdic';
  const limit = { count: MOST_CARDS, refusal: () => tooManyCards(file) };
  const text = readText(isEbcdic ? fromEbcdic(bytes, file) : bytes, file, warn, limit);
  const isGuess = !options.format && !isEbcdic && seemsFixed(text);
  const isFixed = isGuess || format === 'fixed' || (isEbcdic && !text.trimEnd().includes('\n'));
  const plain = madePlain(isFixed ? fixedRecords(text, source) : linesOf(text, file), source);
  const lines = punch === '029' ? plain.map(as026) : plain;
  if (isGuess)
    note(
      `it has no line ends between cards, and was read as ${counted(lines.length, 'record')} of ${CARD_COLUMNS} characters.`,
    );
  if (isEbcdic && !punch && text.includes('%') && text.includes('<') && !/[()]/.test(text))
    note('it has % and < and no parentheses. If they stand for ( and ), give --punch 029.');
  try {
    return format === 'plain' ? punchDeck(lines, keypunch, file) : punchWithTildes(lines, keypunch, source);
  } catch (error) {
    if (!(error instanceof InputError) || isFixed || options.format || !mayBeFixed(text)) throw error;
    throw new InputError(`${error.message}\n${file}: if it is records of 80 characters, give --deck-format fixed.`);
  }
}

function readImage(bytes: Uint8Array, format: DeckFormat, source: DeckSource, isNamed: boolean): Deck {
  if (format === 'h80') return readJones(bytes, source);
  if (format === 'bin') return readColumnBinary(bytes, source.file, 'bin');
  if (format === 'cbn' && isWholeImage(bytes, 'cbn')) return readColumnBinary(bytes, source.file);
  if (format === 'bcd' || bytes[0] >= FIRST_FRAME) return readMarked(bytes, source, isNamed);
  return readColumnBinary(bytes, source.file, 'bare');
}

export function readDeck(bytes: Uint8Array, file: string, options: DeckOptions): Deck {
  const { keypunch, punch } = options;
  const source = sourceOf(file, options.warn);
  const format = options.format ?? recogniseDeck(bytes, keypunch, source);
  if (['text', 'plain', 'fixed', 'ebcdic'].includes(format)) return readTextDeck(bytes, format, source, options);
  const deck = readImage(bytes, format, source, options.format !== undefined);
  if (punch === '026' || (punch === undefined && !seemsPunchedOn029(deck, keypunch))) return deck;
  source.note(`read as punched on an 029, so ( ) + = and ' were punched again for the ${keypunch.name}.`);
  return repunchedFrom029(deck, keypunch);
}
