/** All that differs between the server's page and the site's. Paths are those of the API, from `api/`. */
import type { Socket } from '../api/lines.ts';

export interface Sending {
  readonly method?: 'GET' | 'POST' | 'DELETE';
  readonly form?: FormData;
  readonly json?: unknown;
}

export interface Shell {
  /** The address of the folder that holds the manual. */
  readonly folder: string;
  /** For an answer that a release never changes. */
  constant(path: string): Promise<Response>;
  request(path: string, sending?: Sending): Promise<Response>;
  /** Present if the browser can download from a path by itself. */
  addressOf?(path: string): string;
  socket(path: string): Socket;
  /** Present if the console can work offline. Fetches all that has not yet been used. */
  keepAll?(): Promise<void>;
  readonly says: {
    /** What can be promised of a person's files. */
    readonly files?: string;
    /** Where rooms are kept, and for how long. */
    readonly rooms: string;
    readonly missingRoom: string;
  };
}

export let shell: Shell;

/** Call before anything is drawn. */
export function provideShell(given: Shell): void {
  shell = given;
}
