/** A person's file as the medium that a device takes. */
import { equipmentOf, type MachineType } from '../emulator/core/machine-type.ts';
import { type DeckOptions, readDeck } from '../tapes/formats/deck.ts';
import { unpacked } from '../tapes/formats/gzip.ts';
import { readMedium } from '../tapes/formats/medium.ts';
import { isDeck } from '../tapes/formats/tape-or-deck.ts';
import { MOST_MEDIUM_BYTES } from '../tapes/limits.ts';
import type { Medium, MediumKind } from '../tapes/media.ts';
import { cardsToTape, describeCardTape } from '../tapes/off-line/card-to-tape.ts';

interface Reading extends Pick<DeckOptions, 'punch' | 'format'> {
  readonly type: MachineType;
  readonly kind: MediumKind;
  /** A deck will do for a tape. It goes through card-to-tape, and `say` is told. */
  readonly orCards?: boolean;
  warn(message: string): void;
  say?(line: string): void;
}

export function readOwnMedium(content: Uint8Array, file: string, reading: Reading): Medium {
  const { type, kind, orCards, punch, format, warn, say } = reading;
  const options = { keypunch: type.keypunch, punch, format, warn };
  const bytes = unpacked(content, file, MOST_MEDIUM_BYTES);
  if (!orCards || !isDeck(bytes, file, options)) return readMedium(kind, bytes, file, options);
  const [deck, equipment] = [readDeck(bytes, file, options), equipmentOf(type)];
  say?.(`${file} is a deck, and was put on tape off line: ${describeCardTape(deck, equipment)}.`);
  return cardsToTape(deck, equipment, { file, warn });
}
