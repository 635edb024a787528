/** One machine room, alive: its session and guide, the pace at which it runs, and its keeping on disk. */
import { join } from 'node:path';
import { InputError } from '../../common/input-error.ts';
import type { Action } from '../../emulator/core/actions.ts';
import { controlsOf } from '../../emulator/core/panel.ts';
import { Debugger, type Trap } from '../../emulator/operator/debugger.ts';
import type { Cue, Guide } from '../../emulator/operator/guide.ts';
import { History } from '../../emulator/operator/history.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { formatWord } from '../../isa/notation.ts';
import { beginJob, type Job } from '../job.ts';
import { writeWhole } from '../node/files.ts';
import { Recorder } from '../recorder.ts';
import { Lamps } from './lamps.ts';
import { Pace } from './pace.ts';
import type { Command, Mode, RoomMessage, Speed } from './protocol.ts';
import { type SavedRoom, saveRoom } from './saved-room.ts';
import { viewOf } from './view.ts';

const MILLISECONDS_BETWEEN_SAVES = 1000;
/** Long enough to see which control the run book works. */
const MILLISECONDS_AN_ACTION = 700;

export class Room {
  readonly session: Session;
  readonly guide: Guide;
  readonly recorder: Recorder;
  readonly traps: Debugger;
  private readonly history: History;
  private readonly pace: Pace;
  private readonly lamps: Lamps;
  private mode: Mode;
  private speed: Speed;
  private paused?: string;
  private timer?: NodeJS.Timeout;
  private savedAt = 0;
  private actedAt = 0;

  constructor(
    readonly folder: string,
    readonly job: Job,
    private readonly saved: SavedRoom,
    private readonly send: (message: RoomMessage) => void,
  ) {
    ({ session: this.session, guide: this.guide } = beginJob(job));
    ({ mode: this.mode, speed: this.speed } = saved);
    const { session } = this;
    this.history = new History(session);
    this.traps = new Debugger(session.machine);
    this.pace = new Pace(session.machine);
    this.lamps = new Lamps(session);
    this.recorder = new Recorder(job, session, (file, content) => writeWhole(join(folder, file), content));
    this.recorder.inputs.push(...saved.inputs);
    session.listeners.push({ supplyMounted: ({ name, medium }) => this.recorder.keepInput(name, medium) });
    if (session.replay(saved.journal) !== undefined || !session.reach(saved.at)) {
      this.paused = 'The saved journal could be followed only this far.';
    }
  }

  obey(command: Command): void {
    this.attempt(() => this.perform(command));
    this.frame(true);
  }

  /** Runs the machine and the run book for a moment, shows the result, and books the next frame if one is needed. */
  frame(mustSave = false): void {
    const { machine } = this.session;
    clearTimeout(this.timer);
    let wait: number | undefined;
    if (this.paused === undefined) {
      if (!machine.idle) wait = this.pace.frame(this.speed, (until, most) => this.slice(until, most));
      this.attempt(() => this.followBook());
      if (!machine.idle) wait ??= 0;
      else wait = this.booksTurn() ? MILLISECONDS_AN_ACTION / 4 : undefined;
    }
    if (this.paused !== undefined || machine.idle) this.pace.rest();
    const { mode, speed, paused } = this;
    const view = { ...viewOf(this.job, this.session, this.cue()), registers: this.lamps.read(), mode, speed, paused };
    if (mustSave || wait === undefined || performance.now() - this.savedAt > MILLISECONDS_BETWEEN_SAVES) {
      this.attempt(() => this.save());
    }
    this.send({ type: 'view', view });
    if (wait !== undefined) this.timer = setTimeout(() => this.frame(), wait);
  }

  save(): void {
    const { saved, mode, speed, recorder, session } = this;
    this.savedAt = performance.now();
    this.history.mark();
    saveRoom(this.folder, {
      ...saved,
      mode,
      speed,
      inputs: recorder.inputs,
      journal: [...session.journal],
      at: session.moment,
    });
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.send({ type: 'refusal', message: error.message });
    }
  }

  private cue(): Cue {
    return this.guide.cue(this.mode !== 'watch');
  }

  private slice(until: number, most: number): boolean {
    const cue = this.cue();
    const bookActsAt = cue.kind === 'run' && this.mode !== 'free' ? cue.until : until;
    const trap = this.traps.advance(Math.min(until, bookActsAt), most);
    this.lamps.sample();
    if (trap) this.paused = this.describeTrap(trap);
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
    const cue = this.cue();
    if (cue.kind !== 'act' || this.mode === 'free') return undefined;
    return this.mode === 'watch' || this.guide.steps[cue.step].attendant ? cue.actions[0] : undefined;
  }

  private followBook(): void {
    const unhurried = this.mode === 'watch' && this.speed !== 'full';
    for (let action = this.booksTurn(); action; action = this.booksTurn()) {
      if (unhurried && performance.now() - this.actedAt < MILLISECONDS_AN_ACTION) return;
      this.actedAt = performance.now();
      try {
        this.session.act(action);
      } catch (error) {
        // Otherwise the same action would be refused at every frame.
        this.mode = 'free';
        throw error;
      }
    }
  }

  private perform(command: Command): void {
    const { session, history, traps } = this;
    switch (command.type) {
      case 'act':
        for (const action of command.actions) session.act(action);
        break;
      case 'flip': {
        const register = controlsOf(session.type.panel, 'register').find(({ name }) => name === command.name);
        if (!register || command.bit >= register.bits) throw new InputError('The panel has no such bit.');
        const value = formatWord(session.machine.readRegister(register.name) ^ (1n << BigInt(command.bit)), register);
        session.act({ type: 'register', name: register.name, value });
        break;
      }
      case 'do-step': {
        const cue = this.cue();
        for (const action of cue.kind === 'act' ? cue.actions : []) session.act(action);
        break;
      }
      case 'mode':
        this.mode = command.mode;
        break;
      case 'speed':
        this.speed = command.speed;
        this.pace.rest();
        break;
      case 'pause':
        this.paused = command.paused ? 'Paused.' : undefined;
        break;
      case 'trap':
        if (command.address >= session.machine.storageWords) throw new InputError('That address is outside storage.');
        if (command.set) traps[command.kind].add(command.address);
        else traps[command.kind].delete(command.address);
        break;
      case 'step':
        if (command.backward) history.stepBack();
        else session.machine.advance(Number.POSITIVE_INFINITY, 1);
        this.paused = 'Paused.';
        break;
      case 'back-to-action':
      case 'back-to-time':
        if (command.type === 'back-to-action') history.toAction(command.index);
        else history.toTime(command.at);
        this.paused = 'Rewound, and paused. What came after has been undone.';
        break;
    }
  }
}
