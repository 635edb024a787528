/** One instruction at a time: XEC, the halts, the modes and their traps, the console's tests, and input and output. */
import { INSTRUCTIONS, type Instruction, instructionOf } from '../../../isa/ibm7090/instructions.ts';
import { octal } from '../../../isa/notation.ts';
import type { HaltCause, Machine } from '../../core/machine.ts';
import type { Channel } from './channel/channel.ts';
import { ADDRESS, type Registers } from './registers.ts';
import { type Corrections, correctionsOf } from './revisions.ts';
import type { Traps } from './traps.ts';
import { SELECTS, type Select } from './units/unit.ts';

const DEEPEST_XEC = 64;
const TRANSFER_TRAP = 1;
/** The 704 traps store here, and go to one of the next two words. */
const COMPATIBILITY_TRAP = 0o40000;
/** CPY, CAD and LDA, which only the 704 could obey. */
const COPY_CODES = [0o0700, 0o4700, 0o0460];

const isSelect = (mnemonic: string): mnemonic is Select => SELECTS.includes(mnemonic as Select);
const isDataSelect = (mnemonic: string) => mnemonic === 'RDS' || mnemonic === 'WRS';

/** The 704's own tests of its tapes, ETT and RTT, and its exits to the punch and the printer. */
const is704Sense = (isPlus: boolean, y: number) => (isPlus ? y >= 0o340 && y < 0o400 : y === 0o11 || y === 0o12);

const CHANNEL_OPERATIONS = ['TCO', 'TCN', 'TEF', 'TRC', 'RCH', 'LCH', 'SCH'] as const;
type ChannelOperation = (typeof CHANNEL_OPERATIONS)[number];

/** Taken apart beforehand, since a program that polls a channel obeys little else. */
const ON_CHANNEL = new Map(
  INSTRUCTIONS.flatMap((instruction) => {
    const operation = CHANNEL_OPERATIONS.find((stem) => instruction.mnemonic.startsWith(stem));
    return operation ? [[instruction, { operation, channel: 'ABCDEFGH'.indexOf(instruction.mnemonic[3]) }]] : [];
  }),
);

/** TQO does nothing at all in floating-trap mode. */
function isTrappable(mnemonic: string, { floatingTrap }: Registers): boolean {
  return mnemonic === 'TQO' ? !floatingTrap : (mnemonic[0] === 'T' && mnemonic !== 'TTR') || mnemonic === 'ESNT';
}

/** The next address; or undefined if the instruction must wait, or has stopped the machine. */
type Next = number | undefined;

/** What it needs of its machine. */
interface Wiring extends Pick<Machine, 'revision' | 'status' | 'switchPosition' | 'wait'> {
  readonly core: Int32Array;
  readonly x: Int32Array;
  readonly registers: Registers;
  readonly traps: Pick<Traps, 'enable' | 'restore' | 'holdOff'>;
  readonly channels: readonly Channel[];
  readonly entryKeys: [number, number];
  readonly burst: { readonly jumped: boolean };
  runBurst(first: number, mostCycles: number): boolean;
  spend(instructions: number, cycles: number): void;
  stop(restartAt: number, cause: HaltCause, reason: string): void;
}

export class Control {
  private jumped = false;
  private readonly has: Corrections;

  constructor(private readonly machine: Wiring) {
    this.has = correctionsOf(machine);
  }

  /** Obeys the word at `first` as if it stood at the instruction counter. False if it must wait. */
  obey(first: number): boolean {
    const { machine } = this;
    const { core, registers: r } = machine;
    const location = r.ic;
    let from = first;
    let depth = 0;
    for (; this.instructionAt(from)?.mnemonic === 'XEC' && depth < DEEPEST_XEC; depth++) from = this.addressIn(from);
    const instruction = this.instructionAt(from);
    const trapped = r.transferTrap && instruction !== undefined && isTrappable(instruction.mnemonic, r);
    const y = this.addressIn(from);
    if (trapped) core[1] = (core[1] & ~ADDRESS) | location;

    const named = instruction && ON_CHANNEL.get(instruction);
    if (!named && machine.runBurst(from, 1)) this.jumped = machine.burst.jumped;
    else {
      this.jumped = false;
      let next: Next;
      if (named) next = this.onChannel(named.operation, machine.channels.at(named.channel), y, trapped);
      else next = instruction ? this.perform(instruction, y) : this.undefinedAt(from);
      const holdsTraps = this.has['traps-outlast-selects'] && instruction && isDataSelect(instruction.mnemonic);
      const waits = machine.status.kind === 'waiting';
      if (!waits) machine.spend(1, instruction?.cycles ?? 1);
      if (holdsTraps) machine.traps.holdOff();
      if (waits) return false;
      r.ic = (next ?? location) & r.addressMask;
    }
    if (trapped && this.jumped) r.ic = TRANSFER_TRAP;
    machine.spend(0, depth);
    if (depth > 0) machine.traps.holdOff();
    return true;
  }

  private instructionAt(address: number): Instruction | undefined {
    return instructionOf(this.machine.core[2 * address] >> 6);
  }

  private addressIn(address: number): number {
    const { core, x, registers } = this.machine;
    const indexed = (word: number) => (core[2 * word + 1] - x[core[2 * word + 1] >> 15]) & registers.addressMask;
    const isIndirect = (core[2 * address] & 0o60) === 0o60 && this.instructionAt(address)?.form === 'storage';
    return isIndirect ? indexed(indexed(address)) : indexed(address);
  }

  private undefinedAt(address: number): Next {
    const { machine } = this;
    const isCopy = COPY_CODES.includes(machine.core[2 * address] >> 6);
    if (isCopy && machine.registers.copyTrap) return this.trap704(2);
    if (isCopy && this.has['704-input-output']) {
      machine.registers.ioCheck = true;
      return machine.registers.ic + 1;
    }
    const word = octal(machine.core[2 * address], 6) + octal(machine.core[2 * address + 1], 6);
    machine.stop(machine.registers.ic + 1, 'fault', `The word ${word} is no 7090 instruction.`);
    return undefined;
  }

  private trap704(entry: number): Next {
    const { core, registers: r } = this.machine;
    core[2 * COMPATIBILITY_TRAP + 1] = (core[2 * COMPATIBILITY_TRAP + 1] & ~ADDRESS) | ((r.ic + 1) & ADDRESS);
    Object.assign(r, { selectTrap: false, copyTrap: false, addressMask: ADDRESS });
    return COMPATIBILITY_TRAP + entry;
  }

  private jumpIf(taken: boolean, y: number): Next {
    this.jumped = taken;
    return taken ? y : this.machine.registers.ic + 1;
  }

  private perform({ mnemonic }: Instruction, y: number): Next {
    const { machine } = this;
    const { registers: r, core } = machine;
    const following = r.ic + 1;
    if (isSelect(mnemonic)) return r.selectTrap ? this.trap704(1) : this.select(mnemonic, y);
    switch (mnemonic) {
      case 'HTR':
        if (r.transferTrap) core[1] = (core[1] & ~ADDRESS) | r.ic;
        machine.stop(r.transferTrap ? TRANSFER_TRAP : y, 'program', 'It obeyed a halt and transfer.');
        return undefined;
      case 'HPR':
        machine.stop(following, 'program', 'It obeyed a halt and proceed.');
        return following;
      case 'XEC':
        machine.stop(following, 'fault', `XEC leads to XEC more than ${DEEPEST_XEC} times.`);
        return undefined;
      case 'ENB':
        machine.traps.enable(core[2 * y], core[2 * y + 1]);
        return following;
      case 'ESNT':
        r.addressMask = ADDRESS >> 1;
        return this.jumpIf(true, y);
      default: // PSE and MSE
        if (r.selectTrap && this.has['704-input-output'] && is704Sense(mnemonic === 'PSE', y)) return this.trap704(1);
        if (y >= 0o1000)
          return r.selectTrap ? this.trap704(1) : following + Number(this.senseChannel(mnemonic === 'PSE', y));
        return following + Number(mnemonic === 'PSE' ? this.plusSense(y) : this.minusSense(y));
    }
  }

  private select(mnemonic: Select, y: number): Next {
    const { machine } = this;
    const channel: Channel | undefined = machine.channels[((y >> 9) & 0o17) - 1];
    if (channel) channel.select(mnemonic, y & 0o777);
    else if (y >> 9 === 0) machine.registers.ioCheck = true;
    else machine.wait(`Unit ${octal(y, 5)} is on a channel that is not installed.`);
    return machine.registers.ic + 1;
  }

  /** A channel that is not installed is never busy, and has no indicator on. */
  private onChannel(operation: ChannelOperation, channel: Channel | undefined, y: number, trapped: boolean): Next {
    const { machine } = this;
    const { ic } = machine.registers;
    if (operation === 'TCO' && channel?.busy && y === ic && !trapped) channel.waitFor();
    else if (operation === 'TCO' || operation === 'TCN')
      return this.jumpIf((channel?.busy ?? false) === (operation === 'TCO'), y);
    else if (operation === 'TEF') return this.jumpIf(channel?.indicators.test('endOfFile') ?? false, y);
    else if (operation === 'TRC') return this.jumpIf(channel?.indicators.test('tapeCheck') ?? false, y);
    else if (operation === 'RCH') channel?.resetAndLoad(y);
    else if (operation === 'LCH') channel?.load(y);
    else channel?.store(y);
    return ic + 1;
  }

  /** These three give true to skip. */
  private plusSense(y: number): boolean {
    const { machine } = this;
    const { registers: r } = machine;
    const { ioCheck, divideCheck } = r;
    if (y === 4) [r.mqLeft, r.mqRight] = machine.entryKeys;
    else if (y === 5) r.ioCheck = false;
    else if (y === 7) r.transferTrap = true;
    else if (y === 0o12) r.divideCheck = false;
    else if (y === 0o14) machine.traps.restore();
    else if (y === 0o140) r.senseLights = 0;
    else if (y > 0o140 && y <= 0o144) r.senseLights |= 1 << (y - 0o141);
    return (
      (y === 5 && !ioCheck) || (y === 0o12 && !divideCheck) || machine.switchPosition(`sense${y - 0o160}`) === 'on'
    );
  }

  private minusSense(y: number): boolean {
    const { registers: r } = this.machine;
    if (y === 2) Object.assign(r, { floatingTrap: true, mqOverflow: false });
    else if (y === 4) r.floatingTrap = false;
    else if (y === 5) r.selectTrap = true;
    else if (y === 6) r.copyTrap = true;
    else if (y === 7) r.transferTrap = false;
    else if (y === 0o10) r.addressMask = ADDRESS;
    const light = y > 0o140 && y <= 0o144 ? r.senseLights & (1 << (y - 0o141)) : 0;
    r.senseLights ^= light;
    return light !== 0;
  }

  private senseChannel(isPlus: boolean, y: number): boolean {
    const channel: Channel | undefined = this.machine.channels[(y >> 9) - 1];
    const unit = y & 0o777;
    if (unit === 0) return !channel?.indicators.test(isPlus ? 'beginningOfTape' : 'endOfTape');
    if (isPlus && unit === 0o352) channel?.reset();
    else if (isPlus) channel?.unitAt((unit & 0o760) + 1)?.pulse?.(unit & 0o17);
    return false;
  }
}
