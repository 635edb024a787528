import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../common/input-error.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { seriesName } from '../../emulator/operator/shelf.ts';
import { loadSystem } from '../../programs/systems.ts';
import { inOutputFolder } from '../../runs/node/run-in-folder.ts';
import { OutputFolder } from '../../runs/output-folder.ts';
import { EXTENSIONS, writeMedium } from '../../tapes/formats/medium.ts';
import { say } from '../terminal.ts';

interface SyntheticOptions {
  readonly count: number;
  readonly seed: number;
  readonly out: string;
  readonly force?: boolean;
}

export async function synthetic(name: string, { count, seed, out, force }: SyntheticOptions): Promise<void> {
  const system = await loadSystem(name);
  if (!system.synthetic) throw new InputError(`The system ${name} has no synthetic file.`);
  const { keypunch } = await loadMachineType(system.machine);
  const media = Object.entries(system.synthetic(count, seed)).flatMap(([role, series]) =>
    series.map((make, index) => ({ label: seriesName(role, index + 1), make })),
  );
  await inOutputFolder(out, async (store) => {
    const folder = new OutputFolder(store, { force }, false);
    const files: string[] = [];
    try {
      for (const { label, make } of media) {
        const medium = make();
        const file = label + EXTENSIONS[medium.kind === 'deck' ? 'text' : medium.kind];
        folder.put(file, writeMedium(medium, keypunch));
        files.push(file);
        await nextTurn();
      }
      folder.commit();
    } finally {
      folder.abandon();
    }
    for (const file of files) say(store.nameOf(file));
  });
}
