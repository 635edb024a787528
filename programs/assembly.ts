/** Assembles our own programs, and puts any program on its boot medium. */

import { once } from '../common/once.ts';
import { fileNameOf } from '../common/paths.ts';
import type { MachineType } from '../emulator/core/machine-type.ts';
import { type Supply, supplyOf } from '../emulator/operator/shelf.ts';
import { assemble } from '../isa/assembler/assemble.ts';
import type { Program } from '../isa/assembler/dialect.ts';
import type { Medium, MediumKind } from '../tapes/media.ts';
import { findAsset } from './assets.ts';

const ownPrograms = new Map<string, Program>();

export const examplePath = (type: MachineType) => `programs/machines/${type.name}/example.asm`;

/** One of our own programs. `path` is from the package's root. */
export function assembleAsset(type: MachineType, path: string): Program {
  const program = ownPrograms.get(path) ?? assemble(type.dialect, path, findAsset);
  ownPrograms.set(path, program);
  return program;
}

export const loaderOf = (type: MachineType) => assembleAsset(type, `programs/machines/${type.name}/loader.asm`);

export function bootMediumOf(type: MachineType, program: Program, wanted?: MediumKind): Medium {
  return type.bootMedium(program, loaderOf(type), wanted);
}

/** A program is known by its source's name, less the extension. */
const nameOf = (source: string) => fileNameOf(source).replace(/\.\w+$/, '');

export function programSupply(type: MachineType, source: string, program: Program): Supply {
  return { ...supplyOf(bootMediumOf(type, program)), program: { name: nameOf(source), listing: () => program } };
}

/** Our own programs have no faults to report before a run, so each is assembled only when it is mounted. */
export function assetSupply(type: MachineType, name: string, path: string): Supply {
  const assembled = () => assembleAsset(type, path);
  const load = once(() => bootMediumOf(type, assembled()));
  return { kind: type.boot.kind, load, program: { name: nameOf(name), listing: assembled } };
}
