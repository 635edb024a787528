// Runs one case of a 7090 vector file. Gives what the machine did and what was expected, in the same shape.
import { Ibm7090 } from '../../emulator/machines/ibm7090/machine.ts';
import { REVISIONS } from '../../emulator/machines/ibm7090/revisions.ts';

const REGISTERS = ['ic', 'ac', 'mq', 'si', 'x1', 'x2', 'x4'];
const FLAGS = {
  ov: 'overflow',
  mqo: 'mqOverflow',
  dc: 'divideCheck',
  ioc: 'ioCheck',
  tm: 'transferTrap',
  ftm: 'floatingTrap',
};
const machine = new Ibm7090(REVISIONS.newest);

export function stateOf(subject) {
  return {
    ...Object.fromEntries(REGISTERS.map((name) => [name, subject.readRegister(name).toString(8)])),
    ...Object.fromEntries(Object.entries(FLAGS).map(([name, field]) => [name, Number(subject.registers[field])])),
    sl: subject.registers.senseLights,
  };
}

export function runCase(vector) {
  const { m, sw = 0, keys = '0', ...given } = { ov: 0, mqo: 0, dc: 0, ioc: 0, tm: 0, ftm: 1, sl: 0, ...vector.in };
  machine.press('clear');
  for (const name of REGISTERS) machine.writeRegister(name, BigInt(`0o${given[name]}`));
  machine.writeRegister('keys', BigInt(`0o${keys}`));
  for (const [name, field] of Object.entries(FLAGS)) machine.registers[field] = Boolean(given[name]);
  machine.registers.senseLights = given.sl;
  for (let n = 1; n <= 6; n++) machine.setSwitch(`sense${n}`, sw & (1 << (n - 1)) ? 'on' : 'off');
  for (const [address, word] of Object.entries(m)) machine.poke(Number.parseInt(address, 8), BigInt(`0o${word}`));

  machine.press('start');
  machine.advance(Number.POSITIVE_INFINITY, 1);
  const halt = Number(machine.status.kind === 'halted');
  // A vector gives the address at which a stopped machine goes on.
  machine.press('start');

  const stored = {};
  const { core } = machine;
  for (let at = 0; at < core.length; at += 2)
    if (core[at] | core[at + 1]) stored[(at / 2).toString(8)] = machine.peek(at / 2).toString(8);
  const expected = Object.entries({ ...m, ...vector.out.m }).filter(([, word]) => word !== '0');
  return {
    actual: { ...stateOf(machine), halt, m: stored },
    expected: { ...given, halt: 0, ...vector.out, m: Object.fromEntries(expected) },
  };
}

/** A machine with one of the kernels loaded, and started. */
export function withKernel({ origin, start, words }, subject = new Ibm7090(REVISIONS.newest)) {
  for (const [at, word] of words.entries()) subject.poke(Number.parseInt(origin, 8) + at, BigInt(`0o${word}`));
  subject.writeRegister('ic', BigInt(`0o${start}`));
  subject.press('start');
  return subject;
}
