/** What a load read, in words for a person: how much, the first words, and whether they are only text. */
import { counted, grouped } from '../../common/numbers.ts';
import type { MachineType } from '../../emulator/core/machine-type.ts';
import { formatWord, wordAsCharacters } from '../../isa/notation.ts';
import { interpretCard } from '../../tapes/formats/text-deck.ts';
import { isTapeMark, type Medium, type MediumKind, sizeOf } from '../../tapes/media.ts';
import { parityOf } from '../../tapes/parity.ts';
import type { Load } from './load-watch.ts';
import { nameOf } from './wording.ts';

const WORDS_SHOWN = 4;
const LONGEST_QUOTATION = 60;
/** Of a record whose image keeps no parity. */
const PLAIN_TEXT = /^[ A-Z0-9.,$*()=+/'-]*[A-Z]{3}[ A-Z0-9.,$*()=+/'-]*$/;
const TELLING_FRAMES = 120;

export const unitOf = (kind: MediumKind) => (kind === 'deck' ? 'card' : kind === 'tape' ? 'record' : 'frame');

/** Blank cards, tape marks and blank frames at its end are not counted. */
export function punchedLength(medium: Medium): number {
  if (medium.kind === 'deck') return medium.cards.findLastIndex((card) => card.some(Boolean)) + 1;
  if (medium.kind === 'tape') return medium.records.findLastIndex((record) => !isTapeMark(record)) + 1;
  return medium.kind === 'paper-tape' ? medium.frames.findLastIndex(Boolean) + 1 : 0;
}

/** The first card or record as it reads, if it is text. A machine whose orders are characters gives no such sign. */
export function firstText({ medium, position }: Load, { keypunch, tapeCodes, word }: MachineType): string | undefined {
  if (word.graphics !== undefined) return undefined;
  if (medium?.kind === 'deck') {
    const card = medium.cards.at(position);
    const text = card?.every((holes) => keypunch.characterOf(holes) !== undefined) && interpretCard(card, keypunch);
    // A binary card with words in a row or two is digits.
    return text && (/[A-Z]/.test(text) || new Set(text).size > 4) ? text : undefined;
  }
  const frames = medium?.kind === 'tape' ? medium.records.at(position)?.frames.subarray(0, TELLING_FRAMES) : undefined;
  if (!frames) return undefined;
  const parity = parityOf(frames);
  const text = tapeCodes[tapeCodes.length - 1].decode(frames);
  return parity === 'even' || (parity === 'absent' && PLAIN_TEXT.test(text) && text.includes(' ')) ? text : undefined;
}

function remarkOnFirst(load: Load, type: MachineType): string | undefined {
  const { medium, position, device, first } = load;
  const unit = unitOf(device.takes);
  const record = medium?.kind === 'tape' ? medium.records.at(position) : undefined;
  if (record && isTapeMark(record)) return 'The first thing on the tape is a tape mark, which holds no words.';
  if (first.words.length === 0) return 'No words came from it.';
  if (first.words.every((each) => each === 0n)) return `The first ${unit} is blank, and its words are all zero.`;
  const { word, characters } = type;
  const shown = first.words.slice(0, WORDS_SHOWN);
  const asCharacters = shown.map((each) => wordAsCharacters(each, word.bits, characters.graphics));
  const asOctal = shown.map((each) => formatWord(each, { bits: word.bits }));
  const words = `The first words were ${asOctal.join(' ')} in octal, or "${asCharacters.join('" "')}" as characters.`;
  const text = firstText(load, type)?.trim().slice(0, LONGEST_QUOTATION).trimEnd();
  return text === undefined ? words : `${words} The first ${unit} is plain text, not a program: "${text}".`;
}

/** In sentences. */
export function describeReading(load: Load, type: MachineType): string {
  const { medium, device, position, read } = load;
  const unit = unitOf(device.takes);
  const label = nameOf(device);
  const size = medium ? sizeOf(medium) : 0;
  if (size <= position) return `Nothing was read: ${label} had no ${unit}s${position > 0 ? ' left' : ''}.`;
  const held = medium?.kind === 'tape' && medium.records.some(isTapeMark) ? ', counting tape marks' : '';
  const from = position > 0 ? `, beginning at ${unit} ${grouped(position + 1)}` : '';
  const count = `It read ${counted(read, unit)} from ${label}, which had ${grouped(size)}${held}${from}.`;
  return read === 0 ? count : `${count} ${remarkOnFirst(load, type)}`;
}
