/** What lights each lamp of the 7090's console. */
import type { Status } from '../../core/machine.ts';
import type { Channel } from './channel/channel.ts';
import { ADDRESS, type Registers } from './registers.ts';
import type { Traps } from './traps.ts';

/** What it needs of its machine. */
interface Wiring {
  readonly status: Status;
  readonly isStepping: boolean;
  readonly registers: Registers;
  readonly traps: Pick<Traps, 'armed' | 'enabledFor'>;
  readonly channels: readonly Pick<Channel, 'busy' | 'indicators'>[];
}

type Circuit = (machine: Wiring) => boolean;

const ofChannel = (letter: string, index: number): Record<string, Circuit> => ({
  [`select-${letter}`]: ({ channels }) => channels[index].busy,
  [`check-${letter}`]: ({ channels }) => channels[index].indicators.shows('tapeCheck'),
  [`command-trap-${letter}`]: ({ traps }) => (traps.enabledFor(index) & 1) !== 0,
  [`check-trap-${letter}`]: ({ traps }) => (traps.enabledFor(index) & 2) !== 0,
});

const senseLight =
  (bit: number): Circuit =>
  ({ registers }) =>
    (registers.senseLights & bit) !== 0;

export const LAMPS: Readonly<Record<string, Circuit>> = {
  automatic: ({ status, isStepping }) => status.kind !== 'halted' && !isStepping,
  'program-stop': ({ status }) => status.kind === 'halted' && status.cause !== 'operator',
  'ac-overflow': ({ registers }) => registers.overflow,
  'mq-overflow': ({ registers }) => registers.mqOverflow,
  'divide-check': ({ registers }) => registers.divideCheck,
  'io-check': ({ registers }) => registers.ioCheck,
  trap: ({ registers }) => registers.transferTrap,
  simulate: ({ registers: r }) => r.selectTrap || r.copyTrap || r.addressMask !== ADDRESS,
  'read-write': ({ channels }) => channels.some(({ busy }) => busy),
  'channel-trap': ({ traps }) => traps.armed,
  light1: senseLight(1),
  light2: senseLight(2),
  light3: senseLight(4),
  light4: senseLight(8),
  ...ofChannel('a', 0),
  ...ofChannel('b', 1),
};
