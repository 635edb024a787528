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

/** A name that any file system takes, and that is not yet taken. It may begin with a folder, such as `inputs/`. */
export function freeFileName(name: string, extension: string, taken: readonly string[] = [], folder = ''): string {
  return numbered(folder + plain(name).replace(DEVICE_NAMES, '$1_'), extension, taken);
}

export const withInfix = (file: string, infix: string) => file.replace(/(\.[^.]*)?$/, `${infix}$1`);
