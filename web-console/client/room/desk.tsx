/** What an operator reads: the paper, the cards, the log and the program. */
import { useState } from 'preact/hooks';
import { CardViewer } from './card-viewer.tsx';
import { Choice } from './choice.tsx';
import { useRoom } from './connection.ts';
import { Debug } from './debug.tsx';
import { Log } from './log.tsx';
import { Paper } from './paper.tsx';
import { TwinIndex } from './twin-index.tsx';

const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);

export function Desk() {
  const {
    room,
    view: { devices, status },
  } = useRoom();
  const papers = devices.filter(({ takes }) => takes === 'text');
  const [chosen, choose] = useState<string>();
  // Until the reader chooses, the desk shows the paper that is being waited on, or else that has most on it.
  const lines = ({ id, view }: (typeof papers)[number]) =>
    view.kind === 'typewriter' && status.kind === 'waiting' && status.device === id
      ? 1e9
      : Number('lines' in view && view.lines) - Number(view.kind === 'typewriter');
  const shown = chosen ?? papers.toSorted((a, b) => lines(b) - lines(a))[0]?.id ?? 'log';
  const hasCards = devices.some(({ takes }) => takes === 'deck');
  const choices = {
    ...Object.fromEntries(papers.map(({ id, label }) => [id, capitalised(label)])),
    ...(hasCards && { cards: 'Cards' }),
    ...(room.twinIndex && { twin: 'Twin index' }),
    log: 'Log and files',
    debug: 'Debugger',
  } as Record<string, string>;
  return (
    <section class="desk" aria-label="Desk">
      <Choice legend="Show" choices={choices} chosen={shown} choose={choose} />
      {devices.map(({ view, ...device }) => {
        if (view.kind === 'printer' && shown === 'twin') return <TwinIndex key={device.id} {...device} view={view} />;
        if (view.kind === 'printer' || view.kind === 'typewriter') {
          return shown === device.id && <Paper key={device.id} device={{ ...device, view }} />;
        }
        const holdsCards = view.kind === 'card-reader' || view.kind === 'card-punch';
        return holdsCards && shown === 'cards' && <CardViewer key={device.id} device={{ ...device, view }} />;
      })}
      {shown === 'log' && <Log />}
      {shown === 'debug' && <Debug />}
    </section>
  );
}
