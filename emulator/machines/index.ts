/** The machines that are plugged in. Each is loaded only when it is wanted. */
import { InputError } from '../../isa/input-error.ts';
import type { MachineType } from '../core/machine-type.ts';

const MACHINES: Readonly<Record<string, () => Promise<{ machineType: MachineType }>>> = {};

const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ['cdc1600', 'cdc160a'],
  ['cdc160g', 'cdc160a'],
]);

export const MACHINE_NAMES: readonly string[] = Object.keys(MACHINES);

export function isMachineName(name: string): boolean {
  return MACHINE_NAMES.includes(OTHER_NAMES.get(name) ?? name);
}

export async function loadMachineType(name: string): Promise<MachineType> {
  if (!isMachineName(name)) {
    throw new InputError(`There is no machine "${name}". The machines are ${MACHINE_NAMES.join(', ')}.`);
  }
  return (await MACHINES[OTHER_NAMES.get(name) ?? name]()).machineType;
}
