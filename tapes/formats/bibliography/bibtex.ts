/** A bibliography as BibTeX or biblatex. A line that starts an entry always ends the one before, however damaged. */
import { LONGEST_LINE } from '../../limits.ts';
import { refuseTooManyCitations, refuseTooManyStarts } from './citation.ts';
import { latexDecoder, peopleIn } from './latex.ts';
import { type FileRecord, lineCounter, type NamedField, type RecordSource, refuseLong } from './records.ts';

/** The start of an entry; a comment; or a title that stands in no entry. */
const LANDMARK = /@\s{0,40}(\w{1,40})\s{0,40}([{(])|^[ \t]{0,40}(?:%|(title\s{0,40}=)).*/gim;
const ENTRY_ON_NEW_LINE = /\n[ \t\ufeff]{0,40}@ ?\w{1,40}\s{0,40}[{(]/g;
const KEY = /([^,={}]*)(?:,|(?=\}))/y;
const BETWEEN_FIELDS = /[\s,]*/y;
const COMMENT = /%.*/y;
/** Scopus puts blanks in a name. */
const NAME = /([^\s={}",%][^={}",\n]{0,200})\s{0,200}=\s*/y;
const WORD = /[^\s,#{}()"]+/y;
const JOIN = /\s*#\s*/y;
/** In an entry whose braces do not pair, a field is known by how it starts. */
const LOOSE_NAME = /(?:\n[ \t]{0,40}|, ?)([\w-]{1,60})[ \t]{0,40}= ?(?=[{"\d])/;
/** What an entry takes from the one that it names in `crossref`. The other's title is its book's. */
const INHERITED =
  /^(year|date|booktitle|title|journal|journaltitle|publisher|organization|institution|keywords|author)$/i;

const MOST_INHERITED = 20;
const PREAMBLE_CHARACTERS = 100_000;

const [OPEN, CLOSE, QUOTE, BACKSLASH] = [...'{}"\\'].map((mark) => mark.charCodeAt(0));

/** The position of the brace or quote that closes the one at `start`, or -1. */
function closing(text: string, start: number): number {
  const closer = text.charCodeAt(start) === QUOTE ? QUOTE : CLOSE;
  for (let [at, depth] = [start + 1, 0]; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === closer && depth === 0) return at;
    else if (code === OPEN) depth++;
    else if (code === CLOSE) depth--;
  }
  return -1;
}

/** The fields that follow an entry's key, and where the entry ends; or nothing, if they break the grammar. */
function fieldsIn(
  body: string,
  start: number,
  strings: ReadonlyMap<string, string>,
): [NamedField[], number] | undefined {
  let at = start;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(body);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const fields: NamedField[] = [];
  for (;;) {
    do take(BETWEEN_FIELDS);
    while (take(COMMENT));
    if (body[at] === '}' || body[at] === ')') return [fields, at + 1];
    const name = take(NAME)?.[1].trim();
    if (!name) return undefined;
    let value = '';
    let flaw: string | undefined;
    do {
      if (body[at] === '{' || body[at] === '"') {
        const end = closing(body, at);
        if (end < 0) return undefined;
        value += body.slice(at + 1, end);
        at = end + 1;
      } else {
        const word = take(WORD)?.[0] ?? '';
        const text = /^(\d|$)/.test(word) ? word : strings.get(word.toLowerCase());
        if (text === undefined) flaw = 'an abbreviation has no @string, and stands for itself';
        value += text ?? word;
      }
    } while (value.length <= LONGEST_LINE && take(JOIN));
    fields.push({ name, value, flaw });
    if (value.length > LONGEST_LINE) return [fields, at];
  }
}

function salvagedFields(body: string): NamedField[] {
  const [, ...parts] = body.split(LOOSE_NAME);
  return parts.flatMap((name, at) => {
    if (at % 2 === 1) return [];
    let end = parts[at + 1].length;
    while (end > 0 && ' \t\n,}"'.includes(parts[at + 1][end - 1])) end--;
    return { name, value: parts[at + 1].slice(0, end).replace(/^[{"]/, '') };
  });
}

function* entriesIn(text: string, file: string): Generator<FileRecord> {
  const [entries, boundaries] = [new RegExp(LANDMARK), new RegExp(ENTRY_ON_NEW_LINE)];
  const strings = new Map<string, string>();
  const lineAt = lineCounter(text);
  let [boundary, commentsClose] = [0, true];
  for (let match = entries.exec(text); match; match = entries.exec(text)) {
    const [type, start] = [match[1]?.toLowerCase(), entries.lastIndex];
    const isAside = type === 'comment' || type === 'preamble';
    if (isAside && match[2] === '{' && commentsClose) {
      const end = closing(text, start - 1);
      commentsClose = end >= 0;
      entries.lastIndex = Math.max(start, end);
    }
    if (match[3]) {
      const flaw = 'a title stands outside any entry, and was left out';
      yield { place: `line ${lineAt(match.index)}`, fields: [], flaw, text: match[0] };
    }
    if (type === undefined || isAside) continue;
    if (boundary < start) {
      boundaries.lastIndex = start;
      boundary = boundaries.exec(text)?.index ?? text.length;
    }
    const place = `line ${lineAt(match.index)}`;
    const body = text.slice(start, Math.min(boundary, start + LONGEST_LINE + 1));
    KEY.lastIndex = 0;
    const key = type === 'string' ? undefined : KEY.exec(body)?.[1];
    const [fields, end] = fieldsIn(body, key === undefined ? 0 : KEY.lastIndex, strings) ?? [];
    for (const { value } of fields ?? []) refuseLong(value.length, 'a field', file, place);
    const isSound = fields && end && !/^\s*,\s*[\w-]{1,60}\s*=/.test(body.slice(end, end + 200));
    refuseLong(isSound ? end : body.length, 'the entry that starts here', file, place);
    entries.lastIndex = isSound ? start + end : boundary;
    if (type === 'string') {
      for (const { name, value } of fields ?? []) strings.set(name.toLowerCase(), String(value));
      refuseTooManyCitations(strings.size, file);
      continue;
    }
    const own = [
      { name: 'entry-type', value: type },
      { name: 'key', value: key ?? '' },
    ];
    if (isSound) yield { place, fields: [...own, ...fields] };
    else {
      const salvaged = salvagedFields(body);
      const outcome = salvaged.length > 0 ? 'its fields were found by their names' : 'it was left out';
      const flaw = `an entry's braces or quotes do not pair, and ${outcome}`;
      yield { place, fields: salvaged.length > 0 ? [...own, ...salvaged] : [], flaw, text: match[0] + body };
    }
  }
}

const textOf = ({ fields }: FileRecord, wanted: string) =>
  String(fields.find(({ name }) => name.toLowerCase() === wanted)?.value ?? '')
    .trim()
    .toLowerCase();

/** What each entry that is named in a `crossref` hands on, by its key. */
function legacies(text: string, file: string): Map<string, NamedField[]> {
  const wanted = new Set<string>();
  for (const [, key] of text.matchAll(/crossref\s{0,40}=\s{0,40}[{"]([^{}"]{1,200})/gi)) {
    refuseTooManyCitations(wanted.add(key.trim().toLowerCase()).size, file);
  }
  const found = new Map<string, NamedField[]>();
  for (const entry of wanted.size > 0 ? entriesIn(text, file) : []) {
    if (!wanted.has(textOf(entry, 'key'))) continue;
    const inherited = entry.fields.filter(({ name }) => INHERITED.test(name)).slice(0, MOST_INHERITED);
    found.set(
      textOf(entry, 'key'),
      inherited.map((field) => (/^title$/i.test(field.name) ? { ...field, name: 'booktitle' } : field)),
    );
  }
  return found;
}

export function bibtexSource(text: string, file: string): RecordSource {
  refuseTooManyStarts(text, /@(?!string|comment|preamble)\w{1,40}\s{0,40}[{(]/gi, file);
  const parents = legacies(text, file);
  const decode = latexDecoder(text.slice(0, PREAMBLE_CHARACTERS));
  function* records(): Generator<FileRecord> {
    for (const entry of entriesIn(text, file)) {
      const legacy = parents.size > 0 ? parents.get(textOf(entry, 'crossref')) : undefined;
      if (!legacy) yield entry;
      else {
        const own = entry.fields.filter(({ name }) => name.toLowerCase() !== 'crossref');
        const isDated = textOf(entry, 'year') || textOf(entry, 'date');
        const lacks = (name: string) => !(/^(year|date)$/.test(name) ? isDated : textOf(entry, name));
        yield { ...entry, fields: [...own, ...legacy.filter(({ name }) => lacks(name.toLowerCase()))] };
      }
    }
  }
  return { format: 'BibTeX', family: 'bibtex', records, decode, people: (names) => peopleIn(names, decode) };
}
