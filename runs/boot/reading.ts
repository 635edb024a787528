/** What a load read, in words for a person: how much, the first words, and whether they are only text. */
import { counted, grouped } from '../../common/numbers.ts';
import type { MachineType } from '../../emulator/core/machine-type.ts';
import { formatWord, wordAsCharacters } from '../../isa/notation.ts';
import { interpretCard } from '../../tapes/formats/text-deck.ts';
import { isTapeMark, type Medium, type MediumKind, sizeOf } from '../../tapes/media.ts';
import { parityOf } from '../../tapes/parity.ts';
import type { Load } from './load-watch.ts';
import { nameOf, placeOn } from './wording.ts';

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
function firstText({ medium, position }: Load, { keypunch, tapeCodes, word }: MachineType): string | undefined {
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

/** Why the first card or record can be no program, if that shows in it. */
export function flawInFirst(load: Load, type: MachineType): string | undefined {
  const { medium, position, device, first } = load;
  const unit = unitOf(device.takes);
  if (!medium || sizeOf(medium) <= position)
    return `There were no ${unit}s ${position > 0 ? 'left ' : ''}${placeOn(device)}.`;
  if (medium.kind === 'tape' && isTapeMark(medium.records[position]))
    return 'The tape begins with a tape mark, which holds no words.';
  if (first.words.length === 0) return 'No word is punched in it.';
  if (first.words.every((each) => each === 0n))
    return `The first ${unit === 'frame' ? 'part of the tape' : unit} is all zeros.`;
  const text = firstText(load, type)?.trim().slice(0, LONGEST_QUOTATION).trimEnd();
  return text === undefined ? undefined : `The first ${unit} is plain text, not a program: "${text}".`;
}

/** How much was read, and the first words as they came to storage. */
export function describeReading({ medium, device, position, read, first }: Load, type: MachineType): string[] {
  const unit = unitOf(device.takes);
  if (!medium || read === 0) return [`Nothing was read from ${nameOf(device)}.`];
  const marks = medium.kind === 'tape' && medium.records.some(isTapeMark) ? ', counting tape marks' : '';
  const from = position > 0 ? `, beginning at ${unit} ${grouped(position + 1)}` : '';
  const count = `It read ${counted(read, unit)} from ${nameOf(device)}, which had ${grouped(sizeOf(medium))}${marks}${from}.`;
  const shown = first.words.slice(0, WORDS_SHOWN);
  const { bits } = type.word;
  const asOctal = shown.map((each) => formatWord(each, { bits })).join(' ');
  const asCharacters = shown.map((each) => `"${wordAsCharacters(each, bits, type.characters.graphics)}"`).join(' ');
  return shown.length === 0
    ? [count]
    : [count, `The first words, in octal: ${asOctal}`, `As characters: ${asCharacters}`];
}
