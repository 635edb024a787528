/** What the two channels see of any controller. */
import type { DeviceIdentity } from '../../../core/device.ts';
import type { Nanoseconds } from '../../../core/time.ts';

export type Direction = 'in' | 'out';

/** Why a request must be tried again later. */
export interface Hindrance {
  readonly reason: string;
  readonly device?: string;
}

/** Words that cross the channel between two times. */
export interface Transfer {
  readonly words: Uint16Array;
  readonly start: Nanoseconds;
  readonly end: Nanoseconds;
  /** The device has no more to give: the record, card or line is over. */
  readonly last?: boolean;
}

export interface Equipment {
  /** Its device, or its chief one. */
  readonly device: DeviceIdentity;
  /** Paper tape is cabled to the normal channel alone. */
  readonly normalOnly?: boolean;
  answers(code: number): boolean;
  select(code: number): Hindrance | undefined;
  /** Gives at least one word, unless the transfer is the last. Undefined if it has not been asked for input. */
  input?(most: number): Transfer | Hindrance | undefined;
  /** Takes the first of these words, or more. Undefined if it has not been asked for output. */
  output?(words: Uint16Array): Transfer | Hindrance | undefined;
  /** A function code is going to some other equipment. */
  deselect?(): void;
  /** Master clear. */
  clear?(): void;
}

export const isHindrance = (answer: Transfer | Hindrance): answer is Hindrance => 'reason' in answer;

export function hindered(device: DeviceIdentity, reason: string | undefined): Hindrance | undefined {
  return reason === undefined ? undefined : { reason, device: device.id };
}

export function atOnce(now: Nanoseconds, word: number): Transfer {
  return { words: Uint16Array.of(word), start: now, end: now };
}
