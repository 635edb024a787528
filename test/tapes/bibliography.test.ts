import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../common/input-error.ts';
import { loadSystem, SYSTEM_NAMES } from '../../programs/systems.ts';
import { intakeCsv } from '../../runs/tables.ts';
import { readBibliography } from '../../tapes/formats/bibliography/bibliography.ts';

async function read(text, warn?) {
  const { citations, warnings } = await readBibliography(Buffer.from(text), 'books');
  for (const warning of warnings) warn?.(warning);
  return citations;
}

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

test.each([
  ['title,year\nA,1968\nB,68', 'books: line 3: the year "68"'],
  ['title,year\nA, or B,1968', 'books: line 2: it has more cells'],
  ['title,year\nA,1968\nTotal', 'books: line 3: it has one cell'],
  ['title\n"A', /^books: .*line 2/],
  ['one,two\n1,2', 'books: line 1: this is not JSON Lines'],
  ['TY  - JOUR\nTI  - A\nTY  - JOUR\nER  -', 'books: line 1: the reference that starts here has no ER'],
  ['@book{a, title={x}\n@book{b, title={y}}', /^books: .*line 2/],
])('%j is refused by line', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('a column that is not read is named', async () => {
  const warnings = [];
  await read('Title,Shelf,Empty\nA,12,', (each) => warnings.push(each));
  expect(warnings).toEqual(['books: these columns are not read: "Shelf".']);
});

test('a cut or spliced bibliography is read or refused, and nothing else', async () => {
  const form = fc.constantFrom(...Object.values(FORMS));
  await fc.assert(
    fc.asyncProperty(form, form, fc.nat(200), fc.nat(200), async (one, other, end, start) => {
      const result = await read(one.slice(0, end) + other.slice(start)).catch((error) => error);
      expect(Array.isArray(result) || result instanceof InputError, String(result)).toBe(true);
    }),
    { numRuns: 400 },
  );
});

test.each(SYSTEM_NAMES)('%s folds an accent and reports it, and a formula stays text', async (name) => {
  const citations = await read('id,title,terms\n1,=1+1 é,=1+1 é');
  const csv = intakeCsv((await loadSystem(name)).intake(citations).notes);
  expect(csv).toMatch(/,changed,'=1\+1 é,/);
  expect(csv).not.toMatch(/(^|,)"?=/m);
});
