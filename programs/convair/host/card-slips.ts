/** Slips that a program lets pass without a word, but that break the report's rules or lose part of a card. */
import type { CardWarning } from '../../system.ts';

const DATA_COLUMN = 13;
const LAST_COLUMN = 72;

/** Section 3.8, by limit code. */
const MOST_ON_A_CARD: Readonly<Record<string, readonly [number, string]>> = {
  '01': [2, 'ranges'],
  '02': [2, 'ranges'],
  '04': [3, 'ranges'],
  '08': [5, 'codes'],
};
const HEAVIEST = 4095;

type Slip = Omit<CardWarning, 'card'>;

/** Anything in these columns, which count from 1. */
function unread(card: string, first: number, last: number, program = 'Search'): Slip[] {
  const at = card.slice(first - 1, last).search(/\S/);
  return at < 0 ? [] : [{ column: first + at, message: `${program} does not read this column on such a card.` }];
}

function crowding(code: string, data: string): Slip[] {
  const commas = Array.from(data.matchAll(/,/g), ({ index }) => DATA_COLUMN + index);
  const [most, items] = MOST_ON_A_CARD[code] ?? [];
  if (commas.length >= most) {
    const message = `there are ${commas.length + 1} ${items}, and the report allows ${most} on a card. Our Search takes them all.`;
    return [{ column: commas[most - 1] + 1, message }];
  }
  // An author's name has a comma of its own, and a second before JR.
  const second = code === '11' ? commas[2] : ['09', '10'].includes(code) ? commas[0] : undefined;
  return second ? [{ column: second, message: 'a card takes one item, so all of this is looked for as one.' }] : [];
}

function slipsOnLimitCard(card: string): Slip[] {
  const code = card.slice(6, 8);
  const data = card.slice(DATA_COLUMN - 1, LAST_COLUMN);
  if (['00', '15'].includes(code)) return [];
  const isTerm = code === '40';
  const equationEnd = code[0] === '5' ? data.indexOf('$') : -1;
  const isLate = ['09', '10', '11', '40'].includes(code) && /^ +\S/.test(data.slice(0, 48));
  return [
    ...unread(card, 1, 6),
    ...(isTerm ? [] : unread(card, 9, 12)),
    ...(isLate ? [{ column: DATA_COLUMN, message: 'the text begins with a blank, which is looked for too.' }] : []),
    ...crowding(code, data),
    ...(isTerm || code[0] === '5'
      ? unread(card, equationEnd < 0 ? 62 : DATA_COLUMN + equationEnd + 1, LAST_COLUMN)
      : []),
  ];
}

export function slipsInSpecs(cards: readonly string[]): CardWarning[] {
  let weight = 0;
  return cards.flatMap((card, index) => {
    if (card.startsWith('$')) weight = 0;
    if (!/^[^$].{5}\d\d/.test(card)) return [];
    const slips = slipsOnLimitCard(card);
    const before = weight;
    if (card.slice(6, 8) === '40') weight += Number(card.slice(10, 12)) || 0;
    if (before <= HEAVIEST && weight > HEAVIEST)
      slips.push({ column: 11, message: `the weights add up to over ${HEAVIEST}, where a citation's weight stops.` });
    return slips.map((slip) => ({ card: index + 1, ...slip }));
  });
}

function slipsOnConvertCard(card: string): Slip[] {
  if (/^A,\d{6}/.test(card)) return unread(card, 9, 9, 'Convert');
  if (card.startsWith('D,')) {
    return [
      ...(card.startsWith('D,0K') ? [] : [{ column: 3, message: 'the key does not begin with a zero and K.' }]),
      ...(/^(\d\d| *)$/.test(card.slice(10, 12))
        ? unread(card, 13, 13, 'Convert')
        : [{ column: 11, message: 'the year is not two digits, so Convert will ignore the card.' }]),
    ];
  }
  const buckets = card.startsWith('L,')
    ? card
        .slice(2, 74)
        .trimEnd()
        .matchAll(/.{1,8}/g)
    : [];
  return Array.from(buckets).flatMap(({ 0: bucket, index }) =>
    /^([013]K|[03]C)/.test(bucket)
      ? []
      : [{ column: index + 3, message: 'this bucket has no flag such as 0K or 3C, and will spoil every record.' }],
  );
}

export function slipsInConvertCards(cards: readonly string[]): CardWarning[] {
  return cards.flatMap((card, index) => slipsOnConvertCard(card).map((slip) => ({ card: index + 1, ...slip })));
}

export function slipsInMergeCards(cards: readonly string[]): CardWarning[] {
  const second = cards.findIndex((card, index) => index > 0 && card.trim() !== '');
  return [
    ...(/^\d{6}/.test(cards[0] ?? '') ? unread(cards[0], 7, 7, 'Merge') : []).map((slip) => ({ card: 1, ...slip })),
    ...(second < 0 ? [] : [{ card: second + 1, message: 'Merge reads only one card.' }]),
  ];
}
