/** Loading the 3150 from each of its devices. The words for those that AUTO LOAD does not read are ours. */
import { assembleText } from '../../../isa/assembler/assemble.ts';
import { COMPASS } from '../../../isa/cdc3150/compass.ts';
import { type BootWay, firstReadOf, keyedWay, press, presses } from '../../core/boot-way.ts';
import type { Machine } from '../../core/machine.ts';

const WORD = { bits: 24 };
const CLEAR = press('master-clear');
const KEYBOARD = { word: WORD, clear: CLEAR, counter: { name: 'p', bits: 15 }, startKey: 'go' };

/** Connects a unit, gives it a function code, reads one record to 0 and goes there. */
const routine = (channel: number, connect: string, code: string) => `
        ORG     77640B
START   CON     ${connect},${channel}
        UJP     *-1
        SEL     ${code},${channel}
        UJP     *-1
        INPW    ${channel},0,START
        UJP     *-2
        PAUS    ${2 ** channel}
        UJP     *-1
        UJP     0
        END     START
`;

function readsTape({ devices }: Machine): boolean {
  const [reader, tape] = ['reader', 'mt0'].map((id) => devices.get(id)?.view());
  return reader?.kind === 'card-reader' && reader.hopper === 0 && tape?.kind === 'tape-drive' && Boolean(tape.reel);
}

function byAutoLoad(device: string, entry: number): BootWay {
  return {
    device,
    entry,
    say: 'Press MASTER CLEAR, and then AUTO LOAD.',
    load: (registers) => [...CLEAR, ...registers, ...press('auto-load')],
    uses: ['p'],
    isBegunBy: (action, machine) => presses(action, 'auto-load') && readsTape(machine) === (device === 'mt0'),
    firstRead: (medium, from) => firstReadOf(medium, from, WORD.bits),
  };
}

const keyed = (device: string, label: string, source: string) =>
  keyedWay(KEYBOARD, assembleText(COMPASS, source), { device, label, uses: ['p'], entry: 0 });

export const bootWays = (): BootWay[] => [
  byAutoLoad('reader', 0o77500),
  { ...byAutoLoad('mt0', 0), yieldsTo: 'reader' },
  keyed('mt1', 'Tape 1', routine(0, '1', '10B')),
  keyed('paper-tape', 'paper tape', routine(2, '4000B', '1')),
];
