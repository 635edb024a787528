/**
 * Follows a run through its book and says what comes next. It only watches the session, so it keeps its place whoever
 * works the controls, and finds it again when a journal is replayed or a checkpoint restored.
 */
import type { Action } from '../core/actions.ts';
import { type Nanoseconds, NEVER, seconds } from '../core/time.ts';
import { substitute } from './plan.ts';
import type { PlainStep, Reply } from './run-book.ts';
import type { Session } from './session.ts';
import { isAtStop } from './stops.ts';

const USUAL_REPLY_TIMES = 1000;

/** `step` counts from 0. */
export type Cue = { readonly step: number; readonly say: string } & (
  | { readonly kind: 'act'; readonly actions: readonly Action[] }
  /** Let the machine run, but not beyond `until`. */
  | { readonly kind: 'run'; readonly until: Nanoseconds }
  /** The machine has come to rest where the book did not expect. The operator may yet set it going again. */
  | { readonly kind: 'lost' }
  | { readonly kind: 'done' }
);

/** Whether what was done is what was wanted. A blank reel's name and a ring more than needed do not matter. */
function answers(done: Action, wanted: Action): boolean {
  if (done.type === 'mount' && wanted.type === 'mount') {
    return done.device === wanted.device && (wanted.blank ? done.blank === true : done.medium === wanted.medium);
  }
  if (done.type === 'type' && wanted.type === 'type') return done.text.toUpperCase() === wanted.text.toUpperCase();
  const fields: Record<string, unknown> = done;
  return Object.entries(wanted).every(([name, value]) => fields[name] === value);
}

export class Guide {
  /** The last action taken that the book had asked for. */
  lastHeeded?: Action;
  private readonly state;

  /** Make it before the session's first checkpoint. */
  constructor(
    private readonly session: Session,
    readonly steps: readonly PlainStep[],
  ) {
    this.state = session.machine.keeper.keep('guide', {
      step: 0,
      say: '',
      pending: [] as readonly Action[],
      lastActionAt: 0,
      replyUses: [] as number[],
    });
    this.begin(0);
    session.listeners.push({
      beforeAction: () => this.cue(true),
      afterAction: (action) => this.note(action),
    });
  }

  /** With `eager`, a halt is answered as soon as it happens, although a tape may still be rewinding. */
  cue(eager = false): Cue {
    const { idle, status } = this.session.machine;
    this.update(idle || (eager && status.kind === 'halted'));
    const { step, say, pending } = this.state;
    if (step >= this.steps.length) return { kind: 'done', step, say };
    if (pending.length > 0) return { kind: 'act', step, say, actions: pending };
    return idle ? { kind: 'lost', step, say } : { kind: 'run', step, say, until: this.until };
  }

  private get until(): Nanoseconds {
    const length = this.steps[this.state.step].seconds;
    return length === undefined ? NEVER : this.state.lastActionAt + seconds(length);
  }

  private begin(index: number): void {
    const step = this.steps.at(index);
    const say = step?.say ?? 'The run is finished.';
    Object.assign(this.state, { step: index, say, pending: step?.do ?? [], replyUses: [] });
  }

  private update(atRest: boolean): void {
    const { state, session } = this;
    while (state.step < this.steps.length && state.pending.length === 0) {
      const step = this.steps[state.step];
      if (step.seconds !== undefined) {
        if (!atRest && session.machine.clock.now < this.until) return;
      } else if (step.expect) {
        if (!atRest || this.takeReply(step.replies ?? []) || !isAtStop(session, step.expect)) return;
      }
      this.begin(state.step + 1);
    }
  }

  /** A reply that would mount a reel that does not exist is passed over: that is how a series ends. */
  private takeReply(replies: readonly Reply[]): boolean {
    const { state, session } = this;
    const possible = (action: Action) => action.type !== 'mount' || action.blank || session.hasMedium(action.medium);
    for (const [index, written] of replies.entries()) {
      const uses = state.replyUses[index] ?? 0;
      if (uses >= (written.times ?? USUAL_REPLY_TIMES) || !isAtStop(session, written.when)) continue;
      const reply = substitute(written, new Map([['n', String(uses + 2)]]));
      if (!reply.do.every(possible) || (reply.needs !== undefined && !session.hasMedium(reply.needs))) continue;
      state.replyUses[index] = uses + 1;
      Object.assign(state, { say: reply.say, pending: reply.do });
      return true;
    }
    return false;
  }

  /** Settings may be made in any order. A key that is pressed early stands for all that should have come before it. */
  private note(action: Action): void {
    const { state, session } = this;
    const index = state.pending.findIndex((wanted) => answers(action, wanted));
    if (index < 0) return;
    const skipped = action.type === 'press' ? [] : state.pending.slice(0, index);
    if (skipped.some(({ type }) => type === 'press')) return;
    state.pending = [...skipped, ...state.pending.slice(index + 1)];
    this.lastHeeded = action;
    state.lastActionAt = session.machine.clock.now;
  }
}
