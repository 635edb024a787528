/** The loader that `tapeworks asm` puts before a program. It is the one loader whose end can be known. */
import type { Machine } from '../../emulator/core/machine.ts';
import type { MachineType } from '../../emulator/core/machine-type.ts';
import { type Nanoseconds, SECOND } from '../../emulator/core/time.ts';
import { loaderOf } from '../../programs/assembly.ts';
import { beginJob, type Job } from '../job.ts';
import { standsInOurLoader } from './verdict.ts';

const MOST_INSTRUCTIONS = { beforeIt: 1000, withinIt: 5_000_000 };
const LONGEST_WAIT = 5 * SECOND;

/** The part that stays in storage while the program comes in begins at the symbol LOADER. */
function isResident({ instructionAddress }: Machine, type: MachineType): boolean {
  const { symbols, words } = loaderOf(type);
  return instructionAddress >= (symbols.get('LOADER')?.value ?? 0) && words.has(instructionAddress);
}

/** Tries a boot out, and gives the time from its last key to the program's first instruction, if our loader gets there. */
export function timeToLoad(job: Job): Nanoseconds | undefined {
  const { session, guide } = beginJob(job);
  const { machine, type } = session;
  if (!loaderOf(type).symbols.has('LOADER')) return undefined;
  for (let cue = guide.cue(); cue.kind === 'act'; cue = guide.cue()) session.act(cue.actions[0]);
  const began = machine.clock.now;
  const stepUntil = (isThere: () => boolean, most: number) => {
    for (let steps = 0; steps < most && !isThere() && machine.status.kind !== 'halted'; steps++) {
      const before = machine.instructions;
      machine.advance(machine.clock.now + LONGEST_WAIT, 1);
      if (machine.instructions === before) break;
    }
    return isThere();
  };
  const isLoaded =
    stepUntil(() => isResident(machine, type) && standsInOurLoader(machine, type), MOST_INSTRUCTIONS.beforeIt) &&
    stepUntil(() => !isResident(machine, type), MOST_INSTRUCTIONS.withinIt);
  return isLoaded ? machine.clock.now - began : undefined;
}
