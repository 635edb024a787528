import { extname } from 'node:path';
import { counted } from '../../common/numbers.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { loadSystem } from '../../programs/systems.ts';
import { writeWhole } from '../../runs/node/files.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { tapeViewer } from '../../runs/tape-viewer.ts';
import {
  CONTAINERS,
  describeDamage,
  examineTape,
  readTape,
  TAPE_FORMATS,
  type TapeFormat,
  writeTape,
} from '../../tapes/formats/tape/image.ts';
import { differenceBetween, summariseTape } from '../../tapes/formats/tape/inspect.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { EXIT, say, warn } from '../terminal.ts';

interface DumpOptions {
  readonly machine?: string;
  readonly system?: string;
  readonly octal?: boolean;
  readonly records?: number;
  readonly from?: TapeFormat;
}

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

export function convert(file: string, out: string, options: { from?: TapeFormat; to?: TapeFormat }): void {
  const format = options.to ?? TAPE_FORMATS.find((each) => extname(out).toLowerCase() === `.${each}`) ?? 'simh';
  const { tape, remarks } = readTape(bytesOf(file), file, options.from);
  inputs.protect(out);
  warn(remarks.map((remark) => `${file}: ${remark}.`));
  writeWhole(out, writeTape(tape, format));
  say(`${out}: ${counted(tape.records.length, 'record')} and marks, as ${CONTAINERS[format].title}.`);
}

export function diff(one: string, other: string): void {
  const [left, right] = [one, other].map((file) => readTape(bytesOf(file), file).tape);
  const difference = differenceBetween(left, right);
  say(difference ? `${one} and ${other} differ at ${difference}.` : 'The tapes hold the same records.');
  if (difference) process.exitCode = EXIT.stopped;
}
