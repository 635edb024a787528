/** What passes between a shell and a room's thread. */
import type { Command, RoomMessage } from './protocol.ts';
import type { Services } from './services.ts';

export type ToRoom =
  | { readonly type: 'command'; readonly command: Command }
  | { readonly type: 'call'; readonly id: number; readonly service: keyof Services; readonly given: readonly unknown[] }
  | { readonly type: 'close' };

export type FromRoom =
  | RoomMessage
  | { readonly type: 'answer'; readonly id: number; readonly value?: unknown; readonly refusal?: string }
  /** It has been saved and closed, and its thread can be stopped. */
  | { readonly type: 'ended' };
