// Debian's SIMH i7094 on the 7090 kernels: the yardstick for every processor.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findProgram, sharedPath } from '../support/outside.ts';
import { fastest, folder, report, scratchFile, seconds } from './measure.ts';

const KERNELS = sharedPath('vectors/ibm-7090-kernels.json');
const ROUNDS = 5;

export const hasSimh = findProgram('i7094') !== undefined;
export const kernels = existsSync(KERNELS) ? JSON.parse(readFileSync(KERNELS, 'utf8')).kernels : [];

/** Times SIMH as a whole command, in the scratch folder. */
export function runSimh(commands) {
  const script = scratchFile('simh.ini', ['set cpu 7090', ...commands, 'quit'].join('\n'));
  return { seconds: seconds(() => execFileSync('i7094', [script], { input: '', cwd: folder })) };
}

/** Prints a trial's rate beside SIMH's on a kernel, less its start-up. Gives the trial's best, and the ratio. */
export async function besideSimh(work, measure, times, kernel = kernels[0]) {
  const origin = Number.parseInt(kernel?.origin, 8);
  const loading = kernel?.words.map((word, at) => `dep ${(origin + at).toString(8)} ${word}`);
  const peers = hasSimh && kernel ? [[...loading, `go ${kernel.start}`], loading] : [];
  const [ours, whole, startUp] = await fastest(ROUNDS, measure, ...peers.map((each) => () => runSimh(each)));
  const rate = ours.instructions / ours.seconds / 1e6;
  const peer = whole && kernel.instructions / (whole.seconds - startUp.seconds) / 1e6;
  const beside = peer ? `, ${(rate / peer).toFixed(2)} x SIMH (${peer.toFixed(0)})` : '; SIMH was not measured';
  report(work, `${rate.toFixed(0)} MIPS${beside}`, peer && times && `${times} x`, rate >= times * peer);
  return { ...ours, ratio: rate / peer };
}
