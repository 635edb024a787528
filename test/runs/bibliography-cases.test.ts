// Each kind of export that was once misread, from its file to its answer.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { namedRun } from '../../runs/catalogue.ts';
import { collectionOf } from '../../runs/collection.ts';
import { fileInMemory } from '../../runs/input-file.ts';
import { prepareJob } from '../../runs/job.ts';
import { MemoryStore } from '../../runs/memory-store.ts';
import { runJob } from '../../runs/run-job.ts';
import { ROOT } from '../support/outside.ts';

const FOLDER = join(ROOT, 'test/cases/bibliographies');
const ML = 'machine learning and not review';
const LOOMS = ['Teaching looms'];
const BOTH = ['Hand looms', 'Teaching looms'];

const CASES = {
  'no-keywords.csv': [ML, ['Machine learning for looms'], { warns: /title words/ }],
  'scopus-columns.csv': [ML, ['Clever kettles', 'Teaching looms'], { prints: /LOOM LETTERS/ }],
  'ieee-columns.csv': [ML, LOOMS],
  'wos-tab.txt': [ML, LOOMS],
  'csl.json': [ML, LOOMS, { prints: /LOOM LETTERS DATE- 2021\s+AMBRY, PIM/ }],
  'ntrs.json': ['kites', ['Kite loads'], { prints: /RECORDS CONVERTED 2/ }],
  'pubmed.nbib': [ML, ['Teaching looms to sort thread.']],
  'starred-headings.ris': ['looms', ['Loom upkeep', 'Looms in passing', 'Looms in the main']],
  'keywords-plus.bib': ['weaving', ['Hand weaving', 'Teaching looms']],
  'keyword-commas.csv': [ML, LOOMS, { warns: /comma/ }],
  'keyword-lines.bib': ['machine learning', LOOMS],
  'long-record.ris': ['looms', ['A loom built by many hands', expect.any(String)], { warns: /Left out: .*authors/ }],
  'unknown-term.csv': ['looms and 1965', [], { warns: /No citation has the term "1965"/ }],
  'absent-not-term.csv': [ML, LOOMS, { run: 'detrick-search', warns: /No citation has the term "review"/ }],
  'century.csv': ['aircraft and 1962', ['Jet trainers'], { run: 'mcoag', warns: /Left out: year/ }],
  'second-collection.csv': ['looms', ['Hand looms', 'Teaching looms', 'Teaching looms'], { beside: 'odd-date.csv' }],
  'comment-first.jsonl': ['looms', LOOMS],
  'authors-one-cell.csv': ['looms', LOOMS, { prints: /AMBRY, PQ\s+COLT, RS\s+DUNMOW/ }],
  'ads-journal.bib': ['looms', ['Looms by starlight'], { prints: /(APJ|ASTROPHYSICAL JOURNAL) DATE- 1965/ }],
  'markup.ris': ['R&D', ['Looms of Lyra & beyond'], { omits: /DATE-/ }],
  'joined-exports.csv': ['looms', BOTH, { prints: /RECORDS CONVERTED 2/ }],
  'stray-quote.tsv': ['looms', [expect.stringMatching(/Smart looms/), 'A 5" shuttle', 'Hand looms']],
  'stray-quote.csv': ['hashing', ['Beta'], { warns: /line 2/ }],
  'scopus.bib': ['looms', LOOMS],
  'one-bad-field.bib': ['looms', BOTH],
  'odd-date.csv': ['looms', BOTH],
  'ovid.ris': ['looms', BOTH],
};

test('every case is here', () => expect(Object.keys(CASES).sort()).toEqual(readdirSync(FOLDER).sort()));

test.each(Object.keys(CASES))('%s', async (file) => {
  const [question, titles, { run = 'convair-search', beside = [], warns = /^/, prints = /^/, omits } = {}] =
    CASES[file];
  const files = [file, beside].flat().map((name) => fileInMemory(name, readFileSync(join(FOLDER, name))));
  const job = await prepareJob(await namedRun(run), { collection: collectionOf(files), questions: [question] });
  const { record, answers, run: finished } = await runJob(job, new MemoryStore());
  const printed = finished.papers().join('');
  const found = answers[0].hits.map(({ title }) => title);
  expect([found.length, found]).toEqual([titles.length, expect.arrayContaining(titles)]);
  expect([record.warnings.join('\n'), printed]).toEqual([expect.stringMatching(warns), expect.stringMatching(prints)]);
  if (omits) expect(printed).not.toMatch(omits);
});
