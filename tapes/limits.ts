/** The most that Tapeworks accepts. Each stands well above real use, and input past one is refused before it is read. */
import { MEGABYTE } from '../common/numbers.ts';

/** A full 2,400-foot reel holds 23 MB at 800 frames an inch. */
export const MOST_MEDIUM_BYTES = 64 * MEGABYTE;
export const MOST_TAPE_RECORDS = 400_000;
export const MOST_CARDS = 250_000;
export const MOST_PRINTED_LINES = 1_000_000;
export const MOST_CITATIONS = 500_000;
export const MOST_BIBLIOGRAPHY_BYTES = 400 * MEGABYTE;
/** Its parser is slower than the others. */
export const MOST_BIBTEX_BYTES = 32 * MEGABYTE;
/** A stored run, zipped or expanded. */
export const MOST_ARCHIVE_BYTES = 512 * MEGABYTE;
/** Run books and program sources. */
export const MOST_SOURCE_BYTES = 4 * MEGABYTE;
