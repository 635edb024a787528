/** A tape image of any kind, recognised by its content. A file's name proves nothing. */
import { InputError } from '../../../common/input-error.ts';
import { MOST_MEDIUM_BYTES } from '../../limits.ts';
import { isTapeMark, type Tape, tapeOf } from '../../media.ts';
import { isGzipped, unpacked } from '../gzip.ts';
import type { Damage, Unpacking } from './container.ts';
import { P7B } from './p7b.ts';
import { E11, SIMH } from './simh.ts';
import { TPC } from './tpc.ts';

export const CONTAINERS = { simh: SIMH, e11: E11, tpc: TPC, p7b: P7B } as const;
export type TapeFormat = keyof typeof CONTAINERS;
export const TAPE_FORMATS = Object.keys(CONTAINERS) as TapeFormat[];

export interface TapeImage {
  /** The records before any damage. */
  readonly tape: Tape;
  readonly format: TapeFormat;
  readonly gzipped: boolean;
  readonly damage?: Damage;
  readonly remarks: readonly string[];
}

type Reading = Unpacking & { readonly format: TapeFormat };

const furthest = (readings: readonly Reading[]) =>
  readings.reduce((best, each) => ((each.damage?.byte ?? 0) > (best.damage?.byte ?? 0) ? each : best));

/** Formats are tried from the most redundant to the least, so that damage to one is not mistaken for another. */
function recognise(bytes: Uint8Array): Reading {
  const as = (format: TapeFormat): Reading => ({ ...CONTAINERS[format].read(bytes), format });
  const simh = as('simh');
  if (!simh.damage) return simh;
  const e11 = as('e11');
  if (!e11.damage) return e11;
  const framed = furthest([simh, e11]);
  if (!framed.records.every(isTapeMark)) return framed;

  const p7b = as('p7b');
  if (!p7b.damage && !p7b.records.some(({ bad }) => bad)) return p7b;
  const tpc = as('tpc');
  // The high half of a SIMH length would be the first two frames of a TPC record.
  const [first, second] = tpc.records.find((record) => !isTapeMark(record))?.frames ?? [];
  const mayBeSimh = first === 0 && second === 0;
  if (!tpc.damage && !mayBeSimh) return tpc;
  if (!p7b.damage) return p7b;
  return tpc.records.length > 2 && !mayBeSimh ? furthest([framed, tpc]) : framed;
}

/** Reads as much as can be read. `format` overrules recognition. */
export function examineTape(file: Uint8Array, name: string, format?: TapeFormat): TapeImage {
  const bytes = unpacked(file, name, MOST_MEDIUM_BYTES);
  const { records, remarks = [], ...rest } = format ? { ...CONTAINERS[format].read(bytes), format } : recognise(bytes);
  return { ...rest, tape: tapeOf(records), gzipped: isGzipped(file), remarks };
}

export function describeDamage({ tape, format }: TapeImage, { byte, what }: Damage): string {
  const { title } = CONTAINERS[format];
  return tape.records.length === 0
    ? `this is not a sound SIMH, E11, TPC or P7B tape image. Read as ${title}, at byte ${byte} ${what}.`
    : `this ${title} image is damaged at byte ${byte} (record ${tape.records.length + 1}): ${what}.`;
}

/** Reads a whole tape, or throws an InputError that names the byte. */
export function readTape(file: Uint8Array, name: string, format?: TapeFormat): TapeImage {
  const image = examineTape(file, name, format);
  if (image.damage) throw new InputError(`${name}: ${describeDamage(image, image.damage)}`);
  return image;
}

export function writeTape(tape: Tape, format: TapeFormat = 'simh'): Uint8Array {
  return CONTAINERS[format].write(tape);
}
