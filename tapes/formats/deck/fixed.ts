/** Text in records of 80 characters, with no line ends between them. */
import { InputError } from '../../../common/input-error.ts';
import { MOST_CARDS } from '../../limits.ts';
import { CARD_COLUMNS } from '../../media.ts';
import { tooManyCards } from '../text-deck.ts';
import type { DeckSource } from './source.ts';

/** So many records' worth with no line end at all was hardly typed as one line. */
const TELLING_RECORDS = 4;

/** Without what an editor may add after the last record: line ends, and blanks that fill no record. */
function bodyOf(text: string): string {
  const filled = text.trimEnd().length;
  const lineEnd = text.indexOf('\n', filled);
  const end = lineEnd < 0 ? text.length : lineEnd;
  const wholeRecords = end - (end % CARD_COLUMNS);
  return text.slice(0, wholeRecords >= filled ? wholeRecords : end);
}

/** A text that is a single line, of two cards' length or more. */
export function mayBeFixed(text: string): boolean {
  const body = bodyOf(text);
  return body.length >= 2 * CARD_COLUMNS && !body.includes('\n');
}

/** Records show by the blanks that fill them out, or by a serial number at the end of each. */
export function seemsFixed(text: string): boolean {
  const body = bodyOf(text);
  if (!mayBeFixed(text) || body.length % CARD_COLUMNS !== 0) return false;
  const isEnded = text.includes('\n');
  if (isEnded && body.trimEnd().length <= CARD_COLUMNS) return false;
  if (!isEnded && body.length >= TELLING_RECORDS * CARD_COLUMNS) return true;
  let areNumbered = true;
  for (let end = CARD_COLUMNS; end <= body.length; end += CARD_COLUMNS) {
    const ending = body.slice(end - 2, end);
    if (ending === '  ') return true;
    areNumbered &&= /\d\d/.test(ending);
  }
  return areNumbered;
}

export function fixedRecords(text: string, { file, note }: DeckSource): string[] {
  const body = bodyOf(text);
  const lineEnd = body.indexOf('\n');
  if (lineEnd >= 0) {
    const place = `card ${Math.floor(lineEnd / CARD_COLUMNS) + 1}, column ${(lineEnd % CARD_COLUMNS) + 1}`;
    throw new InputError(`${file}: ${place}: a line ends here, so these are not fixed records.`);
  }
  const count = Math.ceil(body.length / CARD_COLUMNS);
  if (count > MOST_CARDS) throw tooManyCards(file);
  const columns = body.length % CARD_COLUMNS;
  if (columns > 0) note(`card ${count}: the last record ends at column ${columns}, and was filled out with blanks.`);
  return Array.from({ length: count }, (_, card) => body.slice(card * CARD_COLUMNS, (card + 1) * CARD_COLUMNS));
}
