/** The reels that the workbench offers to a person who has no tape: those of the runs' samples that are one reel long. */
import { InputError } from '../common/input-error.ts';
import type { Sample } from '../programs/system.ts';
import { loadSystem } from '../programs/systems.ts';
import { EXTENSIONS, writeMedium } from '../tapes/formats/medium.ts';
import { listRuns, namedRun } from './catalogue.ts';
import type { Download } from './download.ts';

export interface SampleTape extends Pick<Sample, 'about' | 'standing'> {
  readonly name: string;
  readonly file: string;
  /** Whose fields and characters it is in. */
  readonly system: string;
  readonly machine: string;
}

async function sampleTapes(): Promise<Map<string, { tape: SampleTape; sample: Sample }>> {
  const found = new Map<string, { tape: SampleTape; sample: Sample }>();
  for (const run of await listRuns()) {
    if (run.system === undefined) continue;
    const { name: system, machine, samples } = await loadSystem(run.system);
    for (const medium of Object.values((await namedRun(run.name)).book.media)) {
      const sample = medium.kind === 'tape' && medium.sample !== undefined ? samples[medium.sample] : undefined;
      if (sample?.series().length !== 1) continue;
      const name = `${system}-${medium.sample}`;
      const { about, standing } = sample;
      found.set(name, { tape: { name, file: name + EXTENSIONS.tape, about, standing, system, machine }, sample });
    }
  }
  return found;
}

/** Those of period data come first. */
export async function listSampleTapes(): Promise<SampleTape[]> {
  const tapes = [...(await sampleTapes()).values()].map(({ tape }) => tape);
  return tapes.sort((a, b) => Number(b.standing === 'period') - Number(a.standing === 'period'));
}

export async function sampleTapeFile(name: string): Promise<Download> {
  const tapes = await sampleTapes();
  const found = tapes.get(name);
  if (!found) throw new InputError(`There is no sample tape "${name}". There are ${[...tapes.keys()].join(', ')}.`);
  return { file: found.tape.file, bytes: writeMedium(found.sample.series()[0]()) };
}
