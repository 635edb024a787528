/** The job of a room that has a bare machine and no run book, for a person to boot by hand. */
import { modelOf } from '../../emulator/core/machine-type.ts';
import { isMachineName, loadMachineType, optionsImpliedBy } from '../../emulator/machines/index.ts';
import { Session } from '../../emulator/operator/session.ts';
import type { Job } from '../job.ts';
import { filesOf } from './book.ts';
import { BOOT_SUFFIX } from './wording.ts';

/** Undefined unless `run` is a machine's name with the suffix. */
export async function bareRoomJob(run: string): Promise<Job | undefined> {
  const name = run.slice(0, -BOOT_SUFFIX.length);
  if (!run.endsWith(BOOT_SUFFIX) || !isMachineName(name)) return undefined;
  const type = await loadMachineType(name);
  const { options, machine } = new Session(type, optionsImpliedBy(name));
  return {
    run,
    title: `A boot of the ${modelOf(type, options)}`,
    boots: true,
    printouts: filesOf([...machine.devices.values()]).printouts,
    ...{ outputs: {}, data: [], steps: [], halts: [], warnings: [], accounts: {}, papers: {} },
    type,
    options,
    revision: type.revisions.newest,
    supplies: new Map(),
  };
}
