/** What an operator reads: the story, the paper, the film, the cards, the log and the program. */
import { useEffect } from 'preact/hooks';
import type { DeviceState } from '../../../runs/room/protocol.ts';
import { Pending, whenShown } from '../page.tsx';
import { CardViewer } from './card-viewer.tsx';
import { Choice } from './choice.tsx';
import { nextAction, useRoom } from './connection.ts';
import { Debug } from './debug.tsx';
import { Log } from './log.tsx';
import { filmTab, isOneColumn } from './outlook.ts';
import { Paper } from './paper.tsx';
import { Story } from './story.tsx';
import { TwinIndex } from './twin-index.tsx';

const RoomFilm = whenShown(async () => (await import('../film/room-film.tsx')).RoomFilm, Pending);
const BootTab = whenShown(async () => (await import('../boot/tab.tsx')).BootTab, Pending);

const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);

/** A typewriter counts its unfinished line. */
const linesOn = ({ view }: DeviceState) => Number('lines' in view && view.lines) - Number(view.kind === 'typewriter');

/** Until the reader chooses: the story, then the paper that is typed on or has most on it, then the answer's. */
export function useShown(): string {
  const { room, view, outlook, found } = useRoom();
  const papers = view.devices.filter(({ takes }) => takes === 'text').sort((a, b) => linesOn(b) - linesOn(a));
  const { status, share } = view;
  const isTypedOn = ({ id, view: { kind } }: DeviceState) =>
    kind === 'typewriter' && (room.devices.includes(id) || (status.kind === 'waiting' && status.device === id));
  const lines = papers.reduce((sum, paper) => sum + linesOn(paper), 0);
  if (!share.hasBegun) outlook.linesBefore = lines;
  const isBlank = lines === 0 || lines === outlook.linesBefore;
  if (outlook.shown.value) return outlook.shown.value;
  if (room.system && isBlank && !isOneColumn.value && !found) return 'story';
  if (room.boot && (lines === 0 || view.boot?.verdict?.kind === 'failed') && !papers.some(isTypedOn)) return 'boot';
  if (found?.isIndex) return 'twin';
  return outlook.openAt.value?.device ?? (papers.find(isTypedOn) ?? papers[0])?.id ?? 'log';
}

export function Desk() {
  const { room, view, outlook } = useRoom();
  const { devices } = view;
  const shown = useShown();
  const isTypingDue = nextAction(view)?.type === 'type';
  useEffect(() => {
    if (isTypingDue) outlook.shown.value = undefined;
  }, [isTypingDue]);
  const papers = devices.filter(({ takes }) => takes === 'text');
  const { films = [] } = room;
  const choices = {
    ...(room.system && { story: 'Story' }),
    ...(room.boot && { boot: 'Boot' }),
    ...Object.fromEntries(papers.map(({ id, label }) => [id, capitalised(label)])),
    ...Object.fromEntries(films.map((file) => [filmTab(file), films.length > 1 ? file : 'Film'])),
    ...(devices.some(({ takes }) => takes === 'deck') && { cards: 'Cards' }),
    ...(room.twinIndex && { twin: 'Twin index' }),
    log: 'Log and files',
    debug: 'Debugger',
  } as Record<string, string>;
  const { fillsPage } = outlook;
  return (
    <section class="desk" aria-label="Desk">
      <header>
        <Choice legend="Show" choices={choices} chosen={shown} choose={(tab) => (outlook.shown.value = tab)} />
        <button
          type="button"
          class="fill"
          aria-label="Fill the page"
          title="Fill the page"
          aria-pressed={fillsPage.value}
          onClick={() => (fillsPage.value = !fillsPage.value)}
        >
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <path
              d={fillsPage.value ? 'M6 1v5H1M10 1v5h5M6 15v-5H1M10 15v-5h5' : 'M1 6V1h5M15 6V1h-5M1 10v5h5M15 10v5h-5'}
            />
          </svg>
        </button>
      </header>
      {shown === 'story' && <Story />}
      {shown === 'boot' && <BootTab />}
      {devices.map(({ view, ...device }) => {
        if (view.kind === 'printer' && shown === 'twin') return <TwinIndex key={device.id} {...device} view={view} />;
        if (view.kind === 'printer' || view.kind === 'typewriter') {
          return shown === device.id && <Paper key={device.id} device={{ ...device, view }} />;
        }
        const holdsCards = view.kind === 'card-reader' || view.kind === 'card-punch';
        return holdsCards && shown === 'cards' && <CardViewer key={device.id} device={{ ...device, view }} />;
      })}
      {films.map((file) => shown === filmTab(file) && <RoomFilm key={file} file={file} />)}
      {shown === 'log' && <Log />}
      {shown === 'debug' && <Debug />}
    </section>
  );
}
