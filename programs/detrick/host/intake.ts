/** Types a bibliography as unit records, and punches the thesaurus cards for its terms. */

import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import type { Citation } from '../../../tapes/formats/bibliography/citation.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import { textOf } from '../../../tapes/media.ts';
import { foldText, IntakeLog } from '../../intake.ts';
import type { Intake } from '../../system.ts';
import { KEYS } from './flexowriter.ts';

/** These four are as in common/layout.asm. */
const CAPACITY = 14_000;
const BATCH = 3500;
export const HIGHEST_CODE = 12_999;
const MOST_DESCRIPTORS = 48;
const MEANING_COLUMNS = 48;

const CHARACTERS = KEYS.replaceAll('\t', '');

export const fiveDigits = (number: number) => String(number).padStart(5, '0');
export const isCode = (text: string) => /^\d{5}$/.test(text) && Number(text) >= 1 && Number(text) <= HIGHEST_CODE;
export const termKey = (text: string) => foldText(text, CHARACTERS).toUpperCase();

/** Gives out five-digit numbers in order, passing over those taken. */
function counter(taken: ReadonlySet<string>): () => string {
  let last = 0;
  return () => {
    while (taken.has(fiveDigits(++last)));
    return fiveDigits(last);
  };
}

function accessionNumbers(citations: readonly Citation[], log: IntakeLog): string[] {
  const taken = new Set<string>();
  const kept = citations.map(({ id }) => {
    const number = /^\d{1,5}$/.test(id) && Number(id) > 0 ? fiveDigits(Number(id)) : undefined;
    return number && !taken.has(number) && taken.add(number) ? number : undefined;
  });
  const next = counter(taken);
  return citations.map(({ id }, index) => {
    const number = kept[index] ?? next();
    if (number !== id) log.note(id, 'id', 'assigned', id, number, 'an accession number is five digits, and unique');
    return number;
  });
}

/** A five-digit term is its own code. If there are too many others, the commonest get the codes. */
function assignCodes(citations: readonly Citation[]): Map<string, string> {
  const uses = new Map<string, number>();
  for (const { terms, published } of citations) {
    for (const term of [...terms, ...published].map(termKey)) if (term) uses.set(term, (uses.get(term) ?? 0) + 1);
  }
  const own = [...uses.keys()].filter(isCode);
  const others = [...uses].filter(([term]) => !isCode(term)).sort(([, a], [, b]) => b - a);
  const coded = others.slice(0, HIGHEST_CODE - own.length).map(([term]) => term);
  const next = counter(new Set(own));
  return new Map([...own.map((code) => [code, code] as const), ...coded.sort().map((term) => [term, next()] as const)]);
}

function unitRecord(citation: Citation, number: string, codes: ReadonlyMap<string, string>, log: IntakeLog): string {
  const { id, year } = citation;
  const fit = (field: string, text: string, width: number) => {
    const parted = text.replace(/\/(?=\/\d\d)/g, '/ ');
    if (parted !== text) log.note(id, field, 'changed', text, parted, 'two slashes and two digits would start an item');
    return log.fit(id, field, parted, width);
  };
  const item = (item: number, text: string) => (text === '' ? [] : [`//${String(item).padStart(2, '0')} ${text}`]);
  const several = (field: 'authors' | 'reports' | 'contracts', first: number, most: number, width: number) => {
    for (const text of citation[field].slice(most)) log.note(id, field, 'left out', text, '', `a record holds ${most}`);
    return citation[field].slice(0, most).flatMap((text, at) => item(first + at, fit(field, text, width)));
  };
  const descriptors = new Set<string>();
  for (const term of [...citation.terms, ...citation.published]) {
    const code = codes.get(termKey(term));
    if (!code) log.note(id, 'terms', 'left out', term, '', 'the thesaurus has no room for it, or no characters');
    else if (descriptors.size >= MOST_DESCRIPTORS) log.note(id, 'terms', 'left out', term, '', 'a record holds 48');
    else if (descriptors.add(code) && code !== term)
      log.note(id, 'terms', 'assigned', term, code, 'its descriptor code');
  }
  if (citation.cites.length > 0) log.note(id, 'cites', 'left out', '', '', 'a record has no place for it');
  return [
    `//01 u //02 ${number}`,
    ...item(3, fit('title', citation.title, 240)),
    ...item(6, fit('year', String(year ?? ''), 4)),
    ...item(8, fit('source', citation.source, 120)),
    ...several('authors', 11, 6, 32),
    ...item(21, fit('corporate', citation.corporate, 68)),
    ...several('reports', 23, 3, 24),
    ...several('contracts', 26, 3, 24),
    ...item(30, [...descriptors].join(' ')),
    ...item(90, fit('abstract', citation.abstract, 980)),
    '',
  ].join('\n');
}

export function detrickIntake(citations: readonly Citation[]): Intake {
  if (citations.length > CAPACITY) {
    throw new InputError(
      `Fort Detrick's file holds ${grouped(CAPACITY)} documents. The collection has ${grouped(citations.length)}.`,
    );
  }
  const log = new IntakeLog(CHARACTERS);
  const codes = assignCodes(citations);
  const numbers = accessionNumbers(citations, log);
  const records = citations.map((citation, index) => unitRecord(citation, numbers[index], codes, log));
  const cards = [...codes]
    .filter(([term, code]) => term !== code)
    .map(([term, code]) => `ADD ${code}  ${log.fit(code, 'thesaurus', term, MEANING_COLUMNS)}`);
  const rolls = Array.from({ length: Math.ceil(records.length / BATCH) || 1 }, (_, roll) =>
    textOf(records.slice(roll * BATCH, (roll + 1) * BATCH).join('\n')),
  );
  return {
    media: { descriptors: [() => punchDeck(cards, CDC_026)], documents: rolls.map((roll) => () => roll) },
    notes: log.notes,
    codes,
  };
}
