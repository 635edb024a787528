/** Fits a bibliography's text to a machine's characters, and keeps account of every change for intake.csv. */
import anyAscii from 'any-ascii';
import { type Fact, factsAbout } from '../emulator/core/provenance.ts';
import type { IntakeNote } from '../tapes/formats/bibliography/citation.ts';

/** What to try for a character that a machine lacks. Failing that, it becomes a blank. */
const NEAREST: Readonly<Record<string, string>> = {
  '[': '(',
  '{': '(',
  ']': ')',
  '}': ')',
  '"': "'",
  '`': "'",
  ';': ',',
  ':': ',',
  '!': '.',
  '?': '.',
  '&': '+',
  _: '-',
  '\\': '/',
};

const lacked = new Map<string, RegExp>();

/** Finds each character that is not a letter, a digit or a blank, and is not among these. */
export function signsLackedBy(characters: string): RegExp {
  const pattern = lacked.get(characters) ?? new RegExp(`[^A-Za-z0-9 ${characters.replace(/[-\\\]]/g, '\\$&')}]`, 'g');
  lacked.set(characters, pattern);
  return pattern;
}

/** `characters` are those the medium may carry. Letters go to upper case unless it has both. Blanks are closed up. */
export function foldText(text: string, characters: string): string {
  const fit = (character: string): string => {
    const nearest = NEAREST[character] ?? character.toUpperCase();
    return characters.includes(nearest) ? nearest : ' ';
  };
  const plain = /^[ -~]*$/.test(text) ? text : anyAscii(text);
  const cased = characters.includes('a') ? plain : plain.toUpperCase();
  return cased.replace(signsLackedBy(characters), fit).replace(/ {2,}/g, ' ').trim();
}

export const twoDigits = (year: number) => String(year % 100).padStart(2, '0');

export class IntakeLog {
  readonly notes: IntakeNote[] = [];

  constructor(private readonly characters: string) {}

  note(id: string, field: string, change: IntakeNote['change'], from: string, to: string, reason: string): void {
    this.notes.push({ id, field, change, from, to, reason });
  }

  /** Folds a field's text and cuts it to `width`. A change of case alone, which befalls all text, is not noted. */
  fit(id: string, field: string, text: string, width = Number.POSITIVE_INFINITY, characters = this.characters): string {
    const folded = foldText(text, characters);
    if (folded !== text && folded !== text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())) {
      this.note(id, field, 'changed', text, folded, 'characters that the medium lacks');
    }
    if (folded.length <= width) return folded;
    const kept = folded.slice(0, width).trimEnd();
    this.note(id, field, 'cut', folded, kept, `the field holds ${width} characters`);
    return kept;
  }

  /** Leaves out the ends of lists until they fit. Each step names a list, and how many of it are to be spared. */
  shorten<Lists extends Record<keyof Lists, readonly string[]>>(
    id: string,
    whole: Lists,
    steps: readonly (readonly [keyof Lists & string, number])[],
    fits: (lists: Lists) => boolean,
    reason: string,
  ): Lists {
    let lists = whole;
    for (const [field, spared] of steps) {
      if (fits(lists)) break;
      const list = lists[field];
      const cutTo = (length: number): Lists => ({ ...lists, [field]: list.slice(0, length) });
      let [kept, tooMany] = [Math.min(spared, list.length), list.length];
      while (tooMany - kept > 1) {
        const middle = (kept + tooMany) >> 1;
        if (fits(cutTo(middle))) kept = middle;
        else tooMany = middle;
      }
      for (const text of list.slice(kept)) this.note(id, field, 'left out', text, '', reason);
      lists = cutTo(kept);
    }
    return lists;
  }
}

/** What the host does for a person's own file and question: the system's own rows, then those that all share. */
export function intakeFacts(rows: Parameters<typeof factsAbout>[1]): Fact[] {
  return factsAbout('What the host does', [
    ...rows,
    [
      'title-words',
      'ours',
      "Where a person's file has no terms, or with --title-words, the host indexes the significant words of the titles. A question's phrase is then asked as the AND of its words.",
      'It stands where an indexer stood. The list of words passed over is ours',
    ],
    [
      'vocabulary',
      'ours',
      "The host reads the file's terms to list them, to punch a plain question, and to warn of a word that is not among them.",
      'It stands where a librarian consulted the list of terms',
    ],
  ]);
}
