/** The control cycle, and the orders. Time is counted in minor cycles: a word passes the end of its delay line in one. */
import { MINUS, STORAGE_WORDS, XS3, ZERO } from '../../../isa/univac1/characters.ts';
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
import { A, CR, F, L, NOUGHT, type Storage, V, X, Y } from './storage.ts';

/** 91 pulses at 2.25 MHz. */
export const MINOR_CYCLE: Nanoseconds = 40_444;
const NO_ADDRESS = -1;
const OPERATIONS = [...XS3.graphics];
const ADDRESS_DIGITS = Int16Array.from({ length: 64 }, (_, code) =>
  (code & 15) >= 3 && (code & 15) <= 12 ? (code & 15) - 3 : -1000,
);
const USES_MEMORY = Uint8Array.from(OPERATIONS, (operation) => Number(/[ASMNPDBLFCHJGEVWRYZ3457]/.test(operation)));
const SECOND_WORD = (m: number) => m - (m % 10) + ((m + 1) % 10);

/** What it needs of its machine. */
interface Wiring extends Chassis, Pick<Machine, 'instructions' | 'switchPosition'> {
  readonly storage: Storage;
  readonly inputOutput: Pick<InputOutput, 'obey'>;
  stopsAtTransfer(breakpoint: number): boolean;
  stop(cause: HaltCause, reason: string, errorLamp?: string): void;
}

export class Processor {
  readonly state;
  /** The minor cycle that the order in hand has reached. */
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
  run(until: Nanoseconds, most: number): void {
    const { machine, state } = this;
    const { clock, storage } = machine;
    const lastCycle = Math.min(until, clock.nextDue) / MINOR_CYCLE;
    this.cycle = Math.ceil(clock.now / MINOR_CYCLE);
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
    clock.now = Math.max(clock.now, this.cycle * MINOR_CYCLE);
  }

  /** Spends a cycle, waits for the word to come round its channel, and spends one more. */
  private reach(m: number): void {
    const slot = (this.cycle + 1) % 10;
    this.cycle += 2 + (((m % 10) - slot + 10) % 10);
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
  private obey(at: number): 'done' | 'last' | 'undone' {
    const { machine, state } = this;
    const { storage } = machine;
    const code = storage.characters[at];
    const modifier = storage.characters[at + 1];
    const n = modifier - ZERO;
    const operation = OPERATIONS[code];
    const m = this.address(at + 3);
    if (USES_MEMORY[code] === 0) this.cycle += 2;
    else if (m === NO_ADDRESS) return this.fail('address');
    else if (operation === 'Y' || operation === 'Z') this.cycle += 11;
    else this.reach(m);

    switch (operation) {
      case 'B':
        storage.move(m, X);
        storage.move(m, A);
        return 'done';
      case 'L':
        storage.move(m, X);
        storage.move(m, L);
        return 'done';
      case '0':
      case '-':
      case '.':
      case ';':
        if (operation === '0' && n === 0) return 'done';
        if (n < 1 || n > 9) return this.fail('order');
        this.cycle += n - 1;
        shift(storage, operation === '0' || operation === '-' ? 1 : 0, operation === '.' || operation === '-' ? n : -n);
        return 'done';
      case 'Q':
      case 'T':
        this.cycle += 2;
        return this.transfer(operation === 'Q' ? storage.same(A, L) : isGreater(storage), n);
      case 'U':
        return this.jump();
      case 'C':
        storage.move(A, m);
        storage.move(NOUGHT, A);
        return 'done';
      case 'A':
      case 'S':
        this.cycle += 2;
        storage.move(m, X);
        if (operation === 'S') negateX(storage);
        return this.settle(add(storage), modifier);
      case 'R':
        storage.move(NOUGHT, m);
        storage.characters[m * 12 + 6] = OPERATIONS.indexOf('U');
        for (let place = 11, left = state.cc; left > 0; left = Math.floor(left / 10))
          storage.characters[m * 12 + place--] += left % 10;
        return 'done';
      case 'Y':
        for (let word = 0; word < 10; word++) storage.move(m - (m % 10) + word, Y + word);
        return 'done';
      case 'Z':
        for (let word = 0; word < 10; word++) storage.move(Y + word, m - (m % 10) + word);
        return 'done';
      case 'E':
        extract(storage, m);
        return 'done';
      case 'F':
        storage.move(m, F);
        return 'done';
      case 'H':
      case 'J':
      case 'G':
        storage.move(operation === 'H' ? A : operation === 'J' ? X : F, m);
        return 'done';
      case 'K':
        storage.move(A, L);
        storage.move(NOUGHT, A);
        return 'done';
      case 'X':
        return this.settle(add(storage), modifier);
      case 'V':
      case 'W':
        this.cycle += 1;
        for (const word of [m, SECOND_WORD(m)]) {
          if (operation === 'V') storage.move(word, V + (word % 2));
          else storage.move(V + (word % 2), word);
        }
        return 'done';
      case 'M':
      case 'N':
      case 'P':
        this.cycle += 8 + Math.max(multiplierCycles(storage, m), 0);
        return this.settle(
          multiply(storage, m, operation === 'M' ? 'rounded' : operation === 'N' ? 'negated' : 'precise'),
          modifier,
        );
      case 'D':
        this.cycle += 85;
        return this.settle(divide(storage, m), modifier);
      case ',':
      case '9':
        if (operation === ',' && machine.switchPosition('breakpoint') === 'off') return 'done';
        machine.stop('program', operation === '9' ? 'It has obeyed a stop order.' : 'It has reached a breakpoint.');
        return 'last';
      default: {
        const servo = modifier === MINUS ? 10 : n;
        if (!/[1-8]/.test(operation) || servo < 0 || (servo > 9 && modifier !== MINUS)) return this.fail('order');
        if (servo === 0 && /[2678]/.test(operation)) return this.fail('order');
        if (operation === '1' && servo === 0 && m === NO_ADDRESS) return this.fail('address');
        machine.clock.now = this.cycle * MINOR_CYCLE;
        return machine.inputOutput.obey(operation, servo, m) ? 'last' : 'undone';
      }
    }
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
