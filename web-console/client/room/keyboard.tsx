/** A typewriter's keyboard. A line stays until the room has taken it, and the up arrow brings earlier ones back. */
import { useEffect, useRef, useState } from 'preact/hooks';
import type { DeviceState } from '../../../runs/room/protocol.ts';
import { nextAction, useRoom } from './connection.ts';

export function Keyboard({ device: { id, label }, onLine }: { device: DeviceState; onLine(): void }) {
  const { connection, view } = useRoom();
  const [line, setLine] = useState('');
  const typed = useRef({ lines: [] as string[], back: 0, sent: undefined as string | undefined }).current;
  useEffect(() => {
    const { sent } = typed;
    if (sent !== undefined) setLine((now) => (now.startsWith(sent) ? now.slice(sent.length) : now));
    typed.sent = undefined;
  }, [view.actions]);

  // On a touch screen the focus would raise a keyboard over the paper.
  const field = useRef<HTMLInputElement>(null);
  const isCued = nextAction(view)?.type === 'type' && view.mode === 'operate';
  useEffect(() => {
    if (isCued && matchMedia('(pointer: fine)').matches) field.current?.focus({ preventScroll: true });
  }, [isCued]);

  function recall(event: KeyboardEvent): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (step === undefined || typed.back + step < 0 || typed.back + step > typed.lines.length) return;
    event.preventDefault();
    typed.back += step;
    setLine(typed.lines[typed.lines.length - typed.back] ?? '');
  }

  return (
    <form
      class="keyboard"
      onSubmit={(event) => {
        event.preventDefault();
        connection.act({ type: 'type', device: id, text: `${line}\n` });
        Object.assign(typed, { lines: [...typed.lines, line], back: 0, sent: line });
        onLine();
      }}
    >
      <input
        ref={field}
        class={isCued ? 'cued' : undefined}
        aria-label={`Type at the ${label}`}
        placeholder={typed.lines.length > 0 ? 'Type a line, or ↑ for the last' : 'Type a line, then Return'}
        autocapitalize="characters"
        autocomplete="off"
        spellcheck={false}
        value={line}
        onInput={(event) => setLine(event.currentTarget.value)}
        onKeyDown={recall}
      />
    </form>
  );
}
