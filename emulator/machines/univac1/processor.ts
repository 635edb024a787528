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
const CODE_OF_U = OPERATIONS.indexOf('U');
const secondWord = (m: number) => m - (m % 10) + ((m + 1) % 10);

/** An order by its letter, or by what it does. The numbers are dense, so the switch below becomes a jump table. */
// biome-ignore format: a line to a family
enum Op {
  other,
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

enum Flag {
  usesMemory = 0x80,
}

/** By an order's first character: its operation, and the flag. */
const ORDERS = Uint8Array.from(OPERATIONS, (symbol) => {
  const op = /[1-8]/.test(symbol) ? Op.inputOutput : (SYMBOLS[symbol] ?? Op[symbol as keyof typeof Op] ?? Op.other);
  return /[ASMNPDBLFCHJGEVWRYZ3457]/.test(symbol) ? op | Flag.usesMemory : op;
});

/** What it needs of its machine. */
interface Wiring extends Chassis, Pick<Machine, 'instructions' | 'switchPosition'> {
  readonly storage: Storage;
  readonly inputOutput: Pick<InputOutput, 'obey'>;
  stopsAtTransfer(breakpoint: number): boolean;
  stop(cause: HaltCause, reason: string, errorLamp?: string): void;
}

/** `last` ends the burst. An order that is `undone` is tried again. */
// biome-ignore format: one line
enum Result { done, last, undone }

/** What comes next in the control cycle. The two orders' numbers are where they start in CR. */
// biome-ignore format: one line
export enum Next { left = 0, right = 6, fetch = 12 }

/** Negative if it is not a number. */
const addressAt = (characters: Uint8Array, at: number) =>
  ADDRESS_DIGITS[characters[at]] * 100 + ADDRESS_DIGITS[characters[at + 1]] * 10 + ADDRESS_DIGITS[characters[at + 2]];

/** Spends a cycle, waits for word m to come round its channel, and spends one more. */
const reaching = (cycle: number, m: number) => cycle + 11 - ((cycle + STORAGE_WORDS - m) % 10);

export class Processor {
  readonly state;
  private runBurst?: ReturnType<Processor['createBurst']>;

  constructor(private readonly machine: Wiring) {
    this.state = machine.keeper.keep('control', {
      cc: 0,
      /** The address of the pair in CR. */
      pairAt: 0,
      next: Next.fetch as Next,
      /** The pair in word 000 is to be obeyed next. */
      overflowed: false,
      /** A conditional transfer has compared and stopped, with this outcome. */
      transfer: undefined as boolean | undefined,
    });
  }

  /** Obeys orders until the clock reaches `until`, `most` are done, or one has used the console or the tapes. */
  run(until: Nanoseconds, most: number): void {
    const { clock } = this.machine;
    const first = Math.ceil(clock.now / MINOR_CYCLE);
    // Cycles are counted from the last turn of the delay lines, which keeps them small integers.
    const origin = 10 * Math.floor(first / 10);
    const last = Math.ceil(Math.min(until, clock.nextDue) / MINOR_CYCLE) - origin;
    this.runBurst ??= this.createBurst();
    const reached = this.runBurst(origin, first - origin, Math.min(last, LONGEST_BURST), Math.min(most, LONGEST_BURST));
    clock.now = Math.max(clock.now, (origin + reached) * MINOR_CYCLE);
  }

  /** A closure, for the reasons in core/burst.ts. It gives the cycle that it has reached. */
  private createBurst() {
    const { machine, state } = this;
    const { storage } = machine;
    const held = { characters: storage.characters, orders: ORDERS };
    const move = (from: number, to: number) => storage.move(from, to);

    return (origin: number, firstCycle: number, lastCycle: number, mostOrders: number): number => {
      const { characters, orders } = held;
      const [last, most] = [lastCycle | 0, mostOrders | 0];
      let cycle = firstCycle | 0;
      let count = 0;
      do {
        if (state.next === Next.fetch) {
          const pairAt = state.overflowed ? 0 : state.cc;
          if (!state.overflowed) state.cc = pairAt === STORAGE_WORDS - 1 ? 0 : pairAt + 1;
          state.pairAt = pairAt;
          state.overflowed = false;
          state.next = Next.left;
          cycle = reaching(cycle + 2, pairAt);
          move(pairAt, CR);
        }
        const at = 12 * CR + state.next;
        const code = characters[at];
        const modifier = characters[at + 1];
        const n = modifier - ZERO;
        const m = addressAt(characters, at + 3);
        const op = orders[code] & ~Flag.usesMemory;
        let result = Result.done;

        if (!(orders[code] & Flag.usesMemory)) cycle += 2;
        else if (m >= 0) cycle = op === Op.Y || op === Op.Z ? cycle + 11 : reaching(cycle, m);
        else {
          this.fail('address');
          break;
        }

        // biome-ignore format: a line to an order
        switch (op) {
          case Op.B: move(m, X); move(m, A); break;
          case Op.L: move(m, X); move(m, L); break;
          case Op.F: move(m, F); break;
          case Op.C: move(A, m); move(NOUGHT, A); break;
          case Op.H: move(A, m); break;
          case Op.J: move(X, m); break;
          case Op.G: move(F, m); break;
          case Op.K: move(A, L); move(NOUGHT, A); break;
          case Op.E: extract(storage, m); break;
          case Op.R: this.storeReturn(m); break;
          case Op.V: cycle += 1; move(m, V + (m & 1)); move(secondWord(m), V + 1 - (m & 1)); break;
          case Op.W: cycle += 1; move(V + (m & 1), m); move(V + 1 - (m & 1), secondWord(m)); break;
          case Op.Y: storage.moveWords(m - (m % 10), Y, 10); break;
          case Op.Z: storage.moveWords(Y, m - (m % 10), 10); break;

          case Op.A:
          case Op.S:
            cycle += 2;
            move(m, X);
            if (op === Op.S) negateX(storage);
            result = this.settle(add(storage), modifier);
            break;
          case Op.X: result = this.settle(add(storage), modifier); break;
          case Op.M:
          case Op.N:
          case Op.P:
            cycle += (8 + Math.max(multiplierCycles(storage, m), 0)) | 0;
            result = this.settle(multiply(storage, m, op === Op.M ? 'rounded' : op === Op.N ? 'negated' : 'precise'), modifier);
            break;
          case Op.D: cycle += 85; result = this.settle(divide(storage, m), modifier); break;

          case Op.U: result = this.jump(); break;
          case Op.Q: cycle += 2; result = this.transfer(storage.same(A, L), n); break;
          case Op.T: cycle += 2; result = this.transfer(isGreater(storage), n); break;

          case Op.left:
          case Op.right:
          case Op.leftWithSign:
          case Op.rightWithSign:
            if (op === Op.left && n === 0) break; // 00, the skip
            if (n < 1 || n > 9) { result = this.fail('order'); break; }
            cycle += n - 1;
            shift(storage, op <= Op.right ? 1 : 0, op === Op.right || op === Op.rightWithSign ? n : -n);
            break;
          case Op.breakpoint: if (machine.switchPosition('breakpoint') !== 'off') result = this.stop('It has reached a breakpoint.'); break;
          case Op.stop: result = this.stop('It has obeyed a stop order.'); break;
          case Op.inputOutput: result = this.useDevice(OPERATIONS[code], modifier, Math.max(m, NO_ADDRESS), origin + cycle); break;
          default: result = this.fail('order');
        }
        if (result === Result.undone) break;
        state.next += Next.right;
        count++;
        if (result === Result.last) break;
      } while (count < most && cycle < last);
      machine.instructions += count;
      return cycle;
    };
  }

  private storeReturn(m: number): void {
    const { storage } = this.machine;
    storage.move(NOUGHT, m);
    storage.characters[m * 12 + 6] = CODE_OF_U;
    for (let place = 11, left = this.state.cc; left > 0; left = (left / 10) | 0) {
      storage.characters[m * 12 + place--] += left % 10;
    }
  }

  private useDevice(operation: string, modifier: number, m: number, cycle: number): Result {
    const servo = modifier === MINUS ? 10 : modifier - ZERO;
    if (servo < 0 || (servo > 9 && modifier !== MINUS)) return this.fail('order');
    if (servo === 0 && /[2678]/.test(operation)) return this.fail('order');
    if (operation === '1' && servo === 0 && m === NO_ADDRESS) return this.fail('address');
    this.machine.clock.now = cycle * MINOR_CYCLE;
    return this.machine.inputOutput.obey(operation, servo, m) ? Result.last : Result.undone;
  }

  private stop(reason: string, errorLamp?: string): Result {
    this.machine.stop('program', reason, errorLamp);
    return Result.last;
  }

  /** The address is always the right order's. */
  private jump(): Result {
    const m = addressAt(this.machine.storage.characters, 12 * CR + 9);
    if (m < 0) return this.fail('address');
    this.state.cc = m;
    return Result.done;
  }

  private transfer(holds: boolean, breakpoint: number): Result {
    const { machine, state } = this;
    let jumps = holds;
    if (state.transfer !== undefined) {
      const forced = machine.switchPosition('transfer');
      if (forced !== 'as compared') jumps = forced === 'transfer';
      state.transfer = undefined;
    } else if (machine.stopsAtTransfer(breakpoint)) {
      state.transfer = holds;
      machine.stop('program', `It has compared at a breakpoint, and would ${holds ? '' : 'not '}transfer.`);
      return Result.undone;
    }
    return jumps ? this.jump() : Result.done;
  }

  private settle(outcome: Outcome, modifier: number): Result {
    if (outcome === 'alphabetic') return this.fail('alphabetic');
    if (outcome === 'done') return Result.done;
    if (modifier !== MINUS) {
      this.state.overflowed = true;
      return Result.done;
    }
    return this.stop('It has overflowed, in an order that stops when it does.', 'overflow');
  }

  private fail(error: 'alphabetic' | 'order' | 'address'): Result {
    const reasons = {
      alphabetic: 'The adder has been given two letters.',
      order: 'The order is undefined.',
      address: "The order's address is not a number.",
    };
    this.machine.stop('fault', reasons[error], error);
    return Result.undone;
  }
}
