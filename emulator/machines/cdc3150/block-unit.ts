/** Block search and move. Departure: the work is done at once, and the unit then stays busy for its time. */
import { FLAG } from '../../../isa/cdc3150/instructions.ts';
import { CHARACTER_ADDRESS_MASK, characterAt, REGISTER_FILE, storeCharacter } from '../../../isa/cdc3150/word.ts';
import type { Timer } from '../../core/clock.ts';
import type { Chassis } from '../../core/device.ts';
import { type Nanoseconds, NEVER } from '../../core/time.ts';
import { type Interrupts, SEARCH_MOVE } from './interrupts.ts';

const SEARCH_STEP: Nanoseconds = 5200;
const MOVE_STEP: Nanoseconds = 10_400;

const stepped = (address: number, by: number) => (address + by) & CHARACTER_ADDRESS_MASK;

/** What it needs of its machine. */
interface Wiring extends Chassis {
  readonly core: Int32Array;
  readonly interrupts: Pick<Interrupts, 'raise'>;
}

export class BlockUnit {
  private readonly state;
  private readonly ending: Timer;

  constructor(private readonly machine: Wiring) {
    this.state = machine.keeper.keep('block unit', { interrupts: false });
    this.ending = machine.clock.timer('block unit ends', () => {
      if (this.state.interrupts) machine.interrupts.raise(SEARCH_MOVE);
    });
  }

  get freeAt(): Nanoseconds {
    return this.ending.due === NEVER ? 0 : this.ending.due;
  }

  search(first: number, second: number): void {
    const { core } = this.machine;
    const [code, stopsAtEqual] = [second >> 18, (second & FLAG) === 0];
    let address = stepped(second, 0);
    let steps = 0;
    for (; address !== stepped(first, 0) && (characterAt(core, address) === code) !== stopsAtEqual; steps++) {
      address = stepped(address, 1);
    }
    this.finish(0o20, first, (second & ~CHARACTER_ADDRESS_MASK) | address, steps * SEARCH_STEP);
  }

  /** It moves whole words when it can, which matters where the two fields overlap. */
  move(first: number, second: number): void {
    const { core } = this.machine;
    const length = second >> 17 || 128;
    const unit = (first | second | length) & 3 ? 1 : 4;
    for (let at = 0; at < length; at += unit) {
      const [from, to] = [stepped(second, at), stepped(first, at)];
      if (unit === 4) core[to >> 2] = core[from >> 2];
      else storeCharacter(core, to, characterAt(core, from));
    }
    const destination = (first & ~CHARACTER_ADDRESS_MASK) | stepped(first, length);
    this.finish(0o21, destination, stepped(second, length), (length / unit) * MOVE_STEP);
  }

  private finish(register: number, first: number, second: number, time: Nanoseconds): void {
    const { core } = this.machine;
    core[REGISTER_FILE + register] = second;
    core[REGISTER_FILE + register + 0o10] = first;
    this.state.interrupts = (first & FLAG) !== 0;
    this.ending.setAfter(time);
  }

  clear(): void {
    this.ending.cancel();
  }
}
