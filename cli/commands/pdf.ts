import { basename } from 'node:path';
import { writeWhole } from '../../runs/node/files.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { recordBeside } from '../../runs/node/record-beside.ts';
import { printoutPdf } from '../../runs/pdf.ts';
import { readText } from '../../tapes/formats/text.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { say, warn } from '../terminal.ts';

export async function pdf(printout: string, out: string): Promise<void> {
  const inputs = new OwnFiles();
  const bytes = inputs.read(printout, MOST_MEDIUM_BYTES);
  const text = readText(bytes, printout);
  const { record, lack } = recordBeside(printout, bytes, inputs);
  inputs.protect(out);
  writeWhole(out, await printoutPdf(text, basename(printout), record));
  if (lack) warn([`${lack} The PDF says that its origin is not known.`]);
  say(`Wrote ${out}`);
}
