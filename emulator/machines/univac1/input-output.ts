/**
 * The tape orders and their interlocks, and the Supervisory Control typewriter.
 * One read, one write and any number of rewinds run beside the processor. An order waits for what it needs.
 */

import { XS3 } from '../../../isa/univac1/characters.ts';
import { BLOCK_CHARACTERS, BLOCK_WORDS, STORAGE_WORDS, WORD_CHARACTERS } from '../../../isa/univac1/word.ts';
import type { Timer } from '../../core/clock.ts';
import type { Chassis } from '../../core/device.ts';
import type { HaltCause, Machine } from '../../core/machine.ts';
import { MILLISECOND, type Nanoseconds } from '../../core/time.ts';
import type { Typewriter } from '../../devices/typewriter.ts';
import { I } from './registers.ts';
import type { Storage } from './storage.ts';
import type { Uniservo } from './uniservo.ts';

const ORDER_TIME: Nanoseconds = 3.5 * MILLISECOND;
const TYPED: Readonly<Record<string, string>> = { i: '', r: '\n', t: '\t', c: '¢', s: 'Σ', b: 'β', '~': '' };

/** How much of a block lies before the end of memory. The rest goes round to 000. */
const wordsToEnd = (first: number) => Math.min(BLOCK_WORDS, STORAGE_WORDS - first);

/** What it needs of its machine. */
interface Wiring extends Chassis, Pick<Machine, 'wait' | 'switchPosition'> {
  readonly storage: Storage;
  /** The word that a 50 order types, by the output selector. */
  selectedForOutput(m: number): Uint8Array;
  stop(cause: HaltCause, reason: string, errorLamp?: string): void;
}

export class InputOutput {
  readonly state;
  private readonly interlock: Timer;

  constructor(
    private readonly machine: Wiring,
    private readonly servos: readonly Uniservo[],
    private readonly typewriter: Typewriter,
  ) {
    this.interlock = machine.clock.timer('tape interlock');
    this.state = machine.keeper.keep('input and output', {
      readEnds: 0,
      writeEnds: 0,
      inputFull: false,
      typed: '',
      /** It has stopped at the output breakpoint, and will type when it is started. */
      outputReady: false,
    });
  }

  /** `servo` is 0 for the console, or for no servo. False if the order must be tried again. */
  obey(operation: string, servo: number, m: number): boolean {
    if (servo === 0 && operation === '1') return this.takeWord(m);
    if (servo === 0 && operation === '5') return this.typeWord(m);
    const { machine, state } = this;
    const drive: Uniservo | undefined = this.servos[servo - 1];
    const isWrite = operation === '5' || operation === '7';
    const isRead = operation <= '4';
    const backward = operation === '2' || operation === '4';
    const hindrance = drive?.hindrance(isWrite ? 'write' : isRead && !backward ? 'read' : 'move');
    if (hindrance) {
      machine.wait(hindrance, drive?.id);
      return false;
    }
    if (operation <= '2' && state.inputFull) return this.fail('It would read a block over one that is still in rI.');
    const freeAt = Math.max(drive?.freeAt ?? 0, isRead ? state.readEnds : isWrite ? state.writeEnds : 0);
    if (freeAt > machine.clock.now) {
      this.interlock.setAt(freeAt);
      machine.wait('It is waiting for a tape.', drive?.id);
      return false;
    }
    const first = m - (m % 10);
    if (isWrite) state.writeEnds = drive.writeBlock(this.block(first), operation === '7');
    else if (operation === '6') drive.rewind();
    else if (operation === '8') drive.rewindAndUnload();
    else {
      const block = drive && this.read(drive, backward);
      if (drive && !block) return false;
      if (operation >= '3') this.empty(first);
      if (block) machine.storage.fillInput(block);
      state.inputFull = block !== undefined;
    }
    machine.clock.now += ORDER_TIME;
    return true;
  }

  private holdUntil(time: Nanoseconds): void {
    const { clock } = this.machine;
    clock.now = Math.max(clock.now, time);
  }

  /** A block that cannot be read stops the machine, and is left to be tried again. */
  private read(drive: Uniservo, backward: boolean): Uint8Array | undefined {
    const reading = drive.readBlock(backward);
    if (reading && !reading.parityError && reading.frames.length === BLOCK_CHARACTERS) {
      this.state.readEnds = reading.end;
      return reading.frames;
    }
    if (reading) drive.readBlock(!backward);
    const trouble = reading?.parityError
      ? 'has read a block with a parity error'
      : 'has a record that is not a block of 60 words';
    this.fail(`${drive.label} ${reading ? trouble : 'cannot read backward from the start of its reel'}.`);
    return undefined;
  }

  private block(first: number): Uint8Array {
    const words = wordsToEnd(first);
    if (words === BLOCK_WORDS) return this.machine.storage.words(first, words);
    const block = new Uint8Array(BLOCK_CHARACTERS);
    block.set(this.machine.storage.words(first, words));
    block.set(this.machine.storage.words(0, BLOCK_WORDS - words), words * WORD_CHARACTERS);
    return block;
  }

  private empty(first: number): void {
    const { storage } = this.machine;
    const words = wordsToEnd(first);
    storage.moveWords(I, first, words);
    if (words < BLOCK_WORDS) storage.moveWords(I + words, 0, BLOCK_WORDS - words);
    this.clear();
  }

  private typeWord(m: number): boolean {
    const { machine, typewriter, state } = this;
    const typing = machine.switchPosition('typing');
    state.outputReady = typing === 'breakpoint' && !state.outputReady;
    if (state.outputReady) machine.stop('setting', 'It has stopped at the output breakpoint, before typing.');
    if (state.outputReady || typing === 'skip') return !state.outputReady;
    const hindrance = typewriter.hindrance();
    if (hindrance) machine.wait(hindrance, typewriter.id);
    else {
      for (const character of XS3.decode(machine.selectedForOutput(m))) typewriter.put(TYPED[character] ?? character);
      this.holdUntil(typewriter.freeAt);
    }
    return hindrance === undefined;
  }

  /** The carriage return serves as WORD RELEASE. */
  private takeWord(m: number): boolean {
    const { machine, typewriter, state } = this;
    for (let key = typewriter.takeKey(); key; key = typewriter.takeKey()) {
      if (key.character !== '\n') {
        state.typed += key.character;
        continue;
      }
      const word = state.typed;
      state.typed = '';
      if (word.length !== WORD_CHARACTERS) return this.fail(`${word.length} characters were typed, and a word is 12.`);
      machine.storage.words(m).set(XS3.encode(word));
      this.holdUntil(typewriter.freeAt);
      return true;
    }
    machine.wait('It is waiting for a word of 12 characters to be typed.', typewriter.id);
    return false;
  }

  private fail(reason: string): false {
    this.machine.stop('fault', reason, 'input');
    return false;
  }

  clear(): void {
    this.machine.storage.clearInput();
    this.state.inputFull = false;
  }
}
