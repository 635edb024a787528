/** The control cycle, and the orders. Time is counted in minor cycles: a word passes the end of its delay line in one. */

import { XS3 } from '../../../isa/univac1/characters.ts';
import { MINUS, STORAGE_WORDS, ZERO } from '../../../isa/univac1/word.ts';
import type { Chassis } from '../../core/device.ts';
import type { HaltCause, Machine } from '../../core/machine.ts';
import type { Nanoseconds } from '../../core/time.ts';
import {
  add,
  divide,
  extract,
  isGreater,
  multiplierCycles,
  multiply,
  negateX,
  type Outcome,
  shift,
} from './arithmetic.ts';
import type { InputOutput } from './input-output.ts';
import { A, CR, F, L, NOUGHT, V, X, Y } from './registers.ts';
import type { Storage } from './storage.ts';

/** 91 pulses at 2.25 MHz. */
export const MINOR_CYCLE: Nanoseconds = 40_444;
const LONGEST_BURST = 1 << 24;
const NO_ADDRESS = -1;
const OPERATIONS = [...XS3.graphics];
const ADDRESS_DIGITS = Int16Array.from({ length: 64 }, (_, code) =>
  (code & 15) >= 3 && (code & 15) <= 12 ? (code & 15) - 3 : -1000,
);
const USES_MEMORY = Uint8Array.from(OPERATIONS, (operation) => Number(/[ASMNPDBLFCHJGEVWRYZ3457]/.test(operation)));
const CODE_OF_U = OPERATIONS.indexOf('U');
const SECOND_WORD = (m: number) => m - (m % 10) + ((m + 1) % 10);

/** An order by its letter, or by what it does. The numbers are dense, so the switch below becomes a jump table. */
// biome-ignore format: a line to a family
enum Op {
  undefined,
  B, L, F, C, H, J, G, K, E, R, V, W, Y, Z,
  A, S, X, M, N, P, D,
  U, Q, T,
  left, right, leftWithSign, rightWithSign, breakpoint, stop, inputOutput,
}

const SYMBOLS: Readonly<Record<string, Op>> = {
  '0': Op.left,
  '-': Op.right,
  ';': Op.leftWithSign,
  '.': Op.rightWithSign,
  ',': Op.breakpoint,
  '9': Op.stop,
};

const OPS = Uint8Array.from(OPERATIONS, (symbol) =>
  /[1-8]/.test(symbol) ? Op.inputOutput : (SYMBOLS[symbol] ?? Op[symbol as keyof typeof Op] ?? Op.undefined),
);

/** What it needs of its machine. */
interface Wiring extends Chassis, Pick<Machine, 'instructions' | 'switchPosition'> {
  readonly storage: Storage;
  readonly inputOutput: Pick<InputOutput, 'obey'>;
  stopsAtTransfer(breakpoint: number): boolean;
  stop(cause: HaltCause, reason: string, errorLamp?: string): void;
}

export class Processor {
  readonly state;
  /** A minor cycle, just before the burst, in which word 000 was at the end of its line. */
  private origin = 0;
  /** How many after that the order in hand has reached. Counting from there keeps it a small integer. */
  private cycle = 0;

  constructor(private readonly machine: Wiring) {
    this.state = machine.keeper.keep('control', {
      cc: 0,
      /** The address of the pair in CR. */
      pairAt: 0,
      next: 'fetch' as 'fetch' | 'left' | 'right',
      /** The pair in word 000 is to be obeyed next. */
      overflowed: false,
      /** A conditional transfer has compared and stopped, with this outcome. */
      transfer: undefined as boolean | undefined,
    });
  }

  /** Obeys orders until the clock reaches `until`, `most` are done, or one has used the console or the tapes. */
  readonly run = (until: Nanoseconds, most: number): void => {
    const { machine, state } = this;
    const { clock, storage } = machine;
    const firstCycle = Math.ceil(clock.now / MINOR_CYCLE);
    this.origin = 10 * Math.floor(firstCycle / 10);
    this.cycle = (firstCycle - this.origin) | 0;
    const lastCycle =
      Math.min(Math.ceil(Math.min(until, clock.nextDue) / MINOR_CYCLE) - this.origin, LONGEST_BURST) | 0;
    let count = 0;
    for (let goesOn = true; goesOn && count < most && (count === 0 || this.cycle < lastCycle); count++) {
      if (state.next === 'fetch') {
        state.pairAt = state.overflowed ? 0 : state.cc;
        if (!state.overflowed) state.cc = (state.cc + 1) % STORAGE_WORDS;
        state.overflowed = false;
        this.cycle += 2;
        this.reach(state.pairAt);
        storage.move(state.pairAt, CR);
        state.next = 'left';
      }
      const result = this.obey(CR * 12 + (state.next === 'left' ? 0 : 6));
      if (result === 'undone') break;
      state.next = state.next === 'left' ? 'right' : 'fetch';
      goesOn = result === 'done';
    }
    machine.instructions += count;
    clock.now = Math.max(clock.now, this.time);
  };

  private get time(): Nanoseconds {
    return (this.origin + this.cycle) * MINOR_CYCLE;
  }

  /** Spends a cycle, waits for the word to come round its channel, and spends one more. */
  private reach(m: number): void {
    this.cycle += 11 - ((this.cycle + STORAGE_WORDS - m) % 10);
  }

  private address(at: number): number {
    const { characters } = this.machine.storage;
    const m =
      ADDRESS_DIGITS[characters[at]] * 100 +
      ADDRESS_DIGITS[characters[at + 1]] * 10 +
      ADDRESS_DIGITS[characters[at + 2]];
    return m < 0 ? NO_ADDRESS : m;
  }

  /** "last" ends the burst. An order that is "undone" is tried again. */
  private readonly obey = (at: number): 'done' | 'last' | 'undone' => {
    const { machine, state } = this;
    const { storage } = machine;
    const code = storage.characters[at];
    const modifier = storage.characters[at + 1];
    const n = modifier - ZERO;
    const op = OPS[code];
    const m = this.address(at + 3);
    if (USES_MEMORY[code] === 0) this.cycle += 2;
    else if (m === NO_ADDRESS) return this.fail('address');
    else if (op === Op.Y || op === Op.Z) this.cycle += 11;
    else this.reach(m);

    switch (op) {
      case Op.B:
        storage.move(m, X);
        storage.move(m, A);
        return 'done';
      case Op.L:
        storage.move(m, X);
        storage.move(m, L);
        return 'done';
      case Op.left:
        return n === 0 ? 'done' : this.shift(1, -1, n);
      case Op.right:
        return this.shift(1, 1, n);
      case Op.leftWithSign:
        return this.shift(0, -1, n);
      case Op.rightWithSign:
        return this.shift(0, 1, n);
      case Op.Q:
      case Op.T:
        this.cycle += 2;
        return this.transfer(op === Op.Q ? storage.same(A, L) : isGreater(storage), n);
      case Op.U:
        return this.jump();
      case Op.C:
        storage.move(A, m);
        storage.move(NOUGHT, A);
        return 'done';
      case Op.A:
      case Op.S:
        this.cycle += 2;
        storage.move(m, X);
        if (op === Op.S) negateX(storage);
        return this.settle(add(storage), modifier);
      case Op.R:
        storage.move(NOUGHT, m);
        storage.characters[m * 12 + 6] = CODE_OF_U;
        for (let place = 11, left = state.cc; left > 0; left = (left / 10) | 0)
          storage.characters[m * 12 + place--] += left % 10;
        return 'done';
      case Op.Y:
        storage.moveWords(m - (m % 10), Y, 10);
        return 'done';
      case Op.Z:
        storage.moveWords(Y, m - (m % 10), 10);
        return 'done';
      case Op.E:
        extract(storage, m);
        return 'done';
      case Op.F:
        storage.move(m, F);
        return 'done';
      case Op.H:
      case Op.J:
      case Op.G:
        storage.move(op === Op.H ? A : op === Op.J ? X : F, m);
        return 'done';
      case Op.K:
        storage.move(A, L);
        storage.move(NOUGHT, A);
        return 'done';
      case Op.X:
        return this.settle(add(storage), modifier);
      case Op.V:
      case Op.W:
        this.cycle += 1;
        for (const word of [m, SECOND_WORD(m)]) {
          if (op === Op.V) storage.move(word, V + (word % 2));
          else storage.move(V + (word % 2), word);
        }
        return 'done';
      case Op.M:
      case Op.N:
      case Op.P:
        this.cycle += 8 + Math.max(multiplierCycles(storage, m), 0);
        return this.settle(
          multiply(storage, m, op === Op.M ? 'rounded' : op === Op.N ? 'negated' : 'precise'),
          modifier,
        );
      case Op.D:
        this.cycle += 85;
        return this.settle(divide(storage, m), modifier);
      case Op.breakpoint:
      case Op.stop:
        if (op === Op.breakpoint && machine.switchPosition('breakpoint') === 'off') return 'done';
        machine.stop('program', op === Op.stop ? 'It has obeyed a stop order.' : 'It has reached a breakpoint.');
        return 'last';
      case Op.inputOutput:
        return this.useDevice(OPERATIONS[code], modifier, m);
      default:
        return this.fail('order');
    }
  };

  private shift(first: number, rightward: 1 | -1, places: number): 'done' | 'undone' {
    if (places < 1 || places > 9) return this.fail('order');
    this.cycle += places - 1;
    shift(this.machine.storage, first, rightward * places);
    return 'done';
  }

  private useDevice(operation: string, modifier: number, m: number): 'last' | 'undone' {
    const servo = modifier === MINUS ? 10 : modifier - ZERO;
    if (servo < 0 || (servo > 9 && modifier !== MINUS)) return this.fail('order');
    if (servo === 0 && /[2678]/.test(operation)) return this.fail('order');
    if (operation === '1' && servo === 0 && m === NO_ADDRESS) return this.fail('address');
    this.machine.clock.now = this.time;
    return this.machine.inputOutput.obey(operation, servo, m) ? 'last' : 'undone';
  }

  /** The address is always the right order's. */
  private jump(): 'done' | 'undone' {
    const m = this.address(CR * 12 + 9);
    if (m === NO_ADDRESS) return this.fail('address');
    this.state.cc = m;
    return 'done';
  }

  private transfer(holds: boolean, breakpoint: number): 'done' | 'undone' {
    const { machine, state } = this;
    let jumps = holds;
    if (state.transfer !== undefined) {
      const forced = machine.switchPosition('transfer');
      if (forced !== 'as compared') jumps = forced === 'transfer';
      state.transfer = undefined;
    } else if (machine.stopsAtTransfer(breakpoint)) {
      state.transfer = holds;
      machine.stop('program', `It has compared at a breakpoint, and would ${holds ? '' : 'not '}transfer.`);
      return 'undone';
    }
    return jumps ? this.jump() : 'done';
  }

  private settle(outcome: Outcome, modifier: number): 'done' | 'last' | 'undone' {
    if (outcome === 'alphabetic') return this.fail('alphabetic');
    if (outcome === 'done') return 'done';
    if (modifier !== MINUS) {
      this.state.overflowed = true;
      return 'done';
    }
    this.machine.stop('program', 'It has overflowed, in an order that stops when it does.', 'overflow');
    return 'last';
  }

  private fail(error: 'alphabetic' | 'order' | 'address'): 'undone' {
    const reasons = {
      alphabetic: 'The adder has been given two letters.',
      order: 'The order is undefined.',
      address: "The order's address is not a number.",
    };
    this.machine.stop('fault', reasons[error], error);
    return 'undone';
  }
}
