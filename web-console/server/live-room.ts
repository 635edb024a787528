/** The server's hold on one room: its worker thread, and the pages that are watching it. */
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { WebSocket } from 'ws';
import { InputError } from '../../common/input-error.ts';
import { PACKAGE_ROOT } from '../../runs/node/package.ts';
import type { FromWorker, RoomOrder, ToWorker } from '../../runs/room/messages.ts';
import type { Command, RoomMessage } from '../../runs/room/protocol.ts';
import type { Services } from '../../runs/room/services.ts';
import { LIMITS } from './limits.ts';

/** A page that is this far behind misses views until it has caught up. */
const MOST_UNSENT_BYTES = 256 * 1024;
const MILLISECONDS_TO_CLOSE = 3000;

export class LiveRoom {
  /** Settles when the room is ready, or cannot be. */
  readonly opened: Promise<void>;
  readonly ended: Promise<void>;
  readonly sockets = new Set<WebSocket>();
  lastUsed = Date.now();
  isReady = false;
  /** It should be opened afresh for the next visitor. */
  isProvisional = false;
  private failure?: InputError;
  private readonly worker: Worker;
  private readonly latest = new Map<string, string>();
  private readonly calls = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private callsMade = 0;

  constructor(order: RoomOrder) {
    this.worker = new Worker(join(PACKAGE_ROOT, 'dist/room.js'), {
      workerData: order,
      resourceLimits: { maxOldGenerationSizeMb: LIMITS.megabytesARoom },
    });
    this.worker.on('message', (message: FromWorker) => this.receive(message));
    this.worker.on('error', (error) => console.error(`A room has failed: ${error.message}`));
    this.opened = new Promise((resolve, reject) => this.calls.set(0, { resolve: () => resolve(), reject }));
    this.ended = new Promise((resolve) => {
      this.worker.on('exit', () => {
        this.failure = new InputError(`The room has stopped. It may have needed over ${LIMITS.megabytesARoom} MB.`);
        for (const { reject } of this.calls.values()) reject(this.failure);
        for (const socket of this.sockets) socket.close();
        resolve();
      });
    });
  }

  watch(socket: WebSocket): void {
    this.sockets.add(socket);
    socket.on('close', () => {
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
    const deadline = setTimeout(() => this.worker.terminate(), MILLISECONDS_TO_CLOSE);
    await this.ended;
    clearTimeout(deadline);
  }

  private post(message: ToWorker): void {
    this.lastUsed = Date.now();
    this.worker.postMessage(message);
  }

  private settle(id: number, value: unknown, refusal?: string): void {
    if (refusal === undefined) this.calls.get(id)?.resolve(value);
    else this.calls.get(id)?.reject(new InputError(refusal));
    this.calls.delete(id);
  }

  private receive(message: FromWorker): void {
    if (message.type === 'answer') this.settle(message.id, message.value, message.refusal);
    else if (message.type === 'closed') this.settle(0, undefined, message.message);
    else this.broadcast(message);
    if (message.type !== 'view') return;
    [this.isReady, this.isProvisional] = [true, message.view.provisional];
    this.settle(0, undefined);
  }

  private broadcast(message: RoomMessage): void {
    const text = JSON.stringify(message);
    if (message.type !== 'refusal') this.latest.set(message.type, text);
    const mayBeMissed = message.type === 'view' && message.view.status.kind === 'running' && !message.view.paused;
    for (const socket of this.sockets) if (!mayBeMissed || socket.bufferedAmount < MOST_UNSENT_BYTES) socket.send(text);
  }
}
