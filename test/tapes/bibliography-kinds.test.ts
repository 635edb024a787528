// The ways in which tools write a bibliography, each with invented content.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readBibliography } from '../../tapes/formats/bibliography/bibliography.ts';

const read = (content) => readBibliography(Buffer.from(content), 'books');
const column = (name, ...cells) =>
  `title,${name}\n${cells.map((cell) => `A,"${cell.replaceAll('"', '""')}"`).join('\n')}`;
const ris = (...references) => references.map((lines) => `TY  - JOUR\nTI  - A\n${lines}\nER  - \n`).join('\n');
const keywords = (...terms) => ris(terms.map((term) => `KW  - ${term}`).join('\n'));
const bib = (fields) => `@article{k,\n title = {A},\n ${fields}\n}\n`;
const json = (value) => JSON.stringify(value, undefined, 2);

describe('layouts', () => {
  const WANTED = { title: 'Looms', authors: ['Ambry, P.'], year: 1965, terms: ['thread', 'warp'] };
  const CSV = 'Title,Authors,Year,Keywords\nLooms,"Ambry, P.",1965,thread; warp\n';
  const OWN = { title: 'Looms', authors: ['Ambry, P.'], year: 1965, keywords: ['thread', 'warp'] };
  const person = { lastName: 'Ambry', firstName: 'P.' };

  test.each(
    Object.entries({
      'a sep= line': `sep=|\nTitle|Authors|Year|Keywords\nLooms|Ambry, P.|1965|thread; warp`,
      'a preamble': `"SEARCH QUERY","title"\n-----\n\n${CSV}`,
      "Excel's formula cells": CSV.replace('1965', '="4/3/1965"'),
      'UTF-16': Buffer.from(`\ufeff${CSV}`, 'utf16le'),
      gzip: gzipSync(CSV),
      'a field to a row':
        '"TITLE","Looms"\n"AUTHOR NAMES","Ambry P."\n"PUBLICATION YEAR","1965"\n"AUTHOR KEYWORDS","thread","warp"',
      'numbered columns': 'Title,Author 1,Year,Keyword 1,Keyword 2\nLooms,"Ambry, P.",1965,thread,warp',
      'surplus funding texts': 'Title,Authors,Funding Text 1,Year,Index Keywords\nLooms,Ambry P.,a,b,1965,thread; warp',
      'a date under "published"': CSV.replace('Year', 'published').replace('1965', '1965-03-01T10:00:00Z'),
      'RIS with no TY': 'TI  - Looms\nAU  - Ambry, P.\nPY  - 1965\nKW  - thread; warp\nER  -',
      'RIS in the order of the alphabet':
        'AU  - Ambry, P.\nKW  - thread\nwarp\nPY  - 1965\nTI  - Looms\nTY  - JOUR\nER  -',
      "Ovid's tags":
        '<1. >\nVN  - Ovid Technologies\nTI  - Looms\nAU  - Ambry P. [Author]\nYR  - 1965\nID  - thread, warp',
      "Cochrane's tags": 'Record #1 of 1\nID: CN-01\nAU: Ambry P.\nTI: Looms\nYR: 1965\nKY: *thread; warp',
      refer: '%A Ambry, P.\n%T Looms\n%D 1965\n%K thread, warp',
      'a crossref':
        '@inbook{a, title={Looms}, author={P. Ambry}, crossref={B}, keywords={thread;warp}}\n@book{b, date={1965-03}}',
      'doubled braces':
        '@article{a,\nTitle = {{Looms}},\nAuthor = {Ambry, P.},\nYear = {{1965}},\nKeywords = {{thread;\n   warp}},\n}',
      'tags as headings, in lower case': 'ti\tau\tpy\tde\tid\nLooms\tAmbry, P.\t1965\tthread\twarp',
      'colours from a terminal': 'PT J\nAU Ambry, P.\n\x1b[32mTI\u00a0Looms\x1b[0m\nPY 1965\nDE thread; warp\nER',
      'NaN and a last comma': JSON.stringify(OWN).replace(/}$/, ',"abstract":NaN,}'),
      'one object': json(OWN),
      'a titled library': json({ title: 'Mine', items: [OWN] }),
      'objects by key': json({ a: OWN, b: OWN }),
      "Zotero's service": json([
        {
          key: 'K',
          data: { title: 'Looms', creators: [person], date: 'May 1965', tags: [{ tag: 'thread' }, { tag: 'warp' }] },
        },
      ]),
      Crossref: json({
        message: {
          items: [
            {
              title: ['Looms'],
              author: [{ family: 'Ambry', given: 'P.' }],
              published: { 'date-parts': [[1965, 3]] },
              subject: ['thread', 'warp'],
            },
          ],
        },
      }),
      OpenAlex: json({
        results: [
          {
            display_name: 'Looms',
            authorships: [{ author: { display_name: 'Ambry, P.' } }],
            publication_year: 1965,
            keywords: [{ display_name: 'thread' }],
            concepts: [{ display_name: 'warp' }],
          },
        ],
      }),
      'a paper with its references': json({ ...OWN, references: [{ title: 'Kettles' }] }),
    }),
  )('%s', async (_, content) => {
    expect((await read(content)).citations[0]).toMatchObject({ ...WANTED, published: [] });
  });

  test.each([
    ['CSV whose columns differ', 'title,keywords\nA,x\nyear,keywords,title\n1965,x,B'],
    ['RIS with no last line end', 'TY  - JOUR\nTI  - A\nER  - \ufeffTY  - JOUR\nTI  - B\nER  -'],
    ['Web of Science', 'FN A\nVR 1.0\nPT J\nTI A\nER\n\nEF\ufeffFN A\nVR 1.0\nPT J\nTI B\nER\n\nEF'],
    ['CSV with a preamble', 'Mine\ntitle,year\nA,1965\nMine\ntitle,year\nB,1966'],
    ['two lists in an object', '{"books":[{"title":"A"}],"articles":[{"title":"B"}],"facets":[{"title":"Year"}]}'],
    ['JSON lists', '[{"title":"A"}]\n[{"title":"B"}]'],
    ['pages of results', '{"data":[{"title":"A"}]}\n{"data":[{"title":"B"}]}'],
  ])('joined files: %s', async (_, content) => {
    expect(await read(content)).toMatchObject({ citations: [{ title: 'A' }, { title: 'B' }], notes: [] });
  });

  test.each([
    ['CSV that quotes BibTeX', 'title,notes\nA,"\n@book{b, title={B}}"'],
    ['CSV', 'title\nA'],
    ['BibTeX that quotes RIS', bib('annote = {\nTY  - JOUR\nTI  - B\n}')],
  ])('%s is known for what it is', async (name, content) => {
    expect(await read(content)).toMatchObject({ format: name.split(' ')[0], citations: [{ title: 'A' }] });
  });
});

test.each([
  [column('keywords', 'a|b', 'c'), [['a', 'b'], ['c']]],
  [column('keywords', 'a\nb, c'), [['a', 'b, c']]],
  [column('keywords', `['a, b', "c's"]`, '[]'), [['a, b', "c's"], []]],
  [column('keywords', 'a; Loom, Hand', 'Loom, Power'), [['a', 'Loom, Hand'], ['Loom, Power']]],
  [column('keywords', '2,4-D, dye (red, blue), R&amp;D'), [['2,4-D', 'dye (red, blue)', 'R&D']]],
  [
    column('keywords', 'PL/I; I/O; input/output; C*-algebras; A*'),
    [['PL/I', 'I/O', 'input/output', 'C*-algebras', 'A*']],
  ],
  [column('keywords', 'Looms; looms; LOOMS'), [['Looms']]],
  [column('MeSH Terms', 'Loom, Hand'), [['Loom, Hand']]],
  [column('Emtree Drug Index Terms', 'dye (adverse effect), wax'), [['dye', 'wax', 'dye (adverse effect)']]],
  [keywords('Carcinoma, Hepatocellular'), [['Carcinoma, Hepatocellular']]],
  [keywords('Loom, Hand, Old', 'Warp'), [['Loom, Hand, Old', 'Warp']]],
  [keywords('Looms/*history', '*HIV/AIDS', 'Warp/'), [['Looms', 'HIV/AIDS', 'Warp', 'Looms/history']]],
  [keywords('Looms/methods', 'PL/I'), [['Looms', 'PL/I', 'Looms/methods']]],
  [keywords('Looms* / therapy'), [['Looms', 'Looms / therapy']]],
  [keywords('Dye/ae [Adverse Effects]'), [['Dye', 'Dye/ae [Adverse Effects]']]],
  [keywords('Dye [*toxicity]'), [['Dye', 'Dye [toxicity]']]],
  [bib('keywords = {Looms -- Repair, {Loom, Hand}}'), [['Looms', 'Loom, Hand', 'Looms -- Repair']]],
  [bib('keywords = {a, hand\n  looms, b}, author_keywords = {c; d, e}'), [['c', 'd, e', 'a', 'hand looms', 'b']]],
  [bib('keywords = {a\nLoom, Hand\nb}'), [['a', 'Loom, Hand', 'b']]],
  ['{"terms":["a; b","*c/methods","a; b"]}', [['a; b', '*c/methods', 'a; b']]],
])('the terms of %j', async (content, terms) => {
  expect((await read(content)).citations.map((citation) => citation.terms)).toEqual(terms);
});

test.each([
  [column('authors', 'Ambry, P.Q., van Doe, J.'), ['Ambry, P.Q.', 'van Doe, J.']],
  [column('authors', 'Ambry P., Colt R.S., et al.'), ['Ambry, P.', 'Colt, R.S.']],
  [column('authors', 'Ambry, P. and Colt, R.'), ['Ambry, P.', 'Colt, R.']],
  [column('authors', 'Pim Ambry, Ro Colt, and Sy Dunmow'), ['Pim Ambry', 'Ro Colt', 'Sy Dunmow']],
  [column('authors', 'Pim Q. AmbryRo McColt'), ['Pim Q. Ambry', 'Ro McColt']],
  [column('authors', 'van Doe, Jane Ann'), ['van Doe, Jane Ann']],
  [column('authors', 'Ambry, Pim, Jr.'), ['Ambry, Pim, Jr.']],
  [column('authors', 'Pond and Stream Administration'), ['Pond and Stream Administration']],
  [
    bib('author = {Ambry, Jr., Pim and {Pond and Sons} and Jane van Doe and others}'),
    ['Ambry, Pim, Jr.', 'Pond and Sons', 'van Doe, Jane'],
  ],
  [bib('author = {family=Doe, given=Jane, prefix=van}'), ['van Doe, Jane']],
])('the authors of %j', async (content, authors) => {
  expect((await read(content)).citations[0].authors).toEqual(authors);
});

test.each([
  ['title\nIf a < b and <name> > c', { title: 'If a < b and <name> > c' }],
  ['title\n&lt;i&gt;Lyra&lt;/i&gt; H<sub>2</sub>O\x02<jats:p>&#233;</jats:p>', { title: 'Lyra H2O é' }],
  [
    '@a{k, title={50% of $\\alpha_1$ \\textbf{na\\"{\\i}ve} <i>\\c{c}</i> costs $5 or $6}}',
    { title: '50% of α1 naïve ç costs $5 or $6' },
  ],
  [`@preamble{"\\newcommand{\\ll}{Loom Letters}"}\n${bib('journal = {\\ll}')}`, { source: 'Loom Letters' }],
  ['{"id":12345678901234567890,"title":"A"}', { id: '12345678901234567890' }],
  ['id,title\n007,A', { id: '007' }],
  ['Item Type,Title,Number\nreport,A,TN-1', { reports: ['TN-1'] }],
  ['Item Type,Title,Number\njournalArticle,A,3', { reports: [] }],
  [column('published', 'looms; warp'), { published: ['looms', 'warp'], year: undefined }],
  ['Cites,Title,CitesPerYear\n12,A,3', { cites: [] }],
  ['{"title":"A","abstract_inverted_index":{"b":[1],"a":[0,2]}}', { abstract: 'a b a' }],
])('%j gives %j', async (content, citation) => {
  expect((await read(content)).citations).toMatchObject([citation]);
});

test.each([
  ['title,year\nA,1968\nB, or C,1968\nD,1969', 'AD', 'line 3: a row has more cells'],
  ['title,year\nA,1968\nTotal', 'A', 'line 3: a row has only one cell'],
  ['title,year\nA,1968\nB,68', 'AB', 'line 3: year'],
  ['title,year\n"A "b", c",1968', 'A "b", c', 'line 2: a quote'],
  ['title\tterms\n"A\tx\nB"\tx', '"AB"', 'line 2: a quote'],
  ['TY  - JOUR\nTI  - A\nTY  - JOUR\nTI  - B\nER  -', 'AB', 'line 1: a reference has no ER'],
  [`${ris('')}@book{b, title={B}}`, 'A', 'line 5: text between references'],
  ['@book{a, title={A}\n@book{b, title={B}}', 'AB', "line 1: an entry's braces"],
  ['@book{a,\n note={x}},\n title={A}\n}', 'A', "line 1: an entry's braces"],
  [`${bib('journal = lost')}`, 'A', 'line 1: source: an abbreviation'],
  [`${bib('')}book{b,\n title={B}}`, 'A', 'line 6: a title stands outside'],
  ['{"title":"A"}\n{"title":"B\n{"title":"C"}', 'AC', 'line 2: this is not sound JSON'],
  ['[\n {\n  "title": "A"\n ,\n {\n  "title": "B"\n }\n]', 'B', 'line 2: this is not sound JSON'],
  ['[{"title":"A"},{"title":"B","terms":[true]}]', 'AB', 'item 2: terms: a value is not text'],
  ['[{"title":"A"},\n{"title":"B"},', 'AB', 'line 2: the list is never closed'],
  ['{"title":"A"}\n{}', 'A', 'line 2: an item has none'],
])('in %j a fault costs its own item or field', async (content, titles, warning) => {
  const { citations, warnings, notes } = await read(content);
  expect(citations.map(({ title }) => title).join('')).toBe(titles);
  expect(warnings[0]).toContain(`books: ${warning}`);
  expect(notes.map(({ reason }) => reason.split(': ', 2))).toEqual([['books', warning.split(': ')[0]]]);
});

test('many faults of a kind make one warning, and unused fields another', async () => {
  const { warnings, notes } = await read(`Title,Year,Shelf,Empty\n${'A,soon,12,\n'.repeat(50)}`);
  expect(notes).toHaveLength(50);
  expect(warnings).toEqual([
    'books: line 2, line 3, line 4 and 47 more: year: a date has no year of four digits, and was left out.',
    'books: these fields are not used: "Shelf".',
  ]);
});

test('a guess at the encoding is told, and one bad byte does not spoil the rest', async () => {
  expect(await read(Buffer.from('title\nCafé', 'latin1'))).toMatchObject({
    citations: [{ title: 'Café' }],
    warnings: [expect.stringContaining('Windows code page')],
  });
  expect(await read(Buffer.concat([Buffer.from('title\nÉté à Noël\nA'), Buffer.of(0xff)]))).toMatchObject({
    citations: [{ title: 'Été à Noël' }, { title: 'A\ufffd' }],
    warnings: [expect.stringContaining('line 3: a byte is not UTF-8')],
  });
});

test.each([
  ['an Excel workbook.*Save the sheet as CSV', zipSync({ 'xl/workbook.xml': new Uint8Array(1) })],
  ['a PDF', '%PDF-1.4\n'],
  ["PubMed's XML", '<?xml version="1.0"?>\n<PubmedArticleSet>'],
  ["EndNote's XML", '<?xml version="1.0"?><xml><records><record>'],
  ['MARCXML', '<collection xmlns="http://www.loc.gov/MARC21/slim"></collection>'],
  ['RDF', '<rdf:RDF></rdf:RDF>'],
  ['a web page', '<!DOCTYPE html>\n<title>A</title>'],
  ['a MARC file', '00714cam a2200205 a 4500\x1e'],
  ['a list of references', '[1] Ambry, P. (1965). Looms.\n[2] Colt, R. (1966). Kettles.\n'],
  ['a binary file', Buffer.of(1, 2, 3, 4)],
  ['nor a table with a heading', 'one,two\n1,2'],
  ['no titles and no terms. Its fields are "Shelf"', '{"id":"1","Shelf":"A"}'],
])('a refusal says "%s"', async (message, content) => {
  await expect(read(content)).rejects.toThrow(new RegExp(`^books: .*${message}`));
});
