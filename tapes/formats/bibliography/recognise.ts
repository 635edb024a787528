/** Tells a bibliography's format by its content, and names what it is if it cannot be read. */
import { InputError } from '../../../common/input-error.ts';
import { type ForeignFormat, foreignFormat } from '../foreign.ts';
import { findHeader, tableSource } from './csv.ts';
import { jsonSource } from './json-records.ts';
import type { RecordSource } from './records.ts';
import { findDialect, taggedSource } from './tagged.ts';

const HEAD_CHARACTERS = 100_000;
const EXPORT = 'Export the citations as RIS, CSV or BibTeX.';
const FROM_PUBMED = 'In PubMed, save the citations in the format "PubMed".';

const ADVICE: Readonly<Record<ForeignFormat['family'], string>> = {
  workbook: 'Save the sheet as CSV.',
  document: EXPORT,
  archive: 'Unpack it, and give the file within.',
  database: EXPORT,
  picture: EXPORT,
};

/** A sign, the format's name, and what to do instead. */
type Unread = readonly [RegExp, string, string?];

const MARKUP: readonly Unread[] = [
  [/<Pubmed(Article|BookArticle)/, "PubMed's XML", FROM_PUBMED],
  [/<records>\s*<record/i, "EndNote's XML", 'In EndNote, export with the style "RefMan (RIS) Export".'],
  [/<mods|loc\.gov\/mods/, 'MODS XML'],
  [/MARC21|<(marc:)?leader/, 'MARCXML'],
  [/<rdf:RDF/, 'RDF'],
  [/office:spreadsheet/, 'a spreadsheet in XML', ADVICE.workbook],
  [/<(!doctype html|html|table|body|div|p)\b/i, 'a web page (HTML)'],
  [/^/, 'XML'],
];
const OTHER_TEXT: readonly Unread[] = [
  [/^\d{5}[a-z][a-z ]{2}.{2}22\d{5}|^=?LDR /, 'a MARC file'],
  [/^@(prefix|base) /m, 'RDF'],
  [/\\bibitem/, "LaTeX's list of references", 'Give the .bib file that it was made from.'],
  [/^Report Information from ProQuest/m, "ProQuest's text report", 'In ProQuest, export as RIS.'],
  [/^<\d+>\s*\n\w/m, "Ovid's text with labels", 'In Ovid, export as RIS.'],
  [/^Scopus\s+EXPORT DATE/, "Scopus's plain text", 'In Scopus, export as CSV or RIS.'],
  [/\bPMID: \d/, "PubMed's summary or abstract text", FROM_PUBMED],
  [/^(cff-version:|references:|- (id|title|type): )/m, 'YAML', 'Export the citations as CSL-JSON or BibTeX.'],
  [/^(.{0,300}\p{L}\.? ?[,.(] ?\(?(1[5-9]|20)\d\d[a-z]?[).,;].*\n+){2}/mu, 'a list of references set out for reading'],
];

const refusal = (file: string, name: string, advice = EXPORT) =>
  new InputError(`${file}: this is ${name}, which is not read as a bibliography. ${advice}`);

function refuseKnown(formats: readonly Unread[], head: string, file: string): void {
  const [, name, advice] = formats.find(([sign]) => sign.test(head)) ?? [];
  if (name) throw refusal(file, name, advice);
}

export function refuseForeign(bytes: Uint8Array, file: string): void {
  const foreign = foreignFormat(bytes);
  if (foreign) throw refusal(file, foreign.name, ADVICE[foreign.family]);
}

/** One format may be quoted within another's field, so the sign that comes first decides. */
export async function recognise(text: string, file: string): Promise<RecordSource> {
  const first = text.search(/\S/);
  if (first < 0) throw new InputError(`${file}: it holds no citations.`);
  const head = text.slice(0, HEAD_CHARACTERS);
  const opening = head.slice(first, first + 4000);
  if (/^<[?!a-z]/i.test(opening) && /<\/|\/>|^<[?!]/.test(opening)) refuseKnown(MARKUP, opening, file);

  const header = findHeader(head);
  const tagged = findDialect(head);
  const signs: [number, () => RecordSource | Promise<RecordSource>][] = [
    [head.search(/^[ \t]{0,40}(\{\s{0,200}["}]|\[\s{0,200}[{\]])/m), () => jsonSource(text, file)],
    [
      head.search(/^[ \t]{0,40}@ ?\w{1,40}\s{0,40}[{(]/m),
      async () => (await import('./bibtex.ts')).bibtexSource(text, file),
    ],
  ];
  if (tagged) signs.push([tagged.start, () => taggedSource(text, tagged.dialect, file)]);
  // One known word is a weak sign, unless it heads the file and has other columns.
  const isSure = header && (header.known > 1 || header.isByRow || (header.line === 1 && header.separator !== '\n'));
  if (isSure) signs.push([header.start + 1, () => tableSource(text, header, file)]);
  const [sign] = signs.filter(([start]) => start >= 0).sort(([one], [other]) => one - other);
  if (sign) return sign[1]();
  if (header?.start !== 0) refuseKnown(OTHER_TEXT, opening, file);
  if (header && (header.start <= first || header.separator !== '\n')) return tableSource(text, header, file);
  if (/[^\P{Cc}\s]/u.test(opening)) throw refusal(file, 'a binary file');
  throw new InputError(
    `${file}: line 1: this is not RIS, MEDLINE, BibTeX or JSON, nor a table with a heading such as "title" or "keywords". ${EXPORT}`,
  );
}
