/** The page's line to a reference desk. It is opened when first needed, and again if the desk was closed meanwhile. */
import type { DeskAnswers, DeskReply, DeskRequest } from '../../../runs/reference-desk/protocol.ts';
import type { Socket } from '../../api/lines.ts';
import { shell } from '../shell.ts';

/** The most that the server takes in one message. */
const PIECE_BYTES = 64 * 1024;

/** Read when it was chosen, so that a room is given what the page showed even if the file has changed since. */
export interface HeldFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

interface Awaited {
  resolve(answer: unknown): void;
  reject(error: Error): void;
  onProgress?(progress: string): void;
}

/** No fault of the file or the question, so it is worth trying again. */
export class LineLost extends Error {}

export class DeskLine {
  private line?: { readonly socket: Socket; readonly ready: Promise<void>; readonly awaited: Awaited[] };

  constructor(readonly files: readonly HeldFile[]) {}

  async call<Request extends DeskRequest>(request: Request, onProgress?: Awaited['onProgress']) {
    this.line ??= this.open();
    const { socket, ready, awaited } = this.line;
    const answer = await new Promise((resolve, reject) => {
      awaited.push({ resolve, reject, onProgress });
      ready.then(() => socket.send(JSON.stringify(request)));
    });
    return answer as DeskAnswers[Request['type']];
  }

  /** Stops whatever the desk is doing. What was asked of it is never answered. */
  close(): void {
    this.line?.awaited.splice(0);
    this.line?.socket.close();
    this.line = undefined;
  }

  private open() {
    const socket = shell.socket('desk/socket');
    const lose = (reason: string) => {
      if (this.line?.socket === socket) this.line = undefined;
      for (const { reject } of awaited.splice(0)) reject(new LineLost(reason || 'The console cannot be reached.'));
      socket.close();
    };
    const awaited: Awaited[] = this.files.map(() => ({ resolve() {}, reject: ({ message }) => lose(message) }));
    const ready = new Promise<void>((resolve) => socket.addEventListener('open', resolve)).then(() => {
      for (const { name, bytes } of this.files) {
        for (let at = 0; at < bytes.length; at += PIECE_BYTES) socket.send(bytes.subarray(at, at + PIECE_BYTES));
        socket.send(JSON.stringify({ type: 'file', name }));
      }
    });
    socket.addEventListener('close', ({ reason }) => lose(reason));
    socket.addEventListener('message', ({ data }) => {
      const reply: DeskReply = JSON.parse(String(data));
      if ('progress' in reply) awaited[0]?.onProgress?.(reply.progress);
      else if ('refusal' in reply) awaited.shift()?.reject(new Error(reply.refusal));
      else awaited.shift()?.resolve(reply.answer);
    });
    return { socket, ready, awaited };
  }
}
