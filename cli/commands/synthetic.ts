import { join } from 'node:path';
import { InputError } from '../../common/input-error.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { seriesName } from '../../emulator/operator/shelf.ts';
import { loadSystem } from '../../programs/systems.ts';
import { writeWhole } from '../../runs/node/files.ts';
import { EXTENSIONS, writeMedium } from '../../tapes/formats/medium.ts';

export async function synthetic(name: string, options: { count: number; seed: number; out: string }): Promise<void> {
  const system = await loadSystem(name);
  if (!system.synthetic) throw new InputError(`The system ${name} has no synthetic file.`);
  const { keypunch } = await loadMachineType(system.machine);
  for (const [role, series] of Object.entries(system.synthetic(options.count, options.seed))) {
    for (const [index, make] of series.entries()) {
      const medium = make();
      const path = join(
        options.out,
        seriesName(role, index + 1) + EXTENSIONS[medium.kind === 'deck' ? 'text' : medium.kind],
      );
      writeWhole(path, writeMedium(medium, keypunch));
      console.log(path);
    }
  }
}
