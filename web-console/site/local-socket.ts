/** One end of a socket whose other end is in the same page. */
import { OPEN, type Socket } from '../api/lines.ts';

const CONNECTING = 0;
const CLOSED = 3;

export class LocalSocket implements Socket {
  readyState = CONNECTING;
  readonly bufferedAmount = 0;
  private readonly events = new EventTarget();
  private other?: LocalSocket;

  /** Opens it, unless it has been closed, and gives the other end. */
  accept(): Socket | undefined {
    if (this.readyState === CLOSED) return undefined;
    const other = new LocalSocket();
    [this.other, other.other] = [other, this];
    [this.readyState, other.readyState] = [OPEN, OPEN];
    this.hear(new Event('open'));
    return other;
  }

  send(data: unknown): void {
    if (this.readyState === OPEN) this.other?.hear(new MessageEvent('message', { data }));
  }

  close(code?: number, reason?: string): void {
    if (this.readyState === CLOSED) return;
    this.readyState = CLOSED;
    this.hear(new CloseEvent('close', { code, reason }));
    this.other?.close(code, reason);
  }

  addEventListener(type: string, listener: (event: MessageEvent & CloseEvent) => void): void {
    this.events.addEventListener(type, listener as EventListener);
  }

  /** As with a real socket, nothing is heard until the sender has finished its turn. */
  private hear(event: Event): void {
    queueMicrotask(() => this.events.dispatchEvent(event));
  }
}
