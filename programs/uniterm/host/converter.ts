/** The off-line card-to-tape converter, with its two plugboards. A card becomes one item of ten words. */

import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { BLOCKETTE_CHARACTERS, CONVERTER_PUNCH, XS3 } from '../../../isa/univac1/characters.ts';
import { type Tape, tapeOf } from '../../../tapes/media.ts';
import { withParity } from '../../../tapes/parity.ts';
import type { OfflineInput } from '../../system.ts';

export const CARDS_A_MINUTE = 240;
export const CARDS_IN_A_BLOCK = 6;
/** Such a deck's index, at up to three lines a card, still fits one reel. */
export const MOST_CARDS = 50_000;
/** As FINIS in programs/common.asm. */
const FINIS = `${'='.repeat(12)}${'s'.padEnd(12)}${'0'.repeat(84)}${'='.repeat(12)}`;

function convert({ file, medium }: OfflineInput, plugboard: (card: string) => string): Tape {
  const cards = medium.kind === 'deck' ? medium.cards : [];
  if (cards.length > MOST_CARDS) {
    throw new InputError(`${file}: it has ${grouped(cards.length)} cards, and one index takes ${grouped(MOST_CARDS)}.`);
  }
  const items = cards.map((card, index) => {
    const characters = Array.from(card, (holes) => CONVERTER_PUNCH.characterOf(holes));
    const column = characters.indexOf(undefined) + 1;
    if (column > 0)
      throw new InputError(`${file}: card ${index + 1}, column ${column}: the UNIVAC has no such character.`);
    return plugboard(characters.join('')).padEnd(BLOCKETTE_CHARACTERS);
  });
  do items.push(FINIS);
  while (items.length % CARDS_IN_A_BLOCK !== 0);
  return tapeOf(
    Array.from({ length: items.length / CARDS_IN_A_BLOCK }, (_, block) => ({
      frames: withParity(
        XS3.encode(items.slice(block * CARDS_IN_A_BLOCK, (block + 1) * CARDS_IN_A_BLOCK).join('')),
        'odd',
      ),
    })),
  );
}

/** The term goes to words 0-6, and columns 77-80 to the end of word 7. */
export const convertPostings = (input: OfflineInput) =>
  convert(input, (card) => card.slice(0, 76).padEnd(84) + card.slice(76).padStart(12, '0'));

/** Column 1 and the location, with zeros for its blanks, go to word 0. The term goes to words 2-8. */
export const convertChanges = (input: OfflineInput) =>
  convert(input, (card) => {
    const location = card.slice(1, 7).trim().padStart(11, '0');
    return (card[0] + location).padEnd(24) + card.slice(7);
  });
