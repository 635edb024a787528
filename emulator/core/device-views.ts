/** What a person looking at a device would see, at the present emulated time. Plain data, small enough to send often. */
import type { Nanoseconds } from './time.ts';

export interface TapeDriveView {
  readonly kind: 'tape-drive';
  /** The mounted reel's name. */
  readonly reel?: string;
  readonly ring: boolean;
  /** The program has rewound the reel and locked it out, until the operator threads it again. */
  readonly unloaded: boolean;
  readonly motion: 'still' | 'reading' | 'writing' | 'backward' | 'rewinding';
  /** Tape on the take-up reel. */
  readonly inches: number;
  /** From the load point to the end marker. */
  readonly reelInches: number;
  /** How many records and marks lie behind the head, and on the whole tape. */
  readonly record: number;
  readonly records: number;
  /** How many it has read going forward, on all its reels. */
  readonly reads: number;
  readonly atLoadPoint: boolean;
  readonly pastEndMarker: boolean;
  readonly faultArmed: boolean;
}

export interface CardReaderView {
  readonly kind: 'card-reader';
  readonly hopper: number;
  readonly stacker: number;
  /** The names of the decks that have cards in the hopper. */
  readonly decks: readonly string[];
  readonly motor: boolean;
  readonly moving: boolean;
  readonly faultArmed: boolean;
}

export interface CardPunchView {
  readonly kind: 'card-punch';
  readonly stacker: number;
  readonly moving: boolean;
}

export interface PaperLine {
  /** Counted from 0. */
  readonly page: number;
  readonly row: number;
  readonly text: string;
  /** When its last character was struck. */
  readonly at: Nanoseconds;
}

export interface PrinterView {
  readonly kind: 'printer';
  readonly columns: number;
  readonly rowsPerPage: number;
  /** How many lines bear print, and where the paper stands. */
  readonly lines: number;
  readonly page: number;
  readonly row: number;
  /** The row of the last line printed, counted from the top of the first page. */
  readonly lastRow: number;
  readonly ready: boolean;
  readonly moving: boolean;
}

export interface TypewriterView {
  readonly kind: 'typewriter';
  readonly columns: number;
  /** Counts the unfinished line too. */
  readonly lines: number;
  readonly currentLine: string;
  /** Keys struck that the machine has not yet taken. */
  readonly keysWaiting: number;
  readonly moving: boolean;
}

export interface PaperTapeView {
  readonly kind: 'paper-tape-reader' | 'paper-tape-punch';
  readonly roll?: string;
  readonly position: number;
  readonly frames: number;
  /** The frames around the head, and the index of the first of them. */
  readonly window: readonly number[];
  readonly windowStart: number;
  readonly moving: boolean;
}

export interface DiskDriveView {
  readonly kind: 'disk-drive';
  readonly pack?: string;
  readonly cylinder: number;
  readonly cylinders: number;
  readonly sectorsUsed: number;
  readonly moving: boolean;
}

export type DeviceView =
  TapeDriveView | CardReaderView | CardPunchView | PrinterView | TypewriterView | PaperTapeView | DiskDriveView;
