/**
 * A disk pack's file, which holds only the sectors that have been written: a line naming the format, then a count of
 * sectors, then for each its number, its length and its characters. Numbers are 32 bits, low byte first.
 */
import { InputError } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { MOST_SECTORS } from '../limits.ts';
import type { DiskPack } from '../media.ts';

const HEADER = new TextEncoder().encode('tapeworks-pack/1\n');
const NUMBER_BYTES = 4;

export function isPackImage(bytes: Uint8Array): boolean {
  return HEADER.every((byte, at) => bytes[at] === byte);
}

export function readPack(bytes: Uint8Array, file: string): DiskPack {
  if (!isPackImage(bytes))
    throw new InputError(`${file}: byte 0 does not begin "tapeworks-pack/1", as a disk pack does.`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = HEADER.length;
  const take = (length: number) => {
    if (at + length > bytes.length) throw new InputError(`${file}: the pack is cut short at byte ${bytes.length}.`);
    at += length;
    return at - length;
  };
  const number = () => view.getUint32(take(NUMBER_BYTES), true);
  const sectors = new Map<number, Uint8Array>();
  const count = number();
  if (count > MOST_SECTORS) throw new InputError(`${file}: a pack holds at most ${grouped(MOST_SECTORS)} sectors.`);
  for (let left = count; left > 0; left--) {
    const start = at;
    const sector = number();
    const characters = bytes.subarray(take(number()), at);
    if (sectors.has(sector) || characters.some((character) => character > 0o77)) {
      throw new InputError(`${file}: the sector at byte ${start} is damaged.`);
    }
    sectors.set(sector, characters);
  }
  if (at < bytes.length) throw new InputError(`${file}: there is more after the last sector, at byte ${at}.`);
  return { kind: 'pack', sectors };
}

export function writePack(pack: DiskPack): Uint8Array {
  const sectors = Uint32Array.from(pack.sectors.keys()).sort();
  let size = HEADER.length + NUMBER_BYTES;
  for (const { length } of pack.sectors.values()) size += 2 * NUMBER_BYTES + length;
  const bytes = new Uint8Array(size);
  const view = new DataView(bytes.buffer);
  bytes.set(HEADER);
  view.setUint32(HEADER.length, sectors.length, true);
  let at = HEADER.length + NUMBER_BYTES;
  for (const sector of sectors) {
    const characters = pack.sectors.get(sector) as Uint8Array;
    view.setUint32(at, sector, true);
    view.setUint32(at + NUMBER_BYTES, characters.length, true);
    bytes.set(characters, at + 2 * NUMBER_BYTES);
    at += 2 * NUMBER_BYTES + characters.length;
  }
  return bytes;
}
