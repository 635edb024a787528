/** The debugger: stepping both ways, the traps that are set, the source round P, and storage. */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { grouped } from '../../../common/numbers.ts';
import type { DebugView } from '../../../runs/room/protocol.ts';
import { useAnswer } from '../api.ts';
import { useRoom } from './connection.ts';
import { Storage } from './debug-storage.tsx';
import { TrapBox, Traps } from './debug-traps.tsx';

const WORDS_SHOWN = 128;
const MILLISECONDS_BETWEEN_LOOKS = 500;

function Code({ file, code }: DebugView) {
  const list = useRef<HTMLOListElement>(null);
  const current = code.find((line) => line.current)?.address;
  const [isShown, setShown] = useState(true);
  useLayoutEffect(() => {
    const lines = list.current as HTMLOListElement;
    // Not scrollIntoView, which would move the page as well. An observer is also called when it begins.
    const centring = new ResizeObserver(() => {
      const line = lines.querySelector<HTMLElement>('[aria-current=true]');
      if (line) lines.scrollTop = line.offsetTop - (lines.clientHeight - line.offsetHeight) / 2;
    });
    centring.observe(lines);
    return () => centring.disconnect();
  }, [current]);
  return (
    <section class="debug-code" aria-label="Source">
      <header>
        <h3>
          {file} {isShown && <span>Tick for a breakpoint.</span>}
        </h3>
        <button type="button" onClick={() => setShown(!isShown)}>
          {isShown ? 'Hide source' : 'Show source'}
        </button>
      </header>
      <ol class="code" ref={list} hidden={!isShown}>
        {code.map(({ address, shown, text, current, breakpoint }, index) => (
          <li key={index} aria-current={current}>
            <span>
              {address !== undefined && (
                <TrapBox kind="breakpoints" address={address} isSet={breakpoint} label={`Breakpoint at ${shown}`} />
              )}
            </span>
            <span>{shown}</span>
            <span>{text}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function Debug() {
  const { connection, view } = useRoom();
  const [memoryAt, setMemoryAt] = useState<string>();
  const isRacing = view.status.kind !== 'halted' && !view.paused && view.speed !== 'crawl';
  const query = new URLSearchParams({ words: String(WORDS_SHOWN), ...(memoryAt && { memory: memoryAt }) });
  const { answer, error } = useAnswer<DebugView>(
    `${connection.path('debug')}?${query}`,
    isRacing ? Math.floor(Date.now() / MILLISECONDS_BETWEEN_LOOKS) : view,
  );
  return (
    <div class="debug">
      <p class="offers">
        <button type="button" class="pause" onClick={() => connection.send({ type: 'pause', paused: !view.paused })}>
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
      {error && <p class="refusal">{error}</p>}
      {answer && (
        <>
          <Traps {...answer} />
          <div class="debug-panes">
            <Code {...answer} />
            <Storage {...answer} show={setMemoryAt} />
          </div>
        </>
      )}
    </div>
  );
}
