// What is read from each file in test/cases/bibliographies.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBibliography } from '../../tapes/formats/bibliography/bibliography.ts';
import { ROOT } from '../support/outside.ts';

const FOLDER = join(ROOT, 'test/cases/bibliographies');
const read = (file) => readBibliography(readFileSync(join(FOLDER, file)), file);

const ML = 'machine learning';
const LOOMS = { title: 'Teaching looms', terms: ['looms'] };
const HAND = { title: 'Hand looms', terms: ['looms'] };
const TWO = [
  { id: '1', title: 'Teaching looms', authors: ['Ambry, P.'], year: 1965, terms: [ML, 'looms'] },
  { id: '2', terms: [ML, 'review'] },
];

/** The citations, and then each warning. */
const CASES = {
  'absent-not-term.csv': [[{ terms: [ML] }, { title: 'Kettles', terms: ['steam'] }]],
  'ads-journal.bib': [[{ title: 'Looms by starlight', authors: ['Ambry, P.'], source: 'apj', year: 1965 }]],
  'authors-one-cell.csv': [[{ ...LOOMS, authors: ['Ambry, PQ', 'Colt, RS', 'Dunmow, T'] }]],
  'century.csv': [[{ year: 1862 }, { year: 1962 }]],
  'comment-first.jsonl': [[{ title: 'Teaching looms', terms: ['looms', 'thread'] }, { title: 'Kettles' }]],
  'csl.json': [
    [
      { id: 'a', authors: ['Ambry, Pim'], source: 'Loom Letters', year: 2021, terms: [ML, 'looms'] },
      { year: 2022, terms: [ML, 'review'] },
    ],
    'terms were parted at commas, in "keyword"',
  ],
  'ieee-columns.csv': [
    [
      { title: 'Teaching looms', authors: ['P. Ambry', 'R. Colt'], terms: ['looms', 'Machine learning', 'Weaving'] },
      { source: 'Loom Letters', year: 2022, terms: ['review', ML, 'Weaving'] },
    ],
    'not used: "Author Affiliations"',
  ],
  'joined-exports.csv': [[LOOMS, HAND]],
  'keyword-commas.csv': [[{ terms: [ML, 'looms'] }, { terms: [ML, 'review'] }], 'parted at commas'],
  'keyword-lines.bib': [[{ terms: ['looms', ML, 'thread'] }]],
  'keywords-plus.bib': [[{ id: 'WOS:1', terms: ['looms', 'WEAVING', 'THREAD'] }, { terms: ['weaving'] }]],
  'long-record.ris': [[{ authors: expect.objectContaining({ length: 75 }), terms: ['looms'] }, { authors: [] }]],
  'markup.ris': [[{ title: 'Looms of Lyra & beyond', terms: ['R&D'], year: undefined }], 'line 1: year'],
  'no-keywords.csv': [[1965, 1966, 1967].map((year) => ({ year, terms: [] }))],
  'ntrs.json': [
    [
      {
        id: '19650000001',
        authors: ['Ambry, P.'],
        year: 1965,
        terms: ['KITES', 'Aerodynamics'],
        reports: ['POND-TN-1'],
      },
      { title: 'Paste for kites' },
    ],
  ],
  'odd-date.csv': [[{ year: 1965 }, { ...HAND, year: undefined }], 'line 3: year'],
  'one-bad-field.bib': [[{ ...LOOMS, abstract: 'A shuttle costs $5 today.' }, HAND]],
  'ovid.ris': [[{ ...LOOMS, year: 2019 }, HAND], 'not used: "NL"'],
  'pubmed.nbib': [
    [
      { title: 'Teaching looms to sort thread.', authors: ['Ambry, Pim'], terms: ['looms', 'Machine Learning'] },
      { id: '2', year: 2022, terms: ['steam'] },
    ],
    'not used: "AU"',
  ],
  'scopus-columns.csv': [
    [
      { authors: ['Ambry, Pim', 'Colt, Ro'], source: 'Loom Letters', terms: [ML, 'looms', 'Weaving'] },
      { terms: ['review', 'Machine learning'] },
      { source: 'Kettle Notes', terms: ['kettles', 'Machine learning'] },
    ],
    '"Source"',
  ],
  'scopus.bib': [[{ ...LOOMS, source: '' }], 'not used: "funding_text 1", "source"'],
  'second-collection.csv': [TWO],
  'starred-headings.ris': [
    [['Looms'], ['Looms', 'Looms/history/standards'], ['Looms'], ['Kettles']].map((terms) => ({ terms })),
  ],
  'stray-quote.csv': [['"Alpha', 'Beta', 'Gamma', 'Delta'].map((title) => ({ title })), 'line 2: a quote'],
  'stray-quote.tsv': [[{ title: '"Smart looms, they said' }, { title: 'A 5" shuttle' }, HAND], 'line 2: a quote'],
  'unknown-term.csv': [TWO],
  'wos-tab.txt': [
    [
      { id: 'WOS:1', authors: ['Ambry, P', 'Colt, R'], source: 'LOOM LETTERS', terms: [ML, 'looms', 'WEAVING'] },
      { id: 'WOS:2', year: 2022 },
    ],
  ],
};

test.each(readdirSync(FOLDER))('%s', async (file) => {
  const [citations, ...warnings] = CASES[file];
  expect(await read(file)).toMatchObject({
    citations,
    warnings: warnings.map((text) => expect.stringContaining(text)),
  });
});

test('the summary gives the format, the counts and the fields', async () => {
  expect((await read('wos-tab.txt')).summary).toEqual([
    'wos-tab.txt: tab-separated text; 2 citations, 2 with titles and 2 with terms.',
    'wos-tab.txt: read title from "TI"; terms from "DE", "ID"; authors from "AU"; year from "PY"; source from "SO"; id from "UT".',
  ]);
});

test('a note names the item, the field, the file and the line', async () => {
  const reason = expect.stringMatching(/^odd-date.csv: line 3: /);
  expect((await read('odd-date.csv')).notes).toEqual([
    { id: '2', field: 'year', change: 'left out', from: '[196-?]', to: '', reason },
  ]);
});
