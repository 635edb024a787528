import { resolve } from 'node:path';
import { InputError } from '../../common/input-error.ts';
import { counted } from '../../common/numbers.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { formatListing } from '../../isa/assembler/listing.ts';
import { bootMediumOf } from '../../programs/assembly.ts';
import { assembleFile } from '../../runs/assemble-file.ts';
import { writeWhole } from '../../runs/node/files.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { MEDIUM_NOUNS } from '../../tapes/media.ts';
import { say, warn } from '../terminal.ts';

export async function asm(source: string, options: { machine: string; out: string; listing?: string }): Promise<void> {
  const { machine, out, listing } = options;
  if (listing !== undefined && resolve(listing) === resolve(out))
    throw new InputError(`${out}: --out and --listing need a file each.`);
  const inputs = new OwnFiles();
  const type = await loadMachineType(machine);
  const warnings: string[] = [];
  const program = assembleFile(type, inputs.file(source), (message) => warnings.push(message));
  warn(warnings);
  inputs.protect(out, listing ?? out);
  const medium = bootMediumOf(type, program, /\.tap$/i.test(out) ? 'tape' : undefined);
  writeWhole(out, writeMedium(medium));
  if (listing) writeWhole(listing, formatListing(program, type.dialect));
  const loading = program.blocks?.[0].isFull ? 'with no loader, as FUL asks' : 'that loads itself';
  say(`${out}: ${counted(program.words.size, 'word')}, on ${MEDIUM_NOUNS[medium.kind]} ${loading}.`);
}
