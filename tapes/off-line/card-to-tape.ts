/** A deck onto a tape of characters. */
import { InputError } from '../../common/input-error.ts';
import { counted, megabytes } from '../../common/numbers.ts';
import { describeHoles, holes } from '../../isa/characters/keypunch.ts';
import { FILE_CARD } from '../formats/deck/end-of-file.ts';
import { someCards } from '../formats/deck/source.ts';
import { interpretCard } from '../formats/text-deck.ts';
import { MOST_MEDIUM_BYTES } from '../limits.ts';
import { type Card, type Deck, TAPE_MARK, type Tape, type TapeRecord, tapeOf } from '../media.ts';
import { withParity } from '../parity.ts';
import type { OffLineEquipment, Passage } from './equipment.ts';

/** IBM's and CDC's 7-8, and the 6-7-9 that a `~eof` line punches. */
const FILE_HOLES = [FILE_CARD, holes(6, 7, 9)];

export const isFileCard = (card: Card) =>
  FILE_HOLES.includes(card[0]) && card.every((column, at) => at === 0 || column === 0);

/** Even parity has no frame for the code 0, which would be blank tape. */
export const unrecordable = ({ code, parity }: OffLineEquipment) => (parity === 'even' ? code.graphics[0] : undefined);

/** A file's cards, as text. */
export type CardFile = readonly string[];

/** The files that a deck's end-of-file cards part it into. Throws an InputError for a column that cannot go on tape. */
export function filesOfDeck({ cards }: Deck, equipment: OffLineEquipment, passage: Passage, refused?: string) {
  const { keypunch, cardLength } = equipment;
  const files: string[][] = [[]];
  const nearMisses: number[] = [];
  for (const [index, card] of cards.entries()) {
    if (isFileCard(card)) {
      files.push([]);
      continue;
    }
    const fault = (column: number, what: string) =>
      new InputError(`${passage.file}: card ${index + 1}, column ${column + 1}: ${what}.`);
    const odd = card.findIndex((column) => keypunch.characterOf(column) === undefined);
    if (odd >= 0) throw fault(odd, `the holes ${describeHoles(card[odd])} are no character, and cannot go on the tape`);
    const text = interpretCard(card, keypunch).trimEnd();
    if (refused && text.includes(refused))
      throw fault(text.indexOf(refused), `"${refused}" cannot go on a BCD tape, where its code would be blank tape`);
    if (text.length > cardLength)
      throw fault(text.length - 1, `it lies past the end of a record of ${counted(cardLength, 'character')}`);
    if (card[0] === FILE_CARD) nearMisses.push(index);
    files[files.length - 1].push(text);
  }
  if (nearMisses.length > 0) {
    const what = 'it begins with 7-8 but has other holes, so it went on the tape as a record, not as a tape mark';
    passage.warn(`${passage.file}: ${someCards(nearMisses)}: ${what}.`);
  }
  return files;
}

/** Each file is closed: by a tape mark, or by at least one filler. */
export function tapeOfFiles(files: readonly CardFile[], equipment: OffLineEquipment): Tape {
  const { code, parity, cardLength, blocking } = equipment;
  const record = (texts: CardFile): TapeRecord => ({
    frames: withParity(code.encode(texts.map((text) => text.padEnd(cardLength)).join('')), parity),
  });
  if (!blocking) return tapeOf(files.flatMap((texts) => [...texts.map((text) => record([text])), TAPE_MARK]));
  const each = blocking.length / cardLength;
  const fillers = new Array<string>(each).fill(blocking.filler.repeat(cardLength));
  const blocksOf = (texts: CardFile) =>
    Array.from({ length: Math.floor(texts.length / each) + 1 }, (_, at) =>
      record([...texts.slice(at * each, (at + 1) * each), ...fillers].slice(0, each)),
    );
  return tapeOf(files.flatMap(blocksOf));
}

export function cardsToTape(deck: Deck, equipment: OffLineEquipment, passage: Passage): Tape {
  const { cardLength, blocking } = equipment;
  const files = filesOfDeck(deck, equipment, passage, unrecordable(equipment));
  // An image spends up to nine bytes more on each record.
  if (deck.cards.length * (cardLength + 9) + files.length * (blocking?.length ?? 0) > MOST_MEDIUM_BYTES)
    throw new InputError(`${passage.file}: its tape would be over ${megabytes(MOST_MEDIUM_BYTES)}, the most allowed.`);
  return tapeOfFiles(files, equipment);
}

/** "12 cards as BCD records of 84 characters, and 1 tape mark" */
export function describeCardTape({ cards }: Deck, { cardLength, blocking }: OffLineEquipment): string {
  const ends = cards.filter(isFileCard).length;
  const count = counted(cards.length - ends, 'card');
  if (!blocking) return `${count} as BCD records of ${cardLength} characters, and ${counted(ends + 1, 'tape mark')}`;
  const closing = `${counted(ends + 1, 'file')} closed with ${blocking.filler}'s`;
  return `${count} of ${cardLength} characters, ${blocking.length / cardLength} to a block, in ${closing}`;
}
