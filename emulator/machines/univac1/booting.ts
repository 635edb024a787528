/** Loading the UNIVAC I. A selector lets INITIAL READ read any of the ten servos, so nothing is keyed in. */
import { C10 } from '../../../isa/univac1/dialect.ts';
import { type BootWay, firstReadOf, press, presses } from '../../core/boot-way.ts';

const SELECTOR = 'initial-servo';

export const bootWays = (): BootWay[] =>
  Array.from({ length: 10 }, (_, at) => String(at + 1)).map((position) => ({
    device: `servo${position}`,
    say: `With INITIAL TAPE at ${position}, press GENERAL CLEAR, INITIAL READ and the start bar.`,
    load: (registers) => [
      { type: 'switch', name: SELECTOR, position },
      ...press('clear'),
      ...registers,
      ...press('initial-read', 'start'),
    ],
    uses: ['cc', 'cr', 'sr'],
    entry: 0,
    isBegunBy: (action, machine) => presses(action, 'initial-read') && machine.switchPosition(SELECTOR) === position,
    firstRead: (medium, from) => firstReadOf(medium, from, C10.wordBits),
  }));
