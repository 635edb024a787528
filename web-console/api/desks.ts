/** The reference desks. Each is a thread that lasts as long as its socket, and nothing is stored. */
import { megabytes } from '../../common/numbers.ts';
import type { StartThread } from '../../runs/thread.ts';
import { LIMITS, tooSlow } from './limits.ts';
import { REFUSED, type Socket } from './lines.ts';
import { type Route, refusalFor } from './route.ts';

interface OpenDesk {
  unanswered: number;
  close(reason?: string): void;
}

export class Desks {
  /** A page whose idle desk was closed opens another when it next needs one. */
  readonly route: Route = { method: 'SOCKET', path: 'desk/socket', attend: (socket) => this.admit(socket) };
  /** In the order of their last use. */
  private readonly open = new Set<OpenDesk>();

  constructor(private readonly startThread: StartThread) {}

  close(): void {
    for (const desk of this.open) desk.close();
  }

  private admit(socket: Socket): void {
    const { open } = this;
    if (open.size >= LIMITS.openDesks) [...open].find(({ unanswered }) => unanswered === 0)?.close();
    if (open.size < LIMITS.openDesks) this.attend(socket);
    else socket.close(REFUSED, 'The console is busy with other questions. Try again in a moment.');
  }

  private attend(socket: Socket): void {
    const { open } = this;
    let silence: ReturnType<typeof setTimeout> | undefined;
    let bytes = 0;
    const thread = this.startThread<{ text: string; isLast: boolean }>({
      onMessage({ text, isLast }) {
        used(isLast ? -1 : 0);
        socket.send(text);
      },
      onEnd: (failure) => desk.close(failure && refusalFor(failure).message),
    });
    const desk: OpenDesk = {
      unanswered: 0,
      close(reason) {
        if (!open.delete(desk)) return;
        clearTimeout(silence);
        socket.close(REFUSED, reason);
        thread.stop();
      },
    };
    const used = (requests: number) => {
      if (!open.delete(desk)) return;
      open.add(desk);
      desk.unanswered += requests;
      clearTimeout(silence);
      silence = setTimeout(() => desk.close(tooSlow(LIMITS.idleMinutes).message), LIMITS.idleMinutes * 60_000);
    };
    open.add(desk);
    used(0);
    socket.addEventListener('close', () => desk.close());
    socket.addEventListener('message', ({ data }) => {
      const piece = data instanceof Uint8Array ? new Uint8Array(data) : undefined;
      bytes += piece?.length ?? 0;
      if (bytes > LIMITS.deskBytes) return desk.close(`The files may come to at most ${megabytes(LIMITS.deskBytes)}.`);
      used(piece ? 0 : 1);
      thread.post(piece ?? data);
    });
  }
}
