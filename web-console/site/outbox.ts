/** What a room's worker tells its page, and when. */
import type { FromRoom } from '../../runs/room/messages.ts';
import type { RoomView } from '../../runs/room/protocol.ts';
import type { BrowserStore } from './browser-store.ts';

/** Drawing takes time from the machine, and flat out there is little to see. */
const MILLISECONDS_BETWEEN_HURRIED_VIEWS = 100;

export class Outbox {
  private latest?: RoomView;
  private shown?: RoomView;
  private nextHurriedView = 0;

  constructor(private readonly store: BrowserStore) {
    store.onTrouble = () => this.shown && this.show(this.shown);
  }

  /** The next view is an answer, and is not to be passed over. */
  hurry(): void {
    this.nextHurriedView = 0;
  }

  send(message: FromRoom): void {
    if (message.type === 'view') this.offer(message.view);
    else if (message.type === 'ended') this.store.settled.then(() => postMessage(message));
    else postMessage(message);
  }

  /** A room at rest is shown only once it has been stored, so that a reload returns to what was seen. */
  private offer(view: RoomView): void {
    this.latest = view;
    const isFlatOut = view.speed === 'full' || view.wait?.isHurried;
    if (!view.wait) this.store.settled.then(() => this.latest === view && this.show(view));
    else if (!isFlatOut || performance.now() >= this.nextHurriedView) this.show(view);
  }

  private show(view: RoomView): void {
    [this.shown, this.nextHurriedView] = [view, performance.now() + MILLISECONDS_BETWEEN_HURRIED_VIEWS];
    postMessage({ type: 'view', view: { ...view, unsaved: this.store.trouble } } satisfies FromRoom);
  }
}
