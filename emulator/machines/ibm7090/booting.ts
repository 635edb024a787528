/** Loading the 7090 from each of its devices. The words for a drive that LOAD TAPE does not read are ours. */
import { assembleText } from '../../../isa/assembler/assemble.ts';
import { FAP } from '../../../isa/ibm7090/fap.ts';
import { imageOfColumns } from '../../../isa/ibm7090/row-binary.ts';
import { type BootWay, firstReadOf, keyedWay, packWords, press, presses } from '../../core/boot-way.ts';

const WORD = { bits: 36 };
const KEYBOARD = { word: WORD, clear: press('clear'), counter: { name: 'ic', bits: 15 }, startKey: 'start' };
const LOAD = { uses: ['ic'], entry: 1 };

/** What the load keys do: three words go to 0, the channel takes word 0, and the processor word 1. */
const routine = (channel: string, unit: number) => `
        ORG     32763
START   RTB${channel}    ${unit}
        RCH${channel}    FIRST
        LCH${channel}    0
        TRA     1
FIRST   IOCT    0,,3
        END     START
`;

function byKey(device: string, key: string, legend: string): BootWay {
  return {
    ...LOAD,
    device,
    say: `Press CLEAR, and then ${legend}.`,
    load(registers) {
      // The key resets all but the entry keys, so the machine is held before its first instruction while those are set.
      const reset = registers.filter((each) => each.type === 'register' && each.name !== 'keys');
      const kept = registers.filter((each) => !reset.includes(each));
      const held = reset.length > 0 ? [...press('stop'), ...reset, ...press('start')] : [];
      return [...press('clear'), ...kept, ...press(key), ...held];
    },
    isBegunBy: (action) => presses(action, key),
    firstRead(medium, from) {
      const card = medium.kind === 'deck' ? medium.cards.at(from) : undefined;
      if (!card) return firstReadOf(medium, from, WORD.bits);
      return { words: packWords(imageOfColumns(card), 18, WORD.bits), length: 1 };
    },
  };
}

export function bootWays(): BootWay[] {
  const drives = ['A', 'B'].flatMap((channel) => Array.from({ length: 10 }, (_, at) => ({ channel, unit: at + 1 })));
  const keyed = drives.slice(1).map(({ channel, unit }) => {
    const label = channel + unit;
    return keyedWay(KEYBOARD, assembleText(FAP, routine(channel, unit)), {
      ...LOAD,
      device: label.toLowerCase(),
      label,
    });
  });
  return [byKey('reader', 'load-cards', 'LOAD CARDS'), byKey('a1', 'load-tape', 'LOAD TAPE'), ...keyed];
}
