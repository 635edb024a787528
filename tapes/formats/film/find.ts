/** Finds a phrase on a film, whatever its case and spacing. It may run on from one text to the next on the tape. */
import { type Frame, type FrameText, PITCH } from './frame.ts';

/** The pieces of text that make up each occurrence. */
export function findInFrame({ texts }: Frame, phrase: string): FrameText[] {
  const words = phrase.toUpperCase().match(/\S+/g);
  if (!words) return [];
  let whole = '';
  const starts = texts.map(({ x, y, text }, index) => {
    const before = texts[index - 1];
    const isJoined = before?.y === y && before.x + PITCH * before.text.length === x;
    whole += isJoined ? text : ` ${text}`;
    return whole.length - text.length;
  });
  const pattern = new RegExp(words.map((word) => word.replace(/\W/g, '\\$&')).join(' +'), 'g');
  const pieces: FrameText[] = [];
  let first = 0;
  for (const { index: from, 0: found } of whole.matchAll(pattern)) {
    while (starts[first + 1] <= from) first++;
    for (let at = first; starts[at] < from + found.length; at++) {
      const { x, y, text } = texts[at];
      const skipped = Math.max(0, from - starts[at]);
      pieces.push({ x: x + PITCH * skipped, y, text: text.slice(skipped, from + found.length - starts[at]) });
    }
  }
  return pieces;
}

/** The index of each frame that has the phrase. */
export const findInFrames = (frames: readonly Frame[], phrase: string): number[] =>
  frames.flatMap((frame, index) => (findInFrame(frame, phrase).length > 0 ? index : []));
