// Reads the frames of a Report run back as headings and columns.
import { exposeFilm } from '../../support/whole-film.ts';

const POSITION_1 = 32;
const FOOT = 1000;

export const framesOf = (run, reel = 'film') => exposeFilm(run.output(reel), reel).frames;

function lineAt(texts, y) {
  return texts
    .filter((each) => each.y === y)
    .sort((one, other) => one.x - other.x)
    .reduce((line, { x, text }) => line.padEnd((x - POSITION_1) / 8) + text, '');
}

/** A frame that is ruled across. Its body lies between its last two full rules. */
export function pageOf({ texts, lines }, { columns, pitch, lines: depth }) {
  const lastX = POSITION_1 - 8 + 8 * columns * pitch;
  const rules = lines.filter(({ y1, y2, x2 }) => y1 === y2 && x2 === lastX).map(({ y1 }) => y1);
  const [first, top, bottom] = [
    rules[0],
    ...rules.slice(0, rules.findIndex((y, at) => y > rules[at + 1]) + 1 || undefined).slice(-2),
  ];
  const spacing = (bottom - top) / (depth + 1);
  const body = Array.from({ length: depth }, (_, row) => lineAt(texts, top + (row + 1) * spacing));
  const rowsWhere = (isWanted) => [...new Set(texts.map(({ y }) => y).filter(isWanted))].map((y) => lineAt(texts, y));
  return {
    heading: rowsWhere((y) => y < first),
    titles: rowsWhere((y) => y > first && y < top)[0],
    foot: lineAt(texts, FOOT).trim(),
    columns: Array.from({ length: columns }, (_, at) =>
      body.map((line) => line.slice(at * pitch, (at + 1) * pitch).trimEnd()),
    )
      .map((column) => column.slice(0, column.findLastIndex(Boolean) + 1))
      .filter((column) => column.length > 0),
  };
}
