// Booting a person's own medium, unattended and in a room.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadMachineType, MACHINE_NAMES } from '../../emulator/machines/index.ts';
import { assembleText } from '../../isa/assembler/assemble.ts';
import { assembleAsset, bootMediumOf, examplePath } from '../../programs/assembly.ts';
import { zipOf } from '../../runs/archive.ts';
import { prepareBoot } from '../../runs/boot/request.ts';
import { fileInMemory } from '../../runs/input-file.ts';
import { MemoryStore } from '../../runs/memory-store.ts';
import { runIn } from '../../runs/output-folder.ts';
import { replayArchive } from '../../runs/replay.ts';
import { runJob } from '../../runs/run-job.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { deckOf, TAPE_MARK, tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';
import { scratch } from '../support/command.ts';
import { prepare, sourceOf } from '../support/machines.ts';
import { ROOT } from '../support/outside.ts';
import { acting, enter, FaultyStore, FULL_SPEED, newRoom, pressing, replayed, textIn } from '../support/rooms.ts';

const TYPES = Object.fromEntries(
  await Promise.all(MACHINE_NAMES.map(async (name) => [name, await loadMachineType(name)])),
);
const bytesOf = (content) => (content.kind ? writeMedium(content) : Buffer.from(content));
const example = (machine) => bootMediumOf(TYPES[machine], assembleAsset(TYPES[machine], examplePath(TYPES[machine])));
const assembled = (machine, program) => assembleText(TYPES[machine].dialect, sourceOf(program));
const loading = (machine, program) => bootMediumOf(TYPES[machine], assembled(machine, program));
const binary = (codes) => ({ frames: withParity(codes, 'odd') });

/** A program's words from address 0, six bits to a frame, with no loader. */
function framesOf(machine, program) {
  const { bits } = TYPES[machine].word;
  return [...assembled(machine, program).words.values()].flatMap((word) =>
    Array.from({ length: bits / 6 }, (_, at) => Number((word >> BigInt(bits - 6 * (at + 1))) & 0o77n)),
  );
}
const oneRecord = (machine, program) => tapeOf([binary(framesOf(machine, program)), TAPE_MARK]);

const jobFor = (machine, content, { name = 'mine', inputs = [], switches = {}, registers = {}, ...rest } = {}) =>
  prepareBoot(machine, fileInMemory(name, bytesOf(content)), {
    inputs: inputs.map(([role, input]) => ({ role, file: fileInMemory(role, bytesOf(input)) })),
    switches: Object.entries(switches),
    registers: Object.entries(registers),
    ...rest,
  });

async function worked(job, attendance = {}) {
  const store = new MemoryStore();
  const { record } = await runJob(job, store, attendance);
  return { ...record, store, halted: record.halts.map(({ p, a }) => `${p} ${a}`) };
}
const boot = async (...given) => worked(await jobFor(...given));

/** Shows the entry keys in AC; then, with sense switch 3, copies A1's first record to B2. */
const COPIER = `ORG 0; IOCD 3,,20; TCOA *; ENK; XCA; HPR; SWT 3; HTR *; RTDA 1; RCHA IO; TCOA *; WTDB 2; RCHB IO; TCOB *;
  HPR; IO: IORT 100,,14`;

test.each(MACHINE_NAMES)('what is assembled for %s boots, and gives what "run" gives', async (machine) => {
  const [booted, run] = [await boot(machine, example(machine)), await worked(await prepare(machine))];
  const outputs = run.outputs.filter(({ from }) => from !== TYPES[machine].boot.device);
  expect(booted).toMatchObject({ status: 'done', halted: run.halted, outputs, end: run.end });
  expect((await replayArchive(runIn(booted.store))).difference).toBeUndefined();
});

test('from another drive, with keys and switches: a deck goes on tape, and only what was written is kept', async () => {
  const request = { from: 'A2', inputs: [['a1', 'FIRST CARD\n']], registers: { keys: '100017' }, starts: 1 };
  const tape = oneRecord('ibm7090', COPIER);
  const { store, halted, outputs, journal } = await boot('ibm7090', tape, { ...request, switches: { sense3: 'on' } });
  expect(halted).toEqual(['00005 0000000100017', '00016 0000000100017']);
  expect(outputs.map(({ file }) => file)).toEqual(['b2.tap', 'printer.txt']);
  expect(textIn(store, 'b2.txt')).toBe('FIRST CARD\n');
  // RDS is +0762, and A2 in binary is 1222.
  expect(journal.find(({ action }) => action.type === 'deposit').action.value).toBe('076200001222');
  expect((await boot('ibm7090', tape, request)).halted.at(-1)).toBe('00006 0000000100017');

  const zip = await zipOf(async (sink) => store.files.forEach((bytes, file) => void sink(file, bytes)));
  const room = await newRoom('', new FaultyStore([['uploads/0', zip]]), { uploads: [{ role: 'zip', name: 'z.zip' }] });
  expect((await enter(room)).view).toMatchObject({
    stored: { outputsThatDiffer: [] },
    boot: { verdict: { kind: 'booted' } },
  });
});

test.each([
  ['cdc160a', 'ORG 0; LDN 5; HLT', { from: 'tm3' }, '0001 0005'],
  ['cdc3150', 'ORG 0; ENA 5; HLT 0', { inputs: [['reader', 'NOT FOR AUTO LOAD\n']] }, '00001 00000005'],
  ['cdc3150', 'ORG 0; ENA 5; HLT 0', { from: 'mt1' }, '00001 00000005'],
  ['ibm7090', 'ORG 0; IOCD 0; ALS 3; HTR 0', { registers: { ac: '5' } }, '00002 0000000000050'],
])('%s boots a tape of one record: %s, %j', async (machine, program, request, halt) => {
  expect(await boot(machine, oneRecord(machine, program), request)).toMatchObject({ status: 'done', halted: [halt] });
});

test('the 160-A loads a paper tape at P and starts it there; the 3150 keys one in; the UNIVAC selects its servo', async () => {
  const frames = framesOf('cdc160a', 'ADN 5; HLT').map((frame, at) => (at % 2 ? frame : frame | 0o100));
  const { halted } = await boot('cdc160a', [0, 0, 0, 0, ...frames, 0, 0], { registers: { p: '100', a: '2' } });
  expect(halted.slice(1)).toEqual(['0101 0007']);
  const roll = await boot('cdc3150', framesOf('cdc3150', 'ENA 5; HLT 0'), { name: 'roll.ptp' });
  expect(roll.halted).toEqual(['00001 00000005']);
  const block = TYPES.univac1.characters.encode('B00002000000900000000000000000000042'.padEnd(720, '0'));
  const univac = await boot('univac1', tapeOf([binary(block)]), { from: 'servo10' });
  expect(univac).toMatchObject({ status: 'done', halts: [{ a: '000000000042' }] });
});

test.each([
  ['cdc160a', 'a', '0042'],
  ['cdc3150', 'a', '00000042'],
  ['ibm7090', 'ac', '0000000000042'],
  ['univac1', 'a', '000000000042'],
])('on %s a register holds when the program starts, although our loader uses it', async (machine, name, value) => {
  const program = { cdc160a: 'ORG 100; HLT', cdc3150: 'HLT 0', ibm7090: 'HTR 0', univac1: '90 00' }[machine];
  const run = await boot(machine, loading(machine, program), { registers: { [name]: value } });
  expect(run).toMatchObject({ status: 'done', halts: [{ a: value }] });
});

test('a program that has shown some work may end by asking for cards; other waits, and loops, are stops', async () => {
  const printsThen = (rest) =>
    loading('ibm7090', `ORG 100; GO: WTBA 3; RCHA IO; TCOA *; ${rest}; IO: IOCD GO,,1; END GO`);
  const inputs = ['ONE\n', 'TWO\n'].map((cards) => ['reader', cards]);
  const asking = await boot('ibm7090', printsThen('L: RCDA; RCHA IO; TCOA *; TRA L'), { inputs });
  expect(asking).toMatchObject({
    status: 'done',
    message: expect.stringContaining('hopper of the card reader is empty'),
  });
  expect(asking.inputs.map(({ name }) => name)).toEqual(['program', 'reader', 'reader-2']);
  const reading = await boot('ibm7090', printsThen('RTBA 4; RCHA IO; TCOA *'));
  expect(reading).toMatchObject({
    status: 'stopped',
    message: expect.stringMatching(/A4 has read past.*\n.*--input a4=FILE/),
  });
  const looping = await worked(await jobFor('ibm7090', printsThen('TRA *')), { patience: { quietInstructions: 1e5 } });
  expect(looping.message).toContain('endless loop');
  expect(looping.outputs.map(({ file }) => file)).toContain('a3.unfinished.tap');
});

describe.each(MACHINE_NAMES)('a medium that does not boot on %s', (machine) => {
  const whole = example(machine);
  const frames = machine === 'univac1' ? 720 : 120;
  const numbers = binary(Array.from({ length: frames }, (_, at) => (at % 6 === 5 ? 9 : 0)));
  test.each([
    ['a data tape', tapeOf([numbers, numbers, TAPE_MARK]), /It read 1 record.*\nThe first words, in octal: 0/],
    ['an empty file', '', /Nothing was read/],
    ['a tape that begins with a mark', tapeOf([TAPE_MARK, numbers]), /begins with a tape mark/],
    ['text', 'HELLO THERE\nWORLD\n', machine === 'univac1' ? /"HELLO THERE "/ : /plain text.*"HELLO THERE"/],
    ["another machine's deck", example(machine === 'ibm7090' ? 'cdc160a' : 'ibm7090'), /It read \d/],
    [
      'a deck or tape cut short',
      whole.cards ? deckOf(whole.cards.slice(0, -1)) : tapeOf(whole.records.slice(0, 5)),
      /may be missing/,
    ],
  ])('%s', async (_, content, told) => {
    const { status, message } = await boot(machine, content);
    expect([status, message]).toEqual([
      'stopped',
      expect.stringMatching(/^The medium did not boot\.\nThe machine .* at \w+ = /),
    ]);
    expect(message).toMatch(told);
  });
});

test('a deck that is cut within a card is still a deck', async () => {
  const job = await jobFor('ibm7090', bytesOf(example('ibm7090')).subarray(0, 400)).catch((error) => error);
  expect(job.message).toMatch(/^mine: .*card 3/);
});

test.each([
  [{ switches: { sense7: 'on' } }, 'no switch "sense7". It has sense1, sense2'],
  [{ switches: { sense1: 'down' } }, 'no position "down". It has off, on.'],
  [{ registers: { ic: '5' } }, 'needs the register ic for itself. You can set x1, x2, x4, ac, mq, si, keys.'],
  [{ registers: { keys: '8' } }, 'It takes 0 to 777777777777.'],
  [{ from: 'punch' }, 'It boots from reader, a1, a2'],
  [{ inputs: [['printer', 'X']] }, 'no device "printer" that takes an input. It has a1'],
  [{ from: 'a1', inputs: [['a1', 'X']] }, 'a1 holds what is booted'],
])('%j is refused before anything runs', async (request, refusal) => {
  await expect(jobFor('ibm7090', example('ibm7090'), request)).rejects.toThrow(refusal);
});

test("in a bare room, a file goes on its device, and whoever presses the load key gets the command's verdict", async () => {
  const store = await newRoom('ibm7090-boot');
  const visitor = (await enter(store)).send(FULL_SPEED);
  const text = 'HELLO THERE\n';
  expect(visitor.putInPlace(undefined, true, 'notes.txt', bytesOf(text)).device).toBe('reader');
  visitor.send(pressing('clear', 'load-cards')).settle();
  expect((await replayed(visitor)).message).toBe((await boot('ibm7090', text)).message);

  visitor.putInPlace('a2', true, 'copier.tap', bytesOf(oneRecord('ibm7090', COPIER)));
  visitor.putInPlace('a1', false, 'job.txt', bytesOf(text));
  const keyedIn = TYPES.ibm7090.boot.ways().find(({ device }) => device === 'a2');
  visitor.send(acting({ type: 'switch', name: 'sense3', position: 'on' }, ...keyedIn.load([]))).settle();
  visitor.send(pressing('start')).settle();
  expect(visitor.made().map(({ name }) => name)).toEqual(['scratch-b2', 'b2.txt']);
  expect(await replayed(visitor)).toMatchObject({ status: 'done' });
  expect((await enter(store)).view.boot).toMatchObject({ from: 'a2', verdict: { kind: 'booted' } });
  expect(visitor.refusals).toEqual([]);
});

test('"run" with a medium and no source gives the command that boots it, and that command works', () => {
  const { tapeworks, write, read } = scratch();
  write('mine.dck', bytesOf(loading('ibm7090', 'ORG 100; HTR *+1; HTR 0')));
  const { stderr } = tapeworks('run ibm7090 --input reader=mine.dck --out out');
  expect(stderr).toMatch(/running the example.*: tapeworks boot ibm7090 mine.dck --out out\n/);
  expect(JSON.parse(read('out/record.json')).warnings[0]).toContain('tapeworks boot');
  const booted = tapeworks('boot ibm7090 mine.dck --out out --start 1');
  expect([booted.status, booted.stdout]).toEqual([0, expect.stringMatching(/Halt 1: P = 00144.*\nHalt 2: P = 00145/)]);
  write('cards.txt', readFileSync(join(ROOT, 'test/cases/machines/two-cards.txt')));
  expect(tapeworks('boot cdc160g cards.txt --out out')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('did not boot'),
  });
});
