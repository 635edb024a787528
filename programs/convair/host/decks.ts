/** What each program will object to in its cards. For a spec deck the judge is Search itself, on a spare machine. */
import { NEVER } from '../../../emulator/core/time.ts';
import { machineType } from '../../../emulator/machines/cdc160a/index.ts';
import { Session } from '../../../emulator/operator/session.ts';
import { supplyOf } from '../../../emulator/operator/shelf.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import { assetSupply } from '../../assembly.ts';
import type { CardWarning, DeckKind } from '../../system.ts';
import { PROGRAMS } from './programs.ts';

const LINES_A_PAGE = 60;
const HEADING_LINES = 2;

/** By code, from 0000. */
export const SPEC_ERRORS = [
  'the card was misread',
  'columns 7-8 hold no limit code',
  'the accession series is not a letter, or differs at the two ends of the range',
  'there is no - between the low and the high limit',
  'there is no comma between accession ranges',
  'a range has an end of the wrong length, or runs from high to low',
  'there is no comma between items',
  'a corporate source code is not eight characters',
  'the card is not in the form for its type',
  'the search number is over 12',
  'the card is out of order, or a $ SEARCH or $ END card is missing',
  'an operator is not allowed here',
  'a weight is missing, or the terms have neither a weight card nor an equation',
  "the equation's parentheses do not match",
  'the equation holds a blank, or lacks its $',
  'there is no operator between a letter and (',
  'an operand has three or more letters',
  'the equation does not end with a letter or )',
  'an operator is followed by another, or by )',
  'there is nothing between ( and )',
  'a ) is followed by something other than an operator, ) or $',
  'the equation has a label that no term card gives',
  'the spec table is full',
];

function listingOf(cards: readonly string[]) {
  const program = assetSupply(machineType, PROGRAMS.search, PROGRAMS.search);
  const deck = punchDeck(
    cards.map((card) => card.replaceAll('□', ' ')),
    machineType.keypunch,
  );
  const session = new Session(
    machineType,
    {},
    new Map([
      ['program', program],
      ['cards', supplyOf(deck)],
    ]),
  );
  for (const medium of ['program', 'cards']) session.act({ type: 'mount', device: 'reader', medium });
  for (const action of machineType.boot.actions) session.act(action);
  session.machine.advance(NEVER);
  return session.machine.devices.get('printer')?.lines?.() ?? [];
}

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
  for (const { page, row, text } of listingOf(cards)) {
    const [, code] = /^\*\*\* SEARCH .. {2}ERROR (\d{4}) {2}PROBLEM NOT ACCEPTED$/.exec(text) ?? [];
    const card = page * LINES_A_PAGE + row - HEADING_LINES - warnings.length;
    if (code)
      warnings.push({ card, message: `error ${code}: ${SPEC_ERRORS[Number(code)]}. The inquiry will be dropped.` });
  }
  return [...warnings, ...checkEnding(cards, /^\$.EO/, '$ EOJ')];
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
      ...checkEnding(cards, /^E,/, 'E,'),
    ],
  },
  merge: {
    about: "Merge's SR card",
    check: (cards) => misfits(cards.slice(0, 1), /^\d{6}/, 'columns 1-6 are not all digits: Merge will halt at 2030.'),
  },
  report: {
    about: "Report's cards",
    check: (cards) => [
      ...misfits(
        cards,
        /^([HE],|R,A-[1345].(EA| {2}|0[1-9]|1[0-2]))/,
        'this is no H, R or E card, and will be ignored.',
      ),
      ...checkEnding(cards, /^E,/, 'E,'),
    ],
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
