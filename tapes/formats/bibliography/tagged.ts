/** RIS and its cousins: a tag starts each field, and a line with no tag continues the one before. */
import { filledLines } from '../text.ts';
import { refuseTooManyStarts } from './citation.ts';
import { type Family, meaningOf } from './names.ts';
import { withoutColours } from './plain-text.ts';
import { type FileRecord, type RecordSource, refuseLong } from './records.ts';

export interface Dialect {
  readonly format: string;
  readonly family: Family;
  /** A line that only this dialect has. */
  readonly sign: RegExp;
  /** Matches a line's tag and what parts it from the text. */
  readonly tag: RegExp;
  /** The tag that a reference has once, and usually first. */
  readonly opener: string;
  readonly endsWithEr?: boolean;
  /** Tags whose further lines are further items. */
  readonly itemToALine?: readonly string[];
}

const DASHED = /^ ?([A-Z][A-Z0-9]{1,3})(?:\s{1,3}[-–—](?:\s|$)| {2}-|(?<=\w{4})-(?: |$))/;
const SPACED = /^([A-Z][A-Z0-9])(?:\s|$)/;

const RIS: Dialect = {
  format: 'RIS',
  family: 'ris',
  sign: /^[ \t]{0,8}TY\s{1,3}[-–—]/m,
  tag: /^[ \t]{0,8}([A-Z][A-Z0-9]|DOI|PMID)(?:\s{1,3}[-–—](?:\s|$)| {2}-|(?<=ER)\s{0,3}-?$)/,
  opener: 'TY',
  endsWithEr: true,
  itemToALine: ['KW'],
};
const MEDLINE: Dialect = {
  format: 'MEDLINE',
  family: 'medline',
  sign: /^(PMID|OWN |STAT) ?- /m,
  tag: DASHED,
  opener: 'PMID',
};
const DIALECTS: readonly Dialect[] = [
  RIS,
  MEDLINE,
  { format: "Ovid's tagged text", family: 'ovid', sign: /^ ?(VN {2}- Ovid|UI {2}- )/m, tag: DASHED, opener: 'VN' },
  {
    format: "Web of Science's tagged text",
    family: 'wos',
    sign: /^(FN .*\n+VR \d|PT [A-Za-z]+ *\n+[A-Z][A-Z0-9]\s)/m,
    tag: SPACED,
    opener: 'PT',
    endsWithEr: true,
    itemToALine: ['AU', 'AF', 'BA', 'BF', 'CA', 'GP', 'MH'],
  },
  {
    format: "RefWorks' tagged text",
    family: 'refworks',
    sign: /^RT [A-Z].*\n+[A-Z][A-Z0-9] /m,
    tag: SPACED,
    opener: 'RT',
  },
  {
    format: "EndNote's tagged text",
    family: 'refer',
    sign: /^%[0T] /m,
    tag: /^(%\S)(?:\s|$)/,
    opener: '%0',
    itemToALine: ['%K', '%A'],
  },
  {
    format: "Cochrane's tagged text",
    family: 'cochrane',
    sign: /^ID: C[DN]-?\d/m,
    tag: /^([A-Z]{2,3}):(?: |$)/,
    opener: 'ID',
  },
];

/** What tools write between references. */
const FURNITURE =
  /^(<\d+\.? ?>$|\d{1,6}[.:]$|Record #\d|Link to the (Ovid|External)|(Provider|Content|Database|Tagformat): |FN |VR \d|EF$)/;

/** The dialect whose sign comes first, and where. Dashed tags with no sign are RIS if they have ER. */
export function findDialect(head: string): { dialect: Dialect; start: number } | undefined {
  const [first] = DIALECTS.map((dialect) => ({ dialect, start: head.search(dialect.sign) }))
    .filter(({ start }) => start >= 0)
    .sort((one, other) => one.start - other.start);
  const start = head.search(/^T[I1] {2}- /m);
  return first ?? (start < 0 ? undefined : { dialect: /^ER\b/m.test(head) ? RIS : MEDLINE, start });
}

interface Reference {
  readonly place: string;
  readonly fields: { readonly name: string; value: string }[];
  flaw?: string;
  text?: string;
  hasOpener?: boolean;
  titleTag?: string;
  isEnded?: boolean;
}

/** A file that was joined to another may begin on the other's last line. */
function* linesOf(text: string): Generator<[number, string]> {
  for (const [number, whole] of filledLines(text)) {
    const line = withoutColours(whole.startsWith('\ufeff') ? whole.slice(1) : whole).trimEnd();
    const end = line.startsWith('E') ? /^E[RF][ -]*\ufeff?(?=TY {2}-|FN )/.exec(line)?.[0].length : undefined;
    if (end) yield [number, line.slice(0, 2)];
    yield [number, end ? line.slice(end) : line];
  }
}

/** Each run of lines that belong together. Lines that stand outside any reference make one with no fields. */
function* referencesIn(text: string, dialect: Dialect, file: string): Generator<Reference> {
  const titleTags = new Map<string, boolean>();
  const isTitle = (tag: string) =>
    titleTags.get(tag) ?? titleTags.set(tag, meaningOf(tag, dialect.family)?.field === 'title').get(tag);
  let current: Reference | undefined;
  let opensWithOpener: boolean | undefined;
  let [length, lastLine] = [0, 0];
  /** Whether the last tag's line had semicolons, so that an indented line goes on with its list. */
  let isFoldedList = false;
  /** Where the reference's last blank line came, if after its title. */
  let gap: { place: string; at: number } | undefined;

  for (const [number, line] of linesOf(text)) {
    const followsBlank = number > lastLine + 1;
    lastLine = number;
    const isOpen = current !== undefined && !current.isEnded && current.fields.length > 0;
    const isBetween = !isOpen || followsBlank || (opensWithOpener && !current?.hasOpener);
    if (isBetween && FURNITURE.test(line.trim())) {
      if (current) current.isEnded = true;
      continue;
    }
    const [prefix, tag] = dialect.tag.exec(line) ?? [];
    if (tag === undefined) {
      const last = current?.fields.at(-1);
      const isForeign = followsBlank && dialect.tag === DASHED && !/^\s/.test(line);
      if (current && last && isOpen && !isForeign) {
        const isItem = dialect.itemToALine?.includes(last.name) && !(line[0] === ' ' && isFoldedList);
        if (isItem) current.fields.push({ name: last.name, value: line });
        else last.value += ` ${line.trimStart()}`;
        length += line.length;
        refuseLong(length, 'the reference that starts here', file, current.place);
      } else if (current && last) {
        yield current;
        current = { place: `line ${number}`, fields: [], flaw: 'text between references was left out', text: line };
      }
      continue;
    }
    if (tag === 'ER' && dialect.endsWithEr) {
      if (current) current.isEnded = true;
      continue;
    }

    const isOpener = tag === dialect.opener;
    opensWithOpener ??= isOpener;
    const startsAnother = isOpener && (opensWithOpener || current?.hasOpener);
    if (!current || !isOpen || startsAnother || (followsBlank && !opensWithOpener && !dialect.endsWithEr)) {
      if (current) yield current;
      [current, length, gap] = [{ place: `line ${number}`, fields: [] }, 0, undefined];
    } else if (followsBlank && current.titleTag) gap = { place: `line ${number}`, at: current.fields.length };
    if (gap && tag === current.titleTag) {
      const fields: Reference['fields'] = current.fields.splice(gap.at);
      yield current;
      [current, length, gap] = [{ place: gap.place, fields }, 0, undefined];
    }
    if (tag === RIS.opener && dialect === MEDLINE) current.flaw = 'RIS follows MEDLINE here; give each its own file';
    current.hasOpener ||= isOpener;
    if (isTitle(tag)) current.titleTag ??= tag;
    isFoldedList = line.includes(';');
    current.fields.push({ name: tag, value: line.slice(prefix?.length) });
    length += line.length;
    refuseLong(length, 'the reference that starts here', file, current.place);
  }
  if (current) yield current;
}

/** Ovid writes a few of a reference's tags after its ER. */
const isAfterthought = ({ fields, hasOpener, titleTag, isEnded }: Reference) =>
  fields.length > 0 && !hasOpener && !titleTag && !(isEnded && fields.length > 3);

function* recordsIn(text: string, dialect: Dialect, file: string): Generator<FileRecord> {
  let held: Reference | undefined;
  for (const reference of referencesIn(text, dialect, file)) {
    if (held?.hasOpener && dialect.endsWithEr && isAfterthought(reference)) {
      for (const field of reference.fields) held.fields.push(field);
      refuseLong(held.fields.length, 'the reference that starts here', file, held.place);
      continue;
    }
    if (held) yield held;
    if (dialect.endsWithEr && !reference.isEnded) reference.flaw ??= 'a reference has no ER line, and may be cut short';
    held = reference;
  }
  if (held) yield held;
}

export function taggedSource(text: string, dialect: Dialect, file: string): RecordSource {
  refuseTooManyStarts(text, new RegExp(`^${dialect.opener}[-: ]`, 'gm'), file);
  return { format: dialect.format, family: dialect.family, records: () => recordsIn(text, dialect, file) };
}
