/** A bibliography as JSON, JSON Lines or CSL-JSON. Nested objects give fields with dotted names. */
import { LONGEST_LINE } from '../../limits.ts';
import { refuseLargeJson } from '../json.ts';
import { findItems } from './json-items.ts';
import { leadsToName, meaningOf } from './names.ts';
import { type FileRecord, lineCounter, type NamedField, type RecordSource } from './records.ts';

type JsonObject = Readonly<Record<string, unknown>>;

const DEEPEST_VALUE = 6;
/** Where services put the citation itself, beside their own bookkeeping. */
const ENVELOPES = [
  'message',
  'data',
  'metadata',
  'attributes',
  '_source',
  'info',
  'bibjson',
  'fields',
  'record',
  'paper',
];
/** Where an object that stands for a name, a term or a date keeps its text. */
const TEXT_KEYS =
  `literal name display_name displayName fullName full_name text value $ #text term tag keyword subject title
  descriptor_name category author date-parts year raw`.split(/\s+/);
const SURNAME_KEYS = ['family', 'lastName', 'last_name', 'familyName', 'surname', 'last'];
const GIVEN_KEYS = ['given', 'firstName', 'first_name', 'givenName', 'forename', 'first', 'initials'];

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isEmpty = (value: unknown) =>
  value === null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);

function personOf(person: JsonObject): string | undefined {
  const part = (...keys: string[]) =>
    keys.map((key) => person[key]).find((value) => typeof value === 'string' && value);
  if (!part(...SURNAME_KEYS)) return undefined;
  const surname = [part('non-dropping-particle'), part(...SURNAME_KEYS)].filter(Boolean).join(' ');
  const given = [part(...GIVEN_KEYS), part('dropping-particle')].filter(Boolean).join(' ');
  return [surname, given, part('suffix')].filter(Boolean).join(', ');
}

/** Adds a value's texts to `texts`, and says whether all of it could be read. */
function gatherTexts(value: unknown, texts: string[], depth = 0): boolean {
  if (typeof value === 'string' || typeof value === 'number') return texts.push(String(value)) > 0;
  if (value === null) return true;
  if (depth > DEEPEST_VALUE) return false;
  if (Array.isArray(value)) return value.filter((item) => !gatherTexts(item, texts, depth + 1)).length === 0;
  if (!isObject(value)) return false;
  const key = TEXT_KEYS.find((each) => value[each] !== undefined && !isEmpty(value[each]));
  const inner = personOf(value) ?? (key && value[key]);
  return inner === undefined ? Object.values(value).includes(null) : gatherTexts(inner, texts, depth + 1);
}

/** OpenAlex gives each word of an abstract with its positions. */
function abstractOf(index: JsonObject): string {
  return Object.entries(index)
    .flatMap(([word, places]) =>
      Array.isArray(places) && word.length < 100 ? places.map((place) => ({ word, place: Number(place) })) : [],
    )
    .sort((one, other) => one.place - other.place)
    .map(({ word }) => word)
    .join(' ');
}

function gatherFields(name: string, value: unknown, fields: NamedField[], depth: number): void {
  if (typeof value === 'string' || typeof value === 'number') fields.push({ name, value: String(value) });
  else if (isEmpty(value)) return;
  else if (name === 'abstract_inverted_index' && isObject(value)) fields.push({ name, value: abstractOf(value) });
  else if (meaningOf(name, 'json')) {
    const texts: string[] = [];
    const flaw = gatherTexts(value, texts) ? undefined : 'a value is not text, and was left out';
    // Crossref's "published" is a date, which must not be taken for a list of our published terms.
    const isDate = isObject(value) && 'date-parts' in value;
    fields.push({ name, value: isDate ? (texts[0] ?? '') : texts, flaw });
  } else if (depth < DEEPEST_VALUE && leadsToName(name)) {
    const inner: NamedField[] = [];
    for (const object of [value].flat().filter(isObject)) {
      for (const key of Object.keys(object)) gatherFields(`${name}.${key}`, object[key], inner, depth + 1);
    }
    for (const field of inner) fields.push(Array.isArray(value) ? { ...field, value: [field.value].flat() } : field);
  } else fields.push({ name, value: value === false ? '' : 'data' });
}

function fieldsOf(item: JsonObject): NamedField[] {
  const hasTitle = (object: JsonObject) => Object.keys(object).some((key) => meaningOf(key, 'json')?.field === 'title');
  const envelope = ENVELOPES.find((key) => isObject(item[key]) && hasTitle(item[key]) && !hasTitle(item));
  const citation = envelope ? { ...item, [envelope]: null, ...(item[envelope] as JsonObject) } : item;
  const fields: NamedField[] = [];
  for (const key of Object.keys(citation)) gatherFields(key, citation[key], fields, 0);
  return fields;
}

function parsed(text: string): unknown {
  try {
    // A long number would lose its last digits.
    return JSON.parse(text.replace(/("id": ?)(\d{16,40})(?=\s*[,}])/, '$1"$2"'));
  } catch {
    return undefined;
  }
}

/** Without the last comma that people leave in a list or object, and with null for Python's NaN. */
function mended(text: string): string {
  let inString = false;
  return text.replace(/\\.|"|,(?=\s{0,200}[\]}])|NaN|-?Infinity/g, (token) => {
    if (token === '"') inString = !inString;
    if (inString || token === '"' || token[0] === '\\') return token;
    return token === ',' ? '' : 'null';
  });
}

function recordOf(text: string, place: string, file: string): FileRecord {
  if (text === '') return { place, fields: [], flaw: 'the list is never closed, so the file may be cut short' };
  refuseLargeJson(text, `${file}: ${place}`);
  const item = parsed(text) ?? (text.length > LONGEST_LINE ? undefined : parsed(mended(text)));
  if (isObject(item)) return { place, fields: fieldsOf(item) };
  const fault = item === undefined ? 'this is not sound JSON' : 'this is not a JSON object';
  return { place, fields: [], flaw: `${fault}, and was left out`, text };
}

export function jsonSource(text: string, file: string): RecordSource {
  const items = findItems(text, file);
  const isOneLine = items.length > 1 && !text.slice(items[0].start, items.at(-1)?.start).includes('\n');
  const isLines =
    items.length > 1 &&
    items.slice(1, 3).every(({ start }) => /\}\s*\n$/.test(text.slice(Math.max(0, start - 9), start)));
  const isCsl = /"(issued|container-title)"/.test(text.slice(0, 10_000));
  function* records(): Generator<FileRecord> {
    const lineAt = lineCounter(text);
    for (const [index, { start, end }] of items.entries()) {
      yield recordOf(text.slice(start, end), isOneLine ? `item ${index + 1}` : `line ${lineAt(start)}`, file);
    }
  }
  return { format: isCsl ? 'CSL-JSON' : isLines ? 'JSON Lines' : 'JSON', family: 'json', records };
}
