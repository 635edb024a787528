/**
 * The normal channel, on which the processor waits for each word. An instruction's method is called again after every
 * wait, and gives true when the instruction is over.
 */
import { wordsBetween } from '../../../isa/cdc160a/word.ts';
import { octal } from '../../../isa/notation.ts';
import type { Timer } from '../../core/clock.ts';
import type { Chassis } from '../../core/device.ts';
import type { Machine } from '../../core/machine.ts';
import type { Nanoseconds } from '../../core/time.ts';
import { type Direction, type Equipment, type Hindrance, isHindrance, type Transfer } from './equipment/equipment.ts';
import type { Registers } from './registers.ts';
import { advance, fetchWords, storeWords } from './storage.ts';

const CYCLES_A_WORD = 2;
const NONE = -1;

export const NOTHING_SELECTED: Readonly<Record<Direction, Hindrance>> = {
  in: { reason: 'No equipment has been selected for input.' },
  out: { reason: 'No equipment has been selected for output.' },
};

/** What it needs of its machine. */
interface Wiring extends Chassis, Pick<Machine, 'wait'> {
  readonly core: Uint16Array;
  readonly registers: Registers;
  readonly cycleTime: Nanoseconds;
}

export class NormalChannel {
  private readonly transferEnds: Timer;
  private readonly state;

  constructor(
    private readonly machine: Wiring,
    readonly equipment: readonly Equipment[],
  ) {
    this.transferEnds = machine.clock.timer('normal transfer ends');
    this.state = machine.keeper.keep('normal channel', {
      selected: NONE,
      /** What the instruction in hand is doing, as the status window shows it. */
      doing: undefined as Direction | 'select' | undefined,
      /** Its last words are on their way. */
      closing: false,
    });
  }

  get selected(): number {
    return this.state.selected;
  }

  get doing(): Direction | 'select' | undefined {
    return this.state.doing;
  }

  /** Forgets the instruction in hand. */
  abandon(): void {
    Object.assign(this.state, { doing: undefined, closing: false });
    this.transferEnds.cancel();
  }

  clear(): void {
    this.abandon();
    this.state.selected = NONE;
    for (const each of this.equipment) each.clear?.();
  }

  select(code: number): boolean {
    const { state, equipment } = this;
    const index = equipment.findIndex((each) => each.answers(code));
    if (index !== state.selected) equipment[state.selected]?.deselect?.();
    state.selected = index;
    const hindrance: Hindrance | undefined =
      index === NONE
        ? { reason: `No equipment answers function code ${octal(code, 4)}.` }
        : equipment[index].select(code);
    state.doing = hindrance && 'select';
    if (hindrance) this.machine.wait(hindrance.reason, hindrance.device);
    return !hindrance;
  }

  /** INP and OUT. A is the running address. */
  moveBlock(direction: Direction, first: number, limit: number): boolean {
    const { core, registers } = this.machine;
    if (this.state.doing !== direction) registers.a = first;
    return this.transfer(
      direction,
      (equipment) => {
        const count = wordsBetween(registers.a, limit);
        if (direction === 'in') return equipment.input?.(count);
        return equipment.output?.(fetchWords(core, registers.i, registers.a, count));
      },
      ({ words, last }) => {
        const finished = last === true || words.length === wordsBetween(registers.a, limit);
        if (direction === 'in') storeWords(core, registers.i, registers.a, words);
        registers.a = advance(registers.a, words.length);
        return finished;
      },
      CYCLES_A_WORD,
    );
  }

  receiveWord(): boolean {
    const take = ({ words }: Transfer) => {
      this.machine.registers.a = words[0];
      return true;
    };
    return this.transfer('in', (equipment) => equipment.input?.(1), take);
  }

  sendWord(word: number): boolean {
    return this.transfer('out', (equipment) => equipment.output?.(Uint16Array.of(word)));
  }

  /** `take` deals with the words that crossed, and says whether they were the last. */
  private transfer(
    direction: Direction,
    ask: (equipment: Equipment) => Transfer | Hindrance | undefined,
    take: (transfer: Transfer) => boolean = () => true,
    cyclesAWord = 0,
  ): boolean {
    const { machine, state, transferEnds } = this;
    const { clock } = machine;
    const equipment: Equipment | undefined = this.equipment[state.selected];
    state.doing = direction;
    while (!Number.isFinite(transferEnds.due)) {
      if (state.closing) {
        state.doing = undefined;
        state.closing = false;
        return true;
      }
      const answer = (equipment && ask(equipment)) ?? NOTHING_SELECTED[direction];
      if (isHindrance(answer)) {
        machine.wait(answer.reason, answer.device);
        return false;
      }
      state.closing = take(answer);
      machine.registers.z = answer.words.at(-1) ?? machine.registers.z;
      const end = Math.max(answer.end, clock.now + answer.words.length * cyclesAWord * machine.cycleTime);
      if (end > clock.now) transferEnds.setAt(end);
    }
    const way = direction === 'in' ? 'coming from' : 'going to';
    machine.wait(`Words are ${way} ${equipment?.device.label}.`, equipment?.device.id);
    return false;
  }
}
