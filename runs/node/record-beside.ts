import { dirname, join } from 'node:path';
import { InputError } from '../../common/input-error.ts';
import { sha256 } from '../hash.ts';
import { RECORD_FILE, type RunRecord, readRecord } from '../record.ts';
import type { OwnFiles } from './own-files.ts';

/** The record beside a file, if its run made these very bytes; or else why there is none. */
export function recordBeside(file: string, bytes: Uint8Array, inputs: OwnFiles): { record?: RunRecord; lack?: string } {
  const path = join(dirname(file), RECORD_FILE);
  try {
    if (!inputs.size(path)) return { lack: `${file}: there is no ${RECORD_FILE} beside it.` };
    const [record, hash] = [readRecord(inputs.file(path)), sha256(bytes)];
    if ([...record.outputs, ...record.papers].some((made) => made.sha256 === hash)) return { record };
    return { lack: `${file}: it is not, as it now stands, one of the files that ${path} says its run made.` };
  } catch (error) {
    if (error instanceof InputError) return { lack: error.message };
    throw error;
  }
}
