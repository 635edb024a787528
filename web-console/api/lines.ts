/** The line that a shell must lay to a page. */

/** So much of a WebSocket as the console uses, at either end. */
export interface Socket {
  readonly readyState: number;
  readonly bufferedAmount: number;
  send(data: string | Uint8Array<ArrayBuffer>): void;
  close(code?: number, reason?: string): void;
  addEventListener(type: 'open', listener: () => void): void;
  addEventListener(type: 'message', listener: (event: { readonly data: unknown }) => void): void;
  addEventListener(type: 'close', listener: (event: { readonly code: number; readonly reason: string }) => void): void;
}

/** A socket's `readyState`. */
export const OPEN = 1;

/** A close code of our own, whose reason is for the person to read. */
export const REFUSED = 4000;
