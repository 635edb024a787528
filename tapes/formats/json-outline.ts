/** What can be told of a JSON text from its punctuation, without building any of it. */

export interface Range {
  readonly start: number;
  readonly end: number;
}

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT, NEW_LINE, HASH, SLASH] = [
  ...'"\\,[]{}\n#/',
].map((mark) => mark.charCodeAt(0));

/** Whether a text has more objects and lists, or more values, than these. */
export function exceeds(text: string, mostGroups: number, mostValues: number): boolean {
  let [groups, commas, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) inString = !inString;
    else if (inString) at += code === BACKSLASH ? 1 : 0;
    else if (code === COMMA && ++commas > mostValues) return true;
    else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++groups > mostGroups) return true;
  }
  return false;
}

/**
 * Each object or list that stands at the top of a range. One that is never closed runs to the range's end. A string
 * ends with its line at the latest, and between groups so does a comment.
 */
export function* groupsIn(text: string, { start, end }: Range): Generator<Range & { isClosed: boolean }> {
  let [opened, depth] = [start, 0];
  let ending = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (ending !== 0) {
      if (code === ending || code === NEW_LINE) ending = 0;
      else if (code === BACKSLASH && text.charCodeAt(at + 1) !== NEW_LINE) at++;
    } else if (code === QUOTE) ending = QUOTE;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (depth++ === 0) opened = at;
    } else if (depth === 0) ending = code === HASH || code === SLASH ? NEW_LINE : 0;
    else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && --depth === 0) {
      yield { start: opened, end: at + 1, isClosed: (code === CLOSE_LIST) === (text.charCodeAt(opened) === OPEN_LIST) };
    }
  }
  if (depth > 0) yield { start: opened, end, isClosed: false };
}
