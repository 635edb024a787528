/** One machine room, alive: its session and guide, and the pace at which it runs. What is done in it is saved, or undone. */
import { InputError } from '../../common/input-error.ts';
import { StoreError } from '../../common/store.ts';
import type { Action } from '../../emulator/core/actions.ts';
import { controlsOf } from '../../emulator/core/panel.ts';
import { Debugger, type Trap } from '../../emulator/operator/debugger.ts';
import type { Cue, Guide } from '../../emulator/operator/guide.ts';
import { History } from '../../emulator/operator/history.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { formatWord } from '../../isa/notation.ts';
import { bytesIn, type Medium } from '../../tapes/media.ts';
import { beginJob, type Job } from '../job.ts';
import { CheckpointFiles } from './checkpoint-files.ts';
import type { KeptRoom } from './keeping.ts';
import { Lamps } from './lamps.ts';
import { Pace } from './pace.ts';
import type { Command, RoomMessage } from './protocol.ts';
import type { RoomState } from './saved-room.ts';
import { refuseBeyondBudget } from './uploads.ts';
import { viewOf } from './view.ts';
import { Waymarks } from './waymarks.ts';

const MILLISECONDS_BETWEEN_SAVES = 1000;
/** Long enough to see which control the run book works. */
const MILLISECONDS_AN_ACTION = 700;
const NO_BOOK: Cue = { kind: 'lost', step: 0, say: '' };

type Settings = Pick<RoomState, 'mode' | 'speed' | 'paused' | 'unguided'>;

export class Room {
  readonly job: Job;
  readonly session: Session;
  readonly traps: Debugger;
  private readonly guide: Guide;
  private readonly history: History;
  private readonly waymarks: Waymarks;
  private readonly pace: Pace;
  private readonly lamps: Lamps;
  private settings: Settings;
  /** Why nothing may be changed: the saved journal could not be followed, and must not be written over. */
  private sealed?: string;
  /** Why the room is not as it was last saved. */
  private mishap?: string;
  /** The state as the store has it, or as the room opened. */
  private savedState = '';
  private timer?: ReturnType<typeof setTimeout>;
  private savedAt = Number.NEGATIVE_INFINITY;
  private actedAt = 0;

  /** Takes the room up where it was left. `build` tells this build of the emulator from every other. */
  constructor(
    private readonly kept: KeptRoom,
    build: string,
    private readonly send: (message: RoomMessage) => void,
  ) {
    const { job, store, belongings, state } = kept;
    const { session, guide } = beginJob(job);
    const files = new CheckpointFiles(store, session, belongings, build);
    [this.job, this.session, this.guide] = [job, session, guide];
    this.history = new History(session, files);
    this.waymarks = new Waymarks(this.history, files);
    this.traps = new Debugger(session.machine);
    this.pace = new Pace(session.machine);
    this.lamps = new Lamps(session);
    this.settings = this.adopt(state);
    this.reopen();
    session.listeners.push({ beforeSupplyMounted: ({ name, medium }) => belongings.keep(name, () => medium) });
  }

  private get isProvisional(): boolean {
    return (this.sealed ?? this.mishap) !== undefined || this.kept.belongings.book === undefined;
  }

  obey(command: Command): void {
    this.attempt(() => this.wholly(() => this.perform(command)));
    this.frame();
  }

  /** Puts a medium on the shelf. */
  shelve(name: string, medium: Medium): void {
    const { belongings } = this.kept;
    if (this.sealed) throw new InputError(this.sealed);
    this.refuseBeyondBudget(bytesIn(medium), name);
    const input = belongings.keep(name, () => medium);
    try {
      this.save(true);
    } catch (error) {
      belongings.discard(input);
      throw error;
    }
    this.session.shelf.add(name, belongings.supplyOf(input));
    this.frame();
  }

  /** Throws if `more` bytes would take the room, with all that the machine has put on its shelf, past its budget. */
  refuseBeyondBudget(more: number, name: string): void {
    const { shelf } = this.session;
    const made = shelf.list().flatMap((item) => (item.made ? bytesIn(shelf.get(item.name) as Medium) : []));
    refuseBeyondBudget(
      made.reduce((sum, bytes) => sum + bytes, this.kept.belongings.bytes + more),
      name,
    );
  }

  /** Runs the machine and the run book for a moment, shows the result, and books the next frame if one is needed. */
  frame(): void {
    clearTimeout(this.timer);
    let wait: number | undefined;
    this.orPause(() => {
      wait = this.settings.paused === undefined ? this.run() : undefined;
      if (wait === undefined || performance.now() - this.savedAt > MILLISECONDS_BETWEEN_SAVES) this.save();
    });
    const { mode, speed, paused, unguided } = this.settings;
    if (paused !== undefined || this.session.machine.idle) this.pace.rest();
    const notice = this.sealed ?? this.mishap ?? (mode === 'free' ? unguided : undefined);
    this.attempt(() => {
      const view = viewOf(this.job, this.session, this.cue());
      this.send({
        type: 'view',
        view: { ...view, registers: this.lamps.read(), mode, speed, paused, notice, provisional: this.isProvisional },
      });
    });
    if (wait !== undefined && paused === undefined) this.timer = setTimeout(() => this.frame(), wait);
    if (!this.isProvisional) this.waymarks.write(this.session.machine.instructions, wait === undefined);
  }

  close(): void {
    clearTimeout(this.timer);
    this.attempt(() => this.save());
    if (!this.isProvisional) this.waymarks.write(this.session.machine.instructions, true);
  }

  cue(eager = this.settings.mode !== 'watch'): Cue {
    return this.job.steps.length === 0 ? NO_BOOK : this.guide.cue(eager);
  }

  private reopen(): void {
    const { session, settings } = this;
    const { state, damage, checkFit } = this.kept;
    const misfitOf = checkFit?.(session, this.guide);
    let since = performance.now();
    const isFollowed = this.history.follow(state.journal, state.at, () => {
      this.waymarks.worked(performance.now() - since);
      since = performance.now();
    });
    const misfit = misfitOf?.();
    if (!isFollowed) {
      const done = `${session.journal.length} of its ${state.journal.length} actions`;
      this.sealed = `The machine does not do what this room's journal says, after ${done}. You can look, and take its files home, but nothing can be changed. The saved room is untouched.`;
      settings.paused = 'The saved journal could be followed only this far.';
    } else if (misfit) {
      Object.assign(settings, {
        mode: 'free',
        unguided: `This room was saved by an earlier release, and opens free-hand. ${misfit}`,
      });
    }
    if (damage)
      this.mishap = `${damage} The room is as it was at the save before. Put that file back and reload, or go on from here.`;
    // Merely running on would save it, and a file may yet be put back.
    if (damage || (misfit && !session.machine.idle)) settings.paused ??= 'Paused.';
    // A room of format 1 that today's book fits is saved at once, with that book.
    if (!checkFit || !isFollowed || misfit || damage) this.savedState = JSON.stringify(this.state());
  }

  private state(): RoomState {
    const { settings, traps, session } = this;
    const [breakpoints, watchpoints] = [[...traps.breakpoints], [...traps.watchpoints]];
    return { ...settings, breakpoints, watchpoints, journal: [...session.journal], at: session.moment };
  }

  private adopt({ mode, speed, paused, unguided, ...state }: RoomState): Settings {
    for (const kind of ['breakpoints', 'watchpoints'] as const) {
      this.traps[kind].clear();
      for (const address of state[kind]) this.traps[kind].add(address);
    }
    return { mode, speed, paused, unguided };
  }

  /** Unless `evenIfSame`, a room that has not changed is not written. */
  private save(evenIfSame = false): void {
    const state = this.state();
    const text = JSON.stringify(state);
    this.savedAt = performance.now();
    if (text === this.savedState && !evenIfSame) return;
    this.kept.save(state);
    [this.savedState, this.mishap] = [text, undefined];
  }

  /** Makes a change and saves it. If either fails, the room is as it was. */
  private wholly(change: () => void): void {
    if (this.sealed) throw new InputError(this.sealed);
    const [checkpoint, before] = [this.session.checkpoint(), this.state()];
    try {
      change();
      this.save();
    } catch (error) {
      this.session.restore(checkpoint, before.journal);
      this.settings = this.adopt(before);
      throw error;
    }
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
    const began = performance.now();
    const cue = this.cue();
    const bookActsAt = cue.kind === 'run' && this.settings.mode !== 'free' ? cue.until : until;
    const trap = this.traps.advance(Math.min(until, bookActsAt), most);
    this.waymarks.worked(performance.now() - began);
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
    this.wholly(() => {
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
    if (action.type === 'mount' && (action.blank || action.ring)) this.refuseBeyondBudget(0, action.medium);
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
