/** What is asked of the thread that makes sample reels, and what it does. */
import { loadSystem } from '../programs/systems.ts';
import { writeMedium } from '../tapes/formats/medium.ts';
import { sha256InTime } from './hash.ts';
import type { HashedImage } from './stored-file.ts';

export interface ReelOrder {
  /** Its name on the shelf. */
  readonly label: string;
  readonly system: string;
  readonly sample: string;
  readonly index: number;
}

export interface MadeReel extends HashedImage {
  readonly label: string;
}

export async function makeReel({ label, system, sample, index }: ReelOrder): Promise<MadeReel> {
  const image = writeMedium((await loadSystem(system)).samples[sample].series()[index]());
  return { label, image, sha256: await sha256InTime(image) };
}
