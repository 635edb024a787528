/**
 * Follows a run through its book and says what comes next. It only watches the session, so it keeps its place whoever
 * works the controls, and finds it again when a journal is replayed or a checkpoint restored.
 */
import type { WordNotation } from '../../isa/notation.ts';
import type { Action } from '../core/actions.ts';
import { controlNamed } from '../core/panel.ts';
import { type Nanoseconds, NEVER, seconds } from '../core/time.ts';
import { substitute, withNextLabels } from './plan.ts';
import type { PlainStep, Reply, Stop } from './run-book.ts';
import type { Session } from './session.ts';
import { seriesName } from './shelf.ts';
import { isOnlyPause, keyOf, type Slip, Slips, setsGoing } from './slips.ts';
import { isAtStop } from './stops.ts';

const USUAL_REPLY_TIMES = 1000;

/** `step` counts from 0. */
export type Cue = { readonly step: number; readonly say: string } & (
  | { readonly kind: 'act'; readonly actions: readonly Action[]; readonly attendant?: boolean }
  /** Let the machine run, but not beyond `until`. */
  | { readonly kind: 'run'; readonly until: Nanoseconds }
  /** The machine has come to rest where the book did not expect. The operator may yet set it going again. */
  | { readonly kind: 'lost' }
  | { readonly kind: 'done' }
);

const asTyped = (text: string) =>
  text
    .toUpperCase()
    .replace(/ +/g, ' ')
    .replace(/^ | (?=\n)/g, '');

/** Whether what was done is what was wanted. A ring more than needed does not matter. */
function answers(done: Action, wanted: Action): boolean {
  if (done.type === 'mount' && wanted.type === 'mount') {
    const isSameReel = done.medium === wanted.medium && Boolean(done.blank) === Boolean(wanted.blank);
    return done.device === wanted.device && isSameReel && Boolean(done.ring || done.blank || !wanted.ring);
  }
  if (done.type === 'type' && wanted.type === 'type') return asTyped(done.text) === asTyped(wanted.text);
  const fields: Record<string, unknown> = done;
  return Object.entries(wanted).every(([name, value]) => fields[name] === value);
}

/** The number that a register shows, in decimal. */
const numberIn = (shown: string, { graphics }: WordNotation) =>
  graphics === undefined && /^[0-7]+$/.test(shown) ? String(BigInt(`0o${shown}`)) : shown.replace(/^0+(?=.)/, '');

const setsTheSame = (one: Action, other: Action) =>
  one.type === other.type && 'name' in one && 'name' in other && one.name === other.name;

/** Settings may be made in any order, except on one device, and no key may be passed or pressed early. */
const mustPrecede = (earlier: Action, action: Action) =>
  setsGoing(earlier) ||
  setsGoing(action) ||
  ('device' in earlier && 'device' in action && earlier.device === action.device);

export class Guide {
  /** The last action taken that the book had asked for. */
  lastHeeded?: Action;
  readonly slips: Slips;
  private readonly state;
  /** What the action in hand will be, if it can be done. */
  private foreseen?: Slip;

  /** Make it before the session's first checkpoint. */
  constructor(
    private readonly session: Session,
    readonly steps: readonly PlainStep[],
  ) {
    this.slips = new Slips(session);
    this.state = session.machine.keeper.keep('guide', {
      step: 0,
      say: '',
      /** All that the step or its reply asks, and what is left of that. */
      asked: [] as readonly Action[],
      pending: [] as readonly Action[],
      /** It is a reply that the attendant makes. */
      attendant: false,
      lastActionAt: 0,
      /** How long the journal was then. */
      heededUpTo: 0,
      replyUses: [] as number[],
    });
    this.begin(0);
    session.listeners.push({
      beforeAction: (action) => {
        this.cue(true);
        this.foreseen = this.isSlip(action) ? this.slips.foresee(action, this.state.pending[0]) : undefined;
      },
      afterAction: (action) => this.note(action),
    });
  }

  /** Whether nothing has yet been done of the step or reply in hand. */
  get isUntouched(): boolean {
    return this.state.pending.length === this.state.asked.length;
  }

  /** How many entries of the journal there are up to the last that the book asked for. */
  get heededUpTo(): number {
    return this.state.heededUpTo;
  }

  /** With `eager`, a halt is answered as soon as it happens, although a tape may still be rewinding. */
  cue(eager = false): Cue {
    const { idle, status } = this.session.machine;
    const atRest = idle || (eager && status.kind === 'halted');
    const isAstray = this.slips.upset !== undefined && !(atRest && this.findPlace(this.slips.upset));
    if (!isAstray) this.update(atRest);
    const { step, say, pending, attendant } = this.state;
    if (step >= this.steps.length) return { kind: 'done', step, say };
    if (pending.length > 0 && !isAstray)
      return { kind: 'act', step, say, actions: pending, ...(attendant && { attendant }) };
    return idle ? { kind: 'lost', step, say } : { kind: 'run', step, say, until: isAstray ? NEVER : this.until };
  }

  private get until(): Nanoseconds {
    const length = this.steps[this.state.step].seconds;
    return length === undefined ? NEVER : this.state.lastActionAt + seconds(length);
  }

  /** The first key of a load, which clears the machine. */
  private get clearKey(): string | undefined {
    return keyOf(this.session.type.boot.actions.find(keyOf));
  }

  /** Whether the next program is to be loaded afresh, so that it does not matter where the processor stands. */
  private get isAboutToLoad(): boolean {
    const { step, asked, pending } = this.state;
    const later = this.steps.slice(step + 1).find((each) => each.do?.some(setsGoing))?.do;
    return pending.length > 0 && keyOf(asked.find(setsGoing) ?? later?.find(setsGoing)) === this.clearKey;
  }

  private ask(say: string, actions: readonly Action[] = [], attendant = false): void {
    Object.assign(this.state, { say, asked: actions, pending: actions, attendant });
  }

  private begin(index: number): void {
    const step = this.steps.at(index);
    if (!step) this.slips.arrive();
    Object.assign(this.state, { step: index, replyUses: [] });
    this.ask(step?.say ?? 'The run is finished.', step?.do);
  }

  private update(atRest: boolean): void {
    const { state, session } = this;
    while (state.step < this.steps.length && state.pending.length === 0) {
      const step = this.steps[state.step];
      if (step.seconds !== undefined) {
        if (!atRest && session.machine.clock.now < this.until) return;
      } else if (step.expect) {
        if (!atRest) return;
        const replies = withNextLabels(step.replies ?? [], (name) => session.hasMedium(name));
        if (this.takeReply(replies) || !isAtStop(session, step.expect)) return;
        this.slips.arrive();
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
      const a = numberIn(session.a, session.type.word);
      const values = { n: String(uses + 2), a, aSuffix: seriesName('', Number(a)) };
      const reply = substitute(written, new Map(Object.entries(values)));
      if (!reply.do.every(possible) || (reply.needs !== undefined && !session.hasMedium(reply.needs))) continue;
      state.replyUses[index] = uses + 1;
      this.slips.arrive();
      this.ask(reply.say, reply.do, reply.attendant);
      return true;
    }
    return false;
  }

  /** After a key out of turn, takes up the book wherever the machine has come to rest. False if it has no such place. */
  private findPlace(upset: Slip): boolean {
    const { state, slips, session, isAboutToLoad } = this;
    const isBack = state.pending.length > 0 && slips.isBackInPlace(upset);
    const onlyTriedToGo = upset.keys.every((key) => key === session.type.panel.startKey || key === 'stop');
    const canStartOver = isAboutToLoad ? session.machine.status.kind === 'halted' : isBack && onlyTriedToGo;
    if (canStartOver && slips.hasMovedNothing(upset)) {
      slips.excuse(upset);
      const isJustCleared = (each: Action) =>
        [each, session.journal.at(-1)?.action].every((pressed) => keyOf(pressed) === this.clearKey);
      // The program may have changed a register on its way round.
      const isDue = (each: Action) =>
        setsGoing(each) || each.type === 'register' || state.pending.some((left) => answers(left, each));
      state.pending = state.asked.filter((each) => isDue(each) && !isJustCleared(each));
      return true;
    }
    return this.goOnFromEarlyStart(upset) || isBack;
  }

  /** The step's last key stands for all that should have come before it, if it leads where the book expects. */
  private goOnFromEarlyStart(upset: Slip): boolean {
    const { state, session, steps } = this;
    const { status } = session.machine;
    const last = state.pending.at(-1);
    if (last && !upset.keys.includes(keyOf(last) ?? '')) return false;
    const isAt = (stop?: Stop) =>
      stop !== undefined &&
      isAtStop(session, stop) &&
      !(stop.idle && status.kind === 'halted' && status.cause !== 'program');
    const { expect, replies = [], seconds: length } = steps[state.step];
    const next = steps.at(state.step + 1);
    const isOnlyAnAnswer = (each: Action) => each.type === 'register' || keyOf(each) === session.type.panel.startKey;
    const isHere = !expect || length !== undefined || isAt(expect) || replies.some(({ when }) => isAt(when));
    if (!isHere && !(next?.do?.every(isOnlyAnAnswer) && isAt(next.expect))) return false;
    if (!isHere) this.begin(state.step + 1);
    state.pending = [];
    this.slips.arrive();
    return true;
  }

  /** Where an action stands among those pending, if it is in its turn. A machine that has never run needs no clearing. */
  private placeOf(action: Action): number {
    const { pending } = this.state;
    const index = pending.findIndex((wanted) => answers(action, wanted));
    const isNeedless = (each: Action) => keyOf(each) === this.clearKey && this.session.machine.instructions === 0;
    const isEarly = pending.slice(0, index).some((earlier) => mustPrecede(earlier, action) && !isNeedless(earlier));
    return index < 0 || isEarly ? -1 : index;
  }

  private isSlip(action: Action): boolean {
    const { state, session, slips } = this;
    const key = controlNamed(session.type.panel, 'key', keyOf(action));
    if (state.step >= this.steps.length || key?.onlyShows) return false;
    if (slips.upset && setsGoing(action) && this.cue(true).kind !== 'act') return true;
    const isUnderWay = keyOf(action) === session.type.panel.startKey && session.machine.status.kind !== 'halted';
    const isOnItsWay = state.pending.length > 0 && state.asked.some((each) => setsTheSame(each, action));
    return this.placeOf(action) < 0 && !isUnderWay && !isOnItsWay;
  }

  private note(action: Action): void {
    const { state, slips, foreseen } = this;
    if (foreseen) this.noteSlip(foreseen);
    else if (this.placeOf(action) >= 0) this.heed(action);
    else {
      const spoilt = state.asked.find((each) => setsTheSame(each, action) && !answers(action, each));
      const isAsked = state.pending.some((each) => setsTheSame(each, action));
      if (spoilt && !isAsked && state.pending.length > 0) state.pending = [spoilt, ...state.pending];
    }
    slips.review(action);
  }

  private noteSlip(slip: Slip): void {
    const { upset } = this.slips;
    if (upset && isOnlyPause(upset) && keyOf(slip.action) === this.session.type.panel.startKey)
      this.slips.excuse(upset);
    else this.slips.add(slip);
  }

  private heed(action: Action): void {
    const { state, session, slips } = this;
    const index = this.placeOf(action);
    state.pending = state.pending.filter((_, at) => (setsGoing(action) ? at > index : at !== index));
    if (setsGoing(action) && slips.upset) slips.arrive();
    if (keyOf(action) === this.clearKey) slips.cleared();
    this.lastHeeded = action;
    Object.assign(state, { lastActionAt: session.machine.clock.now, heededUpTo: session.journal.length });
  }
}
