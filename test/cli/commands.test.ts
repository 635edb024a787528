import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../support/command.ts';
import { ROOT } from '../support/outside.ts';

const outcome = ({ status, stderr }) => [status, stderr];

test('a run writes its outputs and record; replay reproduces it, and finds a changed line', () => {
  const { tapeworks, read, write } = scratch();
  expect(tapeworks('run convair-search --out out').status).toBe(0);
  expect(JSON.parse(read('out/record.json'))).toMatchObject({
    format: 'tapeworks-run/1',
    run: 'convair-search',
    halts: [{ program: 'search', p: '0171', a: '0000' }, { p: '0320' }, { p: '0240' }, { program: 'report' }],
  });
  expect(outcome(tapeworks('replay out'))).toEqual([0, '']);
  write('out/printer.txt', read('out/printer.txt').replace('HITS 8', 'HITS 7'));
  expect(outcome(tapeworks('replay out'))).toEqual([1, expect.stringContaining('printer.txt differs at line 12')]);
});

test('tapes go from run to run, and an input is never written over', () => {
  const { tapeworks, read } = scratch();
  tapeworks('synthetic convair --count 50 --seed 3 --out made');
  tapeworks('run convair-convert --input linear=made/linear.tap --out one');
  expect(tapeworks('run convair-list --input master=one/master.tap --out two').status).toBe(0);
  expect(read('two/printer.txt')).toContain('RECORDS 50');
  expect(outcome(tapeworks('run convair-merge --input master=one/master.tap --out one'))).toEqual([
    2,
    expect.stringContaining('would be written over'),
  ]);
  expect(tapeworks('replay one').status).toBe(0);
});

test.each([
  ['an empty hopper', ' EXC 4502\n INA', /waiting at P = 0112, A = 4502. The hopper of the card reader is empty/],
  ['an error stop', ' LDN 7\n WORD 0', /stopped at P = 0111, A = 0007. It met the word 0000/],
  ['an endless loop', ' LDN 7\n NZF 0', /running at P = 0111, A = 0007. It is in an endless loop/],
])('%s ends the run with P, A and the cause, and keeps what was printed', (_, ending, message) => {
  const { tapeworks, read, write } = scratch();
  write('mine.asm', ` EXC 600\n OTN 61\n EXC 605\n NOP\n NOP\n NOP\n${ending}\n`);
  expect(outcome(tapeworks('run cdc160g --input source=mine.asm --patience 20 --out out'))).toEqual([
    1,
    expect.stringMatching(message),
  ]);
  expect(read('out/printer.txt')).toBe('\fA\n');
  expect(tapeworks('replay out').status).toBe(0);
});

test("an unexpected halt is explained from the program's halt table, and its tape is marked unfinished", () => {
  const { tapeworks, path } = scratch();
  tapeworks('synthetic convair --count 30 --out made');
  const result = tapeworks(
    'run convair-merge --input master=made/master.tap --input activity=made/master.tap --out out',
  );
  expect(outcome(result)).toEqual([
    1,
    expect.stringMatching(/merge stopped at P = 0431, A = 0000. The same accession number/),
  ]);
  expect(existsSync(path('out/master.tap'))).toBe(false);
});

test("a person's own run book is worked, or refused by field", () => {
  const { tapeworks, write } = scratch();
  expect(tapeworks('run', join(ROOT, 'docs/example-book.json'), '--out out').status).toBe(0);
  write(
    'book.json',
    JSON.stringify({
      format: 'tapeworks-run-book/1',
      title: 'T',
      machine: 'cdc160a',
      steps: [{ say: 'Go.', do: [{ type: 'press' }] }],
    }),
  );
  expect(outcome(tapeworks('run book.json --out out'))).toEqual([
    2,
    expect.stringContaining('book.json: steps[0].do[0].key'),
  ]);
});

test.each([
  ['run nothing --out out', 'There is no run "nothing"'],
  ['run convair-search', "required option '--out"],
  ['run convair-search --out out --input tapes=x', 'has no input "tapes"'],
  ['run convair-search --out out --input master=gone.tap', 'gone.tap: there is no such file'],
  ['run convair-search --out out --input master=deck.txt', 'deck.txt: this is not a sound'],
  ['run convair-search --out out --input cards=/dev/zero', 'more than 64 MB'],
  ['run convair-search --out deck.txt', 'deck.txt: '],
  ['asm --machine cdc160a deck.txt --out x', 'deck.txt:1: '],
  ['replay deck.txt', 'not a sound zip'],
  ['deck check deck.txt --system convair', 'deck.txt: card 1: error 0009'],
])('"%s" is refused in words', (words, message) => {
  const { tapeworks, write } = scratch();
  write('deck.txt', '$ SEARCH 13\n$ END\n$ EOJ\n');
  expect(outcome(tapeworks(words))).toEqual([2, expect.stringContaining(message)]);
});

test('asm writes a deck and a listing; list names every run', () => {
  const { tapeworks, read } = scratch();
  tapeworks(
    'asm --machine cdc160a',
    join(ROOT, 'programs/machines/cdc160a/example.asm'),
    '--out a.cbn --listing a.txt',
  );
  expect(read('a.txt')).toContain('CROSS-REFERENCE');
  expect(tapeworks('deck check a.cbn').stdout).toContain('6 cards');
  expect(JSON.parse(tapeworks('list --json').stdout).map(({ name }) => name)).toEqual(
    expect.arrayContaining(['convair-merge', 'cdc160a']),
  );
});

test('tapes are dumped, converted and compared', () => {
  const { tapeworks } = scratch();
  tapeworks('synthetic convair --count 9 --out made');
  expect(tapeworks('tape dump made/master.tap --system convair').stdout).toMatch(/odd parity[^$]*0KACCESS +62A30000/);
  tapeworks('tape convert made/master.tap copy.p7b');
  expect(tapeworks('tape dump copy.p7b --records 0').stdout).toContain('P7B image');
  expect(tapeworks('tape diff made/master.tap copy.p7b').status).toBe(0);
  expect(tapeworks('tape diff made/master.tap made/linear.tap')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('record 1'),
  });
});
