// Holds each list of emendations to its restored file, and to the scan of the report.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import '../../runs/node/package.ts';
import { assetLines } from '../../programs/assets.ts';
import { readEmendations } from '../../programs/emendations.ts';
import { needShared } from '../support/outside.ts';
import { subjects } from './pages.ts';

/**
 * `textOf` gives the restored text on a line of the file, and `word` finds the words that are compared.
 * With `between`, which bounds the file's part of the scan, words are also counted: the file may not have one more often
 * than the scan and the list account for. A row that stands for several says so in `where`, as "7 times".
 */
const RESTORED = [
  {
    name: 'bibtranslatorroutines',
    report: 'mitre-1971',
    textOf: (line) => line,
    word: /\S+/g,
    between: ['LISTING OF FILE +', 'APPENDIX B\n'],
  },
  {
    name: 'mcoag-dictionary',
    report: 'mcoag-1965',
    textOf: (line) => (/^[*=]/.test(line) ? '' : `${line.slice(0, 6)} ${line.slice(6)}`),
    word: /[A-Z0-9]+/g,
    between: ['AATB Army', 'APPENDIX C\n'],
  },
  {
    name: 'convair-exhibits',
    report: 'convair-1968',
    textOf: (line) => (/^[*=]/.test(line) ? '' : line.replace(/^D 0[12]|^. /, '')),
    word: /[A-Z0-9]+/g,
  },
];

const listOf = (name) => `tapes/library/${name}.emendations.tsv`;
const closedUp = (text) => text.replace(/\s+/g, ' ');

function partOf(text, between) {
  if (!between) return text;
  const start = text.indexOf(between[0]);
  return text.slice(start, text.indexOf(between[1], start));
}

/** The words of `text` that neither the scan nor the list accounts for. */
function unexplained(text, scan, list, { word, between }) {
  const counts = new Map();
  const add = (words, times) => {
    for (const each of words.toUpperCase().match(word) ?? []) counts.set(each, (counts.get(each) ?? 0) + times);
  };
  add(scan, between ? 1 : Number.POSITIVE_INFINITY);
  for (const { where, scan, ours } of list) {
    const times = between ? Number(/(\d+) times/.exec(where)?.[1] ?? 1) : Number.POSITIVE_INFINITY;
    if (between) add(scan, -times);
    add(ours, times);
  }
  add(text, -1);
  return [...counts].flatMap(([each, count]) => (count < 0 ? each : []));
}

test("the lists are those that the systems' provenance names", () => {
  const named = subjects.flatMap(({ provenance }) => provenance.emendations ?? []);
  expect(named.sort()).toEqual(RESTORED.map(({ name }) => listOf(name)).sort());
});

describe.each(RESTORED)('$name', (restored) => {
  const list = readEmendations(listOf(restored.name));
  const text = closedUp(assetLines(`tapes/library/${restored.name}.txt`).map(restored.textOf).join('\n'));
  const scanIn = (context) =>
    closedUp(partOf(readFileSync(needShared(context, `reports/${restored.report}.txt`), 'utf8'), restored.between));

  test('each row has a place, a change and a reason, and our reading is in the file', () => {
    const [heading, ...rows] = assetLines(listOf(restored.name));
    expect(heading).toBe('where\tscan\tours\twhy');
    expect(rows.filter((row) => !/^[^\t]+(\t[^\t]*){2}\t[^\t]+$/.test(row))).toEqual([]);
    expect(list.filter(({ scan, ours }) => scan === ours || !text.includes(closedUp(ours)))).toEqual([]);
  });

  test("the scan's reading is in the scan, and every word of the file is in the scan or the list", (context) => {
    const scan = scanIn(context);
    const isIn = (reading) => scan.includes(reading) || scan.includes(reading.replaceAll('*', '\\*'));
    expect(list.filter((row) => !isIn(closedUp(row.scan)))).toEqual([]);
    expect(unexplained(text, scan, list, restored)).toEqual([]);
    expect(unexplained(`${text} UNLISTED`, scan, list, restored)).toEqual(['UNLISTED']);
  });
});
