/** The off-line Flexowriter: typed text to eight-channel paper tape. Its keys other than letters and digits are ours. */
import { InputError } from '../../../common/input-error.ts';
import { splitLines } from '../../../tapes/formats/text.ts';
import type { PaperTape } from '../../../tapes/media.ts';

const UPPER_CASE = 0o174;
const LOWER_CASE = 0o172;
const CARRIAGE_RETURN = 0o200;
const LEADER = Array<number>(20).fill(0);

const FRAMES = [
  '141 142 163 144 165 166 147 150 171 121 122 103 124 105 106 127 130 111 062 043 064 045 046 067 070 051',
  '001 002 023 004 025 026 007 010 031 040 061 073 100 133 153 160 020 076',
].flatMap((row) => row.split(' ').map((frame) => Number.parseInt(frame, 8)));
const UNSHIFTED = "abcdefghijklmnopqrstuvwxyz1234567890/,-'.; \t";
const SHIFTED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ!@#$%=&*()?,"+.: \t';

export const KEYS = UNSHIFTED + SHIFTED;

export function punchTape(text: string, file: string): PaperTape {
  const frames = [...LEADER];
  let shifted = false;
  for (const [index, line] of splitLines(text).entries()) {
    for (let column = 0; column < line.length; column++) {
      const character = line[column];
      if (!KEYS.includes(character)) {
        throw new InputError(
          `${file}: line ${index + 1}, column ${column + 1}: the Flexowriter has no key for ${JSON.stringify(character)}.`,
        );
      }
      if (!(shifted ? SHIFTED : UNSHIFTED).includes(character)) {
        shifted = !shifted;
        frames.push(shifted ? UPPER_CASE : LOWER_CASE);
      }
      frames.push(FRAMES[(shifted ? SHIFTED : UNSHIFTED).indexOf(character)]);
    }
    frames.push(CARRIAGE_RETURN);
  }
  return { kind: 'paper-tape', frames: Uint8Array.from(frames.concat(LEADER)) };
}
