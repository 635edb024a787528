/** One machine room, alive: its session and guide, the pace at which it runs, and the commands that it obeys. */
import { InputError } from '../../common/input-error.ts';
import { StoreError } from '../../common/store.ts';
import type { Action } from '../../emulator/core/actions.ts';
import { controlNamed } from '../../emulator/core/panel.ts';
import { Debugger, type Trap } from '../../emulator/operator/debugger.ts';
import type { Cue, Guide } from '../../emulator/operator/guide.ts';
import { History } from '../../emulator/operator/history.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { formatWord } from '../../isa/notation.ts';
import { beginJob, type Job } from '../job.ts';
import { ReelsAhead } from '../reels-ahead.ts';
import type { StartThread } from '../thread.ts';
import { Attendant } from './attendant.ts';
import { Booting } from './booting.ts';
import { CheckpointFiles } from './checkpoint-files.ts';
import { IN_A_STORED_RUN, type KeptRoom } from './keeping.ts';
import { Lamps } from './lamps.ts';
import { byTimer, Pace } from './pace.ts';
import type { Command, RoomMessage, RoomView } from './protocol.ts';
import { Safekeeping, type Settings } from './safekeeping.ts';
import { slipShown, slipToUndo } from './slip-view.ts';
import { StoredRun } from './stored-run.ts';
import { viewOf } from './view.ts';
import { Waiting } from './waiting.ts';
import { Waymarks } from './waymarks.ts';

export class Room {
  readonly job: Job;
  readonly session: Session;
  readonly traps: Debugger;
  readonly safekeeping: Safekeeping;
  readonly guide: Guide;
  readonly attendant: Attendant;
  readonly booting?: Booting;
  private readonly waiting: Waiting;
  private readonly history: History;
  private readonly waymarks: Waymarks;
  private readonly stored?: StoredRun;
  private readonly pace: Pace;
  private readonly lamps: Lamps;
  private readonly reels: ReelsAhead;
  /** The reel that the last frame stopped for. */
  private awaitedReel?: Promise<void>;
  private callOffFrame?: () => void;

  /** Takes the room up where it was left. `build` tells this build of the emulator from every other. */
  constructor(
    kept: KeptRoom,
    build: string,
    private readonly send: (message: RoomMessage) => void,
    private readonly later = byTimer,
    startReelThread?: StartThread,
  ) {
    const { job, store, belongings } = kept;
    this.reels = new ReelsAhead(job, startReelThread, (name) => belongings.has(name));
    const { session, guide, loads } = beginJob({ ...job, supplies: this.reels.supplies });
    const files = new CheckpointFiles(store, session, belongings, build);
    [this.job, this.session, this.guide] = [job, session, guide];
    this.booting = loads && new Booting(loads, job);
    this.history = new History(session, files);
    this.waymarks = new Waymarks(this.history, files);
    this.stored = kept.original && new StoredRun(kept.original, session, this.history);
    this.traps = new Debugger(session.machine);
    this.pace = new Pace(session.machine);
    this.lamps = new Lamps(session);
    this.safekeeping = new Safekeeping(kept, session, this.traps);
    this.attendant = new Attendant(session, guide, () => this.settings);
    this.waiting = new Waiting(session, job.supplies);
    this.safekeeping.reopen(guide, ({ journal, at }) => this.history.follow(journal, at, this.waymarks.stopwatch()));
    session.listeners.push(this.reels);
  }

  obey(command: Command): void {
    this.attempt(() => this.safekeeping.wholly(() => this.perform(command)));
    this.frame();
  }

  /** Runs the machine and the run book for a moment, shows the result, and books the next frame if one is needed. */
  frame(): void {
    const { session, safekeeping } = this;
    this.callOffFrame?.();
    this.awaitedReel = undefined;
    let wait: number | undefined;
    this.orPause(() => {
      wait = this.settings.paused === undefined ? this.run() : undefined;
      if (wait === undefined || safekeeping.isSaveDue) safekeeping.save();
    });
    const isPaused = this.settings.paused !== undefined;
    if (isPaused || session.machine.idle) this.pace.rest();
    this.attendant.review();
    this.attempt(() => this.send({ type: 'view', view: this.view() }));
    if (wait !== undefined && !isPaused) this.callOffFrame = this.later(() => this.frame(), wait);
    this.writeCheckpoints(wait === undefined);
  }

  close(): void {
    this.callOffFrame?.();
    this.awaitedReel = undefined;
    this.reels.rest();
    this.attempt(() => this.safekeeping.save());
    this.writeCheckpoints(true);
  }

  cue(eager?: boolean): Cue {
    return this.attendant.cue(eager);
  }

  private get settings(): Settings {
    return this.safekeeping.settings;
  }

  private view(): RoomView {
    const { job, session, guide, attendant, settings } = this;
    const cue = this.cue();
    const isFree = settings.mode === 'free';
    const isAtWork = !session.machine.idle && settings.paused === undefined;
    const { isHurried, canSkip } = attendant;
    const isWorthTelling = !isHurried && (settings.speed === 'period' || settings.speed === 'tenfold');
    const meanwhile = isFree || cue.kind !== 'run' || guide.slips.upset ? undefined : job.steps[cue.step].meanwhile;
    const seen = viewOf(job, session, cue);
    return {
      ...seen,
      ...this.safekeeping.shown,
      registers: this.lamps.read(),
      share: attendant.share(),
      stored: this.stored?.shown,
      boot: this.booting?.shown,
      wait: isAtWork
        ? { ...this.waiting.tell(seen.devices, isWorthTelling), meanwhile, isHurried, canSkip }
        : undefined,
      slip: isFree ? undefined : slipShown(session, guide, cue),
    };
  }

  private writeCheckpoints(isAtRest: boolean): void {
    if (!this.safekeeping.isProvisional) this.waymarks.write(this.session.machine.instructions, isAtRest);
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.send({ type: 'refusal', message: error.message });
    }
  }

  /** A room that cannot keep what it does goes no further. */
  private orPause(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.settings.paused = `Paused, since the room cannot use its files. ${error.message}`;
    }
  }

  /** Gives the milliseconds until there is more to do, if there will be without the person. */
  private run(): number | undefined {
    const { machine } = this.session;
    const speed = this.attendant.isHurried ? 'full' : this.settings.speed;
    const wait = machine.idle ? 0 : this.pace.frame(speed, (until, most) => this.slice(until, most));
    if (this.settings.paused !== undefined) return undefined;
    this.followBook();
    if (!machine.idle) return wait;
    return this.attendant.millisecondsToWait();
  }

  private slice(until: number, most: number): boolean {
    const worked = this.waymarks.stopwatch();
    const cue = this.cue();
    const bookActsAt = cue.kind === 'run' && this.settings.mode !== 'free' ? cue.until : until;
    const trap = this.traps.advance(Math.min(until, bookActsAt), most);
    worked();
    this.lamps.sample();
    if (trap) this.settings.paused = this.describeTrap(trap);
    return !trap && !this.session.machine.idle;
  }

  private describeTrap(trap: Trap): string {
    const { dialect, word } = this.session.type;
    const cell = dialect.formatAddress(trap.address);
    if (trap.kind === 'breakpoint') return `Paused at the breakpoint at ${cell}.`;
    return `Paused: cell ${cell} went from ${formatWord(trap.before, word)} to ${formatWord(trap.after, word)}.`;
  }

  /** The book waits for a reel that is on its way, but only while the clock stands still, so that the run is the same. */
  private dueAction(): Action | undefined {
    const action = this.attendant.dueAction();
    const reel = action && this.session.machine.idle ? this.reels.awaitedBy(action) : undefined;
    if (!reel) return action;
    this.awaitedReel = reel;
    reel.then(() => this.awaitedReel === reel && this.frame());
    return undefined;
  }

  private followBook(): void {
    const { attendant } = this;
    if (!this.dueAction()) return;
    this.safekeeping.wholly(() => {
      for (let action = this.dueAction(); action; action = this.dueAction()) {
        try {
          this.act(action);
          attendant.acted();
        } catch (error) {
          if (error instanceof StoreError || !(error instanceof InputError)) throw error;
          // Otherwise the same action would be refused at every frame.
          attendant.refused(error.message);
          this.send({ type: 'refusal', message: error.message });
        }
      }
    });
  }

  private act(action: Action): void {
    if (action.type === 'mount' && (action.blank || action.ring)) this.safekeeping.checkBudget(0, action.medium);
    const blanks = this.settings.mode === 'free' ? this.booting?.blanksBefore(action) : undefined;
    for (const each of [...(blanks ?? []), action]) this.session.act(each);
  }

  /** Whatever a person is about to do may be a slip, and "Put it right" should then have no way to go. */
  private markBeforeSlip(): void {
    const { history, guide, session } = this;
    const isFar = session.moment.at > history.checkpoints[history.checkpoints.length - 1].moment.at;
    if (isFar && guide.slips.open.length === 0 && this.settings.mode !== 'free') history.mark();
  }

  private perform(command: Command): void {
    const { session, history, traps, settings } = this;
    switch (command.type) {
      case 'act':
        this.markBeforeSlip();
        for (const action of command.actions) this.act(action);
        break;
      case 'flip': {
        const register = controlNamed(session.type.panel, 'register', command.name);
        if (!register || command.bit >= register.bits) throw new InputError('The panel has no such bit.');
        const [word, mask] = [session.machine.readRegister(register.name), 1n << BigInt(command.bit)];
        if (command.to === Boolean(word & mask)) break;
        this.markBeforeSlip();
        this.act({ type: 'register', name: register.name, value: formatWord(word ^ mask, register) });
        break;
      }
      case 'do-step': {
        const cue = this.cue();
        for (const action of cue.kind === 'act' ? cue.actions : []) this.act(action);
        break;
      }
      case 'skip':
        this.attendant.skip();
        break;
      case 'put-right': {
        const slip = slipToUndo(this.guide, this.cue());
        if (!slip) throw new InputError('There is nothing to put right.');
        history.toAction(slip.entry);
        settings.paused = undefined;
        this.pace.rest();
        break;
      }
      case 'prepare-by-hand':
        history.toAction(0);
        Object.assign(settings, { skipsPreparation: undefined, paused: undefined });
        break;
      case 'mode':
        if (command.mode !== 'free' && this.job.steps.length === 0) throw new InputError('This room has no run book.');
        settings.mode = command.mode;
        break;
      case 'speed':
        settings.speed = command.speed;
        this.attendant.skip(false);
        this.pace.rest();
        break;
      case 'pause':
        settings.paused = command.paused ? 'Paused.' : undefined;
        break;
      case 'trap':
        if (command.address >= session.machine.storageWords) throw new InputError('That address is outside storage.');
        if (command.set) traps[command.kind].add(command.address);
        else traps[command.kind].delete(command.address);
        break;
      case 'step':
        if (command.backward) history.stepBack();
        else session.machine.advance(Number.POSITIVE_INFINITY, 1);
        settings.paused = 'Paused.';
        break;
      case 'back-to-action':
      case 'back-to-time':
        if (command.type === 'back-to-action') history.toAction(command.index);
        else history.toTime(command.at);
        settings.paused = 'Rewound, and paused. What came after has been undone.';
        break;
      case 'to-stored-action':
        if (!this.stored) throw new InputError("This room was not opened from a run's zip.");
        settings.paused = this.stored.goTo(command.index, this.waymarks.stopwatch()) ? undefined : IN_A_STORED_RUN;
        break;
    }
  }
}
