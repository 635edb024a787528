/** The storage that a transfer instruction names, and how the channel's bytes are packed in it. */
import { TRANSFER_BITS } from '../../../isa/cdc3150/instructions.ts';
import { ADDRESS_MASK, CHARACTER_ADDRESS_MASK, characterAt, storeCharacter } from '../../../isa/cdc3150/word.ts';

const LONGEST_KEPT = 4096;
const keptBytes = Array.from<Uint16Array | undefined>({ length: LONGEST_KEPT + 1 });

/** Room for one transfer's bytes, which holds whatever the last of that length left. Making it anew is slow. */
export function transferBytes(length: number): Uint16Array {
  if (length > LONGEST_KEPT) return new Uint16Array(length);
  keptBytes[length] ??= new Uint16Array(length);
  return keptBytes[length];
}

export class StorageBuffer {
  readonly backward: boolean;
  /** How many bytes it holds. Equal addresses mean all of storage. */
  readonly capacity: number;
  private readonly isWords: boolean;
  /** N for words, H for characters. */
  private readonly modified: boolean;
  private readonly mask: number;

  /** `first` and `second` are the instruction's two words. */
  constructor(
    private readonly core: Int32Array,
    first: number,
    private readonly second: number,
  ) {
    this.isWords = ((first >> 18) & 1) === 0;
    this.modified = (second & TRANSFER_BITS.N) !== 0;
    this.backward = (second & TRANSFER_BITS.B) !== 0;
    this.mask = this.isWords ? ADDRESS_MASK : CHARACTER_ADDRESS_MASK;
    const items = (this.backward ? second - first : first - second) & this.mask || this.mask + 1;
    this.capacity = Math.ceil(items * this.bytesAnItem);
  }

  private get bytesAnItem(): number {
    if (this.isWords) return this.modified ? 1 : 2;
    return this.modified ? 0.5 : 1;
  }

  /** Whole words, forward, as nearly all transfers are. These go a word at a time. */
  private get isPlain(): boolean {
    return this.isWords && !this.modified && !this.backward;
  }

  private address(item: number): number {
    return (this.backward ? this.second - item : this.second + item) & this.mask;
  }

  /** The instruction's second word, with its address moved on past so many bytes. */
  after(bytes: number): number {
    return (this.second & ~this.mask) | this.address(Math.ceil(bytes / this.bytesAnItem));
  }

  /** The bytes last until the next transfer. */
  fetch(): Uint16Array {
    const { core, isWords, modified, backward } = this;
    const bytes = transferBytes(this.capacity);
    if (this.isPlain) {
      for (let at = 0, address = this.second; at < bytes.length; at += 2, address++) {
        const word = core[address & ADDRESS_MASK];
        bytes[at] = word >> 12;
        bytes[at + 1] = word & 0o7777;
      }
      return bytes;
    }
    const character = (item: number) => characterAt(core, this.address(item));
    for (let at = 0; at < bytes.length; at++) {
      if (!isWords) bytes[at] = modified ? (character(2 * at) << 6) | character(2 * at + 1) : character(at);
      else if (modified) bytes[at] = core[this.address(at)] & 0o7777;
      else bytes[at] = (core[this.address(at >> 1)] >> (((at & 1) === 0) !== backward ? 12 : 0)) & 0o7777;
    }
    return bytes;
  }

  /** Gives the number of bytes taken. A record that ends inside a word is padded with zeros. */
  store(bytes: ArrayLike<number>): number {
    const { core, isWords, modified, backward } = this;
    const count = Math.min(bytes.length, this.capacity);
    let at = 0;
    if (this.isPlain) {
      for (let address = this.second; at + 1 < count; at += 2, address++) {
        core[address & ADDRESS_MASK] = (bytes[at] << 12) | bytes[at + 1];
      }
    }
    for (; at < count; at++) {
      const byte = bytes[at];
      if (isWords && modified) core[this.address(at)] = byte;
      else if (isWords) {
        const address = this.address(at >> 1);
        core[address] = (at & 1 ? core[address] : 0) | (byte << (((at & 1) === 0) !== backward ? 12 : 0));
      } else if (modified) {
        storeCharacter(core, this.address(2 * at), backward ? byte : byte >> 6);
        storeCharacter(core, this.address(2 * at + 1), backward ? byte >> 6 : byte);
      } else storeCharacter(core, this.address(at), byte);
    }
    return count;
  }
}
