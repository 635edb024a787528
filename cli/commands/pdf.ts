import { basename } from 'node:path';
import { writeWhole } from '../../runs/node/files.ts';
import { hostFile } from '../../runs/node/own-files.ts';
import { printoutPdf } from '../../runs/pdf.ts';
import { readText } from '../../tapes/formats/text.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { refuseOverwriting } from '../terminal.ts';

export async function pdf(printout: string, out: string): Promise<void> {
  refuseOverwriting(printout, out);
  writeWhole(
    out,
    await printoutPdf(readText(hostFile(printout).read(MOST_MEDIUM_BYTES), printout), basename(printout)),
  );
  console.log(`Wrote ${out}`);
}
