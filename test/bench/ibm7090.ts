import { withKernel } from '../conformance/ibm7090.ts';
import { bestOf, report, seconds } from './measure.ts';
import { kernels, simhRate } from './simh.ts';

export function bench() {
  const ratios = kernels.map((kernel) => {
    const time = bestOf(3, () => {
      const machine = withKernel(kernel);
      return seconds(() => machine.advance(Number.POSITIVE_INFINITY));
    });
    const [rate, peer] = [kernel.instructions / time / 1e6, simhRate(kernel) ?? Number.NaN];
    report(
      `7090, ${kernel.name}`,
      `${rate.toFixed(0)} MIPS, ${(rate / peer).toFixed(2)} x SIMH (${peer.toFixed(0)})`,
      '1 x',
      rate >= peer,
    );
    return rate / peer;
  });
  const mean = ratios.reduce((product, ratio) => product * ratio, 1) ** (1 / ratios.length);
  if (ratios.length > 0) report('7090, the geometric mean', `${mean.toFixed(2)} x SIMH`, '1.25 x', mean >= 1.25);
}
