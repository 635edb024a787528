/** Text without the markup, entities and control characters that exports carry. */
import { decodeHTMLStrict } from 'entities/decode';

const INLINE = 'i|b|u|em|strong|su[bp]|inf|span|italic|bold|sc|scp|small|tt|font|underline|[a-z]{2,5}:[a-z-]{1,30}';
const BLOCK = /^(p|br|div|h[1-6]|li|[ou]l|(jats:)?(p|sec|title))$/i;
const KNOWN = new RegExp(`^(${INLINE}|p|br)$`, 'i');
/** These set no type, so a text that has one is about it. */
const SPOKEN_OF = /^(script|img|iframe|svg|object|embed|form|input)$/i;
const TAG =
  /<(\/?)([a-z][\w:-]{0,40})((?:\s{1,9}[\w:-]{1,40}=(?:"[^"<>]{0,500}"|'[^'<>]{0,500}'|[^\s"'<>]{1,500})){0,20})\s{0,9}(\/?)>/gi;
const CLOSING_TAG = /<\/([a-z][\w:-]{0,40})>/gi;
/** With the soft hyphen, and marks that have no width. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;
const ESCAPE = '\x1b';
const COLOUR = new RegExp(`${ESCAPE}\\[[\\d;]{0,20}m`, 'g');
const CONTROL = /[^\P{Cc}\s]/gu;

export function tidy(text: string): string {
  if (!/[^!-~ ]| {2}/.test(text)) return text.trim();
  return text.normalize().replace(/\s+/g, ' ').trim();
}

/** A word in angle brackets is a tag if it is a usual one, has attributes, or is closed; "<expression>" stays. */
function withoutTags(text: string): string {
  const closed = new Set(Array.from(text.matchAll(CLOSING_TAG), ([, name]) => name));
  return text.replace(TAG, (tag, _slash, name: string, attributes: string, empty: string) => {
    if (SPOKEN_OF.test(name) || !(KNOWN.test(name) || closed.has(name) || attributes || empty)) return tag;
    return BLOCK.test(name) ? ' ' : '';
  });
}

/** Line breaks stay, since they may part a list. */
export function withoutMarkup(text: string): string {
  if (!/[^ -%'-;=-~]/.test(text)) return text;
  // Some tools escape what was escaped already.
  const decoded = text.includes('&') ? decodeHTMLStrict(decodeHTMLStrict(text)) : text;
  return (decoded.includes('<') ? withoutTags(decoded) : decoded).replace(INVISIBLE, '');
}

/** What a terminal leaves in text that was copied from it. */
export const withoutColours = (text: string) => (text.includes(ESCAPE) ? text.replace(COLOUR, '') : text);

export const withoutControls = (text: string) => withoutColours(text).replace(CONTROL, ' ');
