import { basename } from 'node:path';
import { writeWhole } from '../../runs/node/files.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { printoutPdf } from '../../runs/pdf.ts';
import { readText } from '../../tapes/formats/text.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { say } from '../terminal.ts';

export async function pdf(printout: string, out: string): Promise<void> {
  const inputs = new OwnFiles();
  const text = readText(inputs.read(printout, MOST_MEDIUM_BYTES), printout);
  inputs.protect(out);
  writeWhole(out, await printoutPdf(text, basename(printout)));
  say(`Wrote ${out}`);
}
