// The keys to the columns, against the programs that they describe; and the workbench's samples.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadMachineType, MACHINE_NAMES } from '../../emulator/machines/index.ts';
import { layoutReader, spanAt, spansOf } from '../../isa/column-key.ts';
import { codesOn } from '../../programs/mcoag/host/entry.ts';
import { loadSystem, SYSTEM_NAMES } from '../../programs/systems.ts';
import { listRuns } from '../../runs/catalogue.ts';
import { listSampleTapes } from '../../runs/sample-tapes.ts';
import { TOOLS } from '../../runs/workbench.ts';
import { openText } from '../../runs/workshop.ts';
import { faultsIn } from '../../web-console/client/workshop/faults.ts';
import { ROOT } from '../support/outside.ts';

const sourceOf = (path) => readFileSync(join(ROOT, 'programs', path), 'utf8');
const keyOf = async (system, name) => (await loadSystem(system)).keys[name];
const fieldsIn = (layout, line) =>
  Object.fromEntries(
    spansOf(layout, line).map(({ field, first, last }) => [field.name, line.slice(first - 1, last).trim()]),
  );

async function faultsOf(run, role, lines) {
  const files = [{ name: role, bytes: Buffer.from(`${lines.join('\n')}\n`) }];
  const said = await TOOLS.check({ fields: { run, role }, files }).then(
    ({ lines }) => lines,
    ({ message }) => message.split('\n'),
  );
  return faultsIn(said, role);
}

test('every editable text opens, and its key accounts for each character of it', async () => {
  const seen = new Set();
  for (const { name, editable } of await listRuns()) {
    for (const role of editable) {
      const { lines, key } = await openText(name, role);
      expect([name, role, lines.length > 0, key !== undefined]).toEqual([name, role, true, true]);
      if (seen.has(String(lines))) continue;
      seen.add(String(lines));
      const read = layoutReader(key);
      const unexplained = lines.filter((line) => {
        const layout = read(line);
        const spans = layout ? spansOf(layout, line) : [];
        return [...line.matchAll(/[^ ,]/g)].some(({ index }) => !spanAt(spans, index + 1));
      });
      expect([name, role, unexplained]).toEqual([name, role, []]);
    }
  }
  expect(seen.size).toBeGreaterThan(30);
});

test('a deck that a run can do without opens empty, with a key only where we know its columns', async () => {
  expect(await openText('convair-merge', 'cards')).toMatchObject({ lines: [], key: await keyOf('convair', 'merge') });
  expect((await openText('convair-search', 'changes')).key).toBe(await keyOf('convair', 'changes'));
  for (const run of ['ibsys', 'ibm-diagnostic']) expect((await openText(run, 'cards')).key).toBeUndefined();
  for (const role of ['master', 'constructor']) await expect(openText('mcoag', role)).rejects.toThrow('no such text');
});

test('each example is of its own layout', async () => {
  const systems = await Promise.all(SYSTEM_NAMES.map(loadSystem));
  const types = await Promise.all(MACHINE_NAMES.map(loadMachineType));
  for (const key of [
    ...systems.flatMap(({ keys }) => Object.values(keys)),
    ...types.map(({ dialect }) => dialect.key),
  ]) {
    const named = (name) => key.layouts.find((layout) => layout.name === name);
    const leadingTo = ({ follows, example }) => [...(follows ? leadingTo(named(follows[0])) : []), example];
    for (const layout of key.layouts) expect(leadingTo(layout).map(layoutReader(key)).at(-1)).toBe(layout);
  }
});

test('Search takes every example, and reads each field as far as the key says and no further', async () => {
  const { layouts } = await keyOf('convair', 'search');
  const examples = layouts.map(({ example }) => example);
  expect(
    await faultsOf(
      'convair-search',
      'cards',
      examples.map((card) => card.replace('A+(B.C)', 'A')),
    ),
  ).toEqual([]);
  const at = (name) => layouts.flatMap(({ fields }) => fields).find((field) => field.name === name).at;
  const width = (name) => at(name).last - at(name).first + 1;
  const card = (start, name, text) => `      ${start}`.padEnd(at(name).first - 1) + text;
  const isTaken = async (term, equation) =>
    (await faultsOf('convair-search', 'cards', ['$ SEARCH 01', term, equation, '$ END', '$ EOJ'])).length === 0;
  const term = (more) => card('40A', 'term', 'X'.repeat(width('term') + more));
  const equation = (more) => card('50', 'equation', 'A+'.repeat(30).slice(0, width('equation') + more));
  const published = card('40A   X', 'published', 'P');
  expect([
    await isTaken(term(0), card('50', 'equation', 'A$')),
    await isTaken(term(1), card('50', 'equation', 'A$')),
    await isTaken(published, `${equation(0)}\n${card('51', 'equation', '$')}`),
    await isTaken(published, `${equation(1)}\n${card('51', 'equation', 'A$')}`),
  ]).toEqual([true, false, true, false]);
});

test("MCOAG's cards are known by the operation that they follow, and cut as table II has them", async () => {
  const key = await keyOf('mcoag', 'data');
  const deck = ['DELETE', 'ADD', '', 'ADD', 'QUERY', 'LOG', '', 'LIST', 'LOG', '', 'log'];
  expect(deck.map(layoutReader(key)).map(({ name }) => name)).toEqual([
    ...['DELETE card', 'Deletion', 'Blank card', 'ADD card', 'Descriptors', 'Title', 'Blank card'],
    ...['LIST card', 'Month of the bulletin', 'Blank card', 'LOG card'],
  ]);
  const descriptors = key.layouts.find(({ name }) => name === 'Descriptors');
  const card = Array.from({ length: 71 }, (_, column) => String.fromCharCode(48 + column)).join('');
  const fields = fieldsIn(descriptors, card);
  expect(Object.values(fields).join('')).toBe(card);
  for (const { field, code } of codesOn(card)) {
    expect(fields[descriptors.fields.find(({ holds }) => holds.startsWith(`Field ${field}:`)).name]).toContain(code);
  }
});

test("the keys have every item of Fort Detrick's program, at its length, and every command of SHOEBOX's", async () => {
  const [items] = (await keyOf('detrick', 'text')).layouts;
  const table = [...sourceOf('detrick/common/items.asm').matchAll(/ITEM +(\d+),[^,]+,(\d+),/g)];
  expect(table).toHaveLength(25);
  for (const [, number, length] of table) {
    const said =
      { 1: 'One character|Any character', 4: 'four digits' }[length] ?? (number === '30' ? length / 5 : length);
    expect(spansOf(items, `//${number.padStart(2, '0')} x`)[0].field.holds).toMatch(new RegExp(`\\b(${said})\\b`, 'i'));
  }
  const commands = /^COMMANDS BCD(.*\n) +BCD(.*)/m.exec(sourceOf('shoebox/program/shoebox.asm')).slice(1).join('');
  const { layouts } = await keyOf('shoebox', 'text');
  expect(layouts.flatMap(({ name }) => name.split(', ')).sort()).toEqual(commands.match(/\w+/g).sort());
});

test.each(SYSTEM_NAMES)("the assembler's key cuts every line of %s's sources as the assembler does", async (name) => {
  const { dialect } = await loadMachineType((await loadSystem(name)).machine);
  const files = readdirSync(join(ROOT, 'programs', name), { recursive: true }).filter((file) => file.endsWith('.asm'));
  const lines = files.flatMap((file) => sourceOf(join(name, file)).split('\n')).filter((line) => line.trim() !== '');
  const read = layoutReader(dialect.key);
  const differing = lines.filter((line) => {
    const { label = '', operand = '', orders, count } = fieldsIn(read(line), line);
    const statement = dialect.split(line);
    if (!statement) return read(line).name !== 'Comment';
    const isOperand =
      count !== undefined || (orders ?? operand).toUpperCase() === statement.operand.trim().toUpperCase();
    return label !== statement.label || !isOperand;
  });
  expect([lines.length > 400, differing]).toEqual([true, []]);
});

test('each kind of fault is traced to its line, and to its column where it has one', async () => {
  const placed = async (...given) => (await faultsOf(...given)).map(({ line, column }) => [line, column]);
  expect(await placed('detrick-search', 'cards', ['01 AND     01745', '01 OR      0174'])).toEqual([[2, 12]]);
  expect(await placed('detrick-update', 'typed', ['//01 u', '//03 a_b'])).toEqual([[2, 7]]);
  expect(await placed('convair-report', 'cards', ['R,A-1'])).toEqual([[2, undefined]]);
  expect(await placed('ibm7090', 'source', [' HTR 0', '', ' TRA NOWHERE'])).toEqual([[3, undefined]]);
  expect(await placed('ibsys', 'job', ['      END', 'x'.repeat(81)])).toEqual([[2, 81]]);
});

test('each sample tape says what it is, and is read back sound', async () => {
  const samples = await listSampleTapes();
  expect(samples.map(({ standing }) => standing).join()).toMatch(/^(period,)+(synthetic,?)+$/);
  for (const { name, machine, system } of samples) {
    const { file, bytes } = await TOOLS.sample({ fields: { name }, files: [] });
    const { sound, lines } = await TOOLS.inspect({ fields: { machine, system }, files: [{ name: file, bytes }] });
    expect([name, sound, lines.join('\n')]).toEqual([
      name,
      true,
      expect.stringMatching(/[ $][A-Z]{5,} (OF|ON|USE) [A-Z]{4}/),
    ]);
  }
  await expect(TOOLS.sample({ fields: { name: '../package' }, files: [] })).rejects.toThrow('There is no sample tape');
});
