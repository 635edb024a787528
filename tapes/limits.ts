/** The most that Tapeworks accepts. Each stands well above real use, and input past one is refused before it is read. */
import { MEGABYTE } from '../common/numbers.ts';

/** A full 2,400-foot reel holds 23 MB at 800 frames an inch. */
export const MOST_MEDIUM_BYTES = 64 * MEGABYTE;
export const MOST_TAPE_RECORDS = 400_000;
export const MOST_CARDS = 250_000;
/** A full pack has 32,480. */
export const MOST_SECTORS = 250_000;
/** Printed, or to be typed. */
export const MOST_PRINTED_LINES = 1_000_000;
/** Characters in a line of a deck, a typed text or a CSV file, and in one field, row, tagged reference or BibTeX entry. */
export const LONGEST_LINE = 1_000_000;
export const MOST_CITATIONS = 500_000;
export const MOST_BIBLIOGRAPHY_BYTES = 400 * MEGABYTE;
/** Items that cannot be read at all. A file with more is not of the format that it seemed. */
export const MOST_BAD_CITATIONS = 10_000;
/** The terms, names and other values of a whole bibliography, counted by their separators. */
export const MOST_LIST_ITEMS = 12_000_000;
/** The cells of a bibliography that is a table, full or empty. Zotero writes about 90 to a citation. */
export const MOST_CELLS = 50_000_000;
/** Rows of intake.csv that the reading of one bibliography gives. Further faults are only counted. */
export const MOST_READING_NOTES = 500_000;
export const MOST_FIELD_NAMES = 10_000;
/** What BibTeX's @string and crossref may add to a file. */
export const MOST_EXPANSION_BYTES = 64 * MEGABYTE;
/** A stored run, zipped or expanded. */
export const MOST_ARCHIVE_BYTES = 512 * MEGABYTE;
/** What is parsed at one go: a record, a room, a run book or a citation. The longest journal comes to less. */
export const MOST_JSON_VALUES = 3_000_000;
export const MOST_JSON_GROUPS = 700_000;
export const MOST_JSON_FIELDS = 10_000;
/** All the media of a room, unpacked. Forty full reels come to 920 MB. */
export const MOST_ROOM_BYTES = 1024 * MEGABYTE;
/** Run books and program sources. */
export const MOST_SOURCE_BYTES = 4 * MEGABYTE;
/** An index of 300,000 citations takes about 3,000. */
export const MOST_FILM_FRAMES = 20_000;
/** Lines, plotted characters and runs of typing. A frame ruled solid has about 17,000. */
export const MOST_MARKS_A_FRAME = 100_000;
export const LONGEST_FILM_PHRASE = 200;
