// Citations written in each format, as its tools would write them.
import { stringify } from 'csv-stringify/sync';

const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const each = (write) => (citations) => citations.map(write).join('\n');
const tagged = (tag, texts) => texts.map((text) => `${tag}${text}`);
const folded = (text, indent) => text.replace(/(.{30,}?) /g, `$1\n${indent}`);
const tex = (text) => text.replace(/[&%$#_]/g, '\\$&').replaceAll('ü', '{\\"u}');

const table = (header, delimiter) => (citations) =>
  stringify(
    [
      header,
      ...citations.map((one) => [
        one.id,
        one.title,
        one.authors.join('; '),
        one.source,
        one.year,
        one.terms.join('; '),
      ]),
    ],
    { delimiter },
  );

const csl = ({ id, title, authors, source, year, terms }) => ({
  id,
  title,
  author: authors.map((name) => name.split(', ')).map(([family, given]) => ({ family, given })),
  'container-title': source,
  issued: { 'date-parts': [[year, 5]] },
  keyword: terms.join('; '),
});

export const WRITERS = {
  CSV: table(['id', 'title', 'authors', 'source', 'year', 'terms'], ','),
  'CSV with semicolons': table(['Key', 'Title', 'Author', 'Publication Title', 'Publication Year', 'Manual Tags'], ';'),
  'tab-separated text': table(['UT', 'TI', 'AU', 'SO', 'PY', 'DE'], '\t'),
  RIS: each(({ id, title, authors, source, year, terms }) =>
    lines(
      'TY  - JOUR',
      `ID  - ${id}`,
      `TI  - ${title}`,
      tagged('AU  - ', authors),
      `T2  - ${source}`,
      `PY  - ${year}///`,
      tagged('KW  - ', terms),
      'ER  - ',
    ),
  ),
  MEDLINE: each(({ id, title, authors, source, year, terms }) =>
    lines(
      `PMID- ${id}`,
      `DP  - ${year} May`,
      `TI  - ${folded(title, '      ')}`,
      tagged('FAU - ', authors),
      `JT  - ${source}`,
      tagged('OT  - ', terms),
    ),
  ),
  "Web of Science's tagged text": each(({ id, title, authors, source, year, terms }) =>
    lines(
      'PT J',
      `AU ${authors.join('\n   ')}`,
      `TI ${folded(title, '   ')}`,
      `SO ${source}`,
      `DE ${folded(terms.join('; '), '   ')}`,
      `PY ${year}`,
      `UT ${id}`,
      'ER',
    ),
  ),
  "EndNote's tagged text": each(({ id, title, authors, source, year, terms }) =>
    lines(
      '%0 Journal Article',
      tagged('%A ', authors),
      `%D ${year}`,
      `%T ${title}`,
      `%J ${source}`,
      `%M ${id}`,
      `%K ${terms.join('\n')}`,
    ),
  ),
  "RefWorks' tagged text": each(({ id, title, authors, source, year, terms }) =>
    lines(
      'RT Journal Article',
      `ID ${id}`,
      tagged('A1 ', authors),
      `T1 ${title}`,
      `JF ${source}`,
      `YR ${year}`,
      tagged('K1 ', terms),
    ),
  ),
  BibTeX: each(({ id, title, authors, source, year, terms }) =>
    lines(
      `@article{${id},`,
      `  title = {${tex(title)}},`,
      `  author = {${tex(authors.join(' and '))}},`,
      `  journal = {${tex(source)}},`,
      `  year = ${year},`,
      `  keywords = {${tex(terms.join('; '))}}`,
      '}',
    ),
  ),
  'JSON Lines': each((citation) => JSON.stringify(citation)),
  JSON: (citations) => JSON.stringify({ total: citations.length, results: citations }),
  'CSL-JSON': (citations) => JSON.stringify(citations.map(csl), undefined, 1),
};
