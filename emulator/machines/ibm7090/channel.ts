/**
 * A 7607 data channel: its selects, its commands and its indicators.
 * Departures: it holds no second select, so the processor waits instead; and it takes no cycles from the processor.
 */
import { CHANNEL_COMMANDS } from '../../../isa/ibm7090/instructions.ts';
import { octal } from '../../../isa/notation.ts';
import type { Timer } from '../../core/clock.ts';
import type { Chassis } from '../../core/device.ts';
import type { Machine } from '../../core/machine.ts';
import { MICROSECOND } from '../../core/time.ts';
import { ADDRESS, type Registers } from './registers.ts';
import type { Traps } from './traps.ts';
import { TapeUnit } from './units/tape-unit.ts';
import type { Passage, Select, Unit } from './units/unit.ts';

const { IOCD, TCH, IORP, IORT, IOSP } = CHANNEL_COMMANDS;
const COMMAND_TIME = 5 * MICROSECOND;
/** How long after a command that transfers has ended an LCH is still in time. */
const TIME_FOR_LOAD = 100 * MICROSECOND;
const NONE = -1;

/** `selected`: no command yet. `ended`: a command that transfers has ended. `closing`: it will disconnect when the unit stops. */
type Phase = 'idle' | 'selected' | 'running' | 'ended' | 'closing';
type Indicator = 'endOfFile' | 'tapeCheck' | 'beginningOfTape' | 'endOfTape';

const TRAP_BITS = { endOfFile: 4, tapeCheck: 2, beginningOfTape: 0, endOfTape: 0 };

const cleared = () => ({
  phase: 'idle' as Phase,
  unit: 0,
  writing: false,
  operation: 0,
  count: 0,
  address: 0,
  location: 0,
  skipping: false,
  /** The record that is open, how many of its words have passed, and those that have gone out. */
  passage: undefined as Passage | undefined,
  position: 0,
  outgoing: [] as number[],
  /** The command of an LCH that is waiting, and whether it has been taken. */
  loadFrom: NONE,
  loaded: false,
  hindrance: undefined as string | undefined,
  commandTrap: false,
  endOfFile: false,
  tapeCheck: false,
  beginningOfTape: false,
  endOfTape: false,
});

/** What it needs of its machine. */
interface Wiring extends Chassis, Pick<Machine, 'wait'> {
  readonly core: Int32Array;
  readonly registers: Pick<Registers, 'ioCheck'>;
  readonly traps: Pick<Traps, 'enabledFor'>;
  channelDisconnected(): void;
}

export class Channel {
  private readonly name: string;
  private readonly timer: Timer;
  private readonly state;

  /** `units` are by the last three octal digits of their addresses. */
  constructor(
    private readonly machine: Wiring,
    private readonly index: number,
    private readonly units: ReadonlyMap<number, Unit>,
  ) {
    this.name = `Channel ${'AB'[index]}`;
    this.state = machine.keeper.keep(this.name, cleared());
    this.timer = machine.clock.timer(this.name, () => this.proceed());
  }

  get busy(): boolean {
    return this.state.phase !== 'idle';
  }

  /** As the bits that a trap stores. */
  get trapConditions(): number {
    const { commandTrap, tapeCheck, endOfFile } = this.state;
    const conditions = Number(commandTrap) | (Number(tapeCheck) << 1) | (Number(endOfFile) << 2);
    return conditions === 0 || this.busy ? 0 : conditions & this.machine.traps.enabledFor(this.index);
  }

  takeTrapConditions(): number {
    const conditions = this.trapConditions;
    if (conditions & 1) this.state.commandTrap = false;
    if (conditions & 2) this.state.tapeCheck = false;
    if (conditions & 4) this.state.endOfFile = false;
    return conditions;
  }

  shows(indicator: Indicator): boolean {
    return this.state[indicator];
  }

  /** Tests an indicator and turns it off. One that is enabled to trap is not seen. */
  test(indicator: Indicator): boolean {
    if (!this.state[indicator] || this.machine.traps.enabledFor(this.index) & TRAP_BITS[indicator]) return false;
    this.state[indicator] = false;
    return true;
  }

  unitAt(address: number): Unit | undefined {
    return this.units.get(address);
  }

  reset(): void {
    this.closeRecord();
    Object.assign(this.state, cleared());
    this.timer.cancel();
  }

  /** Makes the processor wait on this channel's account. */
  waitFor(): void {
    const { device } = this.unit;
    this.machine.wait(this.state.hindrance ?? `${this.name} is busy with ${device.label}.`, device.id);
  }

  /** Asks a hindered unit again. */
  retry(): void {
    if (this.state.hindrance !== undefined) this.proceed();
  }

  select(select: Select, address: number): void {
    const { machine } = this;
    const unit = this.units.get(address);
    const movesData = select === 'RDS' || select === 'WRS';
    if (this.busy) this.waitFor();
    else if (!unit) machine.wait(`${this.name} has no unit ${octal(address, 3)}.`);
    else if (unit.device.busy) machine.wait(`${unit.device.label} is still moving.`, unit.device.id);
    else if (movesData || unit instanceof TapeUnit) {
      const { device } = unit;
      const hindrance =
        movesData || select === 'WEF' ? unit.hindrance(select !== 'RDS') : (unit as TapeUnit).device.hindrance('move');
      if (hindrance) machine.wait(hindrance, device.id);
      else this.takeSelect(select, address);
    }
  }

  private takeSelect(select: Select, address: number): void {
    const { state } = this;
    state.unit = address;
    if (select === 'RDS' || select === 'WRS') {
      Object.assign(state, { phase: 'selected', writing: select === 'WRS', commandTrap: false });
      this.timer.setAt(this.openRecord().firstAt);
    } else {
      const indicator = (this.unit as TapeUnit).move(select);
      if (indicator) state[indicator] = true;
      if (select === 'WEF') this.disconnect();
    }
  }

  /** RCH. */
  resetAndLoad(address: number): void {
    const { state } = this;
    if (state.phase === 'running') this.moveDueWords();
    if (state.phase === 'idle' || state.phase === 'closing') {
      this.fetch(address);
      this.machine.registers.ioCheck = true;
    } else this.start(address);
  }

  /** LCH, which is tried again after each wait. */
  load(address: number): void {
    const { state } = this;
    if (state.loaded) state.loaded = false;
    else if (state.phase === 'idle') this.machine.registers.ioCheck = true;
    else if (state.phase === 'selected' || state.phase === 'ended') this.start(address);
    else {
      state.loadFrom = address;
      this.waitFor();
    }
  }

  /** SCH. */
  store(address: number): void {
    const { state } = this;
    if (state.phase === 'running') this.moveDueWords();
    this.machine.core.set(
      [(state.operation << 15) | state.location, (state.skipping ? 0o200000 : 0) | state.address],
      2 * address,
    );
  }

  /** The load keys' command: three words to 0, and then the command in 0. */
  startLoading(): void {
    Object.assign(this.state, {
      phase: 'running',
      operation: CHANNEL_COMMANDS.IOCP,
      count: 3,
      address: 0,
      location: 0,
      skipping: false,
    });
    this.timer.setAfter(COMMAND_TIME);
  }

  get hasLoaded(): boolean {
    return this.state.position >= 3 || !this.busy;
  }

  private get unit(): Unit {
    return this.units.get(this.state.unit) as Unit;
  }

  private start(address: number): void {
    this.fetch(address);
    this.state.phase = 'running';
    this.timer.setAfter(COMMAND_TIME);
  }

  private fetch(from: number): void {
    const { core } = this.machine;
    const [left, right] = [core[2 * from], core[2 * from + 1]];
    const address = (right & 0o400000 ? core[2 * (right & ADDRESS) + 1] : right) & ADDRESS;
    const skipping = (right & 0o200000) !== 0;
    Object.assign(this.state, {
      operation: left >> 15,
      count: left & ADDRESS,
      address,
      skipping,
      location: (from + 1) & ADDRESS,
    });
  }

  private proceed(): void {
    const { state, machine } = this;
    state.hindrance = undefined;
    if (state.phase === 'running') this.runCommand();
    else if (state.phase === 'closing') {
      Object.assign(state, { phase: 'idle', loadFrom: NONE });
      machine.channelDisconnected();
    } else {
      if (state.phase === 'ended') state.commandTrap = true;
      this.disconnect();
    }
  }

  private get endsWithRecord(): boolean {
    return this.state.operation === IORP || this.state.operation === IORT;
  }

  private runCommand(): void {
    const { state } = this;
    if (state.operation === TCH) this.start(state.address);
    else if (state.count === 0 && !this.endsWithRecord) this.endCommand();
    else {
      // A record whose last word ended the previous command is still open, and ends this one if it heeds records.
      if (this.recordIsOver && !this.endsWithRecord && state.operation < IOSP) this.closeRecord();
      if (!state.passage) state.hindrance = this.unit.hindrance(state.writing);
      if (state.hindrance !== undefined) return;
      const passage = state.passage ?? this.openRecord();
      if (this.machine.clock.now < passage.firstAt) this.timer.setAt(passage.firstAt);
      else if (passage.endOfFile) this.disconnect();
      else this.transfer(passage);
    }
  }

  /** Moves what is due, and then ends the command, ends the record, or books the time of the next thing to happen. */
  private transfer({ firstAt, wordTime, length }: Passage): void {
    const { state, timer, endsWithRecord } = this;
    this.moveDueWords();
    const heedsRecord = !state.writing && (endsWithRecord || state.operation >= IOSP);
    const runsOn = endsWithRecord && !state.writing;
    if ((heedsRecord && this.recordIsOver) || (state.count === 0 && !runsOn)) {
      if (endsWithRecord || (heedsRecord && this.recordIsOver)) this.closeRecord();
      this.endCommand();
    } else if (this.recordIsOver) {
      this.closeRecord();
      timer.setAfter(COMMAND_TIME);
    } else {
      const words = this.unit.wordByWord ? 1 : Math.min(length - state.position, runsOn ? length : state.count);
      timer.setAt(firstAt + Math.ceil((state.position + words - 1) * wordTime));
    }
  }

  private get recordIsOver(): boolean {
    const { passage, position } = this.state;
    return passage !== undefined && position >= passage.length && !passage.endOfFile;
  }

  /** Once the count is spent, a command that reads to the record's end lets the rest go by. */
  private moveDueWords(): void {
    const { state, unit } = this;
    const { core, clock } = this.machine;
    const { passage, operation } = state;
    if (!passage || operation === TCH || clock.now < passage.firstAt) return;
    const due = Math.min(passage.length, Math.floor((clock.now - passage.firstAt + 1) / passage.wordTime) + 1);
    for (; state.position < due && state.count > 0; state.position++, state.count--) {
      const at = 2 * state.address;
      const echo = state.writing ? undefined : unit.echo?.(state.position, state.outgoing);
      const incoming = passage.incoming ?? echo;
      if (!incoming) state.outgoing.push(core[at], core[at + 1]);
      else if (!state.skipping) {
        core[at] = incoming[echo ? 0 : 2 * state.position];
        core[at + 1] = incoming[echo ? 1 : 2 * state.position + 1];
      }
      state.address = (state.address + 1) & ADDRESS;
    }
    if (!state.writing && this.endsWithRecord) state.position = Math.max(state.position, due);
  }

  private endCommand(): void {
    const { state } = this;
    const transfers = state.operation % 2 === 1;
    if (state.operation === IOCD) this.disconnect();
    else if (!transfers) this.start(state.location);
    else if (state.loadFrom === NONE) {
      state.phase = 'ended';
      this.timer.setAfter(TIME_FOR_LOAD);
    } else {
      this.start(state.loadFrom);
      Object.assign(state, { loadFrom: NONE, loaded: true });
    }
  }

  private openRecord(): Passage {
    const passage = this.unit.begin(this.state.writing);
    Object.assign(this.state, { passage, position: 0, outgoing: [] });
    return passage;
  }

  private closeRecord(): void {
    const { state } = this;
    if (!state.passage) return;
    if (this.unit.end?.(state.passage, state.outgoing)) state.endOfTape = true;
    if (state.passage.tapeCheck) state.tapeCheck = true;
    if (state.passage.endOfFile) state.endOfFile = true;
    Object.assign(state, { passage: undefined, outgoing: [] });
  }

  /** A tape holds the channel until its record has passed. A card machine lets go at once. */
  private disconnect(): void {
    const { unit, machine } = this;
    this.closeRecord();
    this.state.phase = 'closing';
    this.timer.setAt(unit.wordByWord ? machine.clock.now : unit.device.freeAt);
  }
}
