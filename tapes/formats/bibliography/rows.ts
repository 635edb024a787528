/** The rows of delimited text. A stray quote or a bad row is confined to its own line, and the next is read afresh. */
import { LONGEST_LINE } from '../../limits.ts';
import { endOfLine, lineCounter, refuseLong } from './records.ts';

export interface Row {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly cells: readonly string[];
  readonly flaw?: string;
}

/** How a quote within a cell that opens with one is taken, if it is not doubled and does not end the cell. */
type Quoting = 'strict' | 'inner quotes pair' | 'inner quotes are text' | 'the opening quote is text';

interface Scan {
  readonly cells: string[];
  /** Where the row ends, or where its quotes broke the rule. */
  readonly end: number;
  readonly isSound: boolean;
}

const [QUOTE, BLANK, NEW_LINE, EQUALS, BYTE_ORDER_MARK] = [...'" \n=\ufeff'].map((mark) => mark.charCodeAt(0));
const LENIENT: readonly Quoting[] = ['inner quotes pair', 'inner quotes are text'];
const STRAY_QUOTE = 'a quote is not closed or not doubled, and was read as part of the text';
const SWALLOWED_ROWS = 'a quoted cell runs over lines that look like rows of their own; check its quotes';

/** The row that starts at `start`, in a text that ends at `limit`. */
function scan(text: string, start: number, limit: number, separator: number, quoting: Quoting): Scan {
  const endsCell = (at: number) => at >= limit || text.charCodeAt(at) === separator || text.charCodeAt(at) === NEW_LINE;
  const afterBlanks = (from: number) => {
    let at = from;
    while (text.charCodeAt(at) === BLANK || text.charCodeAt(at) === BYTE_ORDER_MARK) at++;
    return at;
  };
  const closingQuote = (opening: number) => {
    let isWithinPair = false;
    for (let at = text.indexOf('"', opening + 1); at >= 0 && at < limit; at = text.indexOf('"', at + 1)) {
      if (isWithinPair) isWithinPair = false;
      else if (text.charCodeAt(at + 1) === QUOTE) at++;
      else if (endsCell(afterBlanks(at + 1))) return at;
      else if (quoting === 'inner quotes pair') isWithinPair = true;
      else if (quoting !== 'inner quotes are text') break;
    }
    return -1;
  };
  const cells: string[] = [];
  for (let at = start; ; at++) {
    const first = afterBlanks(at);
    // Excel keeps the zeros of ="0012".
    const opening = text.charCodeAt(first) === EQUALS ? first + 1 : first;
    const isQuoted = text.charCodeAt(opening) === QUOTE;
    const closing = isQuoted ? closingQuote(opening) : -1;
    if (closing >= 0) {
      cells.push(text.slice(opening + 1, closing).replaceAll('""', '"'));
      at = afterBlanks(closing + 1);
    } else if (isQuoted && quoting !== 'the opening quote is text') return { cells, end: opening, isSound: false };
    else {
      for (at = first; !endsCell(at); ) at++;
      cells.push(at === first ? '' : text.slice(first, at));
    }
    if (at >= limit || text.charCodeAt(at) === NEW_LINE) return { cells, end: at, isSound: true };
  }
}

/** The cells of one line, whatever its quotes. */
export function cellsOf(line: string, separator: string): string[] {
  return scan(line, 0, line.length, separator.charCodeAt(0), 'the opening quote is text').cells;
}

/** `width` gives the number of cells that a row should have, by which a doubtful quote is judged. */
export function* rowsOf(
  text: string,
  from: number,
  separator: string,
  width: () => number,
  file: string,
): Generator<Row> {
  const code = separator.charCodeAt(0);
  const lineAt = lineCounter(text);
  const fits = (cells: readonly string[]) => cells.length >= width() && !cells.slice(width()).some(Boolean);
  const areRows = (lines: string) => {
    const fitting = lines
      .split('\n')
      .filter(Boolean)
      .map((line) => fits(cellsOf(line, separator)));
    return width() > 1 && fitting[0] && fitting.filter(Boolean).length * 2 > fitting.length;
  };
  /** Lines before this have been scanned once as part of a row that was unsound, and are now read singly. */
  let distrusted = 0;

  const rowAt = (start: number, line: number): Row => {
    const end = endOfLine(text, start);
    refuseLong(end - start, 'it', file, `line ${line}`);
    const own = text.slice(start, end);
    if (!own.includes('"') && own[0] !== '\ufeff') return { line, start, end, cells: own.split(separator) };
    const alone = scan(own, 0, own.length, code, 'strict');
    if (alone.isSound) return { line, start, end, cells: alone.cells };

    const reach = Math.min(text.length, start + 2 * LONGEST_LINE);
    const whole = start < distrusted ? undefined : scan(text, start, reach, code, 'strict');
    if (whole && !whole.isSound) distrusted = text.lastIndexOf('\n', whole.end);
    else if (whole) {
      refuseLong(whole.end - start, 'the row that starts here', file, `line ${line}`);
      const swallows = areRows(text.slice(start, whole.end));
      if (!swallows) return { line, start, end: whole.end, cells: whole.cells };
      if (separator !== '\t' && fits(whole.cells))
        return { line, start, end: whole.end, cells: whole.cells, flaw: SWALLOWED_ROWS };
      distrusted = whole.end;
    }
    const literal = cellsOf(own, separator);
    // Tools that write tabs seldom quote, so there a quote is more likely to be text.
    const lenient =
      separator === '\t' && fits(literal)
        ? undefined
        : LENIENT.map((quoting) => scan(own, 0, own.length, code, quoting)).find(
            ({ isSound, cells }) => isSound && fits(cells),
          );
    const isQuotation = !lenient && literal.every((cell) => cell.split('"').length % 2 === 1);
    return { line, start, end, cells: lenient?.cells ?? literal, flaw: isQuotation ? undefined : STRAY_QUOTE };
  };

  for (let at = from; at < text.length; at++) {
    if (text.charCodeAt(at) === NEW_LINE) continue;
    const row = rowAt(at, lineAt(at));
    if (row.cells.some((cell) => cell !== '' && cell.trim() !== '')) yield row;
    at = row.end;
  }
}
