/** The UNIVAC's excess-three code, in which characters collate, and its words of twelve. */
import { holes, IBM_026, Keypunch } from '../characters/keypunch.ts';
import { SixBitCode } from '../characters/six-bit-code.ts';
import { BLOCK_CHARACTERS, WORD_CHARACTERS } from './word.ts';

/** Lower case stands for: i ignore, r return, c cent, t tab, s stop, b breakpoint. Code 63 is unused. */
export const XS3 = new SixBitCode('UNIVAC', `i -0123456789'&(r,.;ABCDEFGHI#c@t"|)JKLMNOPQR$*?sb:+/STUVWXYZ%=~`);

/** The High-Speed Printer's 51 symbols, and the space. */
export const PRINTABLE = " -0123456789'&(,.;ABCDEFGHI#)JKLMNOPQR$*:+/STUVWXYZ%";

/** A block as the off-line machines take it: Z's end a file, and the printer obeys its first fast feed and its stop. */
export const BLOCKING = { length: BLOCK_CHARACTERS, filler: 'Z', newPage: '@', stop: 's', printable: PRINTABLE };
export const ZERO_WORD = '0'.repeat(WORD_CHARACTERS);

export const wordOf = (codes: Uint8Array) => codes.reduce((word, code) => (word << 6n) | BigInt(code), 0n);

export const codesOf = (word: bigint, length = WORD_CHARACTERS) =>
  Uint8Array.from({ length }, (_, at) => Number((word >> BigInt(6 * (length - 1 - at))) & 0o77n));

/** The holes of these five are ours. The rest are IBM's. */
const OWN_HOLES: Readonly<Record<string, number>> = {
  '&': holes(12, 0),
  '#': holes(8, 3),
  '%': holes(0, 8, 2),
  ';': holes(11, 8, 6),
  ':': holes(8, 5),
};

export const CONVERTER_PUNCH = new Keypunch(
  '026, UNIVAC characters',
  new Map([...PRINTABLE].map((character) => [character, OWN_HOLES[character] ?? IBM_026.holesOf(character) ?? 0])),
);
