/** Parts a text that holds a list, by the separator that its column uses throughout the file. */
import { countIn } from '../text.ts';

/** How many of a column's texts show each habit. */
export interface Habits {
  semicolons: number;
  bars: number;
  /** Of those with no semicolon. */
  lines: number;
  /** Of those with no other separator. */
  commas: number;
  /** Of those with another separator, where the commas must belong to the items. */
  innerCommas: number;
  /** Whether a citation has had several items without any separator: a tag that repeats, or a JSON list. */
  isItemised: boolean;
}

/** The separators that are worth telling a person of. */
export type Guess = 'commas' | 'bars';

const OPENING = '([{';
const CLOSING = ')]}';
/** Not the comma of 2,4-D or N,N-dimethyl. */
const COMMA = /(?!(?<=\d),\d|(?<=\b[A-Z]'?),[A-Z]'?[-,]),/g;
const INVERTED_HEADING = /^\s*\*?\p{Lu}[^,]*, \p{Lu}[^,]*$/u;
const QUOTED_ITEM = /'((?:[^'\\]|\\.){0,1000})'|"((?:[^"\\]|\\.){0,1000})"/g;

/** A separator within brackets parts nothing, unless the brackets do not pair. `separator` is global. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  if (!/[([{]/.test(text)) return text.split(separator);
  const parts: string[] = [];
  let [start, at, depth] = [0, 0, 0];
  const passTo = (end: number) => {
    for (; at < end; at++) {
      if (OPENING.includes(text[at])) depth++;
      else if (CLOSING.includes(text[at])) depth = Math.max(0, depth - 1);
    }
  };
  for (const match of text.matchAll(separator)) {
    passTo(match.index);
    if (depth > 0) continue;
    parts.push(text.slice(start, at));
    start = at + match[0].length;
  }
  passTo(text.length);
  return depth > 0 ? text.split(separator) : [...parts, text.slice(start)];
}

/** The items of ['a', 'b'], as Python and JSON write a list into a cell, or of R's c("a", "b"). */
export function listLiteral(text: string): string[] | undefined {
  if (!/^(\[|c\()\s*['"\]]/.test(text)) return undefined;
  const items: string[] = [];
  const rest = text.replace(QUOTED_ITEM, (_, single?: string, double?: string) => {
    items.push(
      (single ?? double ?? '')
        .replace(/\\u([\da-f]{4})/gi, (_escape, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
        .replace(/\\(['"\\/])/g, '$1'),
    );
    return '';
  });
  return /^(\[|c\()[\s,]*[\])]$/.test(rest) ? items : undefined;
}

/** Adds a text to its column's habits, and gives the most items that it could hold. */
export function noteHabits(text: string, habits: Habits): number {
  const [semicolons, bars, breaks, commas] = [';', '|', '\n', ','].map((mark) => countIn(text, mark));
  const hasSemicolon = semicolons > 0 && (!text.includes('&') || text.replace(/&#?\w{1,30};/g, '').includes(';'));
  const hasLines = breaks > 0 && !hasSemicolon && !isWrapped(text.trim());
  if (hasSemicolon) habits.semicolons++;
  if (bars > 0) habits.bars++;
  if (hasLines) habits.lines++;
  if (commas > 0) habits[hasSemicolon || bars > 0 || hasLines ? 'innerCommas' : 'commas']++;
  return 1 + Math.max(semicolons + bars + breaks, commas);
}

/** Whether the line breaks in a text merely fold a list that is parted by commas. */
function isWrapped(text: string): boolean {
  const commas = countIn(text, ',');
  return /, ?\n/.test(text) || commas > 2 * countIn(text, '\n') || (commas > 0 && /\n[ \t]/.test(text));
}

/** Parts a text at anything but commas, or gives nothing if it has no such separator. */
export function splitPlainly(text: string, habits: Habits, guessed?: (guess: Guess) => void): string[] | undefined {
  if (habits.bars > habits.semicolons && text.includes('|')) {
    guessed?.('bars');
    return text.split('|');
  }
  if (text.includes(';')) return splitOutsideBrackets(text, habits.lines > habits.semicolons ? /[;\n]/g : /;/g);
  const isFolded = habits.semicolons > habits.lines && /\n[ \t]/.test(text);
  return text.includes('\n') && !isFolded && !isWrapped(text) ? text.split('\n') : undefined;
}

/** What a format leads one to expect of a comma among terms. */
export type CommaCustom = 'parts terms' | 'none' | 'inverts headings';

/**
 * Parts a text that has no other separator at its commas, if the column's habits say so. Two parts may be one
 * inverted heading; many, in a citation's only text, are a list in any file.
 */
export function splitAtCommas(text: string, habits: Habits, custom: CommaCustom, isAlone: boolean): string[] {
  const parts = text.includes(',') ? splitOutsideBrackets(text, COMMA) : [text];
  if (parts.length === 1) return parts;
  const others = habits.semicolons + habits.bars + habits.lines;
  if (habits.isItemised) {
    const isList = /\p{L}{2},\p{L}{2}/u.test(text) || (parts.length > 4 && !text.includes(', and '));
    return isAlone && isList ? parts : [text];
  }
  if (parts.length > 2) return parts;
  if (custom === 'parts terms') return habits.innerCommas === 0 || habits.commas > others ? parts : [text];
  if (custom === 'inverts headings' && INVERTED_HEADING.test(text)) return [text];
  return habits.commas > 3 * others ? parts : [text];
}
