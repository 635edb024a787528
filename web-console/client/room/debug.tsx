/** The source round P, storage, and stepping both ways. */
import { useState } from 'preact/hooks';
import { grouped } from '../../../common/numbers.ts';
import type { DebugView } from '../../../runs/room/protocol.ts';
import { useAnswer } from '../api.ts';
import { useRoom } from './connection.ts';
import { WordField } from './word-field.tsx';

export function Debug() {
  const { connection, view } = useRoom();
  const [memoryAt, setMemoryAt] = useState('0');
  const isRacing = view.status.kind !== 'halted' && !view.paused && view.speed !== 'crawl';
  const path = `${connection.path('debug')}?memory=${encodeURIComponent(memoryAt)}`;
  const { answer, error } = useAnswer<DebugView>(path, isRacing ? Math.floor(Date.now() / 500) : view);
  const trap = (kind: 'breakpoints' | 'watchpoints', address: number, set: boolean, label: string) => (
    <input
      type="checkbox"
      aria-label={label}
      checked={set}
      onChange={() => connection.send({ type: 'trap', kind, address, set: !set })}
    />
  );
  return (
    <div class="debug">
      <p class="offers">
        <button type="button" onClick={() => connection.send({ type: 'pause', paused: !view.paused })}>
          {view.paused ? 'Resume' : 'Pause'}
        </button>
        <button type="button" onClick={() => connection.send({ type: 'step', backward: true })}>
          Step back
        </button>
        <button type="button" onClick={() => connection.send({ type: 'step', backward: false })}>
          Step forward
        </button>
        <span>{grouped(view.instructions)} instructions</span>
      </p>
      <h3>{answer?.file}</h3>
      <ol class="code">
        {answer?.code.map(({ address, shown, text, current, breakpoint }, index) => (
          <li key={index} aria-current={current}>
            <span>{address !== undefined && trap('breakpoints', address, breakpoint, `Breakpoint at ${shown}`)}</span>
            <span>{shown}</span>
            <span>{text}</span>
          </li>
        ))}
      </ol>
      <label>
        Storage from address or symbol{' '}
        <input onChange={(event) => setMemoryAt(event.currentTarget.value || '0')} placeholder="0" /> {error}
      </label>
      <ol class="memory">
        {answer?.memory.map(({ address, shown, word, characters, watched }) => (
          <li key={address}>
            {trap('watchpoints', address, watched, `Watch ${shown}`)} {shown}{' '}
            <WordField
              label={`Cell ${shown}`}
              value={word}
              set={(value) => connection.act({ type: 'deposit', address, value })}
            />{' '}
            {characters}
          </li>
        ))}
      </ol>
    </div>
  );
}
