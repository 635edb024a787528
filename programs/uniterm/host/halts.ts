/** The stops of programs/files.asm, and the one at which every program ends. */
import type { HaltMeaning } from '../../../emulator/operator/run-book.ts';

const forReel = (label: string, meaning: string): HaltMeaning => ({ when: { label }, meaning, fact: 'reels' });

export const HALTS: readonly HaltMeaning[] = [
  { when: { label: 'ENDED' }, meaning: 'The program has ended.', fact: 'code' },
  ...[2, 3, 4, 5, 6].map((servo) =>
    forReel(`OLD${servo}`, `It wants another reel of the file on servo ${servo}: the one whose number is in rA.`),
  ),
  ...[3, 4, 5, 6, 7].map((servo) =>
    forReel(`NEW${servo}`, `It wants a new reel on servo ${servo}, to be labelled with the number in rA.`),
  ),
  forReel('WRONG', 'The reel that was mounted is not the one whose number is in rA. START asks for it again.'),
];
