/** The machine room. */
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Findings, RoomDescription, RoomView } from '../../../runs/room/protocol.ts';
import { useAnswer } from '../api.ts';
import { useTitle } from '../navigation.ts';
import { Notice } from '../notice.tsx';
import { rememberRoom } from '../saved-rooms.ts';
import { Connection, RoomContext, useRoom } from './connection.ts';
import { Console } from './console.tsx';
import { Desk, useShown } from './desk.tsx';
import { Devices, isCrowded } from './devices.tsx';
import { Ending } from './ending.tsx';
import { GuideStrip } from './guide-strip.tsx';
import { Notices } from './notices.tsx';
import { filmTab, isNarrow, isOneColumn, Outlook } from './outlook.ts';
import { Shelf } from './shelf.tsx';
import { hasEnded, standingOf } from './standing.ts';
import { Story } from './story.tsx';
import { TopBar } from './top-bar.tsx';

/** In one column there is no desk in sight, so the story comes first. */
function Opening() {
  const { room, view } = useRoom();
  const [isOpen, setOpen] = useState(room.system !== undefined && !view.share.hasBegun && view.mode !== 'watch');
  if (!isOpen || !isOneColumn.value) return null;
  const close = () => {
    setOpen(false);
    scrollTo(0, 0);
  };
  return (
    <div class="opening">
      <Story />
      <button type="button" class="primary" onClick={close}>
        Go to the console
      </button>
    </div>
  );
}

function Floor() {
  const { room, view, outlook, found } = useRoom();
  const shown = useShown();
  const showsAnswer = found !== undefined && !outlook.prefersConsole.value;
  const isPrinted = shown === 'twin' || view.devices.some(({ id, view }) => id === shown && view.kind === 'printer');
  const isWide = (isPrinted && !found?.exhibits) || Boolean(room.films?.some((file) => shown === filmTab(file)));
  const isByHand = view.share.mountsByHand && room.byHand.length > 0;
  useEffect(() => {
    if (showsAnswer) scrollTo(0, 0);
  }, [showsAnswer]);
  const states = {
    ended: showsAnswer,
    wide: isWide,
    filled: outlook.fillsPage.value,
    crowded: isCrowded(room) && shown !== 'debug',
  };
  const classes = Object.entries(states).flatMap(([name, holds]) => (holds ? name : []));
  // One who works free-hand wants each key near the lamps that it changes.
  const isPaperFirst = view.mode !== 'free';
  const machine = (
    <>
      {isOneColumn.value && isByHand && <Shelf />}
      <Console part={isNarrow.value ? 'near' : 'whole'} />
      {isNarrow.value && !isPaperFirst && <Console part="far" />}
      {!isNarrow.value && (
        <div class="floor">
          {!(isOneColumn.value && isByHand) && <Shelf />}
          <Devices />
        </div>
      )}
    </>
  );
  // The desk keeps its place in this list, and so its scroll and focus, when the answer takes the console's.
  return (
    <div class={['room', ...classes].join(' ')}>
      <GuideStrip />
      {showsAnswer ? <Ending found={found} /> : machine}
      <Desk />
      {showsAnswer && machine}
      {isNarrow.value && isPaperFirst && <Console part="far" />}
      {isNarrow.value && !isByHand && <Shelf />}
      {isNarrow.value && <Devices />}
    </div>
  );
}

function OpenRoom({ connection, room, view }: { connection: Connection; room: RoomDescription; view: RoomView }) {
  const outlook = useMemo(() => new Outlook(), []);
  const isOver = hasEnded(room, view);
  const stamp = `${view.actions} ${view.cue.kind} ${view.wait ? '' : view.instructions}`;
  const { answer } = useAnswer<Findings>(isOver ? connection.path('findings') : undefined, stamp);
  const found = isOver ? answer : undefined;
  const standing = standingOf(view, found) + (view.unsaved ? ', and not saved' : '');
  const title = view.stored ? `${room.title}, from ${view.stored.zip}` : room.title;
  useEffect(() => rememberRoom({ id: connection.id, title, standing }), [standing]);
  useEffect(() => {
    [outlook.shown.value, outlook.prefersConsole.value] = [undefined, false];
    outlook.openAt.value = found?.answers?.find(({ printed }) => printed)?.printed ?? found?.opensAt;
  }, [found === undefined]);
  return (
    <RoomContext.Provider value={{ connection, room, view, outlook, found }}>
      <TopBar />
      <main>
        <Notices />
        {!found && <Opening />}
        <Floor />
      </main>
    </RoomContext.Provider>
  );
}

export function Room({ id }: { id: string }) {
  const connection = useMemo(() => new Connection(id), [id]);
  const [room, view] = [connection.room.value, connection.view.value];
  useEffect(() => {
    connection.open();
    return () => connection.close();
  }, [connection]);
  useTitle(room?.title);
  if (connection.closed.value || !room || !view)
    return <Notice>{connection.closed.value || 'Opening the room…'}</Notice>;
  return <OpenRoom connection={connection} room={room} view={view} />;
}
