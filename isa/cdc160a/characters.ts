/** The codes of the 160-A's printer, tapes and typewriter. */
import { CDC_BCD, externalCode } from '../characters/bcd.ts';

export const EXTERNAL_BCD = externalCode(CDC_BCD);

export const UPPER_CASE = 0o47;
export const LOWER_CASE = 0o57;
export const CARRIAGE_RETURN = 0o45;

const KEY_CODES = [
  '30 23 16 22 20 26 13 05 14 32 36 11 07 06 03 15 35 12 24 01 34 17 31 27 25 21',
  '56 74 70 64 62 66 72 60 33 37',
  '52 44 54 46 42 50 40 02 04 45 51 61',
].flatMap((row) => row.split(' ').map((code) => Number.parseInt(code, 8)));
const UNSHIFTED = "abcdefghijklmnopqrstuvwxyz0123456789-/'+.;,= \n\t\b";
/** The manual gives no shifted character for + . , and =, which here type the same in both cases. */
const SHIFTED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ)*@#$%¢&½(_?"+.:,= \n\t\b';

export const TYPEWRITER_KEYBOARD = UNSHIFTED + SHIFTED;

/** The empty string for a code that types nothing. */
export function typedCharacter(code: number, shifted: boolean): string {
  return (shifted ? SHIFTED : UNSHIFTED)[KEY_CODES.indexOf(code)] ?? '';
}

/** The codes that type a character: its key, after a change of case if it needs one. Empty if it has no key. */
export function keystrokes(character: string, shifted: boolean): number[] {
  const inThisCase = (shifted ? SHIFTED : UNSHIFTED).indexOf(character);
  if (inThisCase >= 0) return [KEY_CODES[inThisCase]];
  const inTheOther = (shifted ? UNSHIFTED : SHIFTED).indexOf(character);
  return inTheOther < 0 ? [] : [shifted ? LOWER_CASE : UPPER_CASE, KEY_CODES[inTheOther]];
}

export function shiftedAfter(code: number, shifted: boolean): boolean {
  return code === UPPER_CASE || (shifted && code !== LOWER_CASE);
}
