/** A printer's or typewriter's paper. Only the rows in sight are fetched and drawn, however long it grows. */
import { useEffect, useRef, useState } from 'preact/hooks';
import type { PrinterView, TypewriterView } from '../../../emulator/core/device-views.ts';
import type { DeviceState, PaperRow } from '../../../runs/room/protocol.ts';
import { useAnswer } from '../api.ts';
import { useRoom } from './connection.ts';
import { Keyboard } from './keyboard.tsx';
import { TakeHome } from './take-home.tsx';

/** As in desk.css. */
const ROW_PIXELS = 16;
const ROWS_A_FETCH = 240;
const FETCH_STEP = 60;
const ROWS_ABOVE_A_HIT = 4;

export function Paper({ device }: { device: DeviceState<PrinterView | TypewriterView> }) {
  const { connection, view: room, outlook, found } = useRoom();
  const { id, label, view } = device;
  const isPrinter = view.kind === 'printer';
  const rows = isPrinter ? view.lastRow + 1 : view.lines;
  const [from, setFrom] = useState(0);
  const [chosen, setChosen] = useState<PaperRow>();
  const stamp = `${view.lines} ${rows} ${room.actions} ${isPrinter || view.currentLine}`;
  const { answer = [] } = useAnswer<PaperRow[]>(
    `${connection.path('paper', id)}?from=${from}&count=${ROWS_A_FETCH}`,
    stamp,
  );
  const window = useRef<HTMLElement>(null);
  const following = useRef(true);

  // The paper follows the last line printed, until the reader scrolls back.
  useEffect(() => {
    const seen = window.current;
    if (seen && following.current) seen.scrollTop = rows * ROW_PIXELS - seen.clientHeight + 2 * ROW_PIXELS;
  }, [view.lines]);

  // A finished run opens at its first hit, or else at the top of its printout.
  const place = outlook.openAt.value;
  const openAt = place?.device === id ? place.row : undefined;
  useEffect(() => {
    if (!window.current || (openAt === undefined && !(found && isPrinter))) return;
    following.current = false;
    setChosen(undefined);
    window.current.scrollTo(0, ((openAt ?? 0) - ROWS_ABOVE_A_HIT) * ROW_PIXELS);
  }, [place, found === undefined]);

  return (
    <>
      <section
        ref={window}
        class={`paper ${view.kind}`}
        aria-label={`The ${label}'s paper`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
        tabIndex={0}
        onScroll={({ currentTarget: { scrollTop, clientHeight } }) => {
          setFrom(Math.max(0, Math.floor(scrollTop / ROW_PIXELS / FETCH_STEP - 1) * FETCH_STEP));
          following.current ||= scrollTop + clientHeight >= rows * ROW_PIXELS;
          following.current &&= scrollTop + clientHeight >= (rows - ROWS_A_FETCH / 8) * ROW_PIXELS;
        }}
      >
        <div
          class="sheet"
          style={{
            height: `${(rows + 4) * ROW_PIXELS}px`,
            '--columns': view.columns,
            '--page': `${(isPrinter ? view.rowsPerPage : 1e6) * ROW_PIXELS}px`,
          }}
        >
          {answer.map((line) => (
            <pre
              key={line.row}
              class={line.row === (chosen?.row ?? openAt) ? 'chosen' : undefined}
              style={{ top: `${(line.row + 1) * ROW_PIXELS}px` }}
              onPointerUp={() => setChosen(line)}
            >
              {line.text}
            </pre>
          ))}
        </div>
      </section>
      {!isPrinter && <Keyboard device={device} onLine={() => (following.current = true)} />}
      <p class="offers">
        <TakeHome from={['media', id]}>Download as text</TakeHome>
        <TakeHome from={['pdf', id]}>Download as PDF</TakeHome>
        {isPrinter && (
          <button type="button" onClick={() => connection.act({ type: 'press', device: id, key: 'ready' })}>
            {view.ready ? 'Take off line' : 'Make ready'}
          </button>
        )}
        {chosen && chosen.at <= room.clock && (
          <button type="button" onClick={() => connection.send({ type: 'back-to-time', at: chosen.at })}>
            Rewind to when line {chosen.row + 1} was printed
          </button>
        )}
      </p>
    </>
  );
}
