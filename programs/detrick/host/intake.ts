/** Types a bibliography as unit records, and punches the thesaurus cards for those of its terms that are new. */

import { InputError } from '../../../common/input-error.ts';
import { counted, grouped } from '../../../common/numbers.ts';
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import { textOf } from '../../../tapes/media.ts';
import { foldText, IntakeLog } from '../../intake.ts';
import type { Holdings, Intake } from '../../system.ts';
import { type IndexedCitation, indexTermsOf } from '../../title-words.ts';
import { KEYS } from './flexowriter.ts';
import { CAPACITY, fiveDigits, HIGHEST_CODE, MEANING_COLUMNS, PackSet, packsAmong } from './packs.ts';
import { rollsOf } from './rolls.ts';

/** As in common/layout.asm. */
const MOST_DESCRIPTORS = 48;

const NUMBER_IS_FILED = 'the packs already hold that number';
const CHARACTERS = KEYS.replaceAll('\t', '');

export const isCode = (text: string) => /^\d{5}$/.test(text) && Number(text) >= 1 && Number(text) <= HIGHEST_CODE;
/** A term as the thesaurus holds it. */
export const meaningOf = (term: string) => foldText(term, CHARACTERS).toUpperCase().slice(0, MEANING_COLUMNS).trimEnd();
/** A five-digit term is a code. A number in a title is only a word. */
const isOwnCode = ({ titleWords }: IndexedCitation, term: string) => isCode(term) && !titleWords?.includes(term);

/** Gives out five-digit numbers in order, passing over those taken. */
function counter(taken: ReadonlySet<string>): () => string {
  let last = 0;
  return () => {
    while (taken.has(fiveDigits(++last)));
    return fiveDigits(last);
  };
}

function accessionNumbers(citations: readonly IndexedCitation[], filed: ReadonlySet<string>, log: IntakeLog): string[] {
  const taken = new Set(filed);
  const wanted = citations.map(({ id }) => (/^\d{1,5}$/.test(id) && Number(id) > 0 ? fiveDigits(Number(id)) : ''));
  const kept = wanted.map((number) => (number && !taken.has(number) && taken.add(number) ? number : undefined));
  const next = counter(taken);
  return citations.map(({ id }, index) => {
    const number = kept[index] ?? next();
    const reason = filed.has(wanted[index]) ? NUMBER_IS_FILED : 'an accession number is five digits, and unique';
    if (number !== id) log.note(id, 'id', 'assigned', id, number, reason);
    return number;
  });
}

/** Meaning to code: what the packs have, and what is new. If there are too many new terms, the commonest get the codes. */
function assignCodes(citations: readonly IndexedCitation[], packs: PackSet) {
  const thesaurus = packs.thesaurus();
  const known = new Map([...thesaurus].reverse().map(([code, meaning]) => [meaningOf(meaning), code]));
  const taken = new Set([...thesaurus.keys(), ...packs.postings().keys()]);
  const uses = new Map<string, number>();
  for (const citation of citations) {
    for (const term of indexTermsOf(citation)) {
      const meaning = meaningOf(term);
      if (isOwnCode(citation, term)) taken.add(term);
      else if (meaning && !known.has(meaning)) uses.set(meaning, (uses.get(meaning) ?? 0) + 1);
    }
  }
  known.delete('');
  const commonest = [...uses].sort(([, a], [, b]) => b - a).slice(0, Math.max(0, HIGHEST_CODE - taken.size));
  const next = counter(taken);
  const meanings = commonest.map(([meaning]) => meaning).sort();
  return { known, added: meanings.map((meaning) => [meaning, next()] as const) };
}

function unitRecord(
  citation: IndexedCitation,
  number: string,
  codes: ReadonlyMap<string, string>,
  log: IntakeLog,
): string {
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
  for (const term of indexTermsOf(citation)) {
    const code = isOwnCode(citation, term)
      ? term
      : codes.get(log.fit(id, 'terms', term, MEANING_COLUMNS).toUpperCase());
    if (!code) log.note(id, 'terms', 'left out', term, '', 'the thesaurus has no room for it, or no characters');
    else if (descriptors.size >= MOST_DESCRIPTORS && !descriptors.has(code))
      log.note(id, 'terms', 'left out', term, '', `a record holds ${MOST_DESCRIPTORS}`);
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

export function detrickIntake(citations: readonly IndexedCitation[], given?: Holdings): Intake {
  const packs = given ? packsAmong(given) : new PackSet(() => undefined);
  const filed = new Set(packs.dictionary().keys());
  if (filed.size + citations.length > CAPACITY) {
    const beside = filed.size > 0 ? `, and the packs already hold ${grouped(filed.size)}` : '';
    throw new InputError(
      `Fort Detrick's file holds ${grouped(CAPACITY)} documents. The collection has ${grouped(citations.length)}${beside}.`,
    );
  }
  const log = new IntakeLog(CHARACTERS);
  const { known, added } = assignCodes(citations, packs);
  const codes = new Map([...known, ...added]);
  const numbers = accessionNumbers(citations, filed, log);
  const records = citations.map((citation, index) => unitRecord(citation, numbers[index], codes, log));
  const cards = added.map(([meaning, code]) => `ADD ${code}  ${meaning}`);
  const rolls = rollsOf(records.join('\n')).map(textOf);
  const renumbered = log.notes.filter(({ reason }) => reason === NUMBER_IS_FILED).length;
  const clash = `The packs already use the numbers of ${counted(renumbered, 'citation')}. Each is added under a new number, which intake.csv gives, and nothing is replaced.`;
  return {
    media: { descriptors: [() => punchDeck(cards, CDC_026)], documents: rolls.map((roll) => () => roll) },
    notes: log.notes,
    numbers,
    warnings: renumbered > 0 ? [clash] : [],
  };
}
