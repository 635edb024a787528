/** The command that a channel is obeying: its registers, and the word that it holds ready for a unit. */
import { CHANNEL_COMMANDS } from '../../../../isa/ibm7090/instructions.ts';
import type { Chassis } from '../../../core/device.ts';
import { ADDRESS } from '../registers.ts';

const { IOCD, IOCP, IORP, IORT, IOSP, TCH } = CHANNEL_COMMANDS;
const INDIRECT = 0o400000;
const NOT_STORING = 0o200000;

const cleared = () => ({
  operation: IOCD as number,
  /** The words that the unit has yet to give or take, and where the first of them belongs. */
  count: 0,
  address: 0,
  /** Of the next command. */
  location: 0,
  skipping: false,
  /** The word at `address`, if it has been fetched ahead. */
  held: undefined as readonly number[] | undefined,
});

export class Command {
  private readonly state;

  constructor(
    chassis: Chassis,
    private readonly core: Int32Array,
    channel: string,
  ) {
    this.state = chassis.keeper.keep(`${channel} command`, cleared());
  }

  get count(): number {
    return this.state.count;
  }

  get disconnects(): boolean {
    return this.state.operation === IOCD;
  }

  /** TCH. */
  get isJump(): boolean {
    return this.state.operation === TCH;
  }

  /** IORP and IORT read to the end of a record, and end one that they write. */
  get endsWithRecord(): boolean {
    return this.state.operation === IORP || this.state.operation === IORT;
  }

  /** Those two, IOSP and IOST are ended by the end of a record that they read. */
  get heedsRecord(): boolean {
    return this.endsWithRecord || this.state.operation >= IOSP;
  }

  /** IORT, IOCT and IOST are followed by an LCH, and not by the next word. */
  get awaitsLoad(): boolean {
    return this.state.operation % 2 === 1;
  }

  /** Where the next command is, unless an LCH gives it. */
  get following(): number {
    return this.isJump ? this.state.address : this.state.location;
  }

  clear(): void {
    Object.assign(this.state, cleared());
  }

  /** The load keys' own: three words to 0, and then the command in 0. */
  setToLoad(): void {
    Object.assign(this.state, cleared(), { operation: IOCP, count: 3 });
  }

  fetch(from: number): void {
    const { core } = this;
    const [left, right] = [core[2 * from], core[2 * from + 1]];
    Object.assign(this.state, {
      operation: left >> 15,
      count: left & ADDRESS,
      address: (right & INDIRECT ? core[2 * (right & ADDRESS) + 1] : right) & ADDRESS,
      location: (from + 1) & ADDRESS,
      skipping: (right & NOT_STORING) !== 0,
      held: undefined,
    });
  }

  /** SCH. The address register has stepped past a word that is held. */
  store(at: number): void {
    const { operation, location, skipping, address, held } = this.state;
    this.core[2 * at] = (operation << 15) | location;
    this.core[2 * at + 1] = (skipping ? NOT_STORING : 0) | ((address + (held ? 1 : 0)) & ADDRESS);
  }

  fetchAhead(): void {
    const { state, core } = this;
    if (state.count > 0 && !this.isJump) state.held ??= [core[2 * state.address], core[2 * state.address + 1]];
  }

  /** Adds the next word to a record that is going out. */
  give(outgoing: number[]): void {
    const { state, core } = this;
    if (state.held) outgoing.push(state.held[0], state.held[1]);
    else outgoing.push(core[2 * state.address], core[2 * state.address + 1]);
    this.step();
  }

  take(left: number, right: number): void {
    const { state, core } = this;
    if (!state.skipping) {
      core[2 * state.address] = left;
      core[2 * state.address + 1] = right;
    }
    this.step();
  }

  private step(): void {
    const { state } = this;
    state.held = undefined;
    state.address = (state.address + 1) & ADDRESS;
    state.count--;
  }
}
