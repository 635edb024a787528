/** Going back in a run: restore the last checkpoint before the place wanted, then replay the journal up to it. */
import { type Nanoseconds, NEVER } from '../core/time.ts';
import type { Moment } from './journal.ts';
import type { Checkpoint, Session } from './session.ts';

const MOST_CHECKPOINTS = 12;

/** Whatever came after the place gone back to is forgotten. */
export class History {
  private readonly checkpoints: Checkpoint[];

  /** Make it after the guide, and before the first action. */
  constructor(private readonly session: Session) {
    this.checkpoints = [session.checkpoint()];
  }

  /** Call now and then. Checkpoints thin out with age, so that a short way back is always quick. */
  mark(): void {
    const { checkpoints } = this;
    const latest = this.session.checkpoint();
    checkpoints.push(latest);
    if (checkpoints.length <= MOST_CHECKPOINTS) return;
    const age = (index: number) => latest.moment.at - checkpoints[index].moment.at;
    const gapLeft = (index: number) => (age(index - 1) - age(index + 1)) / (age(index) + 1);
    let leastMissed = 1;
    for (let index = 2; index < checkpoints.length - 1; index++) {
      if (gapLeft(index) < gapLeft(leastMissed)) leastMissed = index;
    }
    checkpoints.splice(leastMissed, 1);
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
    const last = checkpoints.findLastIndex(({ moment, actions }) => keeps(moment, actions));
    checkpoints.length = Math.max(last, 0) + 1;
    const from = checkpoints[checkpoints.length - 1];
    session.replay(session.restore(from).filter((entry, index) => keeps(entry, from.actions + index + 1)));
  }
}
