/** A file of several reels, as programs/files.asm lays it out: cutting one, and checking that a person's reels are one. */
import { InputError } from '../../../common/input-error.ts';
import { XS3 } from '../../../isa/univac1/characters.ts';
import { BLOCK_CHARACTERS, WORD_CHARACTERS } from '../../../isa/univac1/word.ts';
import type { Medium } from '../../../tapes/media.ts';
import type { OfflineInput } from '../../system.ts';

const LINK = '=REEL CHANGE';
const LINK_CHARACTERS = 2 * WORD_CHARACTERS;

const linkBlock = (before: string, reel: number) =>
  LINK + String(reel).padStart(WORD_CHARACTERS, '0') + before.slice(LINK_CHARACTERS);

/** How many blocks of its file lie before a reel, which counts from 1. */
const blocksBefore = (reel: number, reelBlocks: number) => (reel === 1 ? 0 : 1 + (reel - 1) * (reelBlocks - 2));

export function reelsFor(blocks: number, reelBlocks: number): number {
  let reels = 1;
  while (blocksBefore(reels + 1, reelBlocks) < blocks) reels++;
  return reels;
}

/** One reel of a file of so many blocks. `block` gives each one's characters. */
export function reelOf(reel: number, blocks: number, block: (index: number) => string, reelBlocks: number): string[] {
  const first = blocksBefore(reel, reelBlocks);
  const end = Math.min(blocksBefore(reel + 1, reelBlocks), blocks);
  return [
    ...(reel > 1 ? [linkBlock(block(first - 1), reel)] : []),
    ...Array.from({ length: end - first }, (_, at) => block(first + at)),
    ...(end < blocks ? [linkBlock(block(end - 1), reel)] : []),
  ];
}

/** A tape's first or last block, if that is a link block. */
function linkAt(medium: Medium, place: 0 | -1): { reel: number; rest: string } | undefined {
  const frames = medium.kind === 'tape' ? medium.records.at(place)?.frames : undefined;
  const block = frames?.length === BLOCK_CHARACTERS ? XS3.decode(frames) : '';
  if (!block.startsWith(LINK)) return undefined;
  return { reel: Number(block.slice(WORD_CHARACTERS, LINK_CHARACTERS)), rest: block.slice(LINK_CHARACTERS) };
}

export function checkFileA(reels: readonly Omit<OfflineInput, 'warn'>[]): void {
  const refusal = (file: string, fault: string) =>
    new InputError(`${file}: ${fault}. Give every reel of one file A, in order: file-a.tap, file-a-2.tap and so on.`);
  for (const [index, { file, medium }] of reels.entries()) {
    const [head, before] = [linkAt(medium, 0), reels[index - 1]];
    const tailBefore = before && linkAt(before.medium, -1);
    if (before && !tailBefore) throw refusal(file, `it follows ${before.file}, on which the file ends`);
    const reel = head?.reel ?? 1;
    if (reel !== index + 1) throw refusal(file, `it is reel ${reel} of its file, and was given as reel ${index + 1}`);
    if (head?.rest !== tailBefore?.rest) throw refusal(file, `it is not of the same file as ${before?.file}`);
    if (index === reels.length - 1 && linkAt(medium, -1))
      throw refusal(file, `the file goes on to reel ${reel + 1}, which was not given`);
  }
}
