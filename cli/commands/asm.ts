import { counted } from '../../common/numbers.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { formatListing } from '../../isa/assembler/listing.ts';
import { bootMediumOf } from '../../programs/assembly.ts';
import { assembleFile } from '../../runs/assemble-file.ts';
import { writeWhole } from '../../runs/node/files.ts';
import { hostFile } from '../../runs/node/own-files.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { MEDIUM_NOUNS } from '../../tapes/media.ts';
import { refuseOverwriting } from '../terminal.ts';

export async function asm(source: string, options: { machine: string; out: string; listing?: string }): Promise<void> {
  const { machine, out, listing } = options;
  refuseOverwriting(source, out, listing);
  const type = await loadMachineType(machine);
  const program = assembleFile(type, hostFile(source));
  const medium = bootMediumOf(type, program, /\.tap$/i.test(out) ? 'tape' : undefined);
  writeWhole(out, writeMedium(medium));
  if (listing) writeWhole(listing, formatListing(program, type.dialect));
  console.log(`${out}: ${counted(program.words.size, 'word')}, on ${MEDIUM_NOUNS[medium.kind]} that loads itself.`);
}
