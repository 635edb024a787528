/** The kinds of deck file, by the names that overrule recognition. docs/media.md describes each. */

export const DECK_FORMATS = ['text', 'plain', 'fixed', 'ebcdic', 'bcd', 'cbn', 'bin', 'h80'] as const;
export type DeckFormat = (typeof DECK_FORMATS)[number];
