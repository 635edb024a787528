// Debian's SIMH i7094 on the 7090 kernels: the yardstick for every processor.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findProgram, sharedPath } from '../support/outside.ts';
import { bestOf, report, scratchFile, seconds } from './measure.ts';

const KERNELS = sharedPath('vectors/ibm-7090-kernels.json');

export const kernels = existsSync(KERNELS) ? JSON.parse(readFileSync(KERNELS, 'utf8')).kernels : [];

const rates = new Map();

/** Millions of instructions a second, with SIMH's start-up taken off. Undefined without SIMH or the kernel. */
export function simhRate(kernel) {
  if (!kernel || !findProgram('i7094')) return undefined;
  const origin = Number.parseInt(kernel.origin, 8);
  const loading = ['set cpu 7090', ...kernel.words.map((word, at) => `dep ${(origin + at).toString(8)} ${word}`)];
  const time = (...last) => {
    const script = scratchFile('kernel.ini', [...loading, ...last, 'quit'].join('\n'));
    return bestOf(3, () => seconds(() => execFileSync('i7094', [script], { input: '' })));
  };
  if (!rates.has(kernel)) rates.set(kernel, kernel.instructions / (time(`go ${kernel.start}`) - time()) / 1e6);
  return rates.get(kernel);
}

export function reportRate(work, rate, times) {
  const peer = simhRate(kernels[0]);
  const beside = peer ? `, ${(rate / peer).toFixed(2)} x SIMH (${peer.toFixed(0)})` : '; SIMH was not measured';
  report(work, `${rate.toFixed(0)} MIPS${beside}`, peer && `${times} x`, !peer || rate >= times * peer);
}
