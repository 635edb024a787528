/**
 * A 7607 data channel: it selects a unit, and moves records between that and storage as its commands say.
 * Departures: it holds no second select, so the processor waits instead; and it takes no cycles from the processor.
 */
import { octal } from '../../../../isa/notation.ts';
import type { Timer } from '../../../core/clock.ts';
import type { Chassis } from '../../../core/device.ts';
import type { Machine } from '../../../core/machine.ts';
import { MICROSECOND } from '../../../core/time.ts';
import type { Registers } from '../registers.ts';
import { type Corrections, correctionsOf } from '../revisions.ts';
import type { Traps } from '../traps.ts';
import { TapeUnit } from '../units/tape-unit.ts';
import type { Passage, Select, Unit } from '../units/unit.ts';
import { Command } from './command.ts';
import { Indicators } from './indicators.ts';

const COMMAND_TIME = 5 * MICROSECOND;
/** How long after a command that awaits an LCH has ended the LCH is still in time. */
const TIME_FOR_LOAD = 100 * MICROSECOND;
/** A longer chain of TCHs takes time, so that a ring of them leaves the processor running. */
const JUMPS_AT_ONCE = 8;
const TIME_ROUND_A_RING = 100 * MICROSECOND;
const NONE = -1;

/** `selected`: no command yet. `ended`: a command awaits an LCH. `closing`: it will disconnect when the unit stops. */
type Phase = 'idle' | 'selected' | 'running' | 'ended' | 'closing';

const cleared = () => ({
  phase: 'idle' as Phase,
  unit: 0,
  writing: false,
  /** The record that is open, how many of its words have passed, and those that have gone out. */
  passage: undefined as Passage | undefined,
  position: 0,
  outgoing: [] as number[],
  /** The command of an LCH that is waiting, and whether it has been taken. */
  loadFrom: NONE,
  loaded: false,
  hindrance: undefined as string | undefined,
});

/** What it needs of its machine. */
interface Wiring extends Chassis, Pick<Machine, 'wait'> {
  readonly core: Int32Array;
  readonly registers: Pick<Registers, 'ioCheck'>;
  readonly traps: Pick<Traps, 'enabledFor'>;
  channelDisconnected(): void;
}

export class Channel {
  readonly indicators: Indicators;
  private readonly name: string;
  private readonly has: Corrections;
  private readonly command: Command;
  private readonly timer: Timer;
  private readonly state;

  /** `units` are by the last three octal digits of their addresses. */
  constructor(
    private readonly machine: Wiring,
    index: number,
    private readonly units: ReadonlyMap<number, Unit>,
  ) {
    this.name = `Channel ${'AB'[index]}`;
    this.has = correctionsOf(machine);
    this.state = machine.keeper.keep(this.name, cleared());
    this.command = new Command(machine, machine.core, this.name);
    this.indicators = new Indicators(machine, this.name, () => machine.traps.enabledFor(index));
    this.timer = machine.clock.timer(this.name, () => this.proceed());
  }

  get busy(): boolean {
    return this.state.phase !== 'idle';
  }

  unitAt(address: number): Unit | undefined {
    return this.units.get(address);
  }

  reset(): void {
    this.closeRecord();
    Object.assign(this.state, cleared());
    this.command.clear();
    this.indicators.reset();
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
    else if (select === 'RDS' && unit instanceof TapeUnit && unit.hasBlankReel && this.has['blank-reel-skips']) {
      this.connect(address, false);
      this.timer.setAfter(unit.device.leadTime);
    } else if (movesData || unit instanceof TapeUnit) {
      const { device } = unit;
      const hindrance =
        movesData || select === 'WEF' ? unit.hindrance(select !== 'RDS') : (unit as TapeUnit).device.hindrance('move');
      if (hindrance) machine.wait(hindrance, device.id);
      else if (movesData) {
        this.connect(address, select === 'WRS');
        this.timer.setAt(this.openRecord().firstAt);
      } else this.moveTape(select, address);
    }
  }

  private connect(unit: number, writing: boolean): void {
    Object.assign(this.state, { phase: 'selected', unit, writing, position: 0 });
    this.indicators.operationBegins(true);
    if (this.has['select-clears-registers']) this.command.clear();
  }

  private moveTape(select: Select, address: number): void {
    this.state.unit = address;
    const indicator = (this.unit as TapeUnit).move(select);
    if (indicator) this.indicators.turnOn(indicator);
    if (select !== 'WEF') return;
    this.indicators.operationBegins(false);
    this.disconnect();
  }

  /** RCH, which is tried again after a wait. */
  resetAndLoad(address: number): void {
    const { state, command, machine } = this;
    if (state.phase === 'running') this.moveDueWords();
    if (state.phase === 'idle' || state.phase === 'closing') {
      command.fetch(address);
      machine.registers.ioCheck = true;
      return;
    }
    const isBlank = state.phase === 'selected' && !state.passage;
    this.start(address);
    const hindrance = isBlank && !(command.disconnects && command.count === 0) && this.unit.hindrance(false);
    if (!hindrance) return;
    // The processor waits here, where the console can say why, and not in whatever loop the program has next.
    state.phase = 'selected';
    this.timer.cancel();
    machine.wait(hindrance, this.unit.device.id);
  }

  /** LCH, which is tried again after each wait. */
  load(address: number): void {
    const { state } = this;
    const hasNoCommand = state.phase === 'selected' && this.has['load-needs-a-command'];
    if (state.loaded) state.loaded = false;
    else if (state.phase === 'idle' || hasNoCommand) this.machine.registers.ioCheck = true;
    else if (state.phase === 'selected' || state.phase === 'ended') this.start(address);
    else {
      state.loadFrom = address;
      this.waitFor();
    }
  }

  /** SCH. */
  store(address: number): void {
    if (this.state.phase === 'running') this.moveDueWords();
    this.command.store(address);
  }

  startLoading(): void {
    this.command.setToLoad();
    this.state.phase = 'running';
    this.timer.setAfter(COMMAND_TIME);
  }

  get hasLoaded(): boolean {
    return this.state.position >= 3 || !this.busy;
  }

  private get unit(): Unit {
    return this.units.get(this.state.unit) as Unit;
  }

  private start(address: number): void {
    const { command } = this;
    command.fetch(address);
    const jumps = this.has['transfer-in-channel-at-once'] ? JUMPS_AT_ONCE : 0;
    for (let jump = 0; jump < jumps && command.isJump; jump++) command.fetch(command.following);
    this.fetchAhead();
    this.state.phase = 'running';
    this.timer.setAfter(jumps > 0 && command.isJump ? TIME_ROUND_A_RING : COMMAND_TIME);
  }

  /** The printer, when it echoes, wants words only at some places within its line. */
  private fetchAhead(): void {
    if (!this.has['write-fetches-ahead']) return;
    const { state, unit } = this;
    const isEchoing = unit.echo && state.passage && !this.recordIsOver;
    if (state.writing || (isEchoing && !unit.echo?.(state.position, state.outgoing))) this.command.fetchAhead();
  }

  private proceed(): void {
    const { state, machine } = this;
    state.hindrance = undefined;
    if (state.phase === 'running') this.runCommand();
    else if (state.phase === 'closing') {
      Object.assign(state, { phase: 'idle', loadFrom: NONE });
      this.indicators.operationEnds();
      machine.channelDisconnected();
    } else {
      if (state.phase === 'ended') this.indicators.turnOn('commandEnd');
      this.disconnect();
    }
  }

  private runCommand(): void {
    const { state, command } = this;
    if (command.isJump) this.start(command.following);
    else if (command.count === 0 && !command.endsWithRecord) this.endCommand();
    else {
      // A record whose last word ended the previous command is still open, and ends this one if it heeds records.
      if (this.recordIsOver && !command.heedsRecord) this.closeRecord();
      if (!state.passage) state.hindrance = this.unit.hindrance(state.writing);
      if (state.hindrance !== undefined) return;
      const passage = state.passage ?? this.openRecord();
      if (this.machine.clock.now < passage.firstAt) this.timer.setAt(passage.firstAt);
      else if (passage.endOfFile) this.disconnect();
      else this.transfer(passage);
    }
  }

  /** Moves what is due, and then ends the command, ends the record, or books the time of the next thing to happen. */
  private transfer(passage: Passage): void {
    const { state, timer, command } = this;
    const { endsWithRecord } = command;
    this.moveDueWords();
    const runsOn = endsWithRecord && !state.writing;
    const countIsSpent = command.count === 0 && !runsOn;
    const heedsRecord = state.writing ? endsWithRecord && this.has['card-ends-record'] : command.heedsRecord;
    const recordEndsIt = heedsRecord && this.recordIsOver;
    const limit = this.limitOf(passage);
    if (this.checkWillTrap && state.position >= limit) this.disconnect();
    else if (recordEndsIt || countIsSpent) {
      const leavesEnd = countIsSpent && this.has['record-end-outlasts-count'];
      if (endsWithRecord || (recordEndsIt && !leavesEnd)) this.closeRecord();
      this.endCommand();
    } else if (this.recordIsOver) {
      this.closeRecord();
      timer.setAfter(COMMAND_TIME);
    } else {
      const words = this.unit.wordByWord ? 1 : Math.min(limit - state.position, runsOn ? limit : command.count);
      timer.setAt(passage.firstAt + Math.ceil((state.position + words - 1) * passage.wordTime));
    }
  }

  private get recordIsOver(): boolean {
    const { passage, position } = this.state;
    return passage !== undefined && position >= passage.length && !passage.endOfFile;
  }

  private get checkWillTrap(): boolean {
    const isBad = this.state.passage?.checkAt !== undefined;
    return isBad && this.has['check-trap-disconnects'] && this.indicators.mayTrap('tapeCheck');
  }

  /** How many of a record's words can pass. */
  private limitOf({ checkAt, length }: Passage): number {
    return this.checkWillTrap ? (checkAt ?? length) : length;
  }

  /** Once the count is spent, a command that reads to the record's end lets the rest go by. */
  private moveDueWords(): void {
    const { state, unit, command } = this;
    const { passage } = state;
    const { now } = this.machine.clock;
    if (!passage || command.isJump || now < passage.firstAt) return;
    const { incoming, firstAt, wordTime } = passage;
    const due = Math.min(this.limitOf(passage), Math.floor((now - firstAt + 1) / wordTime) + 1);
    for (; state.position < due && command.count > 0; state.position++) {
      const echo = state.writing ? undefined : unit.echo?.(state.position, state.outgoing);
      if (echo) command.take(echo[0], echo[1]);
      else if (incoming) command.take(incoming[2 * state.position], incoming[2 * state.position + 1]);
      else command.give(state.outgoing);
    }
    if (!state.writing && command.endsWithRecord) state.position = Math.max(state.position, due);
    this.fetchAhead();
  }

  private endCommand(): void {
    const { state, command } = this;
    if (command.disconnects) this.disconnect();
    else if (!command.awaitsLoad) this.start(command.following);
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
    const { state, indicators } = this;
    if (!state.passage) return;
    if (this.unit.end?.(state.passage, state.outgoing)) indicators.turnOn('endOfTape');
    if (state.passage.checkAt !== undefined) indicators.turnOn('tapeCheck');
    if (state.passage.endOfFile) indicators.turnOn('endOfFile');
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
