/** The retrieval systems that are plugged in, each in the folder of its name. Each is loaded only when it is wanted. */
import { InputError } from '../common/input-error.ts';
import type { RetrievalSystem } from './system.ts';

const SYSTEMS = new Map<string, () => Promise<{ system: RetrievalSystem }>>([
  ['convair', () => import('./convair/host/index.ts')],
  ['mcoag', () => import('./mcoag/host/index.ts')],
  ['detrick', () => import('./detrick/host/index.ts')],
  ['uniterm', () => import('./uniterm/host/index.ts')],
  ['shoebox', () => import('./shoebox/host/index.ts')],
]);

export const SYSTEM_NAMES: readonly string[] = [...SYSTEMS.keys()];

export async function loadSystem(name: string): Promise<RetrievalSystem> {
  const load = SYSTEMS.get(name);
  if (!load) throw new InputError(`There is no system "${name}". The systems are ${SYSTEM_NAMES.join(', ')}.`);
  return (await load()).system;
}
