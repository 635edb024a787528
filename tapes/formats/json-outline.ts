/** What can be told of a JSON text from its punctuation, without building any of it. */

export interface Range {
  readonly start: number;
  readonly end: number;
}

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\,[]{}'].map((mark) =>
  mark.charCodeAt(0),
);

/** Tells `meet` of each bracket, brace and comma that is not within a string, until it gives false. */
function punctuate(text: string, from: number, meet: (depthChange: number, at: number) => boolean): void {
  let inString = false;
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) inString = !inString;
    else if (inString) at += code === BACKSLASH ? 1 : 0;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (!meet(1, at)) return;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT || code === COMMA) {
      if (!meet(code === COMMA ? 0 : -1, at)) return;
    }
  }
}

/** Whether a text has more objects and lists, or more values, than these. */
export function exceeds(text: string, mostGroups: number, mostValues: number): boolean {
  let [groups, commas] = [0, 0];
  const isWithin = () => groups <= mostGroups && commas <= mostValues;
  punctuate(text, 0, (depthChange) => {
    if (depthChange > 0) groups++;
    else if (depthChange === 0) commas++;
    return isWithin();
  });
  return !isWithin();
}

/**
 * Where each item lies in the list that a text opens, up to one more than `most`; and `closedAt`, where the list
 * ends. The last item of a list that is never closed runs to the end of the text.
 */
export function itemsOfList(text: string, most: number): { items: Range[]; closedAt?: number } {
  const items: Range[] = [];
  let start = text.indexOf('[') + 1;
  let depth = 1;
  punctuate(text, start, (depthChange, at) => {
    depth += depthChange;
    if (depth === 0 || (depth === 1 && depthChange === 0)) {
      items.push({ start, end: at });
      start = at + 1;
    }
    return depth > 0 && items.length <= most;
  });
  if (depth > 0) return { items: [...items, { start, end: text.length }] };
  const isEmpty = items.length === 1 && text.slice(items[0].start, items[0].end).trim() === '';
  return { items: isEmpty ? [] : items, closedAt: start - 1 };
}
