/**
 * Lets several tabs show one room. The tab that holds the room's lock is its keeper, and runs the worker. The others
 * are its guests, and reach that worker through a channel. When the keeper leaves or falls silent, a guest takes over.
 */
import type { FromRoom, ToRoom } from '../../runs/room/messages.ts';
import type { StartThread, Thread, ThreadListener } from '../../runs/thread.ts';
import { RELEASE } from './release.ts';

/** A phone freezes a tab that is out of sight, and leaves it its locks. */
const MILLISECONDS_OF_SILENCE = 3000;
const OTHER_RELEASE =
  'This room is open in another tab, in another copy or release of Tapeworks. Close that, and reload.';

type Word =
  /** A guest asks who is there. It is told how the room stands unless it knows. */
  | { readonly type: 'hello'; readonly isNew: boolean }
  | { readonly type: 'keeper'; readonly release: string; readonly isNew: boolean }
  | { readonly type: 'to-room'; readonly message: ToRoom }
  | { readonly type: 'from-room'; readonly message: FromRoom };

class SharedThread implements Thread {
  private readonly channel: BroadcastChannel;
  /** While this tab is the keeper. */
  private own?: Thread;
  private hasGuests = false;
  /** The room's description and its view, as last sent. */
  private readonly latest = new Map<string, FromRoom>();
  /** This tab's calls, by numbers that no other tab will use. */
  private readonly unanswered = new Map<number, Extract<ToRoom, { type: 'call' }>>();
  private hasKeeper = false;
  private isAnswered = false;
  private isEnded = false;
  private giveUpLock = () => {};
  private watch?: ReturnType<typeof setInterval>;

  constructor(
    private readonly name: string,
    private readonly startOwn: StartThread,
    private readonly listener: ThreadListener<FromRoom>,
  ) {
    this.channel = new BroadcastChannel(name);
    this.channel.onmessage = ({ data }) => (this.own ? this.hearGuest(data) : this.hearKeeper(data));
    this.becomeGuest();
  }

  post(message: ToRoom): void {
    if (message.type === 'call') {
      const id = Math.random();
      this.unanswered.set(id, message);
      this.pass({ ...message, id });
    } else if (message.type === 'close' && !this.own) this.stop();
    else this.pass(message);
  }

  stop(failure?: Error): void {
    if (this.isEnded) return;
    this.isEnded = true;
    this.own?.stop();
    this.giveUpLock();
    this.channel.close();
    clearInterval(this.watch);
    this.listener.onEnd(failure);
  }

  private say(word: Word): void {
    if (!this.isEnded) this.channel.postMessage(word);
  }

  private pass(message: ToRoom): void {
    if (this.own) this.own.post(message);
    else if (this.hasKeeper) this.say({ type: 'to-room', message });
  }

  private callAgain(): void {
    for (const [id, call] of this.unanswered) this.pass({ ...call, id });
  }

  /** False for the answer to another tab's call. */
  private deliver(message: FromRoom): boolean {
    const call = message.type === 'answer' ? this.unanswered.get(message.id) : undefined;
    if (message.type !== 'answer') this.listener.onMessage(message);
    else if (call && this.unanswered.delete(message.id)) this.listener.onMessage({ ...message, id: call.id });
    return call !== undefined;
  }

  private becomeGuest(): void {
    const { own } = this;
    [this.own, this.hasKeeper, this.isAnswered] = [undefined, false, false];
    own?.stop();
    clearInterval(this.watch);
    this.watch = setInterval(() => this.checkOnKeeper(), MILLISECONDS_OF_SILENCE);
    this.askForLock(false);
    this.say({ type: 'hello', isNew: true });
  }

  private askForLock(steal: boolean): void {
    this.giveUpLock();
    const wanted = new AbortController();
    const givenUp = new Promise((resolve) => wanted.signal.addEventListener('abort', resolve));
    this.giveUpLock = () => wanted.abort();
    const hold = () => {
      if (!wanted.signal.aborted) this.becomeKeeper();
      return givenUp;
    };
    navigator.locks.request(this.name, steal ? { steal } : { signal: wanted.signal }, hold).catch((error) => {
      if (wanted.signal.aborted) return;
      // A browser that refuses storage refuses locks too.
      if (error.name !== 'AbortError') this.becomeKeeper();
      else this.giveWay();
    });
  }

  /** Another tab has taken the lock. A room that is only in memory goes on here, apart. */
  private giveWay(): void {
    const shown = this.latest.get('view');
    if (shown?.type !== 'view' || shown.view.unsaved === undefined) this.becomeGuest();
    else [this.channel.onmessage, this.hasGuests] = [null, false];
  }

  private checkOnKeeper(): void {
    if (this.own) return;
    if (!this.isAnswered && document.visibilityState === 'visible') this.askForLock(true);
    else this.say({ type: 'hello', isNew: !this.hasKeeper });
    this.isAnswered = false;
  }

  private hearKeeper(word: Word): void {
    if (word.type === 'from-room' && this.hasKeeper) this.deliver(word.message);
    if (word.type !== 'keeper') return;
    if (word.release !== RELEASE) {
      this.listener.onMessage({ type: 'closed', message: OTHER_RELEASE });
      return;
    }
    const isAnother = word.isNew || !this.hasKeeper;
    [this.hasKeeper, this.isAnswered] = [true, true];
    if (!isAnother) return;
    this.say({ type: 'hello', isNew: true });
    this.callAgain();
  }

  private becomeKeeper(): void {
    const own = this.startOwn<FromRoom>({
      onMessage: (message) => this.hearRoom(message),
      onEnd: (failure) => this.own === own && this.stop(failure),
    });
    this.own = own;
    this.latest.clear();
    this.say({ type: 'keeper', release: RELEASE, isNew: true });
    this.callAgain();
  }

  private hearRoom(message: FromRoom): void {
    if (message.type === 'room' || message.type === 'view') this.latest.set(message.type, message);
    const isOursAlone = this.deliver(message) || message.type === 'ended';
    if (this.hasGuests && !isOursAlone) this.say({ type: 'from-room', message });
  }

  private hearGuest(word: Word): void {
    if (word.type === 'to-room') this.own?.post(word.message);
    if (word.type !== 'hello') return;
    this.hasGuests = true;
    this.say({ type: 'keeper', release: RELEASE, isNew: false });
    for (const message of word.isNew ? this.latest.values() : []) this.say({ type: 'from-room', message });
  }
}

/** A page that is not served by https has no locks. Each tab then runs its own copy, and the database takes only one's saves. */
export function sharedAmongTabs(id: string, startOwn: StartThread): StartThread {
  if (!navigator.locks) return startOwn;
  return (listener) => new SharedThread(`tapeworks room ${id}`, startOwn, listener as ThreadListener<FromRoom>);
}
