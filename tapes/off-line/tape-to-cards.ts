/** A tape of characters back onto cards. It undoes card-to-tape.ts. */
import { InputError } from '../../common/input-error.ts';
import { counted } from '../../common/numbers.ts';
import { FILE_CARD } from '../formats/deck/end-of-file.ts';
import { deckFrom } from '../formats/deck/source.ts';
import { interpretCard } from '../formats/text-deck.ts';
import { CARD_COLUMNS, type Card, type Deck, type Tape } from '../media.ts';
import { isFileCard } from './card-to-tape.ts';
import { piecesOf, type RecordRead, readCharacters, someRecords } from './characters.ts';
import type { OffLineEquipment, Passage } from './equipment.ts';

/** A card's worth of a record. With no text, it ends a file. */
type Image = Pick<RecordRead, 'number' | 'text'>;

function imagesOf({ number, isMark, text }: RecordRead, { cardLength, blocking }: OffLineEquipment, file: string) {
  if (isMark) return [{ number }];
  if (text === undefined)
    throw new InputError(
      `${file}: record ${number} is binary, misread or another machine's, and cannot be punched as characters. "tapeworks tape dump" shows it.`,
    );
  const texts = text.length % cardLength === 0 ? piecesOf(text, cardLength) : [text];
  const filler = blocking?.filler.repeat(cardLength);
  const kept = texts.findLastIndex((each) => each !== filler) + 1;
  const images: Image[] = texts.slice(0, kept).map((each) => ({ number, text: each }));
  return kept < texts.length ? [...images, { number }] : images;
}

/** The end of the last file is the end of the deck. Throws an InputError for a record that no card can hold. */
export function tapeToCards(tape: Tape, equipment: OffLineEquipment, passage: Passage): Deck {
  const { keypunch, cardLength, blocking } = equipment;
  const { file, warn } = passage;
  const records = readCharacters(tape, equipment, passage);
  const images: Image[] = records.flatMap((record) => imagesOf(record, equipment, file));
  const isClosed = images.length > 0 && images.at(-1)?.text === undefined;
  for (const { number, text = '' } of images) {
    const fault = (what: string) => new InputError(`${file}: record ${number} ${what}.`);
    const used = text.trimEnd();
    if (used.length > CARD_COLUMNS) throw fault(`has a line of ${used.length} characters, and a card holds 80`);
    const odd = [...used].find((character) => keypunch.holesOf(character) === undefined);
    if (odd) throw fault(`has "${odd}", for which the ${keypunch.name} keypunch has no holes`);
  }
  const deck = deckFrom(images.length - Number(isClosed), file, (card, column) => {
    const { text } = images[card];
    if (text === undefined) return column === 0 ? FILE_CARD : 0;
    return keypunch.holesOf(text[column] ?? ' ') ?? 0;
  });

  const usual = blocking?.length ?? cardLength;
  const others = records.filter(({ text }) => text !== undefined && text.length !== usual);
  const length = counted(others[0]?.text?.length ?? 0, 'character');
  if (others.length > 0)
    warn(`${file}: ${someRecords(others)}: ${length} long, not ${usual}. Cards do not keep a record's length.`);
  const lookalikes = images.filter(({ text }, at) => text !== undefined && isFileCard(deck.cards[at]));
  if (lookalikes.length > 0) warn(`${file}: ${someRecords(lookalikes)}: as a card, it is an end-of-file card.`);
  if (!isClosed && images.length > 0) warn(`${file}: its last file is not closed, so it may have been cut short.`);
  return deck;
}

const rawLine = (card: Card) =>
  `~raw${Array.from(card, (holes) => holes.toString(8).padStart(4, '0')).join('')}`.replace(/(0000)+$/, '');

/** A text that reads as the same deck. A card that might be read as a `~` line is given by its holes. */
export function textOfCards({ cards }: Deck, { keypunch }: OffLineEquipment): string {
  const lineOf = (card: Card) => {
    if (isFileCard(card)) return '~eof';
    const line = interpretCard(card, keypunch).trimEnd();
    return /^~(RAW|BIN|EO|78|$)/.test(line) ? rawLine(card) : line;
  };
  return cards.map((card) => `${lineOf(card)}\n`).join('');
}
