/** One picture on the film. Places are steps of the raster, from its top left corner. */

export const RASTER = 1024;
/** Steps from one typed character to the next. */
export const PITCH = 8;
/**
 * How a frame is drawn, in steps. Courier of this size has that pitch, and at this share of its `height` no capital
 * passes 8 steps. Lines one step apart run together.
 */
export const PEN = { fontSize: PITCH / 0.6, height: 0.9, centreToBaseline: 3.7, lineWidth: 2 } as const;

/** `x` and `y` are the centre of its first character. It neither begins nor ends with a blank. */
export interface FrameText {
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly light?: true;
}

/** A dot is a line of no length. */
export interface FrameLine {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** Each list is in the tape's order. */
export interface Frame {
  readonly texts: readonly FrameText[];
  readonly lines: readonly FrameLine[];
}

/** Texts nearer in height than this are read as one line. */
const SAME_LINE = 4;

function rowsOf(texts: readonly FrameText[]): FrameText[][] {
  const rows: FrameText[][] = [];
  for (const text of [...texts].sort((one, other) => one.y - other.y)) {
    const row = rows.at(-1);
    if (row && text.y - row[0].y < SAME_LINE) row.push(text);
    else rows.push([text]);
  }
  return rows.map((row) => row.sort((one, other) => one.x - other.x));
}

/** A line for each height that has text, a column to eight steps. Text that lies over other text gets a further line. */
export function frameText({ texts }: Frame): string {
  const lines: string[] = [];
  for (const row of rowsOf(texts)) {
    let line = '';
    for (const { x, text } of row) {
      const column = Math.floor(x / PITCH);
      if (line.slice(column, column + text.length).trim() !== '') {
        lines.push(line);
        line = '';
      }
      line = line.slice(0, column).padEnd(column) + text + line.slice(column + text.length);
    }
    lines.push(line);
  }
  return lines.map((line) => `${line}\n`).join('');
}
