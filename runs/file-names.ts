/** Names for what we write, made from names that a person chose. */
import { seriesName } from '../emulator/operator/shelf.ts';

/** Windows takes these for devices, whatever follows the first period. */
const DEVICE_NAMES = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

const plain = (name: string) => name.replace(/^\W+/, '').replace(/[^\w.-]+/g, '_') || 'medium';

function numbered(stem: string, extension: string, taken: readonly string[]): string {
  const inUse = new Set(taken.map((name) => name.toLowerCase()));
  let number = 1;
  while (inUse.has((seriesName(stem, number) + extension).toLowerCase())) number++;
  return seriesName(stem, number) + extension;
}

/** A name for a medium on the shelf, that is not yet taken. */
export const freeLabel = (name: string, taken: readonly string[]) => numbered(plain(name), '', taken);

/** A name that any file system takes, and that is not yet taken. With a folder, these are paths within it. */
export function freeFileName(name: string, extension: string, taken: readonly string[] = [], folder?: string): string {
  const stem = plain(name).replace(DEVICE_NAMES, '$1_');
  return numbered(folder === undefined ? stem : `${folder}/${stem}`, extension, taken);
}

export const withInfix = (file: string, infix: string) => file.replace(/(\.[^.]*)?$/, `${infix}$1`);
