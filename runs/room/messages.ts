/** What passes between the server and a room's worker thread. */
import type { Command, RoomMessage } from './protocol.ts';
import type { RoomRequest } from './saved-room.ts';
import type { Services } from './services.ts';

/** What a thread is started with. With a request, it makes the room first. */
export interface RoomOrder {
  readonly folder: string;
  readonly request?: RoomRequest;
}

export type ToWorker =
  | { readonly type: 'command'; readonly command: Command }
  | { readonly type: 'call'; readonly id: number; readonly service: keyof Services; readonly given: readonly unknown[] }
  | { readonly type: 'close' };

export type FromWorker =
  RoomMessage | { readonly type: 'answer'; readonly id: number; readonly value?: unknown; readonly refusal?: string };
