/** Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else the Windows code page. */
import { InputError } from '../../common/input-error.ts';
import { counted, grouped } from '../../common/numbers.ts';
import { LONGEST_LINE } from '../limits.ts';

const SNIFFED_BYTES = 4096;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that no text holds
const NOT_TEXT = /[\x00-\x08\x0e-\x19\x1b-\x1f]/;
const END_OF_FILE = '\x1a';
const BEYOND_END = new RegExp(`[^${END_OF_FILE}\\s]`);
const NEW_LINE = 10;
const PIECE_CHARACTERS = 8192;

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const mostlyZero = (side: number) =>
    head.filter((byte, at) => at % 2 === side && byte === 0).length > head.length * 0.4;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array, guessed?: () => void): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    guessed?.();
    // Unless streaming, some releases of Node decode this as Latin-1 and lose the curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

export function looksLikeText(bytes: Uint8Array): boolean {
  return !NOT_TEXT.test(decode(bytes.subarray(0, SNIFFED_BYTES)));
}

/** How often a text holds `wanted`, counting no further than one past `most`. */
export function countIn(text: string, wanted: string, most = Number.POSITIVE_INFINITY): number {
  let count = 0;
  for (let at = text.indexOf(wanted); at >= 0 && count <= most; at = text.indexOf(wanted, at + 1)) count++;
  return count;
}

/** Both count from 1. */
export function placeIn(text: string, at: number): { line: number; column: number } {
  const before = text.slice(0, at);
  return { line: countIn(before, '\n') + 1, column: at - before.lastIndexOf('\n') };
}

/** A piece at a time, since replacing by pattern keeps a note of every line until it has finished. */
function withPlainLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE_CHARACTERS + Number(text.startsWith('\r\n', start + PIECE_CHARACTERS - 1));
    pieces.push(text.slice(start, end).split(/\r\n?/).join('\n'));
  }
  return pieces.join('');
}

function withoutEndMark(text: string): string {
  const end = text.indexOf(END_OF_FILE);
  return end >= 0 && !BEYOND_END.test(text.slice(end)) ? text.slice(0, end) : text;
}

const warnOfCodePage = (file: string, warn?: (message: string) => void) =>
  warn?.(`${file}: it is not UTF-8, and was read in the Western Windows code page.`);

/** At most `count` lines, or else the error that `refusal` gives. */
export interface LineLimit {
  readonly count: number;
  refusal(): InputError;
}

/** Lines end in "\n" whatever they ended in, and a final Ctrl-Z is dropped. */
export function readText(bytes: Uint8Array, file: string, warn?: (message: string) => void, limit?: LineLimit): string {
  let text = decode(bytes, () => warnOfCodePage(file, warn));
  if (limit && countIn(text, '\r', limit.count) > limit.count) throw limit.refusal();
  text = withoutEndMark(withPlainLineEnds(text));
  if (limit && countLines(text, limit.count) > limit.count) throw limit.refusal();
  const at = text.search(NOT_TEXT);
  if (at < 0) return text;
  const { line, column } = placeIn(text, at);
  throw new InputError(
    `${file}: line ${line}, column ${column} holds control code ${text.charCodeAt(at)}, so this is not a text file.`,
  );
}

/** As `readText`, but control codes stay for the caller to judge, and a few bad bytes in UTF-8 spoil only themselves. */
export function readDamagedText(bytes: Uint8Array, file: string, warn: (message: string) => void): string {
  let isGuessed = false;
  let text = decode(bytes, () => {
    isGuessed = true;
  });
  if (isGuessed) {
    const patched = new TextDecoder().decode(bytes);
    const bad = countIn(patched, '\ufffd');
    // Each sound character beyond ASCII takes more bytes than one.
    if (bytes.length - patched.length > 2 * bad) {
      text = patched;
      const { line } = placeIn(text, text.indexOf('\ufffd'));
      warn(
        `${file}: line ${line}: a byte is not UTF-8, as the rest are. In all, ${counted(bad, 'character')} could not be read.`,
      );
    } else warnOfCodePage(file, warn);
  }
  return withoutEndMark(withPlainLineEnds(text));
}

function countLines(text: string, most: number): number {
  return countIn(text, '\n', most) + (text === '' || text.endsWith('\n') ? 0 : 1);
}

export function splitLines(text: string): string[] {
  const lines = text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** Each line that is not blank, with its number from 1, for a text that may have too many lines to hold apart. */
export function* filledLines(text: string): Generator<[number, string]> {
  for (let [number, start] = [1, 0]; start < text.length; number++, start++) {
    if (text.charCodeAt(start) === NEW_LINE) continue;
    const end = text.indexOf('\n', start);
    const line = text.slice(start, end < 0 ? undefined : end);
    if (line.trim() !== '') yield [number, line];
    start += line.length;
  }
}

export function refuseLongLines(text: string, file: string): void {
  for (let start = 0; text.length - start > LONGEST_LINE; ) {
    const end = text.lastIndexOf('\n', start + LONGEST_LINE);
    if (end < start) {
      throw new InputError(
        `${file}: line ${placeIn(text, start).line} is longer than ${grouped(LONGEST_LINE)} characters.`,
      );
    }
    start = end + 1;
  }
}

const TYPOGRAPHY: readonly [RegExp, string][] = [
  [/[‘’‚′]/g, "'"],
  [/[“”„″]/g, '"'],
  [/[‐‑‒–—−]/g, '-'],
  [/…/g, '...'],
  [/[\u00a0\u2007\u2009\u202f]/g, ' '],
  [/[\ufeff\u200b]/g, ''],
];

/** Undoes what a word processor does to quotes, dashes and blanks. */
export function plainTypography(text: string): string {
  return TYPOGRAPHY.reduce((plain, [pattern, replacement]) => plain.replace(pattern, replacement), text);
}
