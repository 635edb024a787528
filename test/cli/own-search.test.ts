// From an export to an answer, at the command line.
import { existsSync, readdirSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { scratch } from '../support/command.ts';

const BOOKS = [
  'id,title,keywords',
  '=1,"@Aircraft, ""at sea""",aircraft; =torpedo',
  'b,Aircraft carriers,aircraft carriers; patrol',
  'c,Patrols,aircraft; patrol',
].join('\n');

function place() {
  const files = scratch();
  files.write('books.csv', BOOKS);
  const table = (file) => parse(files.read(file), { columns: true });
  return { ...files, table, record: (folder) => JSON.parse(files.read(`${folder}/record.json`)) };
}

test('a search says what it read, ends with what it found, and is cited as your own', () => {
  const { tapeworks, write, table, record, read } = place();
  write('more.jsonl', '{"title":"Gliders \\u001b[2J","terms":["aircraft"]}');
  const { stdout, stderr, status } = tapeworks(
    'run convair-search --collection books.csv --collection more.jsonl --ask aircraft --ask aircraf --out out',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^books.csv: .*3 citations[\s\S]*more.jsonl: [\s\S]*Question 1 \(aircraft\): 3 found[\s\S]*c +Patrols[\s\S]*Question 2 \(aircraf\): 0 found.\n$/,
  );
  expect(stdout).not.toContain('\u001b');
  expect(stderr).toMatch(/No citation has the term "aircraf". Nearest: "aircraft"/);
  expect(table('out/answers.csv').map(Object.values)).toEqual(
    expect.arrayContaining([
      ['1', "'=1", '\'@Aircraft, "at sea"'],
      ['1', 'c', 'Patrols'],
      ['1', '4', expect.stringMatching(/^Gliders/)],
    ]),
  );
  const { title, citation, summary, warnings } = record('out');
  expect(title).toBe('A Convair search for “aircraft” and 1 more, with books.csv and more.jsonl');
  expect(citation).toContain(`"${title}", on an emulated CDC 160G`);
  expect([summary[0], warnings.at(-1)]).toEqual([
    expect.stringMatching(/^books.csv/),
    expect.stringMatching(/aircraf"/),
  ]);
  expect(read('out/printer.txt')).not.toMatch(/sandwich/i);
  expect(tapeworks('replay out').status).toBe(0);
});

test('what a program drops reaches the terminal and the record, also when the run stops', () => {
  const { tapeworks, write, record, path } = place();
  write('typed.txt', '//01 u //02 9 //06 soon');
  const dropped = tapeworks('run detrick-load --input documents=typed.txt --out a');
  expect([dropped.stderr, record('a').warnings.join()]).toEqual(
    Array(2).fill(expect.stringMatching(/ITEM 06 IS NOT NUMERIC/)),
  );
  const stopped = tapeworks('run detrick-search --input pack3=a/pack3.pack --ask kites --out b');
  expect([stopped.stderr, record('b').warnings.join()]).toEqual(Array(2).fill(expect.stringMatching(/NOT ONE SET/)));
  expect([stopped.status, existsSync(path('b/answers.csv'))]).toEqual([1, false]);
});

test('terms lists the vocabulary of a collection, of a file that a run wrote, or of the sample', () => {
  const { tapeworks } = place();
  const listed = '1  =TORPEDO\n2  AIRCRAFT\n1  AIRCRAFT CARRIERS\n2  PATROL\n';
  expect(tapeworks('terms convair --collection books.csv').stdout).toBe(listed);
  expect(tapeworks('terms shoebox --collection books.csv')).toMatchObject({
    stdout: listed,
    stderr: expect.stringMatching(/matches words/),
  });
  tapeworks('run convair-convert --collection books.csv --out a');
  expect(tapeworks('terms convair --input master=a/master.tap').stdout).toBe(listed);
  expect(tapeworks('terms uniterm --collection books.csv --title-words').stdout).toMatch(
    /^3 {2}AIRCRAFT$[\s\S]*^1 {2}SEA$/m,
  );
  expect(tapeworks('terms mcoag --collection books.csv').stdout).toMatch(/^2 {2}AIRCRAFT {2}\[5AC\]$/m);
  expect(tapeworks('terms detrick').stdout).toMatch(/ 3 {2}VIRUSES {2}\[02733\]$/m);
  expect(tapeworks('terms detrick --input cards=books.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/pack1/),
  });
});

test('compare asks all five, and a system that cannot ask says why while the others go on', () => {
  const { tapeworks, table, path, write, read } = place();
  const first = tapeworks('compare --collection books.csv --ask aircraft --out all');
  expect(first.stdout).toMatch(/^uniterm +1960 +UNIVAC I +2 /m);
  const rows = table('all/compare.csv');
  expect(Object.keys(rows[0]).join()).toBe('system,year,machine,found,load_seconds,search_seconds,dollars,note');
  expect(rows.map(({ system, year, machine, found }) => `${system} ${year} ${machine} ${found}`)).toEqual([
    'uniterm 1960 UNIVAC I 2',
    'mcoag 1965 IBM 7090 2',
    'convair 1968 CDC 160G 2',
    'detrick 1969 CDC 3150 2',
    'shoebox 1971 CDC 3150 3',
  ]);
  for (const { system, load_seconds: load, search_seconds: search, dollars, found } of rows) {
    const { emulatedSeconds } = JSON.parse(read(`all/${system}/record.json`));
    expect(Number(load) + Number(search)).toBeCloseTo(emulatedSeconds, 1);
    expect([load > 0, search > 0, dollars !== '']).toEqual([
      true,
      system !== 'uniterm',
      /uniterm|convair/.test(system),
    ]);
    if (system === 'convair') expect(Number(dollars)).toBeCloseTo((67 * emulatedSeconds) / 3600, 1);
    expect(table(`all/${system}/answers.csv`)).toHaveLength(Number(found));
  }
  expect(tapeworks('replay all/uniterm').status).toBe(0);

  const again = 'compare --collection books.csv --out all --ask aircraft\tnot\t(patrol\tand\taircraft)';
  expect(tapeworks(again).status).toBe(0);
  expect(table('all/compare.csv').map(({ found, note }) => found || note)).toEqual([
    '1',
    '1',
    '1',
    expect.stringMatching(/Criteria cards/),
    expect.stringMatching(/left to right/),
  ]);
  expect(readdirSync(path('all/shoebox')).filter((file) => file.includes('.'))).toEqual([]);

  write('all/compare.csv', 'my notes');
  expect(tapeworks(again)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/compare.csv: this file would be replaced/),
  });
  expect([tapeworks('compare --collection books.csv --ask ( --out none').status, existsSync(path('none'))]).toEqual([
    2,
    false,
  ]);
});
