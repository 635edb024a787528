import { once } from 'node:events';
import { listRuns } from '../../runs/catalogue.ts';
import { fastest, report, TODAY } from './measure.ts';

export const sampleRuns = async () => (await listRuns()).filter(({ needs }) => needs.length === 0);

export async function firstOutput(name, product = TODAY) {
  const { child, lines } = product.startRun(name);
  await once(child.stdout, 'data');
  child.kill('SIGKILL');
  await once(child, 'close');
  return { name, seconds: lines[0].seconds };
}

export async function bench() {
  const samples = await sampleRuns();
  const times = await fastest(3, ...samples.map((run) => () => firstOutput(run.name)));
  const sorted = times.sort((a, b) => a.seconds - b.seconds);
  const [{ seconds: least }, { name, seconds }] = [sorted[0], sorted.at(-1)];
  const figure = `${least.toFixed(2)} to ${seconds.toFixed(2)} s (${name})`;
  report(`First output, of each of ${samples.length} sample runs`, figure, '0.5 s', seconds <= 0.5);
}
