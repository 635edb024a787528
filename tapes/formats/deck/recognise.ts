/** Which kind of deck a file is, by its content. */
import { InputError } from '../../../common/input-error.ts';
import type { Keypunch } from '../../../isa/characters/keypunch.ts';
import type { Card, Deck } from '../../media.ts';
import { CARD_BYTES, fittingBytes, hasCardMarks, isWholeImage, readColumnBinary } from '../column-binary.ts';
import { refuseForeign } from '../refuse-foreign.ts';
import { holdsData } from '../tape/container.ts';
import { TAPE_TITLES } from '../tape/names.ts';
import { recognise as recogniseTape } from '../tape/recognise.ts';
import { looksLikeText } from '../text.ts';
import { interpretCard } from '../text-deck.ts';
import { seemsEbcdic } from './ebcdic.ts';
import { seemsJones } from './jones.ts';
import { seemsMarked } from './marked.ts';
import type { DeckFormat } from './names.ts';
import type { DeckSource } from './source.ts';

const NEW_LINE = 10;
const LONGEST_QUOTATION = 20;
/** An object deck in EBCDIC has many bytes that are no character, and is refused by that name. */
const MOST_STRAYS = 1 / 2;

function oddColumns({ cards }: Deck, keypunch: Keypunch): number {
  let count = 0;
  for (const card of cards) for (const holes of card) if (keypunch.characterOf(holes) === undefined) count++;
  return count;
}

/** Many decks of digits fit both. The reading with more characters is taken, or else BIN, which SIMH writes. */
function binOrBare(bytes: Uint8Array, keypunch: Keypunch, { file, note }: DeckSource): DeckFormat {
  const [bin, bare] = (['bin', 'bare'] as const).map((layout) => readColumnBinary(bytes, file, layout));
  const card = bin.cards.findIndex((columns) => columns.some(Boolean));
  const format = oddColumns(bare, keypunch) < oddColumns(bin, keypunch) ? 'cbn' : 'bin';
  if (card < 0) return format;
  const quoted = (columns: Card) => `"${interpretCard(columns, keypunch).trim().slice(0, LONGEST_QUOTATION)}"`;
  note(
    `card ${card + 1} is ${quoted(bin.cards[card])} in SIMH's BIN layout, and ${quoted(bare.cards[card])} in CBN without ` +
      `parity. The deck was read as ${format.toUpperCase()}; --deck-format bin or cbn settles it.`,
  );
  return format;
}

/** BIN cards with every column punched pass for UTF-16 that has no line end. */
function isFullBin(bytes: Uint8Array, keypunch: Keypunch, file: string): boolean {
  if (!bytes.includes(0) || bytes.includes(NEW_LINE) || !isWholeImage(bytes, 'bin')) return false;
  return oddColumns(readColumnBinary(bytes, file, 'bin'), keypunch) === 0;
}

function refuseTape(bytes: Uint8Array, file: string): void {
  const { records, damage, format } = recogniseTape(bytes);
  if (damage || !holdsData(records) || (format === 'p7b' && records.some(({ bad }) => bad))) return;
  throw new InputError(
    `${file}: this is a tape image (${TAPE_TITLES[format]}), not a deck of cards. "tapeworks tape dump" shows its records.`,
  );
}

/** For a damaged file, gives the format whose reader can best say where. Text may yet prove to be fixed records. */
export function recogniseDeck(bytes: Uint8Array, keypunch: Keypunch, source: DeckSource): DeckFormat {
  const { file, note } = source;
  if (bytes.length === 0) return 'text';
  if (hasCardMarks(bytes)) return 'cbn';
  if (seemsJones(bytes)) return 'h80';
  refuseForeign('deck', bytes, file);
  if (seemsEbcdic(bytes)) {
    note('read as EBCDIC text.');
    return 'ebcdic';
  }
  if (seemsMarked(bytes) && !isWholeImage(bytes, 'bin')) return 'cbn';
  if (looksLikeText(bytes)) {
    if (!isFullBin(bytes, keypunch, file)) return 'text';
    note("read as SIMH's BIN layout, though it could be UTF-16; --deck-format bin or text settles it.");
    return 'bin';
  }
  const [isBin, isBare] = [isWholeImage(bytes, 'bin'), isWholeImage(bytes, 'bare')];
  if (isBin && isBare) return binOrBare(bytes, keypunch, source);
  if (isBin || isBare) return isBin ? 'bin' : 'cbn';
  refuseTape(bytes, file);
  const asCbn = Math.max(fittingBytes(bytes, 'cbn'), fittingBytes(bytes, 'bare'));
  const asBin = fittingBytes(bytes, 'bin');
  if (Math.max(asCbn, asBin) < CARD_BYTES && seemsEbcdic(bytes, MOST_STRAYS)) return 'ebcdic';
  return asCbn > asBin ? 'cbn' : 'bin';
}
