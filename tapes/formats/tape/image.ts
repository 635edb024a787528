/** A tape image of any kind, to and from its file. */
import { InputError } from '../../../common/input-error.ts';
import { counted, grouped } from '../../../common/numbers.ts';
import { MOST_MEDIUM_BYTES } from '../../limits.ts';
import { isTapeMark, type Tape, tapeOf } from '../../media.ts';
import { isGzipped, unpacked } from '../gzip.ts';
import { refuseForeign } from '../refuse-foreign.ts';
import { type Damage, endsInTwoMarks, holdsData } from './container.ts';
import { TAPE_TITLES, type TapeFormat } from './names.ts';
import { CONTAINERS, type Reading, readAs, recognise } from './recognise.ts';

export { TAPE_FORMATS, type TapeFormat } from './names.ts';

interface Loss extends Damage {
  readonly unreadBytes: number;
  /** Where sound records begin again. */
  readonly resumesAt?: number;
}

export interface TapeImage {
  readonly name: string;
  /** The records before any damage. */
  readonly tape: Tape;
  readonly format: TapeFormat;
  readonly gzipped: boolean;
  readonly damage?: Loss;
  readonly remarks: readonly string[];
}

function imageOf({ records, format, damage, remarks = [] }: Reading, bytes: Uint8Array, name: string): TapeImage {
  const image = { name, tape: tapeOf(records), format, gzipped: false, remarks };
  if (!damage) return image;
  const mayResume = holdsData(records) && !damage.isRefusal;
  const resumesAt = mayResume ? CONTAINERS[format].resumption?.(bytes, damage.byte + 1) : undefined;
  return { ...image, damage: { ...damage, unreadBytes: bytes.length - damage.byte, resumesAt } };
}

/** Reads as much as can be read. `format` overrules recognition. */
export function examineTape(file: Uint8Array, name: string, format?: TapeFormat): TapeImage {
  const bytes = unpacked(file, name, MOST_MEDIUM_BYTES);
  const reading = format ? readAs(format, bytes) : recognise(bytes);
  if (!format && (reading.damage || reading.remarks?.length)) refuseForeign('tape', bytes, name);
  return { ...imageOf(reading, bytes, name), gzipped: isGzipped(file) };
}

export function describeDamage({ tape: { records }, format }: TapeImage, damage: Loss): string {
  const { byte, what, isRefusal, unreadBytes, resumesAt } = damage;
  const title = TAPE_TITLES[format];
  const place = `byte ${byte} (record ${records.length + 1})`;
  if (isRefusal) return `this image cannot be read from ${place}: ${what}.`;
  if (!holdsData(records))
    return `this is not a sound SIMH, E11, TPC, P7B or AWS tape image. Read as ${title}, at byte ${byte} ${what}.`;
  const unread = `The last ${counted(unreadBytes, 'byte')} of ${grouped(byte + unreadBytes)} cannot be read`;
  const start = `this ${title} image is damaged at ${place}: ${what}. ${unread}`;
  if (resumesAt !== undefined) return `${start}, though sound records begin again at byte ${resumesAt}.`;
  const isClosed = isTapeMark(records[records.length - 1]);
  return isClosed ? `${start}.` : `${start}, and no tape mark comes before that, so records may be missing.`;
}

function whole(image: TapeImage): TapeImage {
  if (image.damage) throw new InputError(`${image.name}: ${describeDamage(image, image.damage)}`);
  return image;
}

/** Reads a whole tape, or throws an InputError that names the byte. */
export const readTape = (file: Uint8Array, name: string, format?: TapeFormat) => whole(examineTape(file, name, format));

/** Reads a SIMH image of records and marks and nothing else, as `writeTape` writes it. */
export function readOwnTape(bytes: Uint8Array, name: string): Tape {
  const { tape, remarks } = whole(imageOf(readAs('simh', bytes), bytes, name));
  if (remarks.length > 0) throw new InputError(`${name}: this is not as Tapeworks wrote it: ${remarks[0]}.`);
  return tape;
}

interface Acceptance {
  readonly format?: TapeFormat;
  /** Takes the records before damage in the middle, too. */
  readonly salvage?: boolean;
  warn?(message: string): void;
}

/**
 * Reads a person's tape, with a warning for junk after its last sound record. Damage with sound records beyond it is
 * refused, unless two marks had ended the tape: then they are left over from an earlier use.
 */
export function acceptTape(file: Uint8Array, name: string, { format, salvage, warn }: Acceptance): TapeImage {
  const image = examineTape(file, name, format);
  const { tape, damage, remarks } = image;
  if (damage?.isRefusal || !holdsData(tape.records)) whole(image);
  const loss = damage && `${name}: ${describeDamage(image, damage)}`;
  if (damage?.resumesAt !== undefined && !endsInTwoMarks(tape.records) && !salvage)
    throw new InputError(`${loss} "tapeworks tape convert --salvage" keeps the records before the damage.`);
  for (const remark of remarks) warn?.(`${name}: ${remark}.`);
  if (loss) warn?.(loss);
  return image;
}

export function writeTape(tape: Tape, format: TapeFormat = 'simh'): Uint8Array {
  return CONTAINERS[format].write(tape);
}

/** Writes an image in another format, and warns of any frame that this changes. */
export function convertTape({ tape, name }: TapeImage, format: TapeFormat, warn: (message: string) => void) {
  const bytes = writeTape(tape, format);
  for (const change of CONTAINERS[format].changesTo?.(tape) ?? []) warn(`${name}: ${change}.`);
  return bytes;
}
