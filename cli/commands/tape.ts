import { extname } from 'node:path';
import { counted } from '../../common/numbers.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { loadSystem } from '../../programs/systems.ts';
import { writeWhole } from '../../runs/node/files.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { tapeViewer } from '../../runs/tape-viewer.ts';
import { acceptTape, convertTape, describeDamage, examineTape } from '../../tapes/formats/tape/image.ts';
import { compareTapes, summariseTape } from '../../tapes/formats/tape/inspect.ts';
import { TAPE_FORMATS, TAPE_TITLES, type TapeFormat } from '../../tapes/formats/tape/names.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { EXIT, say, warn } from '../terminal.ts';

interface DumpOptions {
  readonly machine?: string;
  readonly system?: string;
  readonly octal?: boolean;
  readonly records?: number;
  readonly from?: TapeFormat;
}

interface ConvertOptions {
  readonly from?: TapeFormat;
  readonly to?: TapeFormat;
  readonly salvage?: boolean;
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

export function convert(file: string, out: string, options: ConvertOptions): void {
  const format = options.to ?? TAPE_FORMATS.find((each) => extname(out).toLowerCase() === `.${each}`) ?? 'simh';
  const image = acceptTape(bytesOf(file), file, { format: options.from, salvage: options.salvage, warn: warnOf });
  inputs.protect(out);
  writeWhole(out, convertTape(image, format, warnOf));
  say(`${out}: ${counted(image.tape.records.length, 'record')} and marks, as ${TAPE_TITLES[format]}.`);
}

export function diff(one: string, other: string): void {
  const [left, right] = [one, other].map((file) => acceptTape(bytesOf(file), file, { warn: warnOf }));
  const { agree, verdict } = compareTapes(left, right);
  say(verdict);
  if (!agree) process.exitCode = EXIT.stopped;
}
