import { report, trial } from './measure.ts';
import { besideSimh, hasSimh, kernels } from './simh.ts';

export async function bench() {
  if (kernels.length === 0) return report('7090', 'needs ../shared/vectors/ibm-7090-kernels.json');
  let product = 1;
  for (const kernel of kernels) {
    product *= (await besideSimh(`7090, ${kernel.name}`, () => trial('kernel', kernel), 1, kernel)).ratio;
  }
  const mean = product ** (1 / kernels.length);
  if (hasSimh) report('7090, the geometric mean', `${mean.toFixed(2)} x SIMH`, '1.25 x', mean >= 1.25);
}
