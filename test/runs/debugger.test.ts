// The debugger's view of storage, and its reading of addresses and labels.
import { expect, test } from 'vitest';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { assembleText } from '../../isa/assembler/assemble.ts';
import { assembleAsset } from '../../programs/assembly.ts';
import { loadSystem, SYSTEM_NAMES } from '../../programs/systems.ts';
import { labelsOf } from '../../runs/room/labels.ts';
import { enter, FULL_SPEED, newRoom, WATCH } from '../support/rooms.ts';

const trap = (kind, address, set = true) => ({ type: 'trap', kind, address, set });

test('a breakpoint set by label stops there, and is listed until it is removed', async () => {
  const room = await enter(await newRoom('cdc160a'));
  const { address } = room.locate(' add ');
  room.send(trap('breakpoints', address), trap('watchpoints', 0o7000), FULL_SPEED, WATCH).settle();
  // From 0100 the example has three orders of two words, and four of one.
  expect(room.view.paused).toBe('Paused at the breakpoint at 0:0112.');
  expect(room.debug()).toMatchObject({
    here: '0:0112',
    breakpoints: [{ shown: '0:0112', labels: ['ADD'] }],
    watchpoints: [{ shown: '0:7000', labels: [] }],
  });
  expect(room.locate('SUM')).toMatchObject({ address: 0o20, shown: '0:0020', labels: [], equated: ['SUM'] });
  expect(room.send(trap('breakpoints', address, false)).debug().breakpoints).toEqual([]);
});

test.each([
  ['convair-search', 'TERMCARD', 'TERMCARD+1'],
  ['shoebox', 'TAKECARD', 'TAKECARD+1'],
  ['mcoag', 'READCARD', 'READCARD'],
])('in %s, a breakpoint on the routine %s stops as it is called', async (run, routine, label) => {
  const room = await enter(await newRoom(run));
  room.send(trap('breakpoints', room.locate(routine).breakAt), FULL_SPEED, WATCH).settle();
  const { here, breakpoints } = room.debug();
  expect(breakpoints).toMatchObject([{ shown: here, labels: [label] }]);
  const { code } = room.send({ type: 'step', backward: true }).debug();
  expect(code.find(({ current }) => current).text).toMatch(/JPR|RTJ|TSX/);
});

test('an address is read as the listing writes it, and anything else is refused', async () => {
  const room = await enter(await newRoom('cdc160a'));
  const texts = ['0', '100', '0:100', '1:100', '1:0100', '10100', '64D', 'start+10', 'START-1'];
  expect(texts.map((text) => room.locate(text).address)).toEqual([0, 64, 64, 0o10100, 0o10100, 0o10100, 64, 72, 63]);
  for (const text of [' ', ':', '8', '4:0000', '0:10100', '-1', '<b>', 'START+9', 'START-101']) {
    expect(() => room.locate(text)).toThrow('neither an address in storage nor a symbol');
  }
  expect(() => room.locate('77777')).toThrow('Addresses run from 0:0000 to 3:7777.');
  expect(() => room.locate('strat')).toThrow('Did you mean START?');
});

test('paging covers all of storage once, and twelve words are given unless more are asked for', async () => {
  const room = await enter(await newRoom('univac1'));
  const seen = [];
  for (let at = '0'; at !== undefined; at = room.debug(at, 128).later) {
    seen.push(...room.debug(at, 128).memory.map(({ address }) => address));
  }
  expect(seen).toEqual(Array.from({ length: 1000 }, (_, address) => address));
  expect(['0', '50', '500'].map((at) => room.debug(at, 128).earlier)).toEqual([undefined, '000', '372']);
  expect(room.debug('0').memory).toHaveLength(12);
});

test('a label that counts characters names the word that holds its character', async () => {
  const { dialect } = await loadMachineType('cdc3150');
  const source = [
    'SIZE    EQU     3',
    'START   UCS',
    '.LOCAL  UCS',
    'FIRST   BCD,C   5,HELLO',
    'SECOND  BCD,C   1,X',
    'CELLS   BSS     SIZE',
    'NINTH   EQU,C   CELLS+8',
    'ALIAS   EQU     NINTH',
  ];
  const { byName, workingStorage } = labelsOf(assembleText(dialect, source.join('\n')), dialect);
  const placed = [...byName.values()].filter(({ isEquated }) => !isEquated);
  expect(Object.fromEntries(placed.map(({ name, address }) => [name, address - 0o100]))).toEqual({
    START: 0,
    'START.LOCAL': 1,
    FIRST: 2,
    SECOND: 3,
    CELLS: 4,
    NINTH: 6,
    ALIAS: 6,
  });
  expect([byName.get('SIZE').isEquated, workingStorage]).toEqual([true, 0o104]);
});

test.each(SYSTEM_NAMES)("each label of %s's first program agrees with the assembler's table", async (name) => {
  const system = await loadSystem(name);
  const type = await loadMachineType(system.machine);
  const program = assembleAsset(type, Object.values(system.programs)[0]);
  const { byName } = labelsOf(program, type.dialect);
  const written = [...program.symbols].filter(([symbol]) => /^[A-Z]/.test(symbol));
  expect(written.length).toBeGreaterThan(10);
  expect(written.map(([symbol]) => [symbol, byName.get(symbol)?.address])).toEqual(
    written.map(([symbol, { value, kind }]) => [symbol, /character/.test(kind ?? '') ? value >> 2 : value]),
  );
});
