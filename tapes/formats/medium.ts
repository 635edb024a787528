/** Any medium to and from its file. */
import { asBytes } from '../../common/bytes.ts';
import type { Keypunch } from '../../isa/characters/keypunch.ts';
import { MOST_MEDIUM_BYTES } from '../limits.ts';
import { type Medium, type MediumKind, textOf } from '../media.ts';
import { readColumnBinary, writeColumnBinary } from './column-binary.ts';
import { type DeckOptions, readDeck, readTypedLines } from './deck.ts';
import { foreignFormat } from './foreign.ts';
import { unpacked } from './gzip.ts';
import { readPack, writePack } from './pack.ts';
import { refuseForeign } from './refuse-foreign.ts';
import { acceptTape, readOwnTape, writeTape } from './tape/image.ts';
import { splitLines } from './text.ts';
import { deckText, firstUnprintable, interpretCard } from './text-deck.ts';

export const EXTENSIONS: Readonly<Record<MediumKind, string>> = {
  tape: '.tap',
  deck: '.cbn',
  'paper-tape': '.ptp',
  pack: '.pack',
  text: '.txt',
};

/** Reads a file as a person may have saved it. Throws an InputError that names the file and the place. */
export function readMedium(kind: MediumKind, file: Uint8Array, name: string, options: DeckOptions): Medium {
  const bytes = unpacked(file, name, MOST_MEDIUM_BYTES);
  if (kind === 'deck') return readDeck(bytes, name, options);
  if (kind === 'text') {
    const lines = readTypedLines(bytes, name, options.warn);
    return textOf(lines.map((line) => `${line}\n`).join(''));
  }
  if (kind === 'tape') return acceptTape(bytes, name, { warn: options.warn }).tape;
  if (kind === 'pack') refuseForeign(kind, bytes, name);
  // Any bytes can be a paper tape.
  const foreign = foreignFormat(bytes);
  if (foreign) options.warn?.(`${name}: it begins as ${foreign.name} does, and was read as a frame to a byte.`);
  return readExactly(kind, bytes, name);
}

/** Reads what `writeMedium` wrote, guessing nothing. */
export function readExactly(kind: MediumKind, bytes: Uint8Array, name: string): Medium {
  switch (kind) {
    case 'tape':
      return readOwnTape(bytes, name);
    case 'deck':
      return readColumnBinary(bytes, name);
    case 'paper-tape':
      return { kind, frames: bytes };
    case 'pack':
      return readPack(bytes, name);
    case 'text':
      return textOf(new TextDecoder().decode(bytes));
  }
}

/** Given a keypunch, a deck that holds only characters is written as text. */
export function writeMedium(medium: Medium, keypunch?: Keypunch): Uint8Array {
  switch (medium.kind) {
    case 'tape':
      return writeTape(medium);
    case 'deck':
      return keypunch && !firstUnprintable(medium, keypunch)
        ? writeMedium(textOf(deckText(medium, keypunch)))
        : writeColumnBinary(medium);
    case 'paper-tape':
      return medium.frames;
    case 'pack':
      return writePack(medium);
    case 'text':
      return asBytes(medium.text);
  }
}

/** A deck's cards as they would be printed, or a text's lines. */
export function linesOfMedium(medium: Medium, keypunch: Keypunch): string[] {
  if (medium.kind === 'deck') return medium.cards.map((card) => interpretCard(card, keypunch));
  return medium.kind === 'text' ? splitLines(medium.text) : [];
}
