/**
 * The machines that stood beside a computer, to put cards on tape and to punch and print from tape. They are host code,
 * and take none of its time. docs/off-line.md says which of their ways are ours.
 */
import type { Keypunch } from '../../isa/characters/keypunch.ts';
import type { SixBitCode } from '../../isa/characters/six-bit-code.ts';
import type { Parity } from '../parity.ts';

/** Tape with no marks, whose blocks are all of one length and hold several cards or lines. */
export interface Blocking {
  readonly length: number;
  /** Cards that are all this character complete a file's last block. */
  readonly filler: string;
  /** The first character of a line that begins a page, and the character that ends the printing. */
  readonly newPage: string;
  readonly stop: string;
  /** The rest print as blanks. */
  readonly printable: string;
}

export interface OffLineEquipment {
  readonly keypunch: Keypunch;
  /** Of a tape of characters. */
  readonly code: SixBitCode;
  readonly parity: Parity;
  /** How many characters a card becomes. */
  readonly cardLength: number;
  /** It parts the lines of a record. */
  readonly recordMark?: string;
  readonly blocking?: Blocking;
}

/** A file on its way through an off-line machine. */
export interface Passage {
  readonly file: string;
  warn(message: string): void;
}
