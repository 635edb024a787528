/** The UNIVAC's sizes, and its two signs. This file imports nothing, so that the build writes its numbers in. */

export const WORD_CHARACTERS = 12;
export const STORAGE_WORDS = 1000;
export const BLOCK_WORDS = 60;
export const BLOCK_CHARACTERS = BLOCK_WORDS * WORD_CHARACTERS;
export const BLOCKETTE_CHARACTERS = 120;

export const ZERO = 3;
export const MINUS = 2;
