/** Cards that Report takes, but that will come to nothing or spoil one another. */
import type { CardWarning } from '../../system.ts';
import { FIELD_KEYS } from './field-keys.ts';

/** A card's number in its deck, and its text. */
type Card = readonly [number, string];

/** What a card puts on one line: positions `from` up to `to`. */
interface Mark {
  readonly card: number;
  readonly line: string;
  readonly from: number;
  readonly to: number;
}

const FIELDS = new RegExp(`^(${FIELD_KEYS}|SOURCE|TERMS[13]?|WEIGHT|COUNT)$`);
const HEADING_ENDS = 42;
const TEXT_ENDS = 72;
const PAGE_DIGITS = 4;
const INQUIRY_DIGITS = 2;

const textOf = (card: string) => card.slice(0, card.startsWith('H,') ? HEADING_ENDS : TEXT_ENDS).trimEnd();

function unknownFields(card: string): Omit<CardWarning, 'card'>[] {
  const [opening] = /^([PBQ],\d+,\d+|G,\d+,\d+,\d+|S),/.exec(card) ?? [];
  const names = opening ? card.slice(opening.length, TEXT_ENDS).matchAll(/[^,/ ]+/g) : [];
  return [...names]
    .filter(([name]) => !FIELDS.test(name) || (name === 'COUNT' && opening === 'S,'))
    .map(({ 0: name, index }) => ({
      column: (opening?.length ?? 0) + index + 1,
      message: `Convert writes no text under ${name} unless its own cards add some, so this may print nothing.`,
    }));
}

function slipsIn(card: string): Omit<CardWarning, 'card'>[] {
  if (card.startsWith('H,') && card.slice(HEADING_ENDS, TEXT_ENDS).trim() !== '')
    return [{ column: HEADING_ENDS + 1, message: 'a heading line has 40 characters. The rest will not be read.' }];
  const early = card.startsWith('T,') ? card.slice(0, TEXT_ENDS).search(/\$[HNDP]\b.*\S/) : -1;
  if (early >= 0)
    return [{ column: early + 1, message: 'this will be printed as it stands, since it does not end the card.' }];
  return unknownFields(card);
}

/** The widths of the lines that a T card's last two characters stand for. */
function widthsOf(ending: string, request: readonly Card[]): number[] | undefined {
  if (ending === '$P') return [PAGE_DIGITS];
  if (!/^\$[HND]$/.test(ending)) return undefined;
  const widths = request.flatMap(([, text]) => (text[0] === ending[1] ? [text.length - 2] : []));
  return ending === '$N' && widths.length === 0 ? [INQUIRY_DIGITS] : widths;
}

function marksOf([card, text]: Card, request: readonly Card[]): Mark[] {
  const [kind, ...parts] = text.split(',');
  const [first, second, third] = parts.map(Number);
  const mark = (line: string, from: number, width: number) => ({ card, line, from, to: from + width });
  if (kind === 'C') return [mark('titles', first, parts.slice(1).join().length)];
  if (kind === 'L') return Number.isNaN(first) ? [] : [mark('titles', first, 1), mark('rules', first, 1)];
  if (kind === 'P' || kind === 'B') return [mark('entry', first, second)];
  if (kind === 'G')
    return Array.from({ length: third }, (_, cell) => mark('entry', first + cell * (second + 2), second));
  if (kind !== 'T') return [];
  const words = parts.slice(2).join();
  const widths = widthsOf(words.slice(-2), request)?.map((width) => words.length - 2 + width) ?? [words.length];
  return widths.map((width, down) => mark(`row ${first + down}`, second, width));
}

/** An entry's paragraphs stand one under another, so only a rule can cross them. */
const clash = (one: Mark, other: Mark) =>
  one.from < other.to &&
  other.from < one.to &&
  (one.line === other.line ? one.line !== 'entry' : [one.line, other.line].sort().join() === 'entry,rules');

function slipsInReport(format: readonly Card[], request: readonly Card[]): CardWarning[] {
  const marks = format.flatMap((card) => marksOf(card, request));
  const overlaps = format.flatMap(([card]) => {
    const own = marks.filter((mark) => mark.card === card);
    const under = marks.find((mark) => mark.card < card && own.some((each) => clash(each, mark)));
    return under ? [{ card, message: `this will be printed over what card ${under.card} prints.` }] : [];
  });
  const unshown = request
    .filter(([, [letter]]) => !format.some(([, text]) => text.startsWith('T,') && text.endsWith(`$${letter}`)))
    .map(([card, [letter]]) => ({
      card,
      message: `the format has no T card with $${letter}, so this will not be printed.`,
    }));
  return [...overlaps, ...unshown];
}

function idleCards(cards: readonly Card[]): CardWarning[] {
  const warnings: CardWarning[] = [];
  let [format, request]: Card[][] = [[], []];
  let [isUsed, hasReport] = [false, false];
  for (const [card, whole] of cards) {
    const text = textOf(whole);
    if (/^(F,|E,|R,A)/.test(text)) {
      if (format.length > 0 && !isUsed)
        warnings.push({
          card: format[0][0],
          message: 'this format will not be used, since the next report is not R,OWN.',
        });
      [format, isUsed] = [[], false];
    }
    if (/^[HND],/.test(text)) request.push([card, text]);
    else if (/^[FTCLPBG],/.test(text)) format.push([card, text]);
    else if (text.startsWith('R,')) {
      if (format.length > 0) warnings.push(...slipsInReport(format, request));
      [request, isUsed, hasReport] = [[], true, true];
    } else if (text.startsWith('E,')) {
      const late = request.map(([each]) => ({
        card: each,
        message: 'no R card follows, so this will not be printed.',
      }));
      // A deck of this card alone is the way to ask for none.
      return [
        ...warnings,
        ...(hasReport || card === 1 ? late : [{ card, message: 'no R card has asked for a report.' }]),
      ];
    }
  }
  return warnings;
}

/** Takes the cards that Report accepts. */
export function slipsInReportCards(cards: readonly Card[]): CardWarning[] {
  return [...cards.flatMap(([card, text]) => slipsIn(text).map((slip) => ({ card, ...slip }))), ...idleCards(cards)];
}
