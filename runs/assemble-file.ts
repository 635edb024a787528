/** Assembles a person's source. */
import { holds } from '../common/store.ts';
import type { MachineType } from '../emulator/core/machine-type.ts';
import { assemble } from '../isa/assembler/assemble.ts';
import type { Program } from '../isa/assembler/dialect.ts';
import { fileIn, type InputFile, sourceText } from './input-file.ts';

/** Only a file that has a home can include others. */
export function assembleFile(type: MachineType, file: InputFile): Program {
  const { store, path: main = file.name } = file.home ?? {};
  return assemble(type.dialect, main, (path) => {
    if (path === main) return sourceText(file);
    return store && holds(store, path) ? sourceText(fileIn(store, path)) : undefined;
  });
}
