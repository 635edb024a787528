import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/outside.ts';

export const folder = mkdtempSync(join(tmpdir(), 'tapeworks-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

export function seconds(work) {
  const began = performance.now();
  work();
  return (performance.now() - began) / 1000;
}

export const bestOf = (times, measure) => Math.min(...Array.from({ length: times }, measure));

/** Prints a row. */
export function report(work, figure, mark?, met = true) {
  console.log(`${work.padEnd(58)}${figure.padEnd(46)}${mark ? `${met ? 'meets' : 'MISSES'}: ${mark}` : ''}`.trimEnd());
}

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Runs `tapeworks run` as a whole command. */
export function wholeRun(name, ...words) {
  const out = join(folder, name);
  let result = { status: 0, stderr: '' };
  const wall = seconds(() => {
    result = spawnSync(
      'node',
      ['--import', REPORT_MEMORY, join(ROOT, 'dist/tapeworks.js'), 'run', name, '--quiet', '--out', out, ...words],
      { encoding: 'utf8' },
    );
  });
  if (result.status !== 0) throw new Error(result.stderr);
  const megabytes = Math.round(Number(result.stderr.trim().split('\n').at(-1)) / 1024);
  return { wall, megabytes, out, record: JSON.parse(readFileSync(join(out, 'record.json'), 'utf8')) };
}

export function scratchFile(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
