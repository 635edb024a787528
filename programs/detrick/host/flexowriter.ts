/** The off-line Flexowriter: typed text to eight-channel paper tape. Its keys other than letters and digits are ours. */
import { InputError } from '../../../common/input-error.ts';
import { splitLines } from '../../../tapes/formats/text.ts';
import type { PaperTape } from '../../../tapes/media.ts';
import { signsLackedBy } from '../../intake.ts';
import { rollsOf } from './rolls.ts';

const UPPER_CASE = 0o174;
const LOWER_CASE = 0o172;
const CARRIAGE_RETURN = 0o200;
const LEADER_FRAMES = 20;

const FRAMES = [
  '141 142 163 144 165 166 147 150 171 121 122 103 124 105 106 127 130 111 062 043 064 045 046 067 070 051',
  '001 002 023 004 025 026 007 010 031 040 061 073 100 133 153 160 020 076',
].flatMap((row) => row.split(' ').map((frame) => Number.parseInt(frame, 8)));
const UNSHIFTED = "abcdefghijklmnopqrstuvwxyz1234567890/,-'.; \t";
const SHIFTED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ!@#$%=&*()?,"+.: \t';

export const KEYS = UNSHIFTED + SHIFTED;

const NO_KEY = 0;
const framesOf = (keys: string) =>
  Uint8Array.from({ length: 128 }, (_, unit) => FRAMES[keys.indexOf(String.fromCharCode(unit))] ?? NO_KEY);
const [LOWER_FRAMES, UPPER_FRAMES] = [framesOf(UNSHIFTED), framesOf(SHIFTED)];

function checkKeys(lines: readonly string[], file: string): void {
  for (const [index, line] of lines.entries()) {
    const column = line.search(signsLackedBy(KEYS));
    if (column >= 0) {
      throw new InputError(
        `${file}: line ${index + 1}, column ${column + 1}: the Flexowriter has no key for ${JSON.stringify([...line.slice(column, column + 2)][0])}.`,
      );
    }
  }
}

function punchRoll(text: string): PaperTape {
  const frames = new Uint8Array(2 * (text.length + LEADER_FRAMES));
  let length = LEADER_FRAMES;
  let inCase = LOWER_FRAMES;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (text[at] !== '\n' && inCase[unit] === NO_KEY) {
      inCase = inCase === LOWER_FRAMES ? UPPER_FRAMES : LOWER_FRAMES;
      frames[length++] = inCase === UPPER_FRAMES ? UPPER_CASE : LOWER_CASE;
    }
    frames[length++] = text[at] === '\n' ? CARRIAGE_RETURN : inCase[unit];
  }
  return { kind: 'paper-tape', frames: frames.slice(0, length + LEADER_FRAMES) };
}

/** One roll, unless the text is more than one update can take. */
export function punchRolls(text: string, file: string): PaperTape[] {
  const lines = splitLines(text);
  checkKeys(lines, file);
  return rollsOf(lines.map((line) => `${line}\n`).join('')).map(punchRoll);
}
