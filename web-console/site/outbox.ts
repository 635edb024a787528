/** What a room's worker tells its page, and when. */
import type { FromRoom } from '../../runs/room/messages.ts';
import type { RoomView } from '../../runs/room/protocol.ts';
import type { BrowserStore } from './browser-store.ts';

/** A room at rest is shown only once it has been stored, so that a reload returns to what was seen. */
export function senderFor(store: BrowserStore): (message: FromRoom) => void {
  let latest: RoomView | undefined;
  let shown: RoomView | undefined;
  function show(view: RoomView) {
    shown = view;
    postMessage({ type: 'view', view: { ...view, unsaved: store.trouble } } satisfies FromRoom);
  }
  store.onTrouble = () => shown && show(shown);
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
