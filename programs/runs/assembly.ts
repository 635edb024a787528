/** Assembles programs from files, and puts them on their boot media. */
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { MachineType } from '../../emulator/core/machine-type.ts';
import type { Supply } from '../../emulator/operator/shelf.ts';
import { assemble } from '../../isa/assembler/assemble.ts';
import type { Program } from '../../isa/assembler/dialect.ts';
import type { Medium, MediumKind } from '../../tapes/media.ts';
import { findAsset } from '../assets.ts';
import { hostFile, type InputFile, sourceText } from './files.ts';

const assembled = new Map<string, Program>();

export const examplePath = (type: MachineType) => `programs/machines/${type.name}/example.asm`;

/** One of our own programs. `path` is from the package's root. */
export function assembleAsset(type: MachineType, path: string): Program {
  const program = assembled.get(path) ?? assemble(type.dialect, path, findAsset);
  assembled.set(path, program);
  return program;
}

/** Only a file on the host can include others. */
export function assembleFile(type: MachineType, file: InputFile): Program {
  return assemble(type.dialect, file.name, (path) => {
    if (path === file.name) return sourceText(file);
    return file.beside && existsSync(path) ? sourceText(hostFile(path)) : undefined;
  });
}

export function bootMediumOf(type: MachineType, program: Program, wanted?: MediumKind): Medium {
  return type.bootMedium(program, assembleAsset(type, `programs/machines/${type.name}/loader.asm`), wanted);
}

/** A program is known by its source's name, less the extension. */
export function programSupply(type: MachineType, source: string, program: Program): Supply {
  const medium = bootMediumOf(type, program);
  const name = basename(source).replace(/\.\w+$/, '');
  return { kind: medium.kind, load: () => medium, program: { name, assembled: () => program } };
}
