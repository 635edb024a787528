/** The run book of a boot: load the devices, set the panel, load from one device, and go on from so many halts. */
import type { Action } from '../../emulator/core/actions.ts';
import { type BootWay, press } from '../../emulator/core/boot-way.ts';
import type { Device } from '../../emulator/core/device.ts';
import { modelOf } from '../../emulator/core/machine-type.ts';
import { controlNamed } from '../../emulator/core/panel.ts';
import { type Nanoseconds, SECOND } from '../../emulator/core/time.ts';
import {
  type BookMedium,
  type Reply,
  RUN_BOOK_FORMAT,
  type RunBook,
  type Step,
} from '../../emulator/operator/run-book.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { EXTENSIONS } from '../../tapes/formats/medium.ts';
import { placeOn } from './wording.ts';

/** The role of the medium that is booted. Every other role is a device's name. */
export const PROGRAM = 'program';

/** Long enough for a load key to have chosen its device, and too short for a tape to have begun its record. */
const SECONDS_TO_CHOOSE = 0.001;

export interface BootSetting {
  readonly way: BootWay;
  readonly switches: readonly Action[];
  readonly registers: readonly Action[];
  /** With this, the machine is held so long after the load begins, and the registers are set then. */
  readonly holdAfter?: Nanoseconds;
  /** How many halts are answered with the start key. */
  readonly starts: number;
  /** The devices that the person has given something for. */
  readonly given: readonly string[];
}

export const isWritten = ({ takes }: Device) => takes === 'tape' || takes === 'pack';

export const takesInput = ({ mount, type }: Device) => Boolean(mount ?? type);

export const blankFor = ({ id }: Device, label = id): Action => ({
  type: 'mount',
  device: id,
  medium: label,
  ring: true,
  blank: true,
});

/** All that can be printed, punched or written on, and the printout of each tape. */
export const filesOf = (devices: readonly Device[]) => ({
  outputs: Object.fromEntries(
    devices.filter((each) => isWritten(each) || !each.mount).map(({ id, takes }) => [id + EXTENSIONS[takes], id]),
  ),
  printouts: Object.fromEntries(
    devices.filter(({ takes }) => takes === 'tape').map(({ id }) => [id + EXTENSIONS.text, id]),
  ),
});

const mediumFor = ({ takes }: Device, role: string): BookMedium => ({
  kind: takes,
  role,
  orCards: takes === 'tape',
  repeat: takes === 'deck' || takes === 'text',
});

const attended = (say: string, actions: readonly Action[]): Step[] =>
  actions.length > 0 ? [{ say, do: [...actions], attendant: true }] : [];

function stepsToLoad(device: Device): Step[] {
  const { id, type: keyboard } = device;
  if (keyboard)
    return [{ eachLine: id, steps: attended('Type a line.', [{ type: 'type', device: id, text: '{line}\n' }]) }];
  const mounting: Action = { type: 'mount', device: id, medium: '{item}', ring: isWritten(device) };
  return [{ each: id, steps: attended(`Put your own input ${placeOn(device)}.`, [mounting]) }];
}

/** `bare` is a session that has not been used, which shows the machine's devices. */
export function bootBook(bare: Session, { way, switches, registers, holdAfter, starts, given }: BootSetting): RunBook {
  const { type, options, machine } = bare;
  const devices = [...machine.devices.values()];
  const from = machine.devices.get(way.device) as Device;
  const loaded = devices.filter(({ id }) => given.includes(id));
  const late = loaded.filter(({ id }) => id === way.yieldsTo);
  const blanks = devices.filter((each) => isWritten(each) && each !== from && !loaded.includes(each));
  const { startKey } = type.panel;
  const goOn: Reply = {
    when: { halted: true },
    times: starts,
    say: `Press ${controlNamed(type.panel, 'key', startKey)?.legend}.`,
    do: press(startKey),
  };
  const replies: Reply[] = [
    ...(way.start ? [{ when: {}, times: 1, say: way.start.say, do: way.start.do(registers) }] : []),
    ...(starts > 0 ? [goOn] : []),
  ];
  const toTheEnd = { expect: { idle: true as const }, replies };
  const load = { say: way.say, do: way.load(holdAfter === undefined ? registers : []) };
  const loading = (): Step[] => {
    if (late.length > 0)
      return [
        { ...load, seconds: SECONDS_TO_CHOOSE },
        ...late.flatMap(stepsToLoad),
        { say: 'Let it run.', ...toTheEnd },
      ];
    if (holdAfter === undefined) return [{ ...load, ...toTheEnd }];
    const say = 'The loader is done. Stop the machine, set the registers, and start it again.';
    return [
      { ...load, seconds: holdAfter / SECOND },
      { say, attendant: true, do: [...press('stop'), ...registers, ...press(startKey)], ...toTheEnd },
    ];
  };
  return {
    format: RUN_BOOK_FORMAT,
    title: `A boot of the ${modelOf(type, options)}`,
    machine: type.name,
    options,
    media: Object.fromEntries([
      [PROGRAM, mediumFor(from, 'what is booted')],
      ...loaded.map((device) => [device.id, mediumFor(device, `what the ${device.label} is given`)]),
    ]),
    ...filesOf(devices),
    steps: [
      ...attended(`Put what is to be booted ${placeOn(from)}.`, [
        { type: 'mount', device: from.id, medium: PROGRAM, ring: isWritten(from) },
      ]),
      ...loaded.filter((each) => !late.includes(each)).flatMap(stepsToLoad),
      ...attended(
        'Give each empty drive a blank.',
        blanks.map((each) => blankFor(each)),
      ),
      ...(switches.length > 0 ? [{ say: 'Set the switches.', do: [...switches] }] : []),
      ...loading(),
    ],
  };
}
