/** Going to a place in a run: restore the last checkpoint before it, then replay the journal up to it. */
import { InputError } from '../../common/input-error.ts';
import { StoreError } from '../../common/store.ts';
import { type Nanoseconds, NEVER } from '../core/time.ts';
import type { JournalEntry, Moment } from './journal.ts';
import type { Checkpoint, Session } from './session.ts';

const MOST_CHECKPOINTS = 12;
/** A step back leaves a checkpoint this many instructions earlier, for the steps back that are likely to follow. */
const ROOM_TO_STEP_BACK = 100_000;

export type Place = Omit<Checkpoint, 'snapshot'>;

/** Checkpoints that are kept elsewhere than in memory. */
export interface CheckpointSource {
  /** The last that is wanted, of those that this journal led to. */
  latest(journal: readonly JournalEntry[], isWanted: (place: Place) => boolean): Checkpoint | undefined;
}

function isNoLater(one: Moment, other: Moment): boolean {
  if (one.at === other.at && one.instructions === other.instructions) return other.idle || !one.idle;
  return one.at <= other.at && one.instructions <= other.instructions;
}

/** Whether a run that follows a journal to `end` could pass through a place. */
export function isOnTheWay({ actions, moment }: Place, journal: readonly JournalEntry[], end: Moment): boolean {
  return actions <= journal.length && isNoLater(moment, journal[actions] ?? end);
}

/** Drops one of too many, so that they thin out with age and a short way back is always quick. */
export function thinOut(places: Place[]): void {
  if (places.length <= MOST_CHECKPOINTS) return;
  const age = (index: number) => places[places.length - 1].moment.at - places[index].moment.at;
  const gapLeft = (index: number) => (age(index - 1) - age(index + 1)) / (age(index) + 1);
  let leastMissed = 1;
  for (let index = 2; index < places.length - 1; index++) {
    if (gapLeft(index) < gapLeft(leastMissed)) leastMissed = index;
  }
  places.splice(leastMissed, 1);
}

/** Whatever came after the place gone back to is forgotten. */
export class History {
  /** Oldest first. */
  readonly checkpoints: Checkpoint[];

  /** Make it after the guide, and before the first action. */
  constructor(
    private readonly session: Session,
    private readonly source?: CheckpointSource,
  ) {
    this.checkpoints = [session.checkpoint()];
  }

  /** Call now and then. */
  mark(): Checkpoint {
    const latest = this.session.checkpoint();
    this.checkpoints.push(latest);
    thinOut(this.checkpoints);
    return latest;
  }

  /**
   * Takes a new session through a stored journal, to `end`. False if it does not get there: it is then left where it
   * and the journal parted. `onTheWay` is called now and then.
   */
  follow(journal: readonly JournalEntry[], end: Moment, onTheWay?: () => void): boolean {
    const { session, checkpoints } = this;
    const arrivesFrom = (start: Checkpoint) => {
      checkpoints.length = 1;
      if (start !== checkpoints[0]) checkpoints.push(start);
      try {
        return session.replay(session.restore(start, journal), onTheWay) === undefined && session.reach(end, onTheWay);
      } catch (error) {
        if (error instanceof InputError && !(error instanceof StoreError)) return false;
        throw error;
      }
    };
    const shortCut = this.source?.latest(journal, (place) => isOnTheWay(place, journal, end));
    return (shortCut !== undefined && arrivesFrom(shortCut)) || arrivesFrom(checkpoints[0]);
  }

  /** To the first instruction boundary at or after a time, and before any action taken then. */
  toTime(time: Nanoseconds): void {
    if (time > this.session.moment.at) return;
    this.goBack(({ at }) => at < time);
    this.session.machine.advance(time);
  }

  /** To just before the last `count` instructions. */
  stepBack(count = 1): void {
    const { machine } = this.session;
    const wanted = machine.instructions - count;
    if (wanted < 0) return;
    this.goBack(({ instructions }) => instructions <= wanted);
    if (wanted - machine.instructions > ROOM_TO_STEP_BACK) {
      machine.advance(NEVER, wanted - machine.instructions - ROOM_TO_STEP_BACK);
      this.mark();
    }
    machine.advance(NEVER, wanted - machine.instructions);
  }

  /** To just before an entry of the journal. */
  toAction(index: number): void {
    const entry = this.session.journal.at(index);
    if (!entry || index < 0) return;
    this.goBack(({ at }, actions) => actions <= index && at <= entry.at);
    this.session.reach(entry);
  }

  /** `keeps` is told a moment, and how many actions have been taken by then. */
  private goBack(keeps: (moment: Moment, actions: number) => boolean): void {
    const { checkpoints, session } = this;
    const { journal, moment: now } = session;
    const isKept = ({ moment, actions }: Place) => keeps(moment, actions);
    checkpoints.length = Math.max(checkpoints.findLastIndex(isKept), 0) + 1;
    const held = checkpoints[checkpoints.length - 1];
    const isNearer = (place: Place) =>
      place.moment.at > held.moment.at && isKept(place) && isOnTheWay(place, journal, now);
    const from = this.source?.latest(journal, isNearer) ?? held;
    if (from !== held) checkpoints.push(from);
    thinOut(checkpoints);
    session.replay(session.restore(from).filter((entry, index) => keeps(entry, from.actions + index + 1)));
  }
}
