/** Reads the records of an IS&R reel or a hit tape. docs/convair.md gives the layout. */
import { CDC_BCD } from '../../../isa/characters/bcd.ts';
import type { Medium } from '../../../tapes/media.ts';

const BUCKET = 8;
const GRAPHICS = Uint8Array.from({ length: 256 }, (_, frame) => CDC_BCD.graphics.charCodeAt(frame & 0o77));

export interface MasterRecord {
  /** Empty for a dummy. */
  readonly accession: string;
  readonly title: string;
  readonly terms: readonly string[];
  /** Inquiry n has the bit of value 2^(n-1). */
  readonly hitBits: number;
}

function* blocksOn(reel: Medium): Generator<string> {
  const decoder = new TextDecoder();
  for (const { frames } of reel.kind === 'tape' ? reel.records : []) {
    const letters = new Uint8Array(frames.length);
    for (let at = 0; at < frames.length; at++) letters[at] = GRAPHICS[frames[at]];
    yield decoder.decode(letters);
  }
}

export function* recordsOn(reel: Medium): Generator<MasterRecord> {
  let record: { accession: string; title: string; terms: string[]; hitBits: number } | undefined;
  let [field, text]: ['accession' | 'title' | 'term' | undefined, string] = [undefined, ''];
  const endField = () => {
    if (field === 'term') record?.terms.push(text.trimEnd());
    else if (field && record) record[field] = text.trimEnd();
    [field, text] = [undefined, ''];
  };
  for (const block of blocksOn(reel)) {
    for (let at = 0; at < block.length; at += BUCKET) {
      if (block[at + 1] === 'C') {
        if (field) text += block.slice(at + 2, at + BUCKET);
        continue;
      }
      endField();
      if (block.startsWith('1K', at) || block.startsWith('3K', at)) field = 'term';
      else if (block.startsWith('0KACCESS', at)) field = 'accession';
      else if (block.startsWith('0KTITLE ', at)) field = 'title';
      else if (block.startsWith('SS', at)) {
        if (record) yield record;
        const [high = 0, low = 0] = CDC_BCD.encode(block.slice(at + 6, at + BUCKET));
        record = { accession: '', title: '', terms: [], hitBits: (high << 6) | low };
      }
    }
  }
  endField();
  if (record) yield record;
}
