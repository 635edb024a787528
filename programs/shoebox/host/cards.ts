/** SHOEBOX's cards: setting an element on them, and checking a person's own. */
import type { CardWarning } from '../../system.ts';

const TEXT_COLUMNS = 72;
const CATEGORIES = ['IM', 'I', 'T', 'AP', 'AC', 'P', 'C', 'CB', 'K', 'V'];
/** The category of the card that has the file's name and date. */
const NAME = 'N';
/** As MOSTLINES in program/items.asm. */
export const MOST_LINES = 150;

/** An element, with three blanks between its sub-elements. Lines turn at blanks, or inside a word longer than a card. */
export function elementCards(tag: string, parts: readonly string[], category: string): string[] {
  const lines: string[] = [];
  let left = parts.length > 0 ? `${tag}  ${parts.join('   ')}` : '';
  while (left !== '') {
    const [taken, text, gap] = /^(.{0,71}\S)( +|$)/.exec(left) ?? [
      left.slice(0, TEXT_COLUMNS),
      left.slice(0, TEXT_COLUMNS),
      '',
    ];
    left = left.slice(taken.length);
    const continues = category === 'IM' && lines.length > 0;
    lines.push(`${text.padEnd(TEXT_COLUMNS)}${left === '' ? 5 : gap.length}${continues ? 'I' : category}`);
  }
  return lines;
}

export const LAST_CARD = `${' '.repeat(TEXT_COLUMNS)}5V`;

export function checkFile(cards: readonly string[]): CardWarning[] {
  const warnings: CardWarning[] = [];
  let [open, hasItems] = [false, false];
  for (const [index, text] of cards.entries()) {
    const warn = (column: number, message: string) => warnings.push({ card: index + 1, column, message });
    const category = text.slice(73, 75).trimEnd();
    if (text.trim() === '') continue;
    if (category === NAME) {
      if (hasItems) warn(74, "the file's name must come before its first item. The card will be left out.");
      continue;
    }
    if (!CATEGORIES.includes(category)) {
      warn(74, `the category must be one of ${CATEGORIES.join(', ')}. The card will be left out.`);
      continue;
    }
    if (!'01235'.includes(text[TEXT_COLUMNS]))
      warn(73, 'the ending code must be 0, 1, 2, 3 or 5. It will be taken as 5.');
    if (text.slice(75).trim() !== '') warn(76, 'SHOEBOX does not keep columns 76-80.');
    if (category === 'IM' && open) warn(74, 'the item before this one has no V line.');
    if (category !== 'IM' && !open) warn(74, 'its item has no IM line. The card will be left out.');
    else [open, hasItems] = [category !== 'V', true];
  }
  return open ? [...warnings, { card: cards.length, message: 'the last item has no V line.' }] : warnings;
}

export interface Item {
  readonly code: string;
  /** By category, each with its lines run together as their ending codes say. */
  readonly elements: ReadonlyMap<string, string>;
}

export function itemsOn(cards: readonly string[]): Item[] {
  const items: { code: string; elements: Map<string, string> }[] = [];
  for (const card of cards) {
    const category = card.slice(73, 75).trimEnd();
    if (category === 'IM')
      items.push({
        code: card
          .replace(/^(.{0,5}:)? */, '')
          .slice(0, 11)
          .trimEnd(),
        elements: new Map(),
      });
    const line = card.slice(0, TEXT_COLUMNS).trimEnd() + ' '.repeat(Number(card[TEXT_COLUMNS]) || 0);
    const elements = items.at(-1)?.elements;
    elements?.set(category, (elements.get(category) ?? '') + line);
  }
  return items;
}

/** The partitions of an element, without its tag. */
export const partsOf = (element = '') => element.replace(/^[^:]{0,8}: +/, '').split(/ {3,}/);
