/** Shares a book's steps between the person and the room, and knows when the room is to hurry. */
import type { Action } from '../../emulator/core/actions.ts';
import type { Cue, Guide } from '../../emulator/operator/guide.ts';
import type { JournalEntry } from '../../emulator/operator/journal.ts';
import type { PlainStep } from '../../emulator/operator/run-book.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { isOnlyTyping, setsGoing } from '../../emulator/operator/slips.ts';
import type { RoomView } from './protocol.ts';
import type { Settings } from './safekeeping.ts';

/** Long enough to see which control the run book works. */
const MILLISECONDS_AN_ACTION = 700;
const NO_BOOK: Cue = { kind: 'lost', step: 0, say: '' };

export class Attendant {
  private isSkipping = false;
  private actedAt = 0;
  /** The journal's last entry when the book's own action was refused. It is not tried again until that changes. */
  private refusedAfter?: { readonly entry?: JournalEntry; readonly why: string };

  constructor(
    private readonly session: Session,
    private readonly guide: Guide,
    private readonly settings: () => Settings,
  ) {}

  /** Whether the room runs flat out, whatever its speed. */
  get isHurried(): boolean {
    const step = this.guide.steps.at(this.guide.cue().step);
    const isPreparing = step !== undefined && this.whose(step) === 'preparation' && this.settings().mode !== 'free';
    return this.canSkip && (this.isSkipping || isPreparing);
  }

  /** A machine that a wrong key has set going may never stop. */
  get canSkip(): boolean {
    const { upset } = this.guide.slips;
    return this.settings().mode === 'free' || upset === undefined || isOnlyTyping(upset);
  }

  /** Why the book's next action cannot be done, if it cannot. */
  get refusal(): string | undefined {
    const { entry, why } = this.refusedAfter ?? {};
    return why && entry === this.session.journal.at(-1) ? `The run book's next step cannot be done. ${why}` : undefined;
  }

  /** A person may answer a halt while tapes still rewind. The book waits, as it does unattended. */
  cue(eager = this.settings().mode !== 'watch' && !this.isHurried): Cue {
    if (this.guide.steps.length === 0) return NO_BOOK;
    const cue = this.guide.cue(eager);
    return cue.kind === 'act' && this.refusal ? { kind: 'lost', step: cue.step, say: cue.say } : cue;
  }

  skip(isWanted = true): void {
    this.isSkipping = isWanted;
  }

  /** Call after each frame. A skip ends at the next thing that there is to do. */
  review(): void {
    const { mode, paused } = this.settings();
    const cue = this.cue();
    const isOn =
      mode === 'free' || cue.kind === 'done'
        ? !this.session.machine.idle
        : cue.kind === 'run' || (cue.kind === 'act' && this.whoseTurn(cue) !== 'operator');
    if (!isOn || !this.canSkip || paused !== undefined) this.isSkipping = false;
  }

  /** The action that the book is to take now. */
  dueAction(): Action | undefined {
    const { mode, speed } = this.settings();
    const isUnhurried = mode === 'watch' && speed !== 'full' && !this.isHurried;
    return isUnhurried && performance.now() - this.actedAt < MILLISECONDS_AN_ACTION ? undefined : this.nextAction();
  }

  /** Until the book may have something to do on a machine at rest. Undefined if it will not. */
  millisecondsToWait(): number | undefined {
    return this.nextAction() && MILLISECONDS_AN_ACTION / 4;
  }

  acted(): void {
    this.actedAt = performance.now();
  }

  refused(why: string): void {
    this.refusedAfter = { entry: this.session.journal.at(-1), why };
  }

  share(): RoomView['share'] {
    const { steps } = this.guide;
    const { skipsPreparation = false, mountsByHand = false } = this.settings();
    const cue = this.cue();
    const { kind, step, say } = cue;
    const turnsAmong = (some: readonly PlainStep[]) => some.filter((each) => this.whose(each) === 'operator');
    // A step that asks for something in other words than its own is replying to a halt, and so has been started.
    const isUnstarted = kind === 'act' && say === steps[step].say;
    const passed = steps.slice(0, isUnstarted ? step : step + 1);
    return {
      whose: steps[step] ? this.whoseTurn(cue) : 'operator',
      turn: turnsAmong(steps.slice(0, step + 1)).length,
      turns: turnsAmong(steps).length,
      hasBegun: kind === 'done' || steps.length === 0 || turnsAmong(passed).some(({ expect }) => expect),
      skipsPreparation,
      mountsByHand,
    };
  }

  private whose({ attendant, byHand, preparation }: PlainStep): RoomView['share']['whose'] {
    const { skipsPreparation, mountsByHand } = this.settings();
    if (preparation !== undefined && skipsPreparation) return 'preparation';
    return attendant && !(byHand && mountsByHand) ? 'attendant' : 'operator';
  }

  /** A reply may be the attendant's, although its step is not. */
  private whoseTurn(cue: Cue): RoomView['share']['whose'] {
    const whose = this.whose(this.guide.steps[cue.step]);
    return whose === 'operator' && cue.kind === 'act' && cue.attendant ? 'attendant' : whose;
  }

  private nextAction(): Action | undefined {
    const { mode } = this.settings();
    const { status, idle } = this.session.machine;
    const cue = this.cue();
    if (cue.kind !== 'act' || mode === 'free') return undefined;
    const isOperators = this.whoseTurn(cue) === 'operator';
    const last = this.session.journal.at(-1)?.action;
    const isStillRewinding = status.kind === 'halted' && !idle && this.guide.isUntouched && last && setsGoing(last);
    return (isOperators && (mode === 'operate' || this.isSkipping)) || isStillRewinding ? undefined : cue.actions[0];
  }
}
