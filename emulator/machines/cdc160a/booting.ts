/** Loading the 160-A from each of its devices. LOAD reads no magnetic tape, and the words that do are ours. */
import { assembleText } from '../../../isa/assembler/assemble.ts';
import { OSAS } from '../../../isa/cdc160a/dialect.ts';
import type { Action } from '../../core/actions.ts';
import { type BootWay, type FirstRead, firstReadOf, keyedWay, packWords, press, presses } from '../../core/boot-way.ts';
import { SEVENTH_HOLE } from './load.ts';

const WORD = { bits: 12 };
const CLEAR = press('master-clear', 'clear-banks');
const KEYBOARD = { word: WORD, clear: CLEAR, counter: { name: 'p', bits: 12 }, startKey: 'start' };

/** Reads a binary record, two characters to a word, to 0000. One word is both that address and the jump's. */
const routine = (unit: number) => `
        ORG     7770
START   EXC     213${unit}
        INP     FIRST,START
        JFI     1
FIRST   WORD    0
        END     START
`;

function byLoadKey(device: string, position: string): Pick<BootWay, 'device' | 'entry' | 'load' | 'isBegunBy'> {
  const lever: Action = { type: 'switch', name: 'load-from', position };
  return {
    device,
    entry: 0,
    load: (registers) => [lever, ...CLEAR, ...registers, ...press('load', 'start')],
    isBegunBy: (action, machine) =>
      presses(action, 'start') && machine.lampIsLit('loading') && machine.switchPosition(lever.name) === position,
  };
}

/** The leader is passed over, and the load ends at the first word that lacks the seventh hole. */
function loadedFrom(frames: Uint8Array): FirstRead {
  const first = frames.findIndex((frame) => (frame & SEVENTH_HOLE) !== 0);
  if (first < 0) return { words: [], length: frames.length };
  let end = first;
  while (frames[end] & SEVENTH_HOLE) end += 2;
  return { words: packWords(frames.subarray(first, end), 6, WORD.bits), length: Math.min(end + 1, frames.length) };
}

export function bootWays(): BootWay[] {
  const paperTape = byLoadKey('paper-tape', 'paper tape');
  const isPlace = (action: Action) => action.type === 'register' && ['p', 'r'].includes(action.name);
  return [
    {
      ...byLoadKey('reader', 'cards'),
      say: 'With LOAD FROM at cards, work MASTER CLEAR, LOAD and START.',
      uses: ['p', 'r'],
      firstRead: (medium, from) => firstReadOf(medium, from, WORD.bits),
    },
    {
      ...paperTape,
      say: 'With LOAD FROM at paper tape, work MASTER CLEAR, put any first address in P, and work LOAD and START.',
      load: (registers) => paperTape.load(registers.filter(isPlace)),
      start: {
        say: 'The tape is in, and A holds its sum. Work MASTER CLEAR, put any first address in P again, and START.',
        do: (registers) => [...press('master-clear'), ...registers, ...press('start')],
      },
      uses: [],
      firstRead: (medium, from) =>
        loadedFrom(medium.kind === 'paper-tape' ? medium.frames.subarray(from) : new Uint8Array(0)),
    },
    ...[1, 2, 3, 4].map((unit) =>
      keyedWay(KEYBOARD, assembleText(OSAS, routine(unit)), {
        device: `tm${unit}`,
        label: `TM-${unit}`,
        uses: ['p', 'a', 'r', 'i'],
        entry: 0,
      }),
    ),
  ];
}
