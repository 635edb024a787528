// Plain models of Report's layout and index, written from docs/convair-reports.md.
import { CDC_BCD } from '../../isa/characters/bcd.ts';

/** Breaks at the last blank that fits, or else in the word. Lines after the first are indented. */
export function wrapped(text, width, indent = 0) {
  const lines = [];
  for (let rest of text.split('\n').map((each) => each.trim())) {
    while (rest !== '') {
      const margin = lines.length > 0 ? indent : 0;
      const room = width - margin;
      const blank = rest.lastIndexOf(' ', room);
      const end = rest.length <= room ? rest.length : blank > 0 ? blank : room;
      lines.push(' '.repeat(margin) + rest.slice(0, end));
      rest = rest.slice(end).trimStart();
    }
  }
  return lines;
}

/** Each cell is its position and its lines. */
export function sideBySide(cells) {
  const depth = Math.max(0, ...cells.map(([, lines]) => lines.length));
  return Array.from({ length: depth }, (_, row) =>
    cells.reduce((line, [position, lines]) => line.padEnd(position - 1) + (lines[row] ?? ''), '').trimEnd(),
  );
}

/** One entry's lines. `cards` are a format's P, B and G cards, and `valuesOf` gives a field's values. */
export function entryLines(cards, valuesOf) {
  const bands = [];
  for (const [kind, ...parts] of cards.map((card) => card.split(','))) {
    const [position, width, across] = parts.map(Number);
    if (kind === 'G') {
      const values = valuesOf(parts[3]);
      for (let first = 0; first < values.length; first += across) {
        const row = values.slice(first, first + across);
        bands.push(row.map((value, at) => [position + at * (width + 2), wrapped(value, width, 1)]));
      }
      continue;
    }
    const text = parts
      .slice(2)
      .flatMap((field) => valuesOf(field.replace('/', '')).map((value) => value + (field.endsWith('/') ? '\n' : ' ')));
    if (kind === 'P') bands.push([]);
    bands.at(-1).push([position, wrapped(text.join(''), width)]);
  }
  return bands.flatMap(sideBySide);
}

/** Deals entries' lines into columns. Blank lines at a column's foot are left off. */
export function columnsOf(entries, { lines, gap, keep }) {
  const columns = [];
  let left = 0;
  for (const entry of entries) {
    if (left < keep) left = 0;
    for (const line of entry) {
      if (left === 0) {
        columns.push([]);
        left = lines;
      }
      columns.at(-1)[lines - left--] = line;
    }
    left = Math.max(0, left - gap);
  }
  return columns.map((column) => Array.from(column, (line) => line ?? ''));
}

const rank = (text) => String.fromCharCode(...CDC_BCD.encode(text).map((code) => (code === 0o60 ? 1 : code + 2)));

/** `records` are each an accession number and its values. Gives each value with its accession number, in order. */
export function indexOf(records) {
  const entries = records.flatMap(([accession, values]) =>
    (values.length > 0 ? values : ['']).map((value) => [value.trim().replace(/ +/g, ' '), accession]),
  );
  const byKey = new Map(entries.map((entry) => [entry.map(rank).join('\0'), entry]));
  return [...byKey.keys()].sort().map((key) => byKey.get(key));
}
