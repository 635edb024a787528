/** A room's Web Worker, whose store is the browser's. */
import './package.ts';
import type { FromRoom, ToRoom } from '../../runs/room/messages.ts';
import type { RoomView } from '../../runs/room/protocol.ts';
import { hasSavedRoom } from '../../runs/room/saved-room.ts';
import { serveRoom } from '../../runs/room/thread.ts';
import { uploadFile } from '../../runs/room/uploads.ts';
import { BrowserStore } from './browser-store.ts';
import { RELEASE } from './release.ts';
import type { RoomOrder } from './rooms.ts';

const NO_SUCH_ROOM =
  "There is no such room in this browser. A room's address works only where the room was made. To pass a run on, send its link or its zip, from the tab “Log and files”.";

/** A room at rest is shown only once it has been stored, so that a reload returns to what was seen. */
function senderFor(store: BrowserStore): (message: FromRoom) => void {
  let latest: RoomView | undefined;
  let shown: RoomView | undefined;
  function show(view?: RoomView) {
    shown = view;
    if (view) postMessage({ type: 'view', view: { ...view, unsaved: store.trouble } } satisfies FromRoom);
  }
  store.onTrouble = () => show(shown);
  return (message) => {
    if (message.type === 'ended') store.settled.then(() => postMessage(message));
    else if (message.type !== 'view') postMessage(message);
    else {
      latest = message.view;
      if (latest.wait) show(latest);
      else store.settled.then(() => latest === message.view && show(latest));
    }
  };
}

async function open({ id, request, uploads = [] }: RoomOrder) {
  const store = new BrowserStore(id);
  const send = senderFor(store);
  for (const [index, upload] of uploads.entries()) store.write(uploadFile(index), upload);
  if (!request) await store.load().catch(() => {});
  if (request || hasSavedRoom(store)) return serveRoom({ store, request, build: RELEASE, send });
  send({ type: 'closed', message: NO_SUCH_ROOM });
  return undefined;
}

let opened: ReturnType<typeof open> | undefined;
addEventListener('message', async ({ data }: MessageEvent<RoomOrder | ToRoom>) => {
  if ('type' in data) await (await opened)?.(data);
  else opened = open(data);
});
