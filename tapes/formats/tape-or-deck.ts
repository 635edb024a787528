/** Tells a deck from a tape image, where either may be given. What is not plainly a deck is left to the tape's reader. */
import type { Keypunch } from '../../isa/characters/keypunch.ts';
import { MOST_CARDS } from '../limits.ts';
import { CARD_COLUMNS, isTapeMark } from '../media.ts';
import { CARD_BYTES, isWholeImage, type Layout, readColumnBinary } from './column-binary.ts';
import { seemsEbcdic } from './deck/ebcdic.ts';
import { seemsJones } from './deck/jones.ts';
import type { DeckOptions } from './deck.ts';
import { holdsData } from './tape/container.ts';
import { FIRST_FRAME } from './tape/p7b.ts';
import { type Reading, recognise } from './tape/recognise.ts';
import { looksLikeText } from './text.ts';

/** A tape cut within its first length can pass for text. */
const LENGTH_BYTES = 4;
const NEW_LINE = 10;
const EBCDIC_LINE_ENDS = [NEW_LINE, 0x15, 0x25];
const P7B_MARK = 0x8f;
/** A few cards may be binary, or end a file. */
const LEAST_SHARE_OF_CHARACTERS = 0.9;
const SNIFFED_CARDS = 100;

function holdsCharacters(bytes: Uint8Array, layout: Layout, keypunch: Keypunch): boolean {
  if (bytes.length > MOST_CARDS * CARD_BYTES || !isWholeImage(bytes, layout)) return false;
  const { cards } = readColumnBinary(bytes.subarray(0, SNIFFED_CARDS * CARD_BYTES), '', layout);
  const punched = cards.flatMap((card) => [...card.filter(Boolean)]);
  const characters = punched.filter((holes) => keypunch.characterOf(holes) !== undefined);
  return punched.length > 0 && characters.length >= Math.floor(LEAST_SHARE_OF_CHARACTERS * punched.length);
}

/** SIMH's CBN and BCD decks are P7B tapes, with a card to a record. */
const hasCardRecords = ({ format, records }: Reading, most: number) =>
  format === 'p7b' && records.every(({ frames }) => frames.length <= most);

/** The top bits of a damaged P7B image can pass for the Windows code page, which has no character for its mark. */
function isText(bytes: Uint8Array): boolean {
  if (bytes.length <= LENGTH_BYTES && (bytes.length < 2 || bytes.includes(0))) return false;
  if (!looksLikeText(bytes)) return false;
  const isUtf16 = bytes.includes(0);
  if (isUtf16 || !new TextDecoder().decode(bytes).includes('\ufffd')) return true;
  return bytes[0] < FIRST_FRAME && bytes.includes(NEW_LINE) && !bytes.includes(P7B_MARK);
}

/** `bytes` are unpacked. A deck's `format` settles only the files that are both. */
export function isDeck(bytes: Uint8Array, file: string, { keypunch, format, warn }: DeckOptions): boolean {
  const reading = recognise(bytes);
  const { records, damage } = reading;
  const hasRecords = holdsData(records);
  // The other formats give each length twice, so that one sound record proves a tape.
  if (hasRecords && reading.format !== 'p7b' && reading.format !== 'tpc') return false;
  const isSound = hasRecords && !damage && !records.some(({ bad }) => bad);
  if (isSound && (format === 'bcd' || format === 'cbn') && hasCardRecords(reading, CARD_BYTES)) return true;
  if (seemsJones(bytes) || (['cbn', 'bin', 'bare'] as const).some((each) => holdsCharacters(bytes, each, keypunch)))
    return true;
  if (hasRecords && reading.format === 'p7b' && records.some(isTapeMark)) return false;
  if (isSound && reading.format === 'tpc') return false;
  const hasLines = !isSound && EBCDIC_LINE_ENDS.some((end) => bytes.includes(end));
  if (seemsEbcdic(bytes) && (hasLines || bytes.length % CARD_COLUMNS === 0)) return true;
  if (isSound && hasCardRecords(reading, CARD_COLUMNS))
    warn?.(`${file}: it was read as a P7B tape with no mark. If it is a BCD deck, give --deck-format bcd.`);
  return !isSound && isText(bytes);
}
