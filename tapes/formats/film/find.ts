/** Finds a phrase on a film, whatever its case and spacing. It may run on to the next text on the tape, or down a column. */
import { type Frame, type FrameText, PITCH } from './frame.ts';

const WIDEST_SPACING = 16;

/** Parts the texts at their gaps, and lists each piece with those that stand close under it, or indented by one. */
function columnsOf(texts: readonly FrameText[]): FrameText[][] {
  const pieces = texts.flatMap(({ x, y, text }) =>
    Array.from(text.matchAll(/\S+( \S+)*/g), ({ 0: piece, index }) => ({ x: x + PITCH * index, y, text: piece })),
  );
  const columns: FrameText[][] = [];
  const endingAt = new Map<number, FrameText[]>();
  for (const piece of pieces.sort((one, other) => one.y - other.y)) {
    const above = [piece.x, piece.x - PITCH].find((x) => {
      const drop = piece.y - (endingAt.get(x)?.at(-1)?.y ?? piece.y);
      return drop > 0 && drop <= WIDEST_SPACING;
    });
    const column = (above !== undefined && endingAt.get(above)) || [];
    if (above === undefined) columns.push(column);
    else endingAt.delete(above);
    column.push(piece);
    endingAt.set(piece.x, column);
  }
  return columns;
}

function findInTexts(texts: readonly FrameText[], pattern: RegExp): FrameText[] {
  let whole = '';
  const starts = texts.map(({ x, y, text }, index) => {
    const before = texts[index - 1];
    const isJoined = before?.y === y && before.x + PITCH * before.text.length === x;
    whole += isJoined ? text : ` ${text}`;
    return whole.length - text.length;
  });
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

/** The pieces of text that make up each occurrence. */
export function findInFrame({ texts }: Frame, phrase: string): FrameText[] {
  const words = phrase.toUpperCase().match(/\S+/g);
  if (!words) return [];
  const pattern = new RegExp(words.map((word) => word.replace(/\W/g, '\\$&')).join(' +'), 'g');
  const found = findInTexts(texts, pattern);
  if (words.length === 1 || !words.every((word) => texts.some(({ text }) => text.includes(word)))) return found;
  const inColumns = columnsOf(texts).flatMap((column) => findInTexts(column, pattern));
  return [...new Map([...inColumns, ...found].map((piece) => [`${piece.x} ${piece.y}`, piece])).values()];
}

/** The index of each frame that has the phrase. */
export const findInFrames = (frames: readonly Frame[], phrase: string): number[] =>
  frames.flatMap((frame, index) => (findInFrame(frame, phrase).length > 0 ? index : []));
