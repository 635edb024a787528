// What the commands do to a person's folder and terminal.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { lockFolder } from '../../runs/node/lock.ts';
import { scratch } from '../support/command.ts';
import { COMMAND } from '../support/folder.ts';

const outcome = ({ status, stderr }) => [status, stderr];
const refused = (words) => [2, expect.stringContaining(words)];
const shell = (folder, line) =>
  spawnSync('bash', ['-o', 'pipefail', '-c', line.replace('tapeworks', `node ${COMMAND}`)], {
    cwd: folder,
    encoding: 'utf8',
  });

/** Starts a run that takes long, and waits until it has mounted its first reel. */
async function longRun(folder) {
  const child = spawn('node', [COMMAND, 'run', 'convair-forty-reels', '--out', 'out'], { cwd: folder });
  const exited = once(child, 'exit');
  onTestFinished(() => void child.kill('SIGKILL'));
  await new Promise((resolve) => child.stdout.on('data', (text) => /^2\//m.test(text) && resolve()));
  return { child, exited };
}

test.each(['printer.txt', 'record.json', 'operator-log.txt', 'inputs/master.tap'])(
  "a run replaces a person's own %s only with --force",
  (file) => {
    const { tapeworks, path, read, write } = scratch();
    mkdirSync(path('out/inputs'), { recursive: true });
    write(`out/${file}`, 'mine');
    expect(outcome(tapeworks('run convair-list --out out'))).toEqual(
      refused(`out/${file}: this file would be replaced`),
    );
    expect([read(`out/${file}`), readdirSync(path('out'), { recursive: true }).length]).toEqual(['mine', 2]);
    expect([tapeworks('run convair-list --out out --force').status, tapeworks('replay out').status]).toEqual([0, 0]);
  },
);

test("an earlier run is replaced, but not a file of it that the person has altered, nor one that is not the run's", () => {
  const { tapeworks, path, read, write } = scratch();
  tapeworks('run convair-search --out out');
  write('out/master.tap', 'mine');
  expect(tapeworks('run convair-search --out out').status).toBe(0);
  write('out/inputs/cards.txt', 'my notes');
  expect(tapeworks('run mcoag --out out').stderr).toContain('master.tap: this file would be replaced');
  expect(tapeworks('run convair-list --out out').status).toBe(0);
  expect([existsSync(path('out/hits.tap')), read('out/inputs/cards.txt'), read('out/master.tap')]).toEqual([
    false,
    'my notes',
    'mine',
  ]);
  write('out/printer.txt', 'with my marks');
  expect(outcome(tapeworks('run convair-list --out out'))).toEqual(refused('printer.txt: this file would be replaced'));
});

test('nothing that a command reads is written over, even with --force', () => {
  const { tapeworks, path, read, write } = scratch();
  const book = { format: 'tapeworks-run-book/1', title: 'T', machine: 'cdc160a', steps: [{ say: 'Nothing.' }] };
  write('reel.tap', '');
  write(
    'book.json',
    JSON.stringify({ ...book, media: { reel: { kind: 'tape', file: 'reel.tap' } }, outputs: { 'reel.tap': 'reel' } }),
  );
  write('main.asm', ' INCLUDE "printer.txt"');
  write('printer.txt', ' HLT');
  symlinkSync('printer.txt', path('link'));
  for (const [words, file] of [
    ['run book.json --out . --force', 'reel.tap'],
    ['run cdc160a --input source=main.asm --out . --force', 'printer.txt'],
    ['asm --machine cdc160a main.asm --out a.cbn --listing link', 'printer.txt'],
    ['pdf printer.txt link', 'printer.txt'],
  ]) {
    expect(outcome(tapeworks(words))).toEqual(refused(`${file}: this input would be written over`));
  }
  expect(read('printer.txt')).toBe(' HLT');
});

test('synthetic writes all of its files or none, and replaces others only with --force', () => {
  const { tapeworks, path, read, write } = scratch();
  mkdirSync(path('made'));
  write('made/changes.txt', 'mine');
  const words = 'synthetic uniterm --count 20 --out made';
  expect(outcome(tapeworks(words))).toEqual(refused('made/changes.txt: this file would be replaced'));
  expect([readdirSync(path('made')), read('made/changes.txt')]).toEqual([['changes.txt'], 'mine']);
  expect([tapeworks(words, '--force').status, tapeworks(words).status]).toEqual([0, 0]);
  expect(readdirSync(path('made'))).toEqual(['cards.txt', 'changes.txt']);
});

test('a link is written through, and a file keeps its permissions', () => {
  const { tapeworks, path, read, write } = scratch();
  mkdirSync(path('out'));
  symlinkSync('../kept.txt', path('out/printer.txt'));
  for (const _ of ['to nothing yet', 'to the earlier printout'])
    expect(tapeworks('run convair-list --out out').status).toBe(0);
  write('private.pdf', '');
  chmodSync(path('private.pdf'), 0o600);
  symlinkSync('private.pdf', path('link.pdf'));
  tapeworks('pdf kept.txt link.pdf');
  expect(['out/printer.txt', 'link.pdf'].map((file) => lstatSync(path(file)).isSymbolicLink())).toEqual([true, true]);
  expect([read('kept.txt'), read('private.pdf').slice(0, 4)]).toEqual([expect.stringContaining('RECORDS'), '%PDF']);
  expect(statSync(path('private.pdf')).mode & 0o777).toBe(0o600);
});

test('a second run into a folder is refused; a killed run leaves the earlier one, and is cleared up', async () => {
  const { tapeworks, folder, path, read } = scratch();
  tapeworks('run convair-list --out out');
  const [record, files] = [read('out/record.json'), readdirSync(path('out'))];
  const { child, exited } = await longRun(folder);
  child.kill('SIGSTOP');
  for (const words of ['run mcoag --out out', 'synthetic convair --count 5 --out out']) {
    expect(outcome(tapeworks(words))).toEqual(
      refused(`out: this folder is in use by another Tapeworks (process ${child.pid})`),
    );
  }
  child.kill('SIGKILL');
  await exited;
  expect([read('out/record.json'), tapeworks('replay out').status]).toEqual([record, 0]);
  expect(readdirSync(path('out')).length).toBeGreaterThan(files.length);
  expect([tapeworks('run convair-list --out out').status, readdirSync(path('out'))]).toEqual([0, files]);
});

test('of many that want a folder at once, one has it', async () => {
  const { folder } = scratch();
  const tries = await Promise.allSettled(Array.from({ length: 8 }, () => lockFolder(folder, '', () => {})));
  const held = tries.filter(({ status }) => status === 'fulfilled');
  expect(held).toHaveLength(1);
  held[0].value.release();
  expect(readdirSync(folder)).toEqual([]);
});

test("a lock is stale if its process's number is now another's, or if another computer has stopped touching it", async () => {
  const { folder, path, write } = scratch();
  const take = () => lockFolder(folder, '', () => {});
  const lock = await take();
  const [ours] = readdirSync(folder);
  lock.release();
  write(ours.replace(/-\d*(-\w+)$/, '-1$1'), '');
  const foreign = '.tapeworks-lock-elsewhere-7-7-0';
  write(foreign, '');
  await expect(take()).rejects.toThrow('on another computer');
  utimesSync(path(foreign), 0, 0);
  (await take()).release();
  expect(readdirSync(folder)).toEqual([]);
});

test('a run goes on when its reader leaves, and a full device is no success', () => {
  const { tapeworks, folder } = scratch();
  expect(outcome(shell(folder, 'tapeworks run convair-search --out out 2>&1 | head -1'))).toEqual([0, '']);
  expect(tapeworks('replay out').status).toBe(0);
  expect(outcome(shell(folder, 'tapeworks tape dump out/inputs/master.tap | head -1'))).toEqual([0, '']);
  for (const words of ['tape dump out/hits.tap', 'list --json', '--help', 'run mcoag --out full']) {
    expect(outcome(shell(folder, `tapeworks ${words} > /dev/full`))).toEqual([
      2,
      'Standard output: the disk is full.\n',
    ]);
  }
  expect(tapeworks('replay full').status).toBe(0);
});

test('a record from a newer release is refused as such, whatever else it holds', () => {
  const { tapeworks, read, write } = scratch();
  tapeworks('run cdc160a --out out');
  const record = JSON.parse(read('out/record.json'));
  expect(record).toMatchObject({
    tapeworks: tapeworks('--version').stdout.trim(),
    revision: expect.any(Number),
    options: { model: '160a' },
  });
  write('out/record.json', JSON.stringify({ ...record, tapeworks: '10.0.0', journal: 'of a new kind' }));
  expect(outcome(tapeworks('replay out'))).toEqual(
    refused('it names release 10.0.0, so it comes from a newer release'),
  );
});

test("a book cannot give an output the record's name", () => {
  const { tapeworks, write } = scratch();
  const outputs = { 'Record.json': 'printer' };
  write(
    'book.json',
    JSON.stringify({ format: 'tapeworks-run-book/1', title: 'T', machine: 'cdc160a', outputs, steps: [] }),
  );
  expect(outcome(tapeworks('run book.json --out out'))).toEqual(refused('cannot name an output Record.json'));
});
