/** The hold on one room that is open: its thread, and the pages that are watching it. */
import { InputError } from '../../common/input-error.ts';
import type { FromRoom, ToRoom } from '../../runs/room/messages.ts';
import type { Command, RoomMessage } from '../../runs/room/protocol.ts';
import type { Services } from '../../runs/room/services.ts';
import type { StartThread, Thread } from '../../runs/thread.ts';
import type { Socket } from './lines.ts';
import { refusalFor } from './route.ts';

/** A page that is this far behind misses views until it has caught up. */
const MOST_UNSENT_BYTES = 256 * 1024;
const MILLISECONDS_TO_CLOSE = 3000;

export class LiveRoom {
  /** Settles when the room is ready, or cannot be. */
  readonly opened: Promise<void>;
  readonly ended: Promise<void>;
  readonly sockets = new Set<Socket>();
  lastUsed = Date.now();
  isReady = false;
  /** It should be opened afresh for the next visitor. */
  isProvisional = false;
  /** It would be lost if it were closed. */
  isUnsaved = false;
  private failure?: InputError;
  private readonly thread: Thread;
  private readonly latest = new Map<string, string>();
  private readonly calls = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private callsMade = 0;

  constructor(startThread: StartThread) {
    let onEnded = () => {};
    this.opened = new Promise((resolve, reject) => this.calls.set(0, { resolve: () => resolve(), reject }));
    this.ended = new Promise((resolve) => {
      onEnded = resolve;
    });
    this.thread = startThread<FromRoom>({
      onMessage: (message) => this.receive(message),
      onEnd: (failure) => {
        this.failure = new InputError(`The room has stopped.${failure ? ` ${refusalFor(failure).message}` : ''}`);
        for (const { reject } of this.calls.values()) reject(this.failure);
        for (const socket of this.sockets) socket.close();
        onEnded();
      },
    });
  }

  watch(socket: Socket): void {
    this.sockets.add(socket);
    socket.addEventListener('close', () => {
      this.sockets.delete(socket);
      this.lastUsed = Date.now();
    });
    for (const text of this.latest.values()) socket.send(text);
  }

  command(command: Command): void {
    this.post({ type: 'command', command });
  }

  call<Name extends keyof Services>(
    service: Name,
    ...given: Parameters<Services[Name]>
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    if (this.failure) return Promise.reject(this.failure);
    const id = ++this.callsMade;
    this.post({ type: 'call', id, service, given });
    return new Promise((resolve, reject) => this.calls.set(id, { resolve, reject }));
  }

  async close(): Promise<void> {
    this.post({ type: 'close' });
    const deadline = setTimeout(() => this.thread.stop(), MILLISECONDS_TO_CLOSE);
    await this.ended;
    clearTimeout(deadline);
  }

  private post(message: ToRoom): void {
    this.lastUsed = Date.now();
    this.thread.post(message);
  }

  private settle(id: number, value: unknown, refusal?: string): void {
    if (refusal === undefined) this.calls.get(id)?.resolve(value);
    else this.calls.get(id)?.reject(new InputError(refusal));
    this.calls.delete(id);
  }

  private receive(message: FromRoom): void {
    if (message.type === 'answer') this.settle(message.id, message.value, message.refusal);
    else if (message.type === 'ended') this.thread.stop();
    else this.broadcast(message);
    if (message.type === 'closed') {
      this.settle(0, undefined, message.message);
      this.thread.stop();
    }
    if (message.type !== 'view') return;
    const { provisional, unsaved } = message.view;
    [this.isReady, this.isProvisional, this.isUnsaved] = [true, provisional, unsaved !== undefined];
    this.settle(0, undefined);
  }

  private broadcast(message: RoomMessage): void {
    const text = JSON.stringify(message);
    if (message.type !== 'refusal') this.latest.set(message.type, text);
    const mayBeMissed = message.type === 'view' && message.view.status.kind === 'running' && !message.view.paused;
    for (const socket of this.sockets) if (!mayBeMissed || socket.bufferedAmount < MOST_UNSENT_BYTES) socket.send(text);
  }
}
