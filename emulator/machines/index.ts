/** The machines that are plugged in. Each is loaded only when it is wanted. */
import { InputError } from '../../common/input-error.ts';
import type { MachineOptions, MachineType } from '../core/machine-type.ts';

const MACHINES: Readonly<Record<string, () => Promise<{ machineType: MachineType }>>> = {
  cdc160a: () => import('./cdc160a/index.ts'),
  ibm7090: () => import('./ibm7090/index.ts'),
  cdc3150: () => import('./cdc3150/index.ts'),
  univac1: () => import('./univac1/index.ts'),
};

const OTHER_NAMES: ReadonlyMap<string, { readonly name: string; readonly options: MachineOptions }> = new Map([
  ['cdc1600', { name: 'cdc160a', options: { model: '160g' } }],
  ['cdc160g', { name: 'cdc160a', options: { model: '160g' } }],
]);

/** The options that go with one of a machine's other names. */
export function optionsImpliedBy(name: string): MachineOptions {
  return OTHER_NAMES.get(name)?.options ?? {};
}

export const MACHINE_NAMES: readonly string[] = Object.keys(MACHINES);

export function isMachineName(name: string): boolean {
  return MACHINE_NAMES.includes(OTHER_NAMES.get(name)?.name ?? name);
}

export async function loadMachineType(name: string): Promise<MachineType> {
  if (!isMachineName(name)) {
    throw new InputError(`There is no machine "${name}". The machines are ${MACHINE_NAMES.join(', ')}.`);
  }
  return (await MACHINES[OTHER_NAMES.get(name)?.name ?? name]()).machineType;
}
