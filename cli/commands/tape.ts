import { extname } from 'node:path';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { loadSystem } from '../../programs/systems.ts';
import { type Conversion, convertFile } from '../../runs/conversion.ts';
import { writeWhole } from '../../runs/node/files.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { tapeViewer } from '../../runs/tape-viewer.ts';
import { acceptTape, describeDamage, examineTape } from '../../tapes/formats/tape/image.ts';
import { compareTapes, summariseTape } from '../../tapes/formats/tape/inspect.ts';
import { TAPE_FORMATS, type TapeFormat } from '../../tapes/formats/tape/names.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { EXIT, say, warn } from '../terminal.ts';

interface DumpOptions {
  readonly machine?: string;
  readonly system?: string;
  readonly octal?: boolean;
  readonly records?: number;
  readonly from?: TapeFormat;
}

interface ConvertOptions extends Omit<Conversion, 'to'> {
  readonly to?: Conversion['to'];
}

const warnOf = (message: string) => warn([message]);
const inputs = new OwnFiles();
const bytesOf = (file: string) => inputs.read(file, MOST_MEDIUM_BYTES);

export async function dump(file: string, options: DumpOptions): Promise<void> {
  const system = options.system === undefined ? undefined : await loadSystem(options.system);
  const type = await loadMachineType(options.machine ?? system?.machine ?? 'cdc160a');
  const image = examineTape(bytesOf(file), file, options.from);
  const view = tapeViewer(options.octal ? undefined : type, system);
  if (image.tape.records.length > 0 || !image.damage) say(summariseTape(image).join('\n'));
  for (const [index, record] of image.tape.records.slice(0, options.records).entries()) {
    say(view(record, index).join('\n'));
  }
  if (!image.damage) return;
  console.error(`${file}: ${describeDamage(image, image.damage)}`);
  process.exitCode = EXIT.badInput;
}

function formOf(out: string): Conversion['to'] {
  const extension = extname(out).toLowerCase().slice(1);
  if (extension === 'txt') return 'text';
  return [...TAPE_FORMATS, 'cbn' as const].find((each) => each === extension) ?? 'simh';
}

export async function convert(file: string, out: string, options: ConvertOptions): Promise<void> {
  const conversion = { ...options, to: options.to ?? formOf(out) };
  const { bytes, holds } = await convertFile(bytesOf(file), conversion, { file, warn: warnOf });
  inputs.protect(out);
  writeWhole(out, bytes);
  say(`${out}: ${holds}.`);
}

export function diff(one: string, other: string): void {
  const [left, right] = [one, other].map((file) => acceptTape(bytesOf(file), file, { warn: warnOf }));
  const { agree, verdict } = compareTapes(left, right);
  say(verdict);
  if (!agree) process.exitCode = EXIT.stopped;
}
