/** The 160-A's console. */
import { type Colour, type Panel, type PanelControl, TOGGLE } from '../../core/panel.ts';

const register = (name: string, legend: string, bits: number, help: string, fact: string): PanelControl => ({
  type: 'register',
  name,
  legend,
  bits,
  help,
  fact,
  settable: fact === 'buffer' ? 'never' : 'stopped',
});

const lamp = (name: string, legend: string, colour: Colour, help: string): PanelControl => ({
  type: 'lamp',
  name,
  legend,
  colour,
  help,
  fact: 'console',
});

const key = (name: string, legend: string, colour: Colour, help: string, fact = 'console'): PanelControl => ({
  type: 'key',
  name,
  legend,
  colour,
  help,
  fact,
});

const selective = (kind: 'jump' | 'stop', prefix: string): PanelControl[] =>
  [4, 2, 1].map((bit) => ({
    type: 'switch',
    name: `${kind}${bit}`,
    legend: `${prefix}-${bit}`,
    positions: TOGGLE,
    help: `When on, an ${prefix} instruction that names switch ${bit} will ${kind}.`,
    fact: 'console',
  }));

export const PANEL: Panel = {
  plate: 'CONTROL DATA 160-A',
  p: 'p',
  a: 'a',
  startKey: 'start',
  groups: [
    {
      legend: 'Registers',
      controls: [
        register('p', 'P', 12, 'The address of the instruction in hand.', 'halt-address'),
        register('a', 'A', 12, 'The accumulator. A program that halts may take its answer from here.', 'arithmetic'),
        register('z', 'Z', 12, 'The last word to or from storage.', 'console'),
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
        lamp('iba', 'IBA', 'white', 'The buffer channel is reading.'),
        lamp('oba', 'OBA', 'white', 'The buffer channel is writing.'),
        lamp('loading', 'LOADING', 'blue', 'LOAD has been pressed, and the load is not yet over.'),
      ],
    },
    {
      legend: 'Bank controls',
      controls: [
        register('b', 'BFR', 3, 'The bank of buffered data.', 'banks'),
        register('d', 'DIR', 3, 'The bank of direct cells.', 'banks'),
        register('i', 'IND', 3, 'The bank of indirect operands.', 'banks'),
        register('r', 'REL', 3, 'The bank of instructions.', 'banks'),
        key('clear-banks', 'CLEAR BANKS', 'grey', 'Sets all four bank controls to 0.', 'master-clear'),
      ],
    },
    { legend: 'Selective jump', controls: selective('jump', 'SLJ') },
    { legend: 'Selective stop', controls: selective('stop', 'SLS') },
    {
      legend: 'Mode',
      controls: [
        {
          type: 'switch',
          name: 'mode',
          legend: 'STEP DOES',
          positions: ['run', 'enter', 'sweep'],
          help: 'STEP obeys an instruction, stores Z at the next address, or shows the next word in Z.',
          fact: 'console',
        },
        {
          type: 'switch',
          name: 'load-from',
          legend: 'LOAD FROM',
          positions: ['cards', 'paper tape'],
          help: 'The reader that LOAD uses.',
          fact: 'card-load',
        },
      ],
    },
    {
      legend: 'Buffer',
      controls: [
        register('ber', 'BER', 12, 'The next address of a buffered transfer.', 'buffer'),
        register('bxr', 'BXR', 12, 'The address at which a buffered transfer ends.', 'buffer'),
      ],
    },
    {
      legend: 'Keys',
      controls: [
        key(
          'master-clear',
          'MASTER CLEAR',
          'white',
          'Stops, and clears the registers. Storage is kept.',
          'master-clear',
        ),
        key('load', 'LOAD', 'blue', 'Makes the next START load a program.', 'card-load'),
        key('start', 'START', 'green', 'Runs the machine.'),
        key('stop', 'STOP', 'red', 'Stops the machine where it is.'),
        key('step', 'STEP', 'grey', 'Obeys one instruction, or enters or sweeps one word.', 'keys'),
        key('interrupt', 'INTERRUPT', 'grey', 'Asks for interrupt 10.', 'keys'),
      ],
    },
  ],
};
