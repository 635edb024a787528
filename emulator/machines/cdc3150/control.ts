/** The instructions that a burst leaves: stops, the register file, traps, block operations, input and output. */
import { FLAG } from '../../../isa/cdc3150/instructions.ts';
import { ADDRESS_MASK, REGISTER_FILE } from '../../../isa/cdc3150/word.ts';
import type { Machine } from '../../core/machine.ts';
import { MICROSECOND, MILLISECOND, type Nanoseconds, NEVER } from '../../core/time.ts';
import type { BlockUnit } from './block-unit.ts';
import type { Channel, Stall } from './channel.ts';
import type { ConsoleTypewriter } from './console-typewriter.ts';
import { when } from './controllers/controller.ts';
import { ABSENT_CHANNELS, ALARM_REGISTER, CLOCK_REGISTER, type Interrupts, SEARCH_MOVE } from './interrupts.ts';
import { FAULT, type Registers } from './registers.ts';

const TRAP_CELL = 0o10;
const START_UP: Nanoseconds = 7000;
const NO_ANSWER_TIME: Nanoseconds = 100 * MICROSECOND;
const LONGEST_PAUSE: Nanoseconds = 40 * MILLISECOND;
/** Bits of PAUS and IOCL. */
const TYPEWRITER = 0o0400;
const NOT_FINISHED = 0o1000;
const NOT_REPEATED = 0o2000;

/** What it needs of its machine. */
interface Wiring extends Pick<Machine, 'clock' | 'instructions' | 'switchPosition' | 'wait' | 'halt'> {
  readonly core: Int32Array;
  readonly index: Int32Array;
  readonly registers: Registers;
  readonly interrupts: Interrupts;
  readonly blockUnit: BlockUnit;
  readonly channels: readonly Channel[];
  readonly typewriter: ConsoleTypewriter;
  complete(words: number, time: Nanoseconds): void;
  stopAt(restartAt: number, reason: string): void;
  clearEquipment(bits: number): void;
}

export function obeyControl(machine: Wiring): void {
  const { core, registers } = machine;
  const instruction = core[registers.p];
  const operation = instruction >> 18;
  if (operation === 0) machine.stopAt(instruction & ADDRESS_MASK, 'It has obeyed HLT.');
  else if (operation === 0o53) useRegisterFile(machine, instruction);
  else if (operation < 0o55) machine.halt('fault', 'Its indirect addresses lead round in a circle.');
  else if (operation <= 0o70) {
    core[TRAP_CELL] = (core[TRAP_CELL] & ~ADDRESS_MASK) | ((registers.p + 1) & ADDRESS_MASK);
    core[TRAP_CELL + 1] = (core[TRAP_CELL + 1] & ~0o77) | operation;
    machine.complete(TRAP_CELL + 1 - registers.p, 5300);
  } else if (operation < 0o77) startBlock(machine, instruction, core[(registers.p + 1) & ADDRESS_MASK]);
  else if (((instruction >> 15) & 7) <= 4) useChannel(machine, instruction);
  else obeyInternal(machine, (instruction >> 12) & 0o77, instruction & 0o7777);
}

function useRegisterFile(machine: Wiring, instruction: number): void {
  const { core, registers, index, interrupts } = machine;
  const [b, which, v] = [(instruction >> 15) & 3, (instruction >> 12) & 7, instruction & 0o77];
  const cell = REGISTER_FILE + v;
  if (which > 3) machine.complete(1, 1800);
  else {
    if (instruction & FLAG) {
      core[cell] = [registers.q, registers.a, index[b]][which - 1];
      if (v === CLOCK_REGISTER) interrupts.clock = core[cell];
      if (v === ALARM_REGISTER) interrupts.setAlarm();
    } else {
      if (v === CLOCK_REGISTER) core[cell] = interrupts.clock;
      if (which < 3) registers[which === 1 ? 'q' : 'a'] = core[cell];
      else if (b !== 0) index[b] = core[cell] & ADDRESS_MASK;
    }
    machine.complete(1, 3500);
  }
}

/** A search, move or transfer goes on at P+3, or at P+2 if its unit is busy. */
function startBlock(machine: Wiring, first: number, second: number): void {
  const { blockUnit, channels, clock } = machine;
  const operation = first >> 18;
  const channel: Channel | undefined = channels[second >> 21];
  const direction = operation < 0o75 ? 'in' : 'out';
  if (operation <= 0o72 ? blockUnit.freeAt > 0 : !channel || channel.busy) machine.complete(2, START_UP);
  else if (operation <= 0o72) {
    machine.complete(3, START_UP);
    if (operation === 0o71) blockUnit.search(first, second);
    else blockUnit.move(first, second);
  } else {
    const waitsForByte = (first & FLAG) !== 0;
    const stall = waitsForByte ? channel.hindrance(direction) : undefined;
    if (stall) machine.wait(stall.reason, stall.device);
    else {
      machine.complete(3, START_UP);
      channel.start(direction, first, second);
      if (waitsForByte) clock.now = channel.freeAt;
    }
  }
}

function useChannel(machine: Wiring, instruction: number): void {
  const { registers, interrupts } = machine;
  const channel: Channel | undefined = machine.channels[(instruction >> 12) & 7];
  const x = instruction & 0o7777;
  const kind = (instruction >> 15) & 7;
  if (kind <= 1) {
    const accepted = kind === 0 ? channel?.connect(x) : channel?.select(x);
    machine.complete(accepted ? 2 : 1, accepted ? 2200 : NO_ANSWER_TIME);
    return;
  }
  let status = channel?.deviceStatus ?? 0;
  if (kind === 3) status = (channel?.status ?? 0) | registers.faults;
  if (kind === 4) status = (channel?.lines ?? 0o377) | interrupts.pending;
  const copies = x === 0 && kind < 4;
  if (copies) registers.a = (interrupts.state.mask << 12) | status;
  if (kind === 3) registers.faults &= ~x;
  if (kind === 4) interrupts.dismiss(x & ~0o377);
  machine.complete(copies || status & x ? 1 : 2, 2200);
}

function obeyInternal(machine: Wiring, code: number, x: number): void {
  const { registers, interrupts, typewriter } = machine;
  if (code === 0o60) pause(machine, x);
  else if (code === 0o77) machine.stopAt(registers.p + 1, 'It has obeyed UCS.');
  else if (code === 0o70 && machine.switchPosition('select-stop') === 'on') {
    machine.stopAt(registers.p + 1, 'It has obeyed SLS, and SELECT STOP is on.');
  } else {
    machine.complete(1, 2200);
    if (code === 0o50) interrupts.dismiss(x);
    else if (code === 0o51) machine.clearEquipment(x);
    else if (code === 0o52) interrupts.setMask(interrupts.state.mask | x);
    else if (code === 0o53) interrupts.setMask(interrupts.state.mask & ~x);
    else if (code === 0o71) registers.faults |= FAULT.exponent;
    else if (code === 0o72) registers.faults |= FAULT.bcd;
    else if (code === 0o73) interrupts.state.enabledFrom = Number.POSITIVE_INFINITY;
    else if (code === 0o74 && !interrupts.enabled) interrupts.state.enabledFrom = machine.instructions + 1;
    else if (code === 0o75 || code === 0o76) typewriter.start(code === 0o75 ? 'in' : 'out');
  }
}

/** Departure: where only the operator or the typewriter can end the pause, it waits for as long as that takes. */
function pause(machine: Wiring, x: number): void {
  const { clock, typewriter } = machine;
  let freeAt = when((x & SEARCH_MOVE) !== 0, machine.blockUnit.freeAt);
  let stall: Stall | undefined = x & TYPEWRITER && typewriter.busy ? typewriter.stall : undefined;
  for (const channel of machine.channels) {
    if (((x >> channel.number) & 1) === 0) continue;
    stall ??= channel.shown.stall;
    freeAt = Math.max(freeAt, channel.freeAt);
  }
  if (x & ABSENT_CHANNELS) freeAt = NEVER;
  if (stall) machine.wait(stall.reason, stall.device);
  else if (x & NOT_REPEATED || (x & NOT_FINISHED && !typewriter.finished)) machine.complete(1, 2200);
  else {
    const end = Math.min(freeAt, clock.now + LONGEST_PAUSE);
    const mayBeInterrupted = machine.interrupts.enabled && clock.nextDue < end;
    const length = Math.max((mayBeInterrupted ? clock.nextDue : end) - clock.now, 2200);
    machine.complete(mayBeInterrupted ? 0 : end < freeAt ? 1 : 2, length);
  }
}
