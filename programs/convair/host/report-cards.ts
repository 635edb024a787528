/** What is wrong with Report's cards. The judge is Report itself; the rest are slips that it cannot see. */
import { TAPE_MARK, tapeOf } from '../../../tapes/media.ts';
import type { CardWarning } from '../../system.ts';
import { slipsInReportCards } from './report-slips.ts';
import { listingOf } from './spare-machine.ts';

/** By Report's own numbers, from 1. */
const ERRORS = [
  'columns 1-2 are not a letter that Report knows and a comma',
  'the format is none of A-1 to A-5 and OWN',
  'a number is missing or out of range. An inquiry has two digits, and each number of an O card four',
  'it goes past the width of its column or of the page, or lies over the paragraph before',
  'a field has no name, or more than six characters, or is not one that an index holds',
  'it is out of order, or a card that it needs was ignored: a format is an F card, then any S card, then P or G cards, and B follows P',
  'there are too many such cards',
  'there is something here that the card should not have, such as a blank in a list, or $H, $N or $D in the foot',
];

/** Report counts cards in one word. */
const COUNTED_CARDS = 4095;

/** Reads the line that Report prints under a card that it has ignored. */
export function refusalIn(line: string): Required<CardWarning> | undefined {
  const [, error, card, column] = /^ERROR (\d) CARD (\d{4}) COLUMN (\d{4})$/.exec(line)?.map(Number) ?? [];
  return error ? { card, column, message: ERRORS[error - 1] } : undefined;
}

function refusals(cards: readonly string[]): CardWarning[] {
  let lastCard = 0;
  return listingOf('report', cards, tapeOf([TAPE_MARK])).flatMap(({ text }, index, lines) => {
    const refusal = lines[index - 1]?.text.startsWith('*** CARD IGNORED') ? refusalIn(text) : undefined;
    if (!refusal) return [];
    lastCard = refusal.card + COUNTED_CARDS * Math.ceil((lastCard + 1 - refusal.card) / COUNTED_CARDS);
    const blank = /^[^HND],([^ ]*,)? +\S/.test(cards[lastCard - 1]) ? 'no blank may follow a comma; as it is, ' : '';
    return [{ ...refusal, card: lastCard, message: `${blank}${refusal.message}. The card will be ignored.` }];
  });
}

export function faultsInReportCards(cards: readonly string[]): CardWarning[] {
  const refused = refusals(cards);
  const isRefused = new Set(refused.map(({ card }) => card));
  const taken = cards.flatMap((text, index) => (isRefused.has(index + 1) ? [] : [[index + 1, text] as const]));
  return [...refused, ...slipsInReportCards(taken)].sort((one, other) => one.card - other.card);
}
