import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { NODE_BUNDLE } from '../../scripts/node-bundle.js';
import { ROOT } from '../support/outside.ts';

export const TAPEWORKS = join(ROOT, 'dist/tapeworks.js');
export const folder = mkdtempSync(join(tmpdir(), 'tapeworks-bench-'));

process.on('exit', () => rmSync(folder, { recursive: true, force: true })).setMaxListeners(0);

export function seconds(work) {
  const began = performance.now();
  work();
  return (performance.now() - began) / 1000;
}

/** Takes each measurement in turn, round after round, so that a busy spell on the host slows all alike. Gives the fastest of each. */
export async function fastest(rounds, ...measurements) {
  const best = [];
  for (let round = 0; round < rounds; round++) {
    for (const [at, measure] of measurements.entries()) {
      const result = await measure();
      if (!(best[at]?.seconds <= result.seconds)) best[at] = result;
    }
  }
  return best;
}

export function medianAnd95th(values) {
  const inOrder = values.toSorted((one, other) => one - other);
  return [0.5, 0.95].map((share) => inOrder[Math.floor(inOrder.length * share)]);
}

/** Prints a row. */
export function report(work, figure, mark?, met = true) {
  console.log(`${work.padEnd(56)}${figure.padEnd(54)}${mark ? `${met ? 'meets' : 'MISSES'}: ${mark}` : ''}`.trimEnd());
}

export const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function peakSoFar({ pid }) {
  try {
    return Math.round(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024);
  } catch {
    // It has ended, or this is not Linux.
    return Number.NaN;
  }
}

/** The ways to time the Tapeworks that is built in a folder. */
export function productIn(root) {
  const command = join(root, 'dist/tapeworks.js');
  // The bundle must lie within the package, to find its programs and its libraries.
  const bundle = mkdtempSync(join(root, 'dist/.bench-'));
  process.on('exit', () => rmSync(bundle, { recursive: true, force: true }));
  buildSync({
    ...NODE_BUNDLE,
    entryPoints: [join(root, 'test/bench/trials.ts')],
    outdir: bundle,
    outExtension: { '.js': '.mjs' },
  });

  /** Runs one of trials.ts in a process of its own. */
  function trial(name, ...values) {
    const words = [join(bundle, 'trials.mjs'), JSON.stringify([name, ...values])];
    return JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
  }

  /** Starts `tapeworks run`. `lines` fills with what it shows, when, and its peak memory by then. */
  function startRun(name, ...words) {
    const [out, began, lines] = [join(folder, name), performance.now(), []];
    const elapsed = () => (performance.now() - began) / 1000;
    rmSync(out, { recursive: true, force: true });
    const child = spawn(process.execPath, ['--import', REPORT_MEMORY, command, 'run', name, '--out', out, ...words]);
    child.stdout.on('data', (text) =>
      lines.push({ text: String(text), seconds: elapsed(), megabytes: peakSoFar(child) }),
    );
    return { child, out, lines, elapsed };
  }

  /** Runs `tapeworks run` as a whole command. */
  async function wholeRun(name, ...words) {
    const { child, out, lines, elapsed } = startRun(name, ...words);
    let complaints = '';
    child.stderr.on('data', (text) => {
      complaints += text;
    });
    const [status] = await once(child, 'close');
    if (status !== 0) throw new Error(complaints);
    const megabytes = Math.round(Number(complaints.trim().split('\n').at(-1)) / 1024);
    return {
      seconds: elapsed(),
      megabytes,
      out,
      lines,
      record: JSON.parse(readFileSync(join(out, 'record.json'), 'utf8')),
    };
  }

  return { trial, startRun, wholeRun };
}

export const TODAY = productIn(ROOT);
export const { trial, startRun, wholeRun } = TODAY;

export function scratchFile(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** `data` names a folder for its rooms. */
export async function startServer(data) {
  const server = spawn(process.execPath, [TAPEWORKS, 'serve', '--port', '0', '--data', join(folder, data)]);
  const address = /http\S+/.exec((await once(server.stdout, 'data'))[0])[0];
  process.on('exit', () => server.kill('SIGKILL'));
  return { address, pid: server.pid, kill: () => server.kill('SIGKILL') && once(server, 'exit') };
}
