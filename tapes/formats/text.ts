/** Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else the Windows code page. */
import { InputError } from '../../common/input-error.ts';

const SNIFFED_BYTES = 4096;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that no text holds
const NOT_TEXT = /[\x00-\x08\x0e-\x19\x1b-\x1f]/;
const END_OF_FILE = '\x1a';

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

/** Lines end in "\n" whatever they ended in, and a final Ctrl-Z is dropped. */
export function readText(bytes: Uint8Array, file: string, warn?: (message: string) => void): string {
  const guessed = () => warn?.(`${file}: it is not UTF-8, and was read in the Western Windows code page.`);
  let text = decode(bytes, guessed).replace(/\r\n?/g, '\n');
  const end = text.indexOf(END_OF_FILE);
  if (end >= 0 && text.slice(end).replaceAll(END_OF_FILE, '').trim() === '') text = text.slice(0, end);
  const at = text.search(NOT_TEXT);
  if (at < 0) return text;
  const before = text.slice(0, at);
  const place = `line ${before.split('\n').length}, column ${at - before.lastIndexOf('\n')}`;
  throw new InputError(`${file}: ${place} holds control code ${text.charCodeAt(at)}, so this is not a text file.`);
}

export function splitLines(text: string): string[] {
  const lines = text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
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
