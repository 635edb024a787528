/** The machine that a record or a room was made on, and the release that made it. */
import * as z from 'zod';
import { FromNewerRelease } from '../common/release.ts';
import type { MachineType } from '../emulator/core/machine-type.ts';
import { FIRST_REVISION } from '../emulator/core/revisions.ts';
import { loadMachineType } from '../emulator/machines/index.ts';

export const storedMachineSchema = z.object({
  /** The release that wrote the file. */
  tapeworks: z.string(),
  machine: z.string(),
  revision: z.int().min(FIRST_REVISION).default(FIRST_REVISION),
  options: z.record(z.string(), z.string()),
});

export async function loadStoredMachine(
  { machine, revision }: z.infer<typeof storedMachineSchema>,
  file: string,
): Promise<MachineType> {
  const type = await loadMachineType(machine);
  if (revision > type.revisions.newest) throw new FromNewerRelease(file, `revision ${revision} of the ${type.title}`);
  return type;
}
