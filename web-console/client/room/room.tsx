/** The machine room. */
import { useEffect, useMemo } from 'preact/hooks';
import { useTitle } from '../navigation.ts';
import { Notice } from '../notice.tsx';
import { Connection, RoomContext } from './connection.ts';
import { Desk } from './desk.tsx';
import { Devices } from './devices.tsx';
import { GuideCard } from './guide-card.tsx';
import { Panel } from './panel.tsx';
import { TopBar } from './top-bar.tsx';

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
  return (
    <RoomContext.Provider value={{ connection, room, view }}>
      <TopBar />
      <main class="room" data-machine={room.machine}>
        <GuideCard />
        <div class="floor">
          <Panel />
          <Devices />
        </div>
        <Desk />
      </main>
    </RoomContext.Provider>
  );
}
