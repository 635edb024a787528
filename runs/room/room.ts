/** One machine room, alive: its session and guide, the pace at which it runs, and the commands that it obeys. */
import { InputError } from '../../common/input-error.ts';
import { StoreError } from '../../common/store.ts';
import type { Action } from '../../emulator/core/actions.ts';
import { controlsOf } from '../../emulator/core/panel.ts';
import { Debugger, type Trap } from '../../emulator/operator/debugger.ts';
import type { Cue, Guide } from '../../emulator/operator/guide.ts';
import { History } from '../../emulator/operator/history.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { formatWord } from '../../isa/notation.ts';
import { beginJob, type Job } from '../job.ts';
import { CheckpointFiles } from './checkpoint-files.ts';
import type { KeptRoom } from './keeping.ts';
import { Lamps } from './lamps.ts';
import { Pace } from './pace.ts';
import type { Command, RoomMessage } from './protocol.ts';
import { Safekeeping } from './safekeeping.ts';
import { viewOf } from './view.ts';
import { Waymarks } from './waymarks.ts';

/** Long enough to see which control the run book works. */
const MILLISECONDS_AN_ACTION = 700;
const NO_BOOK: Cue = { kind: 'lost', step: 0, say: '' };

export class Room {
  readonly job: Job;
  readonly session: Session;
  readonly traps: Debugger;
  readonly safekeeping: Safekeeping;
  private readonly guide: Guide;
  private readonly history: History;
  private readonly waymarks: Waymarks;
  private readonly pace: Pace;
  private readonly lamps: Lamps;
  private timer?: ReturnType<typeof setTimeout>;
  private actedAt = 0;

  /** Takes the room up where it was left. `build` tells this build of the emulator from every other. */
  constructor(
    kept: KeptRoom,
    build: string,
    private readonly send: (message: RoomMessage) => void,
  ) {
    const { job, store, belongings } = kept;
    const { session, guide } = beginJob(job);
    const files = new CheckpointFiles(store, session, belongings, build);
    [this.job, this.session, this.guide] = [job, session, guide];
    this.history = new History(session, files);
    this.waymarks = new Waymarks(this.history, files);
    this.traps = new Debugger(session.machine);
    this.pace = new Pace(session.machine);
    this.lamps = new Lamps(session);
    this.safekeeping = new Safekeeping(kept, session, this.traps);
    this.safekeeping.reopen(guide, ({ journal, at }) => this.history.follow(journal, at, this.waymarks.stopwatch()));
  }

  obey(command: Command): void {
    this.attempt(() => this.safekeeping.wholly(() => this.perform(command)));
    this.frame();
  }

  /** Runs the machine and the run book for a moment, shows the result, and books the next frame if one is needed. */
  frame(): void {
    const { job, session, safekeeping } = this;
    clearTimeout(this.timer);
    let wait: number | undefined;
    this.orPause(() => {
      wait = this.settings.paused === undefined ? this.run() : undefined;
      if (wait === undefined || safekeeping.isSaveDue) safekeeping.save();
    });
    const isPaused = this.settings.paused !== undefined;
    if (isPaused || session.machine.idle) this.pace.rest();
    this.attempt(() => {
      const view = { ...viewOf(job, session, this.cue()), ...safekeeping.shown, registers: this.lamps.read() };
      this.send({ type: 'view', view });
    });
    if (wait !== undefined && !isPaused) this.timer = setTimeout(() => this.frame(), wait);
    this.writeCheckpoints(wait === undefined);
  }

  close(): void {
    clearTimeout(this.timer);
    this.attempt(() => this.safekeeping.save());
    this.writeCheckpoints(true);
  }

  cue(eager = this.settings.mode !== 'watch'): Cue {
    return this.job.steps.length === 0 ? NO_BOOK : this.guide.cue(eager);
  }

  private get settings(): Safekeeping['settings'] {
    return this.safekeeping.settings;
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
    const wait = machine.idle ? 0 : this.pace.frame(this.settings.speed, (until, most) => this.slice(until, most));
    if (this.settings.paused !== undefined) return undefined;
    this.followBook();
    if (!machine.idle) return wait;
    return this.booksTurn() ? MILLISECONDS_AN_ACTION / 4 : undefined;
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

  /** The action that the run book is to take now, if it is not the person's turn. */
  private booksTurn(): Action | undefined {
    const { mode } = this.settings;
    const cue = this.cue();
    if (cue.kind !== 'act' || mode === 'free') return undefined;
    return mode === 'watch' || this.guide.steps[cue.step].attendant ? cue.actions[0] : undefined;
  }

  private followBook(): void {
    const unhurried = this.settings.mode === 'watch' && this.settings.speed !== 'full';
    const due = () =>
      unhurried && performance.now() - this.actedAt < MILLISECONDS_AN_ACTION ? undefined : this.booksTurn();
    if (!due()) return;
    this.safekeeping.wholly(() => {
      for (let action = due(); action; action = due()) {
        this.actedAt = performance.now();
        try {
          this.act(action);
        } catch (error) {
          if (error instanceof StoreError || !(error instanceof InputError)) throw error;
          // Otherwise the same action would be refused at every frame.
          this.settings.mode = 'free';
          this.send({ type: 'refusal', message: error.message });
        }
      }
    });
  }

  private act(action: Action): void {
    if (action.type === 'mount' && (action.blank || action.ring)) this.safekeeping.checkBudget(0, action.medium);
    this.session.act(action);
  }

  private perform(command: Command): void {
    const { session, history, traps, settings } = this;
    switch (command.type) {
      case 'act':
        for (const action of command.actions) this.act(action);
        break;
      case 'flip': {
        const register = controlsOf(session.type.panel, 'register').find(({ name }) => name === command.name);
        if (!register || command.bit >= register.bits) throw new InputError('The panel has no such bit.');
        const value = formatWord(session.machine.readRegister(register.name) ^ (1n << BigInt(command.bit)), register);
        this.act({ type: 'register', name: register.name, value });
        break;
      }
      case 'do-step': {
        const cue = this.cue();
        for (const action of cue.kind === 'act' ? cue.actions : []) this.act(action);
        break;
      }
      case 'mode':
        if (command.mode !== 'free' && this.cue() === NO_BOOK) throw new InputError('This room has no run book.');
        settings.mode = command.mode;
        break;
      case 'speed':
        settings.speed = command.speed;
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
    }
  }
}
