// Each exhibit's frame, beside the restored exhibit. docs/emendations.test.ts holds that to the scan.
import { describe, expect, test } from 'vitest';
import { readAsset } from '../../../programs/assets.ts';
import { entryLines, indexOf } from '../../reference/convair-report.ts';
import { sampleRun } from '../../support/machines.ts';
import { framesOf, pageOf } from './film-pages.ts';

function restored(name) {
  const text = readAsset('tapes/library/convair-exhibits.txt').split(`= ${name}\n`)[1].split('\n= ')[0];
  const [heading, ...paragraphs] = text.trim().split('\n\n');
  const tagged = (paragraph, tag) =>
    paragraph.split('\n').flatMap((line) => (line.startsWith(tag) ? [line.slice(tag.length)] : []));
  return { blocks: tagged(heading, 'H ').map((block) => block.split('; ')), paragraphs, tagged };
}

const TAGS = {
  ACCESS: 'A ',
  DESC01: 'D 01',
  SOURCE: 'O ',
  TITLE: 'T ',
  DESC02: 'D 02',
  IMPR01: 'I ',
  AUTHOR: 'U ',
  RPTNUM: 'R ',
  TERMS1: '1 ',
  TERMS3: '3 ',
};

const CITATIONS = {
  format: { columns: 2, pitch: 61, lines: 72 },
  fields: [
    'P,1,57,ACCESS',
    'P,1,57,DESC01,SOURCE,TITLE,DESC02',
    'P,1,57,IMPR01',
    'P,1,57,AUTHOR/',
    'G,1,17,3,TERMS1',
    'G,1,17,3,TERMS3',
  ],
};

/** `second` begins the first entry that starts in the second column, as in the report. */
const EXHIBITS = [
  { name: 'A-1', run: 'convair-search', entries: 8, second: '65A10480', ...CITATIONS },
  { name: 'A-2', run: 'convair-centaur', entries: 10, second: '63A10170', ...CITATIONS },
  {
    name: 'A-3',
    run: 'convair-report',
    entries: 12,
    second: 'GD/FT. WORTH ERR-FW-309',
    format: { columns: 2, pitch: 61, lines: 60 },
    fields: [
      'P,1,56,SOURCE,RPTNUM',
      'P,1,56,TITLE',
      'P,1,56,IMPR01',
      'P,1,56,AUTHOR/',
      'P,1,56,ACCESS',
      'G,1,17,3,TERMS1',
      'P,53,7,COUNT',
    ],
  },
  {
    name: 'A-5',
    run: 'convair-gd-reports',
    entries: 14,
    titles: ['REPORT', 'ACCESSION', 'TITLE OR IMPRINT', 'AUTHOR'],
    format: { columns: 1, pitch: 120, lines: 58 },
    fields: ['P,1,22,RPTNUM/', 'B,24,9,ACCESS', 'B,35,62,TITLE/,IMPR01', 'B,99,21,AUTHOR/'],
  },
];

/** Blocks stand side by side, and a page number alone is the foot. */
function expectHeading(page, blocks) {
  const above = blocks.filter(([first]) => !/^\d+$/.test(first));
  const rows = above[above.map(({ length }) => length).indexOf(Math.max(...above.map(({ length }) => length)))];
  expect(page.heading.map((line) => line.trim().split(/ {2,}/))).toEqual(
    rows.map((_, row) => above.flatMap((block) => block[row] ?? [])),
  );
  if (above.length < blocks.length) expect(page.foot).toBe(blocks.at(-1)[0]);
}

describe.each(EXHIBITS)('exhibit $name', ({ name, run, entries, second, titles, format, fields }) => {
  test('is on one frame, with its heading and every entry', async () => {
    const { blocks, paragraphs, tagged } = restored(name);
    const page = pageOf(framesOf(await sampleRun(run))[0], format);
    const expected = paragraphs.flatMap((paragraph, index) => {
      const valuesOf = (field) =>
        field === 'COUNT'
          ? [`0${763 + index}`]
          : tagged(paragraph, TAGS[field])
              .flatMap((text) => text.split('; '))
              .map((value) => (field === 'TERMS3' ? `*${value}` : value));
      return paragraph.startsWith('X') ? [] : [entryLines(fields, valuesOf)];
    });
    expectHeading(page, blocks);
    expect(page.titles?.split(/ {2,}/)).toEqual(titles);
    expect(expected).toHaveLength(entries);
    expect(page.columns.flat().filter(Boolean)).toEqual(expected.flat());
    expect(page.columns[1]?.find((line) => expected.some(([first]) => first === line))).toBe(second);
  });
});

test('exhibit A-4 is on one frame, with each entry in the column that the report has it in', async () => {
  const { blocks, paragraphs, tagged } = restored('A-4');
  const run = await sampleRun('convair-gd-reports');
  const page = pageOf(framesOf(run)[1], { columns: 4, pitch: 30, lines: 53 });
  const columns = paragraphs.map((paragraph) =>
    indexOf(tagged(paragraph, 'E ').map((line) => [line.split(' ')[0], [line.replace(/^\S+ ?/, '')]])),
  );
  const linesOf = ([number, accession]) =>
    entryLines(['P,1,18,RPTNUM', 'B,21,9,ACCESS'], (field) => [field === 'ACCESS' ? accession : number]);
  expectHeading(page, blocks);
  expect(page.titles).toBe('REPORT NUMBER       ACCESSION '.repeat(4).trim());
  expect(page.columns).toEqual(columns.map((entries) => entries.flatMap(linesOf)));
  expect(run.printed).toContain('ENTRIES LISTED 178');
  expect(framesOf(run)).toHaveLength(2);
});

test('every frame has two solid cut marks in its lower left margin', async () => {
  for (const { lines } of framesOf(await sampleRun('convair-gd-reports'))) {
    const heights = lines.filter(({ x2, y1 }) => x2 < 60 && y1 > 980).map(({ y1 }) => y1);
    expect(heights.filter((y) => !heights.includes(y - 1))).toHaveLength(2);
    expect(heights.length).toBeGreaterThan(8);
  }
});
