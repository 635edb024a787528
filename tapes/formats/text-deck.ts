/** A deck as text, a line to a card. */

import { InputError } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { describeHoles, type Keypunch } from '../../isa/characters/keypunch.ts';
import { MOST_CARDS } from '../limits.ts';
import { CARD_COLUMNS, type Card, type Deck, deckOf } from '../media.ts';

const TAB_STOP = 8;
const MOST_FAULTS_LISTED = 20;
const LONGEST_QUOTATION = 40;
/** Stands for a column whose holes are no character. */
const UNPRINTABLE = '□';

function expandTabs(line: string): string {
  const [first, ...rest] = line.split('\t');
  return rest.reduce((left, piece) => left + ' '.repeat(TAB_STOP - (left.length % TAB_STOP)) + piece, first);
}

export const tooManyCards = (file: string) =>
  new InputError(`${file}: a deck holds at most ${grouped(MOST_CARDS)} cards.`);

/** Lower case is punched as upper, and tabs stop every 8 columns. Throws an InputError that lists what cannot be punched. */
export function punchDeck(lines: readonly string[], keypunch: Keypunch, file = 'deck'): Deck {
  if (lines.length > MOST_CARDS) throw tooManyCards(file);
  const faults: string[] = [];
  const columns = new Uint16Array(lines.length * CARD_COLUMNS);
  const cards = lines.map((line, index) => {
    const card = columns.subarray(index * CARD_COLUMNS, (index + 1) * CARD_COLUMNS);
    const text = expandTabs(line.trimEnd().slice(0, CARD_COLUMNS + LONGEST_QUOTATION));
    const fault = (column: number, what: string) =>
      faults.push(`${file}: card ${index + 1}, column ${column + 1}: ${what}`);
    for (let column = 0; column < Math.min(text.length, CARD_COLUMNS); column++) {
      const holes = keypunch.holesOf(text[column]) ?? keypunch.holesOf(text[column].toUpperCase());
      if (holes !== undefined) card[column] = holes;
      else if (faults.length <= MOST_FAULTS_LISTED) {
        const character = String.fromCodePoint(text.codePointAt(column) ?? 0);
        fault(column, `the ${keypunch.name} keypunch has no ${JSON.stringify(character)}.`);
        column += character.length - 1;
      }
    }
    if (text.length > CARD_COLUMNS && faults.length <= MOST_FAULTS_LISTED) {
      fault(
        CARD_COLUMNS,
        `a card ends at column 80, and "${text.slice(CARD_COLUMNS, CARD_COLUMNS + LONGEST_QUOTATION)}" lies past it.`,
      );
    }
    return card;
  });
  if (faults.length > MOST_FAULTS_LISTED) faults.splice(MOST_FAULTS_LISTED, faults.length, `${file}: and more.`);
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  return deckOf(cards);
}

/** All 80 columns, as the keypunch would print them along the top. */
export function interpretCard(card: Card, keypunch: Keypunch): string {
  return keypunch.textOf(card, UNPRINTABLE);
}

/** Where a deck first has holes that are no character, in words. Undefined if it can be written as text. */
export function firstUnprintable({ cards }: Deck, keypunch: Keypunch): string | undefined {
  for (const [index, card] of cards.entries()) {
    const column = card.findIndex((holes) => keypunch.characterOf(holes) === undefined);
    if (column >= 0) return `card ${index + 1}, column ${column + 1} (holes ${describeHoles(card[column])})`;
  }
  return undefined;
}

export function deckText({ cards }: Deck, keypunch: Keypunch): string {
  return cards.map((card) => `${interpretCard(card, keypunch).trimEnd()}\n`).join('');
}
