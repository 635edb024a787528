/** Keeps a living room and its files in step: it is taken up where it was left, and each change is saved or undone. */
import { InputError } from '../../common/input-error.ts';
import { MEGABYTE } from '../../common/numbers.ts';
import type { Debugger } from '../../emulator/operator/debugger.ts';
import type { Guide } from '../../emulator/operator/guide.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { bytesIn, type Medium } from '../../tapes/media.ts';
import { refuseBeyondBudget } from './budget.ts';
import type { KeptRoom } from './keeping.ts';
import type { RoomView } from './protocol.ts';
import type { RoomState } from './saved-room.ts';

const MILLISECONDS_BETWEEN_SAVES = 1000;
const MOST_SPARE_BYTES = 32 * MEGABYTE;

export type Settings = Pick<RoomState, 'mode' | 'speed' | 'paused' | 'unguided' | 'skipsPreparation' | 'mountsByHand'>;

export class Safekeeping {
  settings: Settings;
  /** Why nothing may be changed: the saved journal could not be followed, and must not be written over. */
  private sealed?: string;
  /** Why the room is not as it was last saved. */
  private mishap?: string;
  /** The state as the store has it, or as the room opened. */
  private savedState = '';
  private savedAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly kept: KeptRoom,
    private readonly session: Session,
    private readonly traps: Debugger,
  ) {
    this.settings = this.adopt(kept.state);
  }

  get isProvisional(): boolean {
    return (this.sealed ?? this.mishap) !== undefined || this.kept.belongings.book === undefined;
  }

  get isSaveDue(): boolean {
    return performance.now() - this.savedAt > MILLISECONDS_BETWEEN_SAVES;
  }

  get shown(): Pick<RoomView, 'mode' | 'speed' | 'paused' | 'notice' | 'sealed' | 'provisional'> {
    const { mode, speed, paused, unguided } = this.settings;
    const notice = this.sealed ?? this.mishap ?? (mode === 'free' ? unguided : undefined);
    return { mode, speed, paused, notice, sealed: this.sealed !== undefined, provisional: this.isProvisional };
  }

  /** `follow` takes the session through the saved journal, and gives false if it cannot. */
  reopen(guide: Guide, follow: (state: RoomState) => boolean): void {
    const { session, settings } = this;
    const { state, damage, checkFit, belongings } = this.kept;
    const misfitOf = checkFit?.(session, guide);
    const isFollowed = follow(state);
    const misfit = misfitOf?.();
    session.listeners.push({ beforeSupplyMounted: ({ name, medium }) => belongings.keep(name, () => medium) });
    if (!isFollowed) {
      const done = `${session.journal.length} of its ${state.journal.length} actions`;
      this.sealed = `The machine does not do what this room's journal says, after ${done}. You can look, and take its files home, but nothing can be changed. The saved room is untouched.`;
      Object.assign(settings, { mode: 'free', paused: 'The saved journal could be followed only this far.' });
    } else if (misfit) {
      const unguided = `This room was saved by an earlier release, and opens free-hand. ${misfit}`;
      Object.assign(settings, { mode: 'free', unguided });
    }
    if (damage) {
      this.mishap = `This room's last save cannot be read, so it is as it was at the save before. Go on from here, or put the file back and reload. ${damage}`;
    }
    // Merely running on would save it, and a file may yet be put back.
    if (damage || (misfit && !session.machine.idle)) settings.paused ??= 'Paused.';
    // A room of format 1 that today's book fits is saved at once, with that book.
    if (!checkFit || !isFollowed || misfit || damage) this.savedState = JSON.stringify(this.state());
  }

  /** Unless `evenIfSame`, a room that has not changed is not written. */
  save(evenIfSame = false): void {
    const state = this.state();
    const text = JSON.stringify(state);
    this.savedAt = performance.now();
    if (text === this.savedState && !evenIfSame) return;
    this.kept.save(state);
    [this.savedState, this.mishap] = [text, undefined];
  }

  /** Makes a change and saves it. If either fails, the room is as it was. */
  wholly(change: () => void): void {
    this.refuseIfSealed();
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

  /** Puts a medium on the shelf. */
  shelve(name: string, medium: Medium): void {
    const { belongings } = this.kept;
    this.refuseIfSealed();
    this.checkBudget(bytesIn(medium), name);
    const input = belongings.keep(name, () => medium);
    try {
      this.save(true);
    } catch (error) {
      belongings.discard(input);
      throw error;
    }
    this.session.shelf.add(name, belongings.supplyOf(input));
  }

  /** The media that a person has shelved, and then mounted. */
  get addedAndUsed(): string[] {
    return [...this.session.suppliesUsed].filter((name) => this.kept.belongings.isAdded(name));
  }

  /** The media that an unfinished run's zip carries beside those that were mounted. */
  get spares(): string[] {
    return this.kept.belongings.spares(this.session.suppliesUsed, MOST_SPARE_BYTES);
  }

  /** Throws if `more` bytes would take the room, with all that the machine has put on its shelf, past its budget. */
  checkBudget(more: number, name: string): void {
    const { shelf } = this.session;
    const made = shelf.list().reduce((sum, item) => sum + (item.made ? bytesIn(shelf.get(item.name) as Medium) : 0), 0);
    refuseBeyondBudget(this.kept.belongings.bytes + made + more, name);
  }

  private refuseIfSealed(): void {
    if (this.sealed) throw new InputError(this.sealed);
  }

  private state(): RoomState {
    const { settings, traps, session } = this;
    const [breakpoints, watchpoints] = [[...traps.breakpoints], [...traps.watchpoints]];
    return { ...settings, breakpoints, watchpoints, journal: [...session.journal], at: session.moment };
  }

  private adopt(state: RoomState): Settings {
    for (const kind of ['breakpoints', 'watchpoints'] as const) {
      this.traps[kind].clear();
      for (const address of state[kind]) this.traps[kind].add(address);
    }
    const { mode, speed, paused, unguided, skipsPreparation, mountsByHand } = state;
    return { mode, speed, paused, unguided, skipsPreparation, mountsByHand };
  }
}
