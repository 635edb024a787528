/**
 * The buffer channel, which moves words between a device and bank b while the program runs.
 * Departures: input reaches storage when its record ends or when BER is read, and output leaves storage when its
 * record begins; the cycles that a record steals are all charged at its beginning.
 */
import { subtract, WORD_MASK, wordsBetween } from '../../../isa/cdc160a/word.ts';
import type { Timer } from '../../core/clock.ts';
import type { Chassis } from '../../core/device.ts';
import type { Machine } from '../../core/machine.ts';
import type { Nanoseconds } from '../../core/time.ts';
import { type Direction, type Equipment, type Hindrance, isHindrance, type Transfer } from './equipment/equipment.ts';
import type { Interrupts } from './interrupts.ts';
import { NOTHING_SELECTED, type NormalChannel } from './normal-channel.ts';
import type { Registers } from './registers.ts';
import { advance, fetchWords, storeWords } from './storage.ts';

const CYCLES_STOLEN_A_WORD = 2;

/** What it needs of its machine. */
interface Wiring extends Chassis, Pick<Machine, 'status'> {
  readonly core: Uint16Array;
  readonly registers: Registers;
  readonly cycleTime: Nanoseconds;
  readonly normal: Pick<NormalChannel, 'selected' | 'equipment'>;
  readonly interrupts: Pick<Interrupts, 'request'>;
}

export class BufferChannel {
  private readonly transferEnds: Timer;
  private readonly state;

  constructor(private readonly machine: Wiring) {
    this.transferEnds = machine.clock.timer('buffered transfer ends', () => this.finishTransfer());
    this.state = machine.keeper.keep('buffer channel', {
      entrance: 0,
      exit: 0,
      word: 0,
      direction: undefined as Direction | undefined,
      equipment: 0,
      transfer: undefined as Transfer | undefined,
      /** How many of the transfer's words BER has counted. */
      moved: 0,
      hindrance: undefined as Hindrance | undefined,
      stolenCycles: 0,
    });
  }

  get direction(): Direction | undefined {
    return this.state.direction;
  }

  get busy(): boolean {
    return this.state.direction !== undefined;
  }

  /** Why a transfer that has been begun is making no progress. */
  get hindrance(): Hindrance | undefined {
    return this.state.hindrance;
  }

  /** BER, BXR and BFR for the console, whose looking must change nothing. */
  get shown(): { readonly ber: number; readonly bxr: number; readonly bfr: number } {
    const { entrance, exit, word, moved, transfer } = this.state;
    const due = this.wordsDue();
    return { ber: advance(entrance, due - moved), bxr: exit, bfr: transfer?.words[due - 1] ?? word };
  }

  get entrance(): number {
    this.moveWords(this.wordsDue());
    return this.state.entrance;
  }

  set entrance(address: number) {
    this.state.entrance = address;
  }

  set exit(address: number) {
    this.state.exit = address;
  }

  takeStolenCycles(): number {
    const { stolenCycles } = this.state;
    this.state.stolenCycles = 0;
    return stolenCycles;
  }

  /** Block store. Gives the number of words. */
  fill(word: number): number {
    const { state, machine } = this;
    const count = subtract(state.exit, state.entrance) % WORD_MASK;
    storeWords(machine.core, machine.registers.b, state.entrance, new Uint16Array(count).fill(word));
    Object.assign(state, { entrance: state.exit, word });
    return count;
  }

  begin(direction: Direction): void {
    this.state.direction = direction;
    this.state.equipment = this.machine.normal.selected;
    this.startTransfer();
  }

  /** Asks a hindered device again. */
  retry(): void {
    if (this.state.hindrance) this.startTransfer();
  }

  abandon(): void {
    this.moveWords(this.wordsDue());
    Object.assign(this.state, { direction: undefined, transfer: undefined, moved: 0, hindrance: undefined });
    this.transferEnds.cancel();
  }

  private startTransfer(): void {
    const { state, machine } = this;
    const { direction = 'in' } = state;
    const cabled: Equipment | undefined = machine.normal.equipment[state.equipment];
    const equipment = cabled?.normalOnly ? undefined : cabled;
    const count = wordsBetween(state.entrance, state.exit);
    const words = () => fetchWords(machine.core, machine.registers.b, state.entrance, count);
    const answer =
      (direction === 'in' ? equipment?.input?.(count) : equipment?.output?.(words())) ?? NOTHING_SELECTED[direction];
    if (isHindrance(answer)) {
      state.hindrance = answer;
      return;
    }
    const stolen = answer.words.length * CYCLES_STOLEN_A_WORD;
    const end = Math.max(answer.end, machine.clock.now + stolen * machine.cycleTime);
    const last = answer.last === true || answer.words.length === count;
    state.transfer = { words: answer.words, start: answer.start, end, last };
    state.moved = 0;
    state.hindrance = undefined;
    if (machine.status.kind === 'running') state.stolenCycles += stolen;
    this.transferEnds.setAt(end);
  }

  private finishTransfer(): void {
    const { transfer } = this.state;
    this.moveWords(transfer?.words.length ?? 0);
    this.state.transfer = undefined;
    this.state.moved = 0;
    if (transfer?.last) {
      this.state.direction = undefined;
      this.machine.interrupts.request(0o20);
    } else this.startTransfer();
  }

  private wordsDue(): number {
    const { transfer } = this.state;
    if (!transfer) return 0;
    const share = (this.machine.clock.now - transfer.start) / (transfer.end - transfer.start || 1);
    return Math.floor(transfer.words.length * Math.min(Math.max(share, 0), 1));
  }

  private moveWords(due: number): void {
    const { state, machine } = this;
    if (!state.transfer || due <= state.moved) return;
    const words = state.transfer.words.subarray(state.moved, due);
    if (state.direction === 'in') storeWords(machine.core, machine.registers.b, state.entrance, words);
    state.entrance = advance(state.entrance, words.length);
    state.moved = due;
    state.word = words[words.length - 1];
  }
}
