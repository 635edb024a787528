/** What "tape convert" does, for the command and the workbench: tape to tape, cards to tape, and tape to cards or print. */
import { InputError } from '../common/input-error.ts';
import { counted } from '../common/numbers.ts';
import { equipmentOf } from '../emulator/core/machine-type.ts';
import { loadMachineType } from '../emulator/machines/index.ts';
import { type DeckOptions, readDeck } from '../tapes/formats/deck.ts';
import { unpacked } from '../tapes/formats/gzip.ts';
import { writeMedium } from '../tapes/formats/medium.ts';
import { acceptTape, convertTape, writeTape } from '../tapes/formats/tape/image.ts';
import { type OffLineForm, TAPE_TITLES, type TapeFormat } from '../tapes/formats/tape/names.ts';
import { isDeck } from '../tapes/formats/tape-or-deck.ts';
import { MOST_MEDIUM_BYTES } from '../tapes/limits.ts';
import { type Tape, textOf } from '../tapes/media.ts';
import { cardsToTape, describeCardTape, isFileCard } from '../tapes/off-line/card-to-tape.ts';
import type { OffLineEquipment, Passage } from '../tapes/off-line/equipment.ts';
import { tapeToCards, textOfCards } from '../tapes/off-line/tape-to-cards.ts';
import { printTape } from '../tapes/off-line/tape-to-print.ts';

export interface Conversion {
  /** `text` is a deck or a listing, whichever the tape holds. */
  readonly to: TapeFormat | OffLineForm | 'text';
  readonly machine: string;
  readonly recordLength?: number;
  readonly carriageControl?: boolean;
  readonly from?: TapeFormat;
  readonly salvage?: boolean;
  readonly deckFormat?: DeckOptions['format'];
  readonly punch?: DeckOptions['punch'];
}

export interface Converted {
  readonly bytes: Uint8Array;
  /** What the new file holds, as a phrase. */
  readonly holds: string;
}

const isTapeFormat = (to: Conversion['to']): to is TapeFormat => Object.hasOwn(TAPE_TITLES, to);

function withLength(equipment: OffLineEquipment, cardLength = equipment.cardLength): OffLineEquipment {
  const block = equipment.blocking?.length;
  if (block && block % cardLength !== 0)
    throw new InputError(`This machine's blocks hold ${block} characters, and the record length must divide that.`);
  return { ...equipment, cardLength };
}

function punched(tape: Tape, equipment: OffLineEquipment, passage: Passage, asImage = false): Converted {
  const deck = tapeToCards(tape, equipment, passage);
  const ends = deck.cards.filter(isFileCard).length;
  const more = ends > 0 ? ` and ${counted(ends, asImage ? 'end-of-file card' : '~eof line')}` : '';
  return {
    bytes: writeMedium(asImage ? deck : textOf(textOfCards(deck, equipment))),
    holds: `a deck of ${counted(deck.cards.length - ends, 'card')}${more}`,
  };
}

function printed(tape: Tape, equipment: OffLineEquipment, passage: Passage, control?: boolean): Converted {
  const printout = printTape(tape, equipment, passage, control);
  if (!printout) throw new InputError(`${passage.file}: it has no record of this machine's characters to print.`);
  const { text, lines, hasControl } = printout;
  return {
    bytes: writeMedium(textOf(text)),
    holds: `a listing of ${counted(lines, 'line')}, printed ${hasControl ? 'with' : 'without'} carriage control`,
  };
}

/** Cards lose nothing, so they are chosen unless the tape is plainly a listing. */
function asText(tape: Tape, equipment: OffLineEquipment, passage: Passage): Converted {
  const unheard = { ...passage, warn() {} };
  if (!equipment.blocking && printTape(tape, equipment, unheard)?.hasControl) return printed(tape, equipment, passage);
  try {
    return punched(tape, equipment, passage);
  } catch (error) {
    if (error instanceof InputError && printTape(tape, equipment, unheard))
      error.message +=
        '\n--to listing prints the records that are characters. --record-length parts records of several cards.';
    throw error;
  }
}

export async function convertFile(file: Uint8Array, conversion: Conversion, passage: Passage): Promise<Converted> {
  const { to, from, salvage, recordLength, carriageControl, deckFormat, punch } = conversion;
  const { file: name, warn } = passage;
  if (from && deckFormat) throw new InputError('Give either --from, for a tape, or --deck-format, for a deck.');
  if (carriageControl !== undefined && to !== 'text' && to !== 'listing')
    throw new InputError('Carriage control is for a listing. Give --to listing.');
  const type = await loadMachineType(conversion.machine);
  const equipment = withLength(equipmentOf(type), recordLength);
  const bytes = unpacked(file, name, MOST_MEDIUM_BYTES);
  const reading = { keypunch: type.keypunch, format: deckFormat, punch, warn };

  if (!from && (deckFormat || isDeck(bytes, name, reading))) {
    if (!isTapeFormat(to))
      throw new InputError(`${name}: this is a deck, which can only be put on tape, as a .tap file.`);
    const deck = readDeck(bytes, name, reading);
    return {
      bytes: writeTape(cardsToTape(deck, equipment, passage), to),
      holds: `${describeCardTape(deck, equipment)}, for the ${type.title}, as ${TAPE_TITLES[to]}`,
    };
  }

  const image = acceptTape(bytes, name, { format: from, salvage, warn });
  const { tape } = image;
  if (isTapeFormat(to)) {
    if (recordLength)
      throw new InputError(`${name}: this is a tape, and its records are copied at the length they have.`);
    const holds = `${counted(tape.records.length, 'record')} and marks, as ${TAPE_TITLES[to]}`;
    return { bytes: convertTape(image, to, warn), holds };
  }
  const offLine = () => {
    if (to === 'listing' || carriageControl !== undefined) return printed(tape, equipment, passage, carriageControl);
    return to === 'text' ? asText(tape, equipment, passage) : punched(tape, equipment, passage, to === 'cbn');
  };
  const made = offLine();
  return { ...made, holds: `${made.holds}, in the characters of the ${type.title}` };
}
