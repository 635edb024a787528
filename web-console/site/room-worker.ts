/** A room's Web Worker, whose store is the browser's. */
import './package.ts';
import type { ToRoom } from '../../runs/room/messages.ts';
import { byTimer, type Later } from '../../runs/room/pace.ts';
import { hasSavedRoom } from '../../runs/room/saved-room.ts';
import { serveRoom } from '../../runs/room/thread.ts';
import { uploadFile } from '../../runs/room/uploads.ts';
import { BrowserStore } from './browser-store.ts';
import { senderFor } from './outbox.ts';
import { RELEASE } from './release.ts';
import type { RoomOrder } from './rooms.ts';
import { threadOf } from './threads.ts';

const NO_SUCH_ROOM =
  "There is no such room in this browser. A room's address works only where the room was made. To pass a run on, send its link or its zip, from the tab “Log and files”.";

const NO_STORAGE =
  'This browser does not let the page read its storage, so a room lasts only until its tab is closed or reloaded.';

/** A browser stretches a timer of no length to 4 ms, which is a tenth of a frame. A message comes at once. */
function laterWithNoDelay(): Later {
  const { port1, port2 } = new MessageChannel();
  const booked: { work?: () => void }[] = [];
  port1.onmessage = () => booked.shift()?.work?.();
  return (work, milliseconds) => {
    if (milliseconds > 0) return byTimer(work, milliseconds);
    const booking: (typeof booked)[number] = { work };
    booked.push(booking);
    port2.postMessage(null);
    return () => {
      booking.work = undefined;
    };
  };
}

async function open({ id, request, uploads = [] }: RoomOrder) {
  const store = new BrowserStore(id);
  const send = senderFor(store);
  for (const [index, upload] of uploads.entries()) store.write(uploadFile(index), upload);
  const absence = request
    ? undefined
    : await store.load().then(
        () => (hasSavedRoom(store) ? undefined : NO_SUCH_ROOM),
        () => NO_STORAGE,
      );
  if (!absence)
    return serveRoom({
      store,
      request,
      build: RELEASE,
      later: laterWithNoDelay(),
      startReelThread: threadOf('reels'),
      send,
    });
  send({ type: 'closed', message: absence });
  return undefined;
}

let opened: ReturnType<typeof open> | undefined;
addEventListener('message', async ({ data }: MessageEvent<RoomOrder | ToRoom>) => {
  if ('type' in data) await (await opened)?.(data);
  else opened = open(data);
});
