/** What a data channel sees of a tape, reader, punch or printer. Words are halves of 18 bits, the left first. */
import type { Nanoseconds } from '../../../core/time.ts';
import type { Mechanism } from '../../../devices/mechanism.ts';

/** A record that is passing. Word n is due at `firstAt + n * wordTime`. */
export interface Passage {
  readonly beganAt: Nanoseconds;
  readonly firstAt: Nanoseconds;
  readonly wordTime: number;
  /** In words. A tape record that is being written has no limit. */
  readonly length: number;
  readonly incoming?: Int32Array;
  readonly endOfFile?: boolean;
  /** If it is a tape check, the words that come before the fault is seen. */
  readonly checkAt?: number;
}

export interface Unit {
  readonly device: Mechanism;
  /** A program may look at each word of a card as it arrives. A tape's words are moved a command at a time. */
  readonly wordByWord: boolean;
  /** Why it cannot begin a record, as a sentence. */
  hindrance(writing: boolean): string | undefined;
  begin(writing: boolean): Passage;
  /** For a unit that reads and writes in one record: the word that comes in here, or undefined if one goes out. */
  echo?(position: number, outgoing: readonly number[]): readonly number[] | undefined;
  /** Ends a record, and is given what went out. True if the end of the tape has been passed. */
  end?(passage: Passage, outgoing: readonly number[]): boolean;
  /** One of its plugboard's exits. */
  pulse?(exit: number): void;
}

/** The instructions that name a unit. */
export const SELECTS = ['RDS', 'WRS', 'BSR', 'BSF', 'WEF', 'REW', 'RUN', 'SDN'] as const;
export type Select = (typeof SELECTS)[number];
