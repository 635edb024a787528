/** What a channel sees of any controller. A channel carries bytes of 12 bits. */
import type { Nanoseconds } from '../../../core/time.ts';
import type { Mechanism } from '../../../devices/mechanism.ts';

export const READY = 0o0001;
export const BUSY = 0o0002;

export interface Controller {
  /** The first of its six function codes that select and release interrupts: on ready, at an end, on an error. */
  readonly interruptCodes: number;
  /** The status bits that show those three interrupts, where it has any. */
  readonly interruptStatus?: readonly [number, number, number];
  /** It has let its unit go, and rejects every function code until the next connect. */
  readonly released?: boolean;
  /** The unit that is connected. */
  readonly device: Mechanism;
  /** Whether the last operation ended abnormally. */
  readonly failed?: boolean;
  /** `unit` is the connect code without its equipment digit. False to reject it. */
  connect(unit: number): boolean;
  /** False to reject the code. */
  select(code: number): boolean;
  /** What an accepted code does to its interrupts. One that keeps the device busy is an operation in any case. */
  effectOf?(code: number): 'operation' | 'dismiss' | 'clear' | undefined;
  status(): number;
  /** Why a transfer must wait for the operator, as a sentence. */
  hindrance(direction: 'in' | 'out'): string | undefined;
  /** Reads one record, of which `most` bytes are wanted. */
  input?(most: number): ArrayLike<number>;
  /** Writes one record, and does not keep `bytes`. Gives the time at which the channel is free, if that is before the device is. */
  output?(bytes: Uint16Array): Nanoseconds | undefined;
  clear?(): void;
}

export const when = (condition: boolean, bits: number) => (condition ? bits : 0);
