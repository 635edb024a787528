import { basename, dirname, join } from 'node:path';
import { InputError } from '../../common/input-error.ts';
import { sha256 } from '../../runs/hash.ts';
import { writeWhole } from '../../runs/node/files.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { printoutPdf } from '../../runs/pdf.ts';
import { RECORD_FILE, type RunRecord, readRecord } from '../../runs/record.ts';
import { readText } from '../../tapes/formats/text.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { say, warn } from '../terminal.ts';

/** The record beside a printout, if its run made these very bytes; or else why there is none. */
function recordBeside(printout: string, bytes: Uint8Array, inputs: OwnFiles): { record?: RunRecord; lack?: string } {
  const path = join(dirname(printout), RECORD_FILE);
  try {
    if (!inputs.size(path)) return { lack: `${printout}: there is no ${RECORD_FILE} beside it.` };
    const [record, hash] = [readRecord(inputs.file(path)), sha256(bytes)];
    if ([...record.outputs, ...record.papers].some((made) => made.sha256 === hash)) return { record };
    return { lack: `${printout}: it is not, as it now stands, one of the files that ${path} says its run made.` };
  } catch (error) {
    if (error instanceof InputError) return { lack: error.message };
    throw error;
  }
}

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
