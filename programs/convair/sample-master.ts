/**
 * Lays sample citations out as an IS&R reel, so that a search need not wait for forty reels to be converted.
 * It serves samples only: a person's citations go through Convert. A test holds it to what Convert writes.
 */
import { CDC_BCD } from '../../isa/characters/bcd.ts';
import { TAPE_MARK, type Tape, type TapeRecord, tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';
import { accessionOf, IMPRINT_CODE, type NasaItem } from './nasa-item.ts';

const BLOCK_CHARACTERS = 2560;
const LOCATED_FROM = 3 * 8;

/** Table 3-1, as offsets from position 1: where each pair of characters begins. */
const FIXED_KEYS = Object.entries({
  A: [0, 14],
  B: [16, 18],
  C: [20, 22],
  D: [24, 43],
  E: [45, 47],
  F: [49, 51],
  G: [53, 55],
  H: [57, 59],
  I: [69, 71],
  J: [73, 75],
});

function field(key: string, text: string): string {
  let buckets = text === '' ? '' : key;
  for (let at = 0; at < text.length; at += 6) buckets += `3C${text.slice(at, at + 6).padEnd(6)}`;
  return buckets;
}

const each = (key: string, texts: readonly string[]) => texts.reduce((all, text) => all + field(key, text), '');
const inWords = (characters: number) => CDC_BCD.decode([characters >> 7, characters >> 1]);

function descriptiveFields({ descriptive }: NasaItem): string {
  const imprint = descriptive.filter((text) => text >= IMPRINT_CODE).map((text) => text.slice(2));
  const others = descriptive.filter((text) => text < IMPRINT_CODE);
  return (
    others.map((text) => field(`0KDESC${text.slice(0, 2)}`, text.slice(2))).join('') +
    field('0KIMPR01', imprint.join(' '))
  );
}

/** As Convert would write it, given the cards D,0KDATEIN and L,0KZZ and that date. */
export function searchableRecord(item: NasaItem, number: number, dateIn: string): string {
  const { fixed, corporate } = item;
  const opening = `${field('0KACCESS', accessionOf(item).trimEnd()).padEnd(24, '3C      ')}0KDATEIN0C${dateIn}`;
  const terms = item.terms.reduce(
    (all, term) => all + field(`${term[0]}K${term.slice(1, 7).padEnd(6)}`, term.slice(1)),
    '',
  );
  const published = fixed.slice(36, 42);
  const rest =
    field('0KTITLE ', item.title) +
    descriptiveFields(item) +
    each('0KAUTHOR', item.authors) +
    field('0KCORPOR', corporate && `${corporate.slice(0, 8)} ${corporate.slice(8)}`) +
    each('0KRPTNUM', item.reports) +
    each('0KCONTRU', item.contracts) +
    FIXED_KEYS.reduce(
      (all, [key, [high, low]]) => `${all}0KX${key}${fixed.slice(high, high + 2)}${fixed.slice(low, low + 2)}`,
      '',
    ) +
    (published.trim() && `0KDATPUB0C${published.slice(4)}${published.slice(0, 4)}`);
  const first = LOCATED_FROM + opening.length;
  const body = `0KTL${inWords(first)}${inWords(first + terms.length)}${opening}${terms}${rest}0KZZ    `;
  return `SS${inWords(body.length + 16)}0000UA${String(number).padStart(6, '0')}${body}`;
}

/** Numbers run downward from `firstNumber`. */
export function masterTape(items: Iterable<NasaItem>, firstNumber: number, dateIn: string): Tape {
  const records: TapeRecord[] = [];
  const write = (text: string) => records.push({ frames: withParity(CDC_BCD.encode(text), 'odd') });
  let number = firstNumber;
  let waiting = '';
  for (const item of items) {
    waiting += searchableRecord(item, number--, dateIn);
    if (waiting.length < BLOCK_CHARACTERS) continue;
    write(waiting.slice(0, BLOCK_CHARACTERS));
    waiting = waiting.slice(BLOCK_CHARACTERS);
  }
  if (waiting !== '') write(waiting);
  return tapeOf([...records, TAPE_MARK]);
}
