/**
 * Lays sample citations out as an IS&R reel, so that a search need not wait for forty reels to be converted.
 * It serves samples only: a person's citations go through Convert. A test holds it to what Convert writes.
 */
import { CDC_BCD } from '../../../isa/characters/bcd.ts';
import { TAPE_MARK, type Tape, type TapeRecord, tapeOf } from '../../../tapes/media.ts';
import { FRAMES } from '../../../tapes/parity.ts';
import { accessionOf, IMPRINT_CODE, type NasaItem } from './nasa-item.ts';

const BLOCK_CHARACTERS = 2560;
const BUCKET = 8;
/** A record's length, halved, must go in two characters. */
const LONGEST_RECORD = 1 << 13;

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

const ODD_FRAMES = FRAMES.odd;
const frameAt = (text: string, at: number) => ODD_FRAMES[CDC_BCD.codeAt(text, at)];
const [BLANK, THREE, LETTER_C] = [0, 1, 2].map((at) => frameAt(' 3C', at));

/** Writes frames directly: joining the text of 300,000 records first takes twice as long. */
class ReelWriter {
  private readonly blocks: TapeRecord[] = [];
  private readonly frames = new Uint8Array(BLOCK_CHARACTERS + LONGEST_RECORD);
  /** How many frames are not yet in a block. */
  length = 0;

  /** Cut, or filled out with blanks, to `count` characters. */
  put(text: string, from = 0, count = text.length): this {
    const { frames, length } = this;
    const given = Math.min(count, text.length - from);
    let at = 0;
    for (; at < given; at++) frames[length + at] = frameAt(text, from + at);
    for (; at < count; at++) frames[length + at] = BLANK;
    this.length = length + count;
    return this;
  }

  buckets(text: string, from = 0, to = text.length): this {
    for (let at = from; at < to; at += 6) {
      this.frames[this.length++] = THREE;
      this.frames[this.length++] = LETTER_C;
      this.put(text, at, 6);
    }
    return this;
  }

  field(key: string, text: string): this {
    return text === '' ? this : this.put(key).buckets(text);
  }

  /** Fills in a count of characters, as a count of words. */
  setWords(at: number, characters: number): void {
    this.frames[at] = ODD_FRAMES[(characters >> 7) & 0o77];
    this.frames[at + 1] = ODD_FRAMES[(characters >> 1) & 0o77];
  }

  writeFullBlocks(): void {
    while (this.length >= BLOCK_CHARACTERS) this.writeBlock(BLOCK_CHARACTERS);
  }

  finish(): Tape {
    if (this.length > 0) this.writeBlock(this.length);
    return tapeOf([...this.blocks, TAPE_MARK]);
  }

  private writeBlock(count: number): void {
    this.blocks.push({ frames: this.frames.slice(0, count) });
    this.frames.copyWithin(0, count, this.length);
    this.length -= count;
  }
}

function writeDescription(reel: ReelWriter, item: NasaItem): void {
  const { descriptive, corporate, fixed } = item;
  reel.field('0KTITLE ', item.title);
  for (const text of descriptive) if (text < IMPRINT_CODE) reel.field(`0KDESC${text.slice(0, 2)}`, text.slice(2));
  const imprint = descriptive.filter((text) => text >= IMPRINT_CODE).map((text) => text.slice(2));
  reel.field('0KIMPR01', imprint.join(' '));
  for (const author of item.authors) reel.field('0KAUTHOR', author);
  reel.field('0KCORPOR', corporate && `${corporate.slice(0, 8)} ${corporate.slice(8)}`);
  for (const report of item.reports) reel.field('0KRPTNUM', report);
  for (const contract of item.contracts) reel.field('0KCONTRU', contract);
  for (const [key, [high, low]] of FIXED_KEYS) reel.put('0KX').put(key).put(fixed, high, 2).put(fixed, low, 2);
  if (fixed.slice(36, 42).trim()) reel.put('0KDATPUB0C').put(fixed, 40, 2).put(fixed, 36, 4);
}

/** As Convert would write it, given the cards D,0KDATEIN and L,0KZZ and that date. An item with no number is a dummy. */
function writeRecord(reel: ReelWriter, item: NasaItem, number: number, dateIn: string): void {
  const start = reel.length;
  // The record's length, and the two places where its terms begin and end, are filled in when they are known.
  const measure = (offset: number) => reel.setWords(start + offset, reel.length - start);
  reel.put('SS  0000UA').put(String(number).padStart(6, '0'));
  if (accessionOf(item).trim() === '') {
    reel.put('0KDUMMY ');
    measure(2);
    return;
  }
  reel.put('0KTL    0KACCESS').buckets(accessionOf(item), 0, 12).put('0KDATEIN0C').put(dateIn);
  measure(2 * BUCKET + 4);
  for (const term of item.terms) reel.put(term, 0, 1).put('K').put(term, 1, 6).buckets(term, 1);
  measure(2 * BUCKET + 6);
  writeDescription(reel, item);
  reel.put('0KZZ    ');
  measure(2);
}

/** Numbers run downward from `firstNumber`. */
export function masterTape(items: Iterable<NasaItem>, firstNumber: number, dateIn: string): Tape {
  const reel = new ReelWriter();
  let number = firstNumber;
  for (const item of items) {
    writeRecord(reel, item, number--, dateIn);
    reel.writeFullBlocks();
  }
  return reel.finish();
}
