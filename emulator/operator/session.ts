/** One machine with its shelf and journal. `act` is the one door through which anything changes it. */

import { InputError } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { formatWord, parseWord } from '../../isa/notation.ts';
import { blankMedium, MEDIUM_NOUNS, type Medium } from '../../tapes/media.ts';
import type { Action } from '../core/actions.ts';
import type { Device, Labelled } from '../core/device.ts';
import type { Machine } from '../core/machine.ts';
import type { MachineOptions, MachineType } from '../core/machine-type.ts';
import { type ControlOf, controlNamed, controlsOf, type PanelControl } from '../core/panel.ts';
import type { Snapshot } from '../core/state-keeper.ts';
import type { Nanoseconds } from '../core/time.ts';
import { type Halt, isSameMoment, type JournalEntry, type Moment } from './journal.ts';
import { type Listing, Shelf, type Supply } from './shelf.ts';

export const MOST_ACTIONS = 200_000;

/** The most instructions between calls of `onTheWay`. */
const STRETCH = 500_000;

export interface Checkpoint {
  readonly moment: Moment;
  readonly actions: number;
  readonly snapshot: Snapshot;
}

export interface SessionListener {
  beforeAction?(action: Action): void;
  afterAction?(action: Action): void;
  /** A medium that was brought in is about to go on a device. If this throws, it does not. */
  beforeSupplyMounted?(item: Labelled): void;
}

type ActionOf<Type extends Action['type']> = Extract<Action, { type: Type }>;

const isCardReader = (device: Device) => device.mount !== undefined && device.takes === 'deck';

function completeOptions(type: MachineType, chosen: MachineOptions): MachineOptions {
  for (const [name, choice] of Object.entries(chosen)) {
    const choices = Object.hasOwn(type.options, name) ? type.options[name] : undefined;
    if (!choices) throw new InputError(`The ${type.title} has no option "${name}".`);
    if (!choices.includes(choice)) throw new InputError(`Option ${name} is one of ${choices.join(', ')}.`);
  }
  return Object.fromEntries(Object.entries(type.options).map(([name, [first]]) => [name, chosen[name] ?? first]));
}

export class Session {
  readonly machine: Machine;
  readonly options: MachineOptions;
  readonly shelf: Shelf;
  readonly listeners: SessionListener[] = [];
  private entries: JournalEntry[] = [];
  private readonly state;

  constructor(
    readonly type: MachineType,
    options: MachineOptions = {},
    supplies: ReadonlyMap<string, Supply> = new Map(),
    revision = type.revisions.newest,
  ) {
    this.options = completeOptions(type, options);
    this.machine = type.create(this.options, revision);
    this.shelf = new Shelf(this.machine.keeper, supplies);
    this.state = this.machine.keeper.keep('session', {
      halts: [] as Halt[],
      bootMedium: '',
      suppliesUsed: [] as string[],
      /** The reel, pack or roll on each device. */
      mounted: new Map<string, string>(),
    });
    this.machine.onHalt = () => this.noteHalt();
  }

  get journal(): readonly JournalEntry[] {
    return this.entries;
  }

  get halts(): readonly Halt[] {
    return this.state.halts;
  }

  /** The media that were brought in and have been mounted, in the order of their first mounting. */
  get suppliesUsed(): readonly string[] {
    return this.state.suppliesUsed;
  }

  get moment(): Moment {
    const { clock, instructions, idle } = this.machine;
    return { at: clock.now, instructions, idle };
  }

  /** The program whose boot medium was mounted last. Empty if there has been none. */
  get programName(): string {
    return this.shelf.supply(this.state.bootMedium)?.program?.name ?? '';
  }

  get program(): Listing | undefined {
    return this.shelf.supply(this.state.bootMedium)?.program?.listing?.();
  }

  /** A register as the panel shows it. */
  shown(register: string): string {
    return formatWord(this.machine.readRegister(register), this.control('register', register));
  }

  get p(): string {
    return this.shown(this.type.panel.p);
  }

  get a(): string {
    return this.shown(this.type.panel.a);
  }

  /** What the device of this name holds or has made; or else the medium of this name, wherever it is. */
  contents(name: string): Medium | undefined {
    const holder = this.machine.devices.get(name) ?? this.holderOf(name);
    return holder?.contents()?.medium ?? this.shelf.get(name);
  }

  /** The names under which `contents` gives all that the machine has printed, punched or written. */
  namesOfMade(): string[] {
    const shelved = this.shelf.list().flatMap(({ name, made }) => (made ? [name] : []));
    const inHand = [...this.machine.devices.values()].flatMap((device) => {
      const item = isCardReader(device) ? undefined : device.contents();
      return item && !this.shelf.isUnchanged(item) ? [item.name] : [];
    });
    return [...new Set([...shelved, ...inHand])];
  }

  hasMedium(name: string): boolean {
    return this.shelf.has(name) || this.holderOf(name) !== undefined;
  }

  /** Throws an InputError, having changed nothing, if the action cannot be done. */
  act(action: Action): void {
    if (this.entries.length >= MOST_ACTIONS) {
      throw new InputError(`A run holds at most ${grouped(MOST_ACTIONS)} actions.`);
    }
    const { moment } = this;
    for (const listener of this.listeners) listener.beforeAction?.(action);
    this.perform(action);
    this.entries.push({ ...moment, action });
    this.machine.wake();
    this.machine.settle();
    for (const listener of this.listeners) listener.afterAction?.(action);
  }

  /** Runs on to a moment of a journal. False if the machine does not pass through it. */
  reach({ at, instructions, idle }: Moment, onTheWay?: () => void): boolean {
    const { machine } = this;
    while (onTheWay && instructions - machine.instructions > STRETCH && machine.clock.now < at && !machine.idle) {
      machine.advance(at, STRETCH);
      onTheWay();
    }
    machine.advance(idle ? at + 1 : at, Math.max(instructions - machine.instructions, 0) + 1);
    return isSameMoment(this.moment, { at, instructions, idle });
  }

  /** Does again what a journal says. Gives the index of the first entry whose moment is missed, if one is. */
  replay(entries: readonly JournalEntry[], onTheWay?: () => void): number | undefined {
    for (const [index, entry] of entries.entries()) {
      if (!this.reach(entry, onTheWay)) return index;
      this.act(entry.action);
      onTheWay?.();
    }
    return undefined;
  }

  checkpoint(): Checkpoint {
    return { moment: this.moment, actions: this.entries.length, snapshot: this.machine.keeper.snapshot() };
  }

  /** Goes to a checkpoint of a journal, and gives the part of the journal that comes after it. */
  restore({ moment, actions, snapshot }: Checkpoint, journal = this.journal): JournalEntry[] {
    this.machine.clock.now = moment.at as Nanoseconds;
    this.machine.keeper.restore(snapshot);
    this.entries = journal.slice(0, actions);
    return journal.slice(actions);
  }

  private perform(action: Action): void {
    const { machine } = this;
    switch (action.type) {
      case 'mount':
        this.mount(action);
        break;
      case 'unmount':
        this.unmount(action);
        break;
      case 'switch': {
        const { legend, positions } = this.control('switch', action.name);
        if (!positions.includes(action.position)) throw new InputError(`${legend} goes to ${positions.join(', ')}.`);
        machine.setSwitch(action.name, action.position);
        break;
      }
      case 'register':
        this.setRegister(action);
        break;
      case 'deposit':
        if (action.address >= machine.storageWords) throw new InputError('That address is outside storage.');
        machine.poke(action.address, parseWord(action.value, this.type.word));
        break;
      case 'press':
        this.press(action);
        break;
      case 'type': {
        const device = this.device(action.device);
        if (!device.type) throw new InputError(`${device.label} has no keyboard.`);
        device.type(action.text);
        break;
      }
      case 'fault': {
        const device = this.device(action.device);
        if (device.fault !== action.fault) throw new InputError(`${device.label} cannot have a ${action.fault} fault.`);
        device.causeFault?.(action.times ?? Number.POSITIVE_INFINITY);
        break;
      }
    }
  }

  private mount({ device: id, medium: name, ring = false, blank = false, anew }: ActionOf<'mount'>): void {
    const { state } = this;
    const device = this.device(id);
    if (!device.mount) throw new InputError(`Nothing can be mounted on ${device.label}.`);
    const holder = this.holderOf(name);
    if (holder) throw new InputError(`${name} is on ${holder.label}. Take it off first.`);
    const medium = blank ? blankMedium(device.takes) : this.shelf.get(name);
    if (!medium) throw new InputError(`There is no medium named ${name}.`);
    if (medium.kind !== device.takes) {
      throw new InputError(
        `${name} is ${MEDIUM_NOUNS[medium.kind]}; ${device.label} takes ${MEDIUM_NOUNS[device.takes]}.`,
      );
    }
    const item = { name, medium };
    const isSupply = this.shelf.isUnchanged(item);
    if (isSupply) for (const listener of this.listeners) listener.beforeSupplyMounted?.(item);
    device.mount(item, ring || blank);
    if (anew) this.shelf.discardLaterReels(name);
    if (medium.kind !== 'deck') state.mounted.set(id, name);
    if (!isSupply) return;
    if (this.shelf.supply(name)?.program) state.bootMedium = name;
    if (!state.suppliesUsed.includes(name)) state.suppliesUsed.push(name);
  }

  /** Cards that were only read are on the shelf already. */
  private unmount({ device: id, as }: ActionOf<'unmount'>): void {
    const device = this.device(id);
    const item = device.unmount();
    this.state.mounted.delete(id);
    if (item && (as !== undefined || !isCardReader(device)))
      this.shelf.put({ name: as ?? item.name, medium: item.medium });
  }

  private setRegister({ name, value }: ActionOf<'register'>): void {
    const register = this.control('register', name);
    if (register.settable === 'never') throw new InputError(`${register.legend} cannot be set from the panel.`);
    if (register.settable === 'stopped' && this.machine.status.kind !== 'halted') {
      throw new InputError(`${register.legend} can be set only while the machine is stopped.`);
    }
    this.machine.writeRegister(name, parseWord(value, register));
  }

  private press({ key, device: id }: ActionOf<'press'>): void {
    if (id === undefined) {
      this.machine.press(this.control('key', key).name);
      return;
    }
    const device = this.device(id);
    if (!device.keys?.includes(key)) throw new InputError(`${device.label} has no key "${key}".`);
    device.press?.(key);
  }

  private device(id: string): Device {
    const { devices } = this.machine;
    const device = devices.get(id);
    if (!device) throw new InputError(`There is no device "${id}". There are ${[...devices.keys()].join(', ')}.`);
    return device;
  }

  holderOf(name: string): Device | undefined {
    const [id] = [...this.state.mounted].find(([, mounted]) => mounted === name) ?? [];
    return id === undefined ? undefined : this.device(id);
  }

  private control<Type extends PanelControl['type']>(type: Type, name: string): ControlOf<Type> {
    const { panel } = this.type;
    const control = controlNamed(panel, type, name);
    if (control) return control;
    const controls: PanelControl[] = controlsOf(panel, type);
    throw new InputError(`The panel has no ${type} "${name}". It has ${controls.map((each) => each.name).join(', ')}.`);
  }

  private noteHalt(): void {
    const { status, clock } = this.machine;
    if (status.kind !== 'halted') return;
    const { programName: program, p, a } = this;
    const { cause, reason } = status;
    this.state.halts.push({ program, p, a, at: clock.now, cause, reason, afterActions: this.entries.length });
  }
}
