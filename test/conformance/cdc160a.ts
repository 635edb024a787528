// Runs one case of a 160-A vector file. Gives what the machine did and what was expected, in the same shape.
import { Cdc160a } from '../../emulator/machines/cdc160a/machine.ts';
import { interpreter } from '../../emulator/machines/cdc160a/processor.ts';
import { REVISIONS } from '../../emulator/machines/cdc160a/revisions.ts';
import { BANK_WORDS } from '../../isa/cdc160a/word.ts';
import { octal } from '../../isa/notation.ts';

const number = (text = '0') => Number.parseInt(text, 8);

export function runCase(vector) {
  const machine = new Cdc160a(1, interpreter(8 * BANK_WORDS), REVISIONS.newest);
  const { registers, buffer, core } = machine;
  const given = vector.in;
  const [b, d, i, r] = [...given.bdir].map(Number);
  Object.assign(registers, { p: number(given.P), a: number(given.A), b, d, i, r });
  buffer.entrance = number(given.BER);
  buffer.exit = number(given.BXR);
  if (given.busy) buffer.begin('in');
  for (const bit of [4, 2, 1]) {
    machine.setSwitch(`jump${bit}`, given.js & bit ? 'on' : 'off');
    machine.setSwitch(`stop${bit}`, given.ss & bit ? 'on' : 'off');
  }
  for (const [address, word] of Object.entries(given.mem)) core[number(address)] = number(word);
  const before = core.slice();

  machine.press('start');
  machine.advance(Number.POSITIVE_INFINITY, vector.steps);
  const { status } = machine;
  // A vector gives the address at which a stopped machine goes on.
  machine.press('start');

  const mem = {};
  for (let address = 0; address < core.length; address++) {
    if (core[address] !== before[address]) mem[octal(address, 5)] = octal(core[address], 4);
  }
  const actual = {
    P: octal(registers.p, 4),
    A: octal(registers.a, 4),
    bdir: `${registers.b}${registers.d}${registers.i}${registers.r}`,
    BER: octal(buffer.shown.ber, 4),
    BXR: octal(buffer.shown.bxr, 4),
    mem,
    stop: status.kind === 'halted' ? { program: 'HLT', fault: 'ERR' }[status.cause] : undefined,
    cycles: vector.cycles === null ? null : machine.clock.now,
  };
  return { actual, expected: { BER: '0000', BXR: '0000', stop: undefined, ...vector.out, cycles: vector.cycles } };
}
