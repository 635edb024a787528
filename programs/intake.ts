/** Fits a bibliography's text to a machine's characters, and keeps account of every change for intake.csv. */
import anyAscii from 'any-ascii';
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

/** `characters` are those the medium may carry. Letters go to upper case unless it has both. Blanks are closed up. */
export function foldText(text: string, characters: string): string {
  const fit = (character: string): string => {
    if (characters.includes(character)) return character;
    const nearest = NEAREST[character] ?? character.toUpperCase();
    return characters.includes(nearest) ? nearest : ' ';
  };
  const plain = /^[ -~]*$/.test(text) ? text : anyAscii(text);
  const cased = characters.includes('a') ? plain : plain.toUpperCase();
  return cased
    .replace(/[^A-Za-z0-9 ]/g, fit)
    .replace(/ {2,}/g, ' ')
    .trim();
}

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
}
