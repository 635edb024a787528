/**
 * SIMH's CBN and BCD decks, which are laid out as P7B tape is: a record to a card, and a tape mark for an end of file.
 * A record of odd parity is CBN, two frames a column. One of even parity is BCD, a frame a column, in the tape code.
 */
import { InputError } from '../../../common/input-error.ts';
import { recodeBcd } from '../../../isa/characters/bcd.ts';
import { holesOfBcd } from '../../../isa/characters/keypunch.ts';
import { MOST_CARDS } from '../../limits.ts';
import { CARD_COLUMNS, type Deck } from '../../media.ts';
import { isEven } from '../../parity.ts';
import { CARD_BYTES } from '../column-binary.ts';
import { FIRST_FRAME, markedRecords, readsAsMark } from '../tape/p7b.ts';
import { tooManyCards } from '../text-deck.ts';
import { settleSignals } from './end-of-file.ts';
import { type DeckSource, deckFrom, someCards } from './source.ts';

const SNIFFED_BYTES = 4096;
/** Fewer frames may agree in parity by chance. */
const TELLING_FRAMES = 24;

/** Even parity cannot record the code 0, and SIMH's punch writes it for a blank. */
const BCD_HOLES = Uint16Array.from({ length: 64 }, (_, code) => (code === 0 ? 0 : holesOfBcd(recodeBcd(code))));

const isBcd = (frames: Uint8Array) => isEven(frames[0]);
const isSignal = (frames: Uint8Array) => frames.length === 1 && readsAsMark(frames);

/** How many of a record's frames can be a card's. */
function soundFrames(frames: Uint8Array): number {
  const most = Math.min(frames.length, isBcd(frames) ? CARD_COLUMNS : CARD_BYTES);
  let count = 0;
  while (count < most && isEven(frames[count]) === isBcd(frames)) count++;
  return count;
}

/** It starts with sound cards: enough of them to rule out chance, or all that it has. */
export function seemsMarked(bytes: Uint8Array): boolean {
  if (!(bytes[0] >= FIRST_FRAME)) return false;
  let agreeing = 0;
  for (const [, frames] of markedRecords(bytes.subarray(0, SNIFFED_BYTES))) {
    if (soundFrames(frames) < frames.length || (!isBcd(frames) && frames.length % 2 === 1)) return false;
    agreeing += frames.length - 1;
    if (agreeing >= TELLING_FRAMES) break;
  }
  return agreeing > 0;
}

function cardRecords(bytes: Uint8Array, file: string): Uint8Array[] {
  const records: Uint8Array[] = [];
  if (bytes[0] < FIRST_FRAME) throw new InputError(`${file}: no card starts at byte 0, as it does in a BCD deck.`);
  for (const [start, frames] of markedRecords(bytes)) {
    if (records.length === MOST_CARDS) throw tooManyCards(file);
    const sound = soundFrames(frames);
    const isShort = !isBcd(frames) && sound < CARD_BYTES;
    // A deck may leave the blank ends off its cards. One whose only short card is its last was cut.
    const isCut =
      isShort &&
      (sound % 2 === 1 || (start + sound === bytes.length && records.every(({ length }) => length === CARD_BYTES)));
    if (sound < frames.length || isCut) {
      const [name, column] = isBcd(frames) ? ['BCD', sound] : ['CBN', sound >> 1];
      const place = `byte ${start + sound} (card ${records.length + 1}, column ${column + 1})`;
      throw new InputError(
        `${file}: this ${name} card image is ${sound < frames.length ? 'damaged' : 'cut short'} at ${place}.`,
      );
    }
    records.push(frames);
  }
  return records;
}

/** `isNamed` says that the person gave the format, so that it is no guess. */
export function readMarked(bytes: Uint8Array, source: DeckSource, isNamed: boolean): Deck {
  const records = cardRecords(bytes, source.file);
  const cardsWhere = (is: (frames: Uint8Array) => boolean) => [...records.keys()].filter((card) => is(records[card]));
  const deck = deckFrom(records.length, source.file, (card, column) => {
    const frames = records[card];
    if (isBcd(frames)) return column < frames.length ? BCD_HOLES[frames[column] & 0o77] : 0;
    return 2 * column < frames.length ? ((frames[2 * column] & 0o77) << 6) | (frames[2 * column + 1] & 0o77) : 0;
  });
  const bcd = cardsWhere((frames) => isBcd(frames) && !isSignal(frames));
  if (bcd.length > 0 && !isNamed) source.note(`${someCards(bcd)}: read as SIMH's BCD, a character to a byte.`);
  const short = cardsWhere((frames) => !isBcd(frames) && frames.length < CARD_BYTES);
  if (short.length > 0) source.note(`${someCards(short)}: the image stops before column 80, and the rest is blank.`);
  const signals = cardsWhere(isSignal);
  return signals.length > 0 ? settleSignals(deck, signals, 'a tape mark', source) : deck;
}
