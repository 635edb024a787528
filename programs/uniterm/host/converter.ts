/** The off-line card-to-tape converter, with its two plugboards. A card becomes one item of ten words. */

import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { REEL_BLOCKS } from '../../../emulator/machines/univac1/uniservo.ts';
import { CONVERTER_PUNCH, XS3 } from '../../../isa/univac1/characters.ts';
import { BLOCKETTE_CHARACTERS } from '../../../isa/univac1/word.ts';
import { type Deck, type Tape, tapeOf } from '../../../tapes/media.ts';
import { withParity } from '../../../tapes/parity.ts';
import type { OfflineInput, RetrievalSystem } from '../../system.ts';
import { reelOf, reelsFor } from './reels.ts';

export const CARDS_A_MINUTE = 240;
export const CARDS_IN_A_BLOCK = 6;
/** Three times the paper's deck. It is indexed within a minute. */
export const MOST_CARDS = 50_000;
/** As FINIS in programs/common.asm. */
const FINIS = `${'='.repeat(12)}${'s'.padEnd(12)}${'0'.repeat(84)}${'='.repeat(12)}`;

type Plugboard = (card: string) => string;

const PLUGBOARDS: Readonly<Record<string, Plugboard>> = {
  /** The term goes to words 0-6, and columns 77-80 to the end of word 7. */
  'convert-postings': (card) => card.slice(0, 76).padEnd(84) + card.slice(76).padStart(12, '0'),
  /** Column 1 and the location, with zeros for its blanks, go to word 0. The term goes to words 2-8. */
  'convert-changes': (card) => (card[0] + card.slice(1, 7).trim().padStart(11, '0')).padEnd(24) + card.slice(7),
};

/** At least one FINIS follows the cards. */
const blocksFor = (cards: number) => Math.ceil((cards + 1) / CARDS_IN_A_BLOCK);

function checkDeck(file: string, cards: Deck['cards']): void {
  if (cards.length > MOST_CARDS) {
    throw new InputError(`${file}: it has ${grouped(cards.length)} cards, and one index takes ${grouped(MOST_CARDS)}.`);
  }
  for (const [index, card] of cards.entries()) {
    const column = card.findIndex((holes) => CONVERTER_PUNCH.characterOf(holes) === undefined) + 1;
    if (column > 0)
      throw new InputError(`${file}: card ${index + 1}, column ${column}: the UNIVAC has no such character.`);
  }
}

/** The whole deck is checked with the first reel, so that a bad card is refused before the run. */
function convert({ file, medium }: OfflineInput, plugboard: Plugboard, reel: number, reelBlocks: number): Tape {
  const cards = medium.kind === 'deck' ? medium.cards : [];
  if (reel === 1) checkDeck(file, cards);
  const item = (index: number) => (index < cards.length ? plugboard(CONVERTER_PUNCH.textOf(cards[index], '')) : FINIS);
  const block = (index: number) =>
    Array.from({ length: CARDS_IN_A_BLOCK }, (_, at) =>
      item(index * CARDS_IN_A_BLOCK + at).padEnd(BLOCKETTE_CHARACTERS),
    ).join('');
  const blocks = reelOf(reel, blocksFor(cards.length), block, reelBlocks);
  return tapeOf(blocks.map((each) => ({ frames: withParity(XS3.encode(each), 'odd') })));
}

/** With reels of so many blocks. */
export function converter(reelBlocks = REEL_BLOCKS): Pick<RetrievalSystem, 'offline' | 'laterReels'> {
  const forEachPlugboard = <Value>(make: (plugboard: Plugboard) => Value) =>
    Object.fromEntries(Object.entries(PLUGBOARDS).map(([name, plugboard]) => [name, make(plugboard)]));
  const reel = (plugboard: Plugboard, number: number) => (input: OfflineInput) =>
    convert(input, plugboard, number, reelBlocks);
  return {
    offline: forEachPlugboard((plugboard) => reel(plugboard, 1)),
    laterReels: forEachPlugboard(
      (plugboard) => (cards: number) =>
        Array.from({ length: reelsFor(blocksFor(cards), reelBlocks) - 1 }, (_, at) => reel(plugboard, at + 2)),
    ),
  };
}
