/** Text in EBCDIC: records of 80 bytes, as SIMH and Hercules write them, or lines. It is read as its characters. */
import { InputError } from '../../../common/input-error.ts';
import { CARD_COLUMNS } from '../../media.ts';

/** Code page 037, and the brackets of 1047: the first code of each run, and its characters. */
const RUNS: readonly (readonly [number, string])[] = [
  [0x0a, '\n'],
  [0x0d, '\r'],
  [0x15, '\n'],
  [0x25, '\n'],
  [0x40, ' '],
  [0x4a, '¢.<(+|&'],
  [0x5a, '!$*);¬-/'],
  [0x6a, '¦,%_>?'],
  [0x79, '`:#@\'="'],
  [0x81, 'abcdefghi'],
  [0x91, 'jklmnopqr'],
  [0xa1, '~stuvwxyz'],
  [0xad, '['],
  [0xb0, '^'],
  [0xba, '[]'],
  [0xbd, ']'],
  [0xc0, '{ABCDEFGHI'],
  [0xd0, '}JKLMNOPQR'],
  [0xe0, '\\'],
  [0xe2, 'STUVWXYZ'],
  [0xf0, '0123456789'],
];

/** Zero where a code is no character. */
const LATIN_1 = new Uint8Array(256);
for (const [first, characters] of RUNS)
  LATIN_1.set(
    Array.from(characters, (each) => each.charCodeAt(0)),
    first,
  );

const BLANK = 0x40;
const SNIFFED_BYTES = 4096;

/** Mostly blanks, letters and digits. `strays` is the share of bytes that may be no character at all. */
export function seemsEbcdic(bytes: Uint8Array, strays = 0): boolean {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const count = (isWanted: (byte: number) => boolean) => head.filter(isWanted).length;
  const alphanumerics = count((byte) => /[a-z\d]/i.test(String.fromCharCode(LATIN_1[byte])));
  const blanks = count((byte) => byte === BLANK);
  if (alphanumerics === 0 || alphanumerics + blanks <= head.length / 2) return false;
  return (blanks > 0 || head.length >= CARD_COLUMNS) && count((byte) => LATIN_1[byte] === 0) <= strays * head.length;
}

/** The same text in UTF-8. */
export function fromEbcdic(bytes: Uint8Array, file: string): Uint8Array {
  const latin = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) latin[at] = LATIN_1[bytes[at]];
  const at = latin.indexOf(0);
  if (at < 0) return new TextEncoder().encode(new TextDecoder('latin1').decode(latin));
  const place = `card ${Math.floor(at / CARD_COLUMNS) + 1}, column ${(at % CARD_COLUMNS) + 1}`;
  throw new InputError(
    `${file}: byte ${at} of this EBCDIC deck (${place}, in records of 80) is hex ${bytes[at].toString(16).padStart(2, '0')}, ` +
      "which is no character. Have SIMH's card punch write a binary deck as BIN or CBN.",
  );
}
