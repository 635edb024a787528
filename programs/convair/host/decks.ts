/** What each program will object to in its cards. For a spec deck the judge is Search itself, on a spare machine. */
import type { CardWarning, DeckKind } from '../../system.ts';
import { slipsInConvertCards, slipsInMergeCards, slipsInSpecs } from './card-slips.ts';
import { SPEC_ERRORS } from './error-codes.ts';
import { faultsInReportCards } from './report-cards.ts';
import { listingOf } from './spare-machine.ts';
import { faultsInCorrections } from './update-cards.ts';

const LINES_A_PAGE = 60;
const HEADING_LINES = 2;

function checkEnding(cards: readonly string[], endCard: RegExp, name: string): CardWarning[] {
  const end = cards.findIndex((card) => endCard.test(card));
  if (end < 0)
    return [{ card: cards.length + 1, message: `there is no ${name} card, so the program will wait for more.` }];
  const after = cards.findIndex((card, index) => index > end && card.trim() !== '');
  return after < 0 ? [] : [{ card: after + 1, message: `this follows the ${name} card, and will not be read.` }];
}

/** Search lists each card, and prints a refusal on the line after. */
function checkSpecs(cards: readonly string[]): CardWarning[] {
  const warnings: CardWarning[] = [];
  for (const { page, row, text } of listingOf('search', cards)) {
    const [, code] = /^\*\*\* SEARCH .. {2}ERROR (\d{4}) {2}PROBLEM NOT ACCEPTED$/.exec(text) ?? [];
    const card = page * LINES_A_PAGE + row - HEADING_LINES - warnings.length;
    if (code)
      warnings.push({ card, message: `error ${code}: ${SPEC_ERRORS[Number(code)]}. The inquiry will be dropped.` });
  }
  return [...warnings, ...slipsInSpecs(cards), ...checkEnding(cards, /^\$.EO/, '$ EOJ')].sort(
    (a, b) => a.card - b.card,
  );
}

function misfits(cards: readonly string[], form: RegExp, message: string): CardWarning[] {
  return cards.flatMap((card, index) => (form.test(card) ? [] : [{ card: index + 1, column: 1, message }]));
}

export const DECKS: Readonly<Record<string, DeckKind>> = {
  search: { about: "Search's spec deck", check: checkSpecs },
  convert: {
    about: "Convert's parameter cards",
    check: (cards) => [
      ...misfits(cards, /^([IDLE],|A,\d{6})/, 'this is no I, D, L or E card, nor an A card with six digits.'),
      ...(cards.some((card) => /^A,\d{6}/.test(card))
        ? []
        : [{ card: 1, message: 'there is no A card: Convert will halt at 2504.' }]),
      ...slipsInConvertCards(cards),
      ...checkEnding(cards, /^E,/, 'E,'),
    ],
  },
  merge: {
    about: "Merge's SR card",
    check: (cards) => [
      ...misfits(cards.slice(0, 1), /^\d{6}/, 'columns 1-6 are not all digits: Merge will halt at 2030.'),
      ...slipsInMergeCards(cards),
    ],
  },
  update: {
    about: "Update's correction cards",
    check: (cards) => [...faultsInCorrections(cards), ...checkEnding(cards, /^E,/, 'E,')],
  },
  report: {
    about: "Report's cards",
    check: (cards) => [...faultsInReportCards(cards), ...checkEnding(cards, /^E,/, 'E,')],
  },
  changes: {
    about: 'change cards for the loader',
    check: (cards) =>
      misfits(
        cards,
        /^ *([0-7]{1,5}( +[0-7]{1,4})*)? *$/,
        'a change card holds only an octal address and octal words.',
      ),
  },
};
