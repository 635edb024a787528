import { formatClock, HOUR } from '../../../emulator/core/time.ts';
import { isEmbedded } from '../embedding.ts';
import { MODES, SPEEDS } from '../links.ts';
import { lastLink } from '../open-run.tsx';
import { Choice } from './choice.tsx';
import { useRoom } from './connection.ts';

export function TopBar() {
  const { connection, room, view, found } = useRoom();
  const dollars =
    found?.dollars ?? (room.hasOwnBill ? undefined : room.hourlyRate && (view.clock / HOUR) * room.hourlyRate);
  return (
    <header class="top-bar">
      <a href="#/" title={isEmbedded ? 'Opens in a new tab' : undefined}>
        Tapeworks
      </a>
      <h1 title={room.title}>{room.title}</h1>
      {isEmbedded && lastLink && (
        <a class="again" href={lastLink}>
          Start again
        </a>
      )}
      <Choice
        legend="Who operates"
        choices={room.boot && room.steps === 0 ? { free: MODES.free } : MODES}
        chosen={view.mode}
        choose={(mode) => connection.send({ type: 'mode', mode })}
      />
      <Choice
        legend="Speed"
        choices={SPEEDS}
        chosen={view.speed}
        choose={(speed) => connection.send({ type: 'speed', speed })}
      />
      <p class="meter">
        <span title="Machine time">{formatClock(view.clock)}</span>
        {dollars !== undefined && <span title="At the report's rates">${dollars.toFixed(2)}</span>}
      </p>
    </header>
  );
}
