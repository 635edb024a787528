/** The 160-A's console. */
import { controlsKnownBy, type Panel } from '../../core/panel.ts';

const { numeral, lamp, key, lever } = controlsKnownBy('console');
const [added, banks, buffer, clearing, loading, ours, selected] = [
  'additions',
  'banks',
  'buffer',
  'master-clear',
  'card-load',
  'keys',
  'selectors',
].map(controlsKnownBy);

const selective = (kind: 'jump' | 'stop', prefix: string) =>
  [4, 2, 1].map((bit) =>
    added.lever(
      `${kind}${bit}`,
      `${prefix}-${bit}`,
      `When on, an ${prefix} instruction that names switch ${bit} will ${kind}.`,
    ),
  );

export const PANEL: Panel = {
  plate: 'CONTROL DATA 160-A',
  p: 'p',
  a: 'a',
  startKey: 'start',
  groups: [
    {
      legend: 'Registers',
      controls: [
        numeral('p', 'P', 12, 'The address of the instruction in hand.'),
        numeral('a', 'A', 12, 'The accumulator. A program that halts may take its answer from here.'),
        numeral('z', 'Z', 12, 'The last word to or from storage.'),
      ],
    },
    {
      legend: 'Status',
      controls: [
        lamp('run', 'RUN', 'green', 'The machine is running.'),
        lamp('stopped', 'STOPPED', 'red', 'The machine is stopped.'),
        lamp('err', 'ERR', 'red', 'It stopped on a word that it cannot obey.'),
        lamp('sel', 'SEL', 'amber', 'It is waiting for equipment to accept a function code.'),
        lamp('in', 'IN', 'amber', 'It is waiting for input.'),
        lamp('out', 'OUT', 'amber', 'It is waiting for output to be taken.'),
        added.lamp('iba', 'IBA', 'white', 'The buffer channel is reading.'),
        added.lamp('oba', 'OBA', 'white', 'The buffer channel is writing.'),
        lamp('loading', 'LOADING', 'blue', 'LOAD has been pressed, and the load is not yet over.'),
      ],
    },
    {
      legend: 'Bank controls',
      controls: [
        banks.numeral('b', 'BFR', 3, 'The bank of buffered data.'),
        banks.numeral('d', 'DIR', 3, 'The bank of direct cells.'),
        banks.numeral('i', 'IND', 3, 'The bank of indirect operands.'),
        banks.numeral('r', 'REL', 3, 'The bank of instructions.'),
        clearing.key('clear-banks', 'CLEAR BANKS', 'grey', 'Sets all four bank controls to 0.'),
      ],
    },
    { legend: 'Selective jump', controls: selective('jump', 'SLJ') },
    { legend: 'Selective stop', controls: selective('stop', 'SLS') },
    {
      legend: 'Mode',
      controls: [
        lever(
          'mode',
          'ENTER / SWEEP',
          'At ENTER, START or STEP stores Z at the next address. At SWEEP, STEP shows the next word in Z, and START goes through them all.',
          ['run', 'enter', 'sweep'],
        ),
        loading.lever('load-from', 'LOAD FROM', 'The reader that LOAD uses.', ['cards', 'paper tape']),
      ],
    },
    {
      legend: 'Buffer',
      controls: [
        buffer.numeral('ber', 'BER', 12, 'The next address of a buffered transfer.', 'never'),
        buffer.numeral('bxr', 'BXR', 12, 'The address at which a buffered transfer ends.', 'never'),
        buffer.numeral('bfr', 'BFR WORD', 12, 'The word that is passing through the buffer channel.', 'never'),
      ],
    },
    {
      legend: 'Inner registers',
      controls: [
        selected.numeral('f', 'F', 12, 'The instruction in hand.', 'never'),
        selected.numeral('s', 'S', 12, 'The address that storage was last given.', 'never'),
        selected.numeral('adder', 'A′', 12, "The adder's output.", 'never'),
      ],
    },
    {
      legend: 'Keys',
      controls: [
        clearing.key('master-clear', 'MASTER CLEAR', 'white', 'Stops, and clears the registers. Storage is kept.'),
        loading.key('load', 'LOAD', 'blue', 'Makes the next START load a program.'),
        key('start', 'START', 'green', 'Runs the machine.'),
        key('stop', 'STOP', 'red', 'Stops the machine where it is.'),
        ours.key('step', 'STEP', 'grey', 'Obeys one instruction, or enters or sweeps one word.'),
        ours.key('interrupt', 'INTERRUPT', 'grey', 'Asks for interrupt 10.'),
      ],
    },
  ],
};
