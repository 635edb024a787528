/**
 * A data channel. Departures: a record crosses at once when its transfer starts, and the channel then stays busy for
 * the time that the device needs; a transfer steals no cycles.
 */
import { FLAG, TRANSFER_BITS } from '../../../isa/cdc3150/instructions.ts';
import { REGISTER_FILE } from '../../../isa/cdc3150/word.ts';
import type { Timer } from '../../core/clock.ts';
import type { Chassis } from '../../core/device.ts';
import { type Nanoseconds, NEVER } from '../../core/time.ts';
import { StorageBuffer } from './buffer.ts';
import { type Controller, READY, when } from './controllers/controller.ts';
import { InterruptCauses, ON_END, ON_ERROR, ON_READY } from './interrupt-causes.ts';
import type { Registers } from './registers.ts';
import { REVISIONS } from './revisions.ts';

const REJECTED = 0o0010;
const NO_ANSWER = 0o0020;
const SET_UP = 0o0100;
const INTERRUPTING = 0o0200;

export interface Stall {
  readonly reason: string;
  readonly device?: string;
}

/** What it needs of its machine. */
interface Wiring extends Chassis {
  readonly core: Int32Array;
  readonly registers: Pick<Registers, 'a'>;
}

export class Channel {
  private readonly state;
  private readonly ending: Timer;
  /** By equipment number. Empty without the correction `interrupts-by-cause`, when `wanted` and `lines` serve. */
  private readonly causes: InterruptCauses[] = [];
  /** The same, with no gaps. */
  private readonly everyCause: InterruptCauses[] = [];
  private readonly controllers: (Controller | undefined)[] = [];

  /** `controllers` are by equipment number. */
  constructor(
    private readonly machine: Wiring,
    readonly number: number,
    controllers: ReadonlyMap<number, Controller>,
  ) {
    this.state = machine.keeper.keep(`channel ${number}`, {
      equipment: -1,
      direction: undefined as 'in' | 'out' | undefined,
      /** A transfer that cannot begin until the operator helps. */
      stall: undefined as Stall | undefined,
      rejection: 0,
      interrupting: false,
      /** By equipment number: the interrupts that it has been told to give. */
      wanted: [] as number[],
      lines: 0,
    });
    this.ending = machine.clock.timer(`channel ${number} ends`, () => this.end());
    for (const [equipment, each] of controllers) this.controllers[equipment] = each;
    if (!REVISIONS.inForce('interrupts-by-cause', machine)) return;
    for (const [equipment, each] of controllers) this.causes[equipment] = new InterruptCauses(machine, each);
    this.everyCause = this.causes.flat();
  }

  private get controller(): Controller | undefined {
    return this.state.equipment < 0 ? undefined : this.controllers[this.state.equipment];
  }

  private get connectedCauses(): InterruptCauses | undefined {
    return this.controller && this.causes[this.state.equipment];
  }

  get shown(): Readonly<typeof this.state> {
    return this.state;
  }

  /** Bit n is equipment n's interrupt line. */
  get lines(): number {
    return this.causes.reduce(
      (lines, each, equipment) => lines | when(each.interrupting, 1 << equipment),
      this.state.lines,
    );
  }

  get busy(): boolean {
    return this.state.direction !== undefined;
  }

  get freeAt(): Nanoseconds {
    return this.busy ? this.ending.due : 0;
  }

  get deviceStatus(): number {
    return (this.controller?.status() ?? 0) | (this.connectedCauses?.status ?? 0);
  }

  get status(): number {
    const { direction, rejection, interrupting } = this.state;
    const doing = direction ? (direction === 'in' ? 0o0002 : 0o0004) : when(this.controller !== undefined, SET_UP);
    return doing | rejection | when(interrupting, INTERRUPTING);
  }

  /** False if it is rejected. */
  connect(code: number): boolean {
    if (this.busy) return false;
    this.state.equipment = code >> 9;
    const accepted = this.answer(this.controller?.connect(code & 0o777));
    if (!accepted) this.state.equipment = -1;
    return accepted;
  }

  /** False if it is rejected. */
  select(code: number): boolean {
    const { controller } = this;
    if (this.busy) return false;
    if (!controller || controller.released) return this.answer(controller && false);
    const choice = code - controller.interruptCodes;
    if (choice < 0 || choice >= 6) return this.answer(this.command(controller, code));
    this.chooseInterrupt(choice);
    return this.answer(true);
  }

  private command(controller: Controller, code: number): boolean {
    const { state, connectedCauses: causes } = this;
    const { device } = controller;
    const wasFreeAt = device.freeAt;
    if (!controller.select(code)) return false;
    const effect = device.freeAt > wasFreeAt ? 'operation' : controller.effectOf?.(code);
    if (effect === 'operation') causes?.operationBegun(device.freeAt);
    else if (effect) causes?.[effect]();
    if (device.busy && state.wanted[state.equipment]) this.ending.setAt(device.freeAt);
    return true;
  }

  private chooseInterrupt(choice: number): void {
    const { state, connectedCauses } = this;
    if (connectedCauses) {
      connectedCauses.choose(choice);
      return;
    }
    const [bit, line] = [1 << (choice >> 1), 1 << state.equipment];
    state.wanted[state.equipment] = ((state.wanted[state.equipment] ?? 0) & ~bit) | when((choice & 1) === 0, bit);
    const isReady = (this.deviceStatus & 3) === READY;
    state.lines = (state.lines & ~line) | when(choice === 0 && isReady, line);
  }

  private answer(accepted: boolean | undefined): boolean {
    this.state.rejection = accepted ? 0 : accepted === false ? REJECTED : NO_ANSWER;
    return accepted === true;
  }

  /** Why a transfer cannot begin. */
  hindrance(direction: 'in' | 'out'): Stall | undefined {
    const { controller } = this;
    if (!(direction === 'in' ? controller?.input : controller?.output)) {
      return {
        reason: `Nothing that can ${direction === 'in' ? 'read' : 'write'} is connected to channel ${this.number}.`,
      };
    }
    const reason = controller?.hindrance(direction);
    return reason === undefined ? undefined : { reason, device: controller?.device.id };
  }

  /** `first` and `second` are the two words of the instruction, which the register file holds while it runs. */
  start(direction: 'in' | 'out', first: number, second: number): void {
    const { core } = this.machine;
    core[REGISTER_FILE + 0o10 + this.number] = first;
    core[REGISTER_FILE + this.number] = second;
    this.state.direction = direction;
    this.state.interrupting = false;
    this.begin(direction);
  }

  /** After any event or action. */
  wake(): void {
    for (const each of this.everyCause) each.notice();
    if (this.state.stall && this.state.direction) this.begin(this.state.direction);
  }

  private begin(direction: 'in' | 'out'): void {
    const { controller, state } = this;
    state.stall = this.hindrance(direction);
    if (state.stall || !controller) return;
    const { core, registers } = this.machine;
    const running = REGISTER_FILE + this.number;
    const first = core[running + 0o10];
    let freeAt: Nanoseconds | undefined;
    if (first & FLAG) {
      const mask = (first >> 18) & 1 ? 0o77 : 0o7777;
      if (direction === 'in') registers.a = (controller.input?.(1)[0] ?? 0) & mask;
      else freeAt = controller.output?.(Uint16Array.of(registers.a & mask));
    } else {
      const buffer = new StorageBuffer(core, first, core[running]);
      let moved = buffer.capacity;
      if (direction === 'in') moved = buffer.store(controller.input?.(moved) ?? []);
      else freeAt = controller.output?.(buffer.fetch());
      core[running] = buffer.after(moved);
    }
    this.ending.setAt(freeAt ?? controller.device.freeAt);
    this.connectedCauses?.operationBegun(this.ending.due);
  }

  private end(): void {
    const { state, controller } = this;
    if (this.busy && this.machine.core[REGISTER_FILE + this.number] & TRANSFER_BITS.INT) state.interrupting = true;
    state.direction = undefined;
    const happened = ON_READY | ON_END | when(controller?.failed === true, ON_ERROR);
    if ((state.wanted[state.equipment] ?? 0) & happened) state.lines |= 1 << state.equipment;
  }

  clearInterrupt(): void {
    this.state.interrupting = false;
  }

  clear(): void {
    const idle = { direction: undefined, stall: undefined, interrupting: false };
    Object.assign(this.state, { ...idle, equipment: -1, rejection: 0, wanted: [], lines: 0 });
    if (this.ending.due !== NEVER) this.ending.cancel();
    for (const controller of this.controllers) controller?.clear?.();
    for (const each of this.everyCause) each.clear();
  }
}
