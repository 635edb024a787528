import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../common/input-error.ts';
import { loadSystem, SYSTEM_NAMES } from '../../programs/systems.ts';
import { intakeCsv } from '../../runs/tables.ts';
import { readBibliography } from '../../tapes/formats/bibliography/bibliography.ts';
import { needShared, readJsonLines } from '../support/outside.ts';
import { WRITERS } from './bibliography-writers.ts';

const read = async (text) => (await readBibliography(Buffer.from(text), 'books')).citations;

const FORMS = {
  json: '{"id":"k1","title":"Café sorting","authors":["Müller, J.","van Doe, Jane"],"source":"CACM","year":1968,"terms":["heaps","tape"]}',
  spreadsheet:
    'My books;;\r\n;;\r\nID;TITLE;Authors;Source;Year;Terms\r\n\r\nk1;Café sorting;"Müller, J.; van Doe, Jane";CACM;1968;"heaps; tape"\r\n;;;;;\r\n',
  zotero:
    '\ufeff"Key","Item Type","Publication Year","Author","Title","Publication Title","Date","Manual Tags","Automatic Tags"\n' +
    '"k1","journalArticle","1968","Müller, J.; van Doe, Jane","Café sorting","CACM","1968-05-01","heaps","tape"\n',
  tabs: 'id\ttitle\tabstract\tauthors\tsource\tyear\tkeywords\nk1\tCafé sorting\t\tMüller, J.;van Doe, Jane\tCACM\t1968\theaps;tape\n',
  ris: 'TY  - JOUR\r\nID  - k1\r\nTI\u00a0 – Café\r\nsorting\r\nAU  - Müller, J.\r\nAU  - van Doe, Jane\r\nT2  - CACM\r\nPY  - 1968/05//\r\nKW  - heaps\r\ntape\r\nER  -\r\n',
  bibtex:
    '% exported\n@string{c = "CACM"}\n@article{k1,\n author = {M{\\"u}ller, J. and Jane van Doe},\n title = {Caf\\\'e \\emph{sorting}},\n journal = c, year = 1968, keywords = {heaps, tape}}\n',
};

test.each(Object.keys(FORMS))('%s gives the same citation', async (form) => {
  expect(await read(FORMS[form])).toEqual(await read(FORMS.json));
});

const words = (most) =>
  fc
    .array(
      fc.constantFrom(
        'loom',
        'Kettle',
        'R&D',
        '50%',
        'über',
        'I/O',
        'a < b',
        '$5',
        '"so"',
        "it's",
        'C*-ring',
        'x_1',
        '#2',
        '(old)',
      ),
      { minLength: 1, maxLength: most },
    )
    .map((each) => each.join(' '));
const person = fc
  .tuple(fc.constantFrom('Ambry', 'van Doe', 'Müller', "O'Neil", 'Colt-Fenny'), fc.constantFrom('P.', 'Pim Q.', 'RS'))
  .map((parts) => parts.join(', '));
const citations = fc.array(
  fc.record({
    id: fc.stringMatching(/^[a-z0-9][a-z0-9:-]{0,8}$/),
    title: words(14).map((text) => `On ${text}`),
    authors: fc.array(person, { minLength: 1, maxLength: 4 }),
    source: words(3),
    year: fc.integer({ min: 1600, max: 2030 }),
    terms: fc.uniqueArray(words(3), { minLength: 1, maxLength: 6 }),
  }),
  { minLength: 2, maxLength: 5 },
);

test.each(Object.keys(WRITERS))('citations written as %s are read back, with no warning', async (format) => {
  await fc.assert(
    fc.asyncProperty(citations, fc.constantFrom('\n', '\r\n'), async (written, ending) => {
      const found = await readBibliography(Buffer.from(WRITERS[format](written).replaceAll('\n', ending)), 'books');
      expect(found).toMatchObject({ format, citations: written, warnings: [], notes: [] });
    }),
    { numRuns: 60 },
  );
});

test('a cut, spliced or spoiled bibliography is read or refused, and nothing else', async () => {
  const file = fc.oneof(
    fc.constantFrom(...Object.values(FORMS)),
    fc.tuple(fc.constantFrom(...Object.values(WRITERS)), citations).map(([write, each]) => write(each)),
  );
  const junk = fc.string({ unit: fc.constantFrom(...'{}[]",;\\$@%#=\n\t\0<&'), maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(file, file, fc.nat(400), fc.nat(400), junk, async (one, other, end, start, between) => {
      const result = await read(one.slice(0, end) + between + other.slice(start)).catch((error) => error);
      if (result instanceof InputError) expect(result.message).toMatch(/^books: /);
      else expect(result.length, String(result)).toBeGreaterThan(0);
    }),
    { numRuns: 1000 },
  );
});

test.for(['cacm', 'cranfield'])('%s is read as it is written, apart from white space', async (name, context) => {
  const path = needShared(context, `collections/${name}.jsonl`);
  const { citations: found, warnings } = await readBibliography(readFileSync(path), name);
  expect(warnings).toEqual([]);
  expect(found).toMatchObject(readJsonLines(path));
});

test.each(SYSTEM_NAMES)('%s folds an accent and reports it, and a formula stays text', async (name) => {
  const citations = await read('id,title,terms\n1,=1+1 é,=1+1 é');
  const csv = intakeCsv((await loadSystem(name)).intake(citations).notes);
  expect(csv).toMatch(/,changed,'=1\+1 é,/);
  expect(csv).not.toMatch(/(^|,)"?=/m);
});
