/** Symbols and halt meanings for a stored deck that carries none of its own. */
import type { MachineType } from '../../emulator/core/machine-type.ts';
import type { Supply } from '../../emulator/operator/shelf.ts';
import { assetSupply } from '../../programs/assembly.ts';
import type { RetrievalSystem } from '../../programs/system.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { sha256 } from '../hash.ts';
import type { Stored, StoredInput } from '../stored-file.ts';

/** Today's program of the name that a stored medium gives. */
export function todaysProgram(type: MachineType, system: RetrievalSystem | undefined, { program }: StoredInput) {
  const isKnown = system && program !== undefined && Object.hasOwn(system.programs, program);
  return isKnown ? assetSupply(type, program, system.programs[program]) : undefined;
}

/** Today's symbols serve only for the very deck that they were assembled into. */
export const isSameMedium = (fresh: Supply | undefined, stored: Stored): fresh is Supply =>
  fresh !== undefined && sha256(writeMedium(fresh.load())) === stored.sha256;
