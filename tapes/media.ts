/** Media, as values. None is changed once made: a device that writes builds a new one. */

/**
 * A record holds one frame a byte: six data bits, and the parity bit above them where the image keeps it.
 * A tape mark is a record of no frames. `bad` is a record that could not be read cleanly.
 */
export interface TapeRecord {
  readonly frames: Uint8Array;
  readonly bad?: boolean;
}

export const TAPE_MARK: TapeRecord = { frames: new Uint8Array(0) };

export function isTapeMark(record: TapeRecord): boolean {
  return record.frames.length === 0;
}

export interface Tape {
  readonly kind: 'tape';
  readonly records: readonly TapeRecord[];
}

export const CARD_COLUMNS = 80;

/** 80 columns of 12 bits, row 12 highest. */
export type Card = Uint16Array;

export interface Deck {
  readonly kind: 'deck';
  readonly cards: readonly Card[];
}

export interface PaperTape {
  readonly kind: 'paper-tape';
  readonly frames: Uint8Array;
}

/** Only sectors that have been written are held. A sector is one six-bit character a byte. */
export interface DiskPack {
  readonly kind: 'pack';
  readonly sectors: ReadonlyMap<number, Uint8Array>;
}

/** Printed paper, with a form feed where a page starts; or lines to be typed. */
export interface Text {
  readonly kind: 'text';
  readonly text: string;
}

export type Medium = Tape | Deck | PaperTape | DiskPack | Text;
export type MediumKind = Medium['kind'];
export type MediumOf<Kind extends MediumKind> = Extract<Medium, { kind: Kind }>;

export const MEDIUM_KINDS = ['tape', 'deck', 'paper-tape', 'pack', 'text'] as const satisfies readonly MediumKind[];

export const MEDIUM_NOUNS: Readonly<Record<MediumKind, string>> = {
  tape: 'a magnetic tape',
  deck: 'a deck of cards',
  'paper-tape': 'a paper tape',
  pack: 'a disk pack',
  text: 'a text',
};

export const tapeOf = (records: readonly TapeRecord[]): Tape => ({ kind: 'tape', records });
export const deckOf = (cards: readonly Card[]): Deck => ({ kind: 'deck', cards });
export const textOf = (text: string): Text => ({ kind: 'text', text });

export function blankMedium(kind: MediumKind): Medium {
  switch (kind) {
    case 'tape':
      return tapeOf([]);
    case 'deck':
      return deckOf([]);
    case 'paper-tape':
      return { kind, frames: new Uint8Array(0) };
    case 'pack':
      return { kind, sectors: new Map() };
    case 'text':
      return textOf('');
  }
}

/** How many records, cards, frames, sectors or characters it holds. */
export function sizeOf(medium: Medium): number {
  switch (medium.kind) {
    case 'tape':
      return medium.records.length;
    case 'deck':
      return medium.cards.length;
    case 'paper-tape':
      return medium.frames.length;
    case 'pack':
      return medium.sectors.size;
    case 'text':
      return medium.text.length;
  }
}

export const isBlank = (medium: Medium) => sizeOf(medium) === 0;

/** About how much memory its contents take. */
export function bytesIn(medium: Medium): number {
  if (medium.kind === 'tape') return medium.records.reduce((sum, { frames }) => sum + frames.length, 0);
  if (medium.kind === 'pack') return [...medium.sectors.values()].reduce((sum, { length }) => sum + length, 0);
  return sizeOf(medium) * (medium.kind === 'deck' ? 2 * CARD_COLUMNS : 1);
}
