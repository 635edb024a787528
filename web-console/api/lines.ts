/** The two kinds of line that a shell must lay: to a thread that does the work, and to a page. */

export interface Thread {
  post(message: unknown): void;
  /** Ends it, whatever it is doing. */
  stop(): void;
}

export interface ThreadListener<Message> {
  onMessage(message: Message): void;
  /** Called once. `failure` is an InputError if the person can do something about it. */
  onEnd(failure?: Error): void;
}

export type StartThread = <Message>(listener: ThreadListener<Message>) => Thread;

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
