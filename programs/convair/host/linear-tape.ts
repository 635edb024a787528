/** The NASA linear tape that Convert reads: citations written on it, and its terms read back. docs/convair.md gives the layout. */
import { EXTERNAL_BCD } from '../../../isa/cdc160a/characters.ts';
import { type Medium, TAPE_MARK, type Tape, tapeOf } from '../../../tapes/media.ts';
import { withParity } from '../../../tapes/parity.ts';
import { FIXED_POSITIONS, type NasaItem } from './nasa-item.ts';

/** Puts a word mark on the character that follows, and takes up no position. */
const SEPARATOR = '_';
const ADDRESS_POSITIONS = 44;
const TERM_WIDTH = 19;
const USUAL_BLOCK = 2000;
const LENGTH_DIGITS = 4;
/** From position 1, to the record's length and to the relative address of its terms. */
const LENGTH_OFFSET = 10;
const TERMS_OFFSET = 115;

const fourDigits = (value: number) => String(value).padStart(LENGTH_DIGITS, '0');
const positionsIn = (text: string) => text.replaceAll(SEPARATOR, '').length;

function markedAtEnds(items: readonly string[]): string {
  return items.map((item) => item && item.slice(0, -1) + SEPARATOR + item.slice(-1)).join('');
}

export function linearRecord(item: NasaItem): string {
  // In the order of their relative addresses, which stand at positions 80, 84 and so on to 120.
  const fields = [
    markedAtEnds([item.title]),
    '',
    '',
    '',
    ...[item.descriptive, item.authors, [item.corporate], item.reports, item.contracts].map(markedAtEnds),
    item.terms.map((term) => SEPARATOR + term.padEnd(TERM_WIDTH)).join(''),
    '',
  ].map((field) => field && `$${field}`);
  let next = ADDRESS_POSITIONS + 1;
  const addresses = fields.map((field) => {
    next += positionsIn(field);
    return field === '' ? ' '.repeat(LENGTH_DIGITS) : fourDigits(next - positionsIn(field));
  });
  const length = fourDigits(FIXED_POSITIONS + next);
  return [item.fixed.slice(0, 10), length, item.fixed.slice(14), ...addresses, ...fields, '$'].join('');
}

/** A header, then blocks of whole records, then a file mark. */
export function linearTape(records: readonly string[]): Tape {
  const blocks: string[] = [];
  for (const record of records) {
    const last = blocks.at(-1);
    if (last !== undefined && last.length + record.length <= USUAL_BLOCK) blocks[blocks.length - 1] += record;
    else blocks.push(record);
  }
  const texts = [
    '1HDR NASA LINEAR FILE'.padEnd(80),
    ...blocks.map((block) => fourDigits(positionsIn(block) + LENGTH_DIGITS) + block),
  ];
  return tapeOf([...texts.map((text) => ({ frames: withParity(EXTERNAL_BCD.encode(text), 'even') })), TAPE_MARK]);
}

/** Each record's terms, for a person who is framing a question. A record that is not sound gives none. */
export function* termsOnLinear(reel: Medium): Generator<string[]> {
  for (const { frames } of reel.kind === 'tape' ? reel.records : []) {
    const positions = EXTERNAL_BCD.decode(frames).match(/_?[^_]/g) ?? [];
    const text = positions.map((position) => position.at(-1)).join('');
    const numberAt = (at: number) => Number(text.slice(at, at + LENGTH_DIGITS));
    for (let at = LENGTH_DIGITS; numberAt(at + LENGTH_OFFSET) > FIXED_POSITIONS; at += numberAt(at + LENGTH_OFFSET)) {
      const dollar = at + FIXED_POSITIONS + numberAt(at + TERMS_OFFSET) - 1;
      const field = positions.slice(dollar, at + numberAt(at + LENGTH_OFFSET)).join('');
      const [, terms = ''] = /^\$([^$]*)/.exec(field) ?? [];
      yield Array.from(terms.matchAll(/_[13]([^_]+)/g), ([, term]) => term.trimEnd());
    }
  }
}
