/** Punches a bibliography as a MASTER deck. A term or source is kept if the dictionary has it, by meaning or by code. */

import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { IBM_026 } from '../../../isa/characters/keypunch.ts';
import type { Citation } from '../../../tapes/formats/bibliography/citation.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import { foldText, IntakeLog } from '../../intake.ts';
import type { Intake } from '../../system.ts';
import { readTerms, SOURCE_FIELD, type Term } from './dictionary.ts';
import { entryCards, hasRoom, TITLE_COLUMNS } from './entry.ts';

/** The characters that the 716 has wheels for. */
const CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 +-*/=.,()$'";
/** July 1965; both miscellaneous categories; unclassified. */
const FILING = '0765MPU';
/** A little less than one reel holds. */
const MOST_ENTRIES = 16_000;
const UNCARRIED = ['authors', 'abstract', 'reports', 'contracts', 'cites'] as const;

/** Gives the terms that a text can mean, in the dictionary's order. */
export function termFinder(): (text: string) => Term[] {
  const terms = readTerms();
  const index = new Map<string, Term[]>();
  for (const key of ['meaning', 'code'] as const) {
    for (const term of terms) index.set(term[key], [...(index.get(term[key]) ?? []), term]);
  }
  return (text) => index.get(foldText(text, CHARACTERS)) ?? [];
}

function assignNumbers(citations: readonly Citation[], log: IntakeLog): string[] {
  const taken = new Set<string>();
  const claim = (number: string) =>
    /^[A-Z0-9]{1,6}$/.test(number) && !taken.has(number) && taken.add(number) ? number : undefined;
  let counter = 0;
  return citations
    .map(({ id }) => claim(id))
    .map((kept, index) => {
      let number = kept;
      while (number === undefined) number = claim(String(++counter).padStart(6, '0'));
      const { id } = citations[index];
      if (!kept)
        log.note(id, 'id', 'assigned', id, number, 'an accession number is up to six letters or digits, and unique');
      return number;
    });
}

export function mcoagIntake(citations: readonly Citation[]): Intake {
  if (citations.length > MOST_ENTRIES) {
    throw new InputError(
      `MCOAG's master is one reel, of at most ${grouped(MOST_ENTRIES)} entries. The collection has ${grouped(citations.length)}.`,
    );
  }
  const log = new IntakeLog(CHARACTERS);
  const find = termFinder();
  const numbers = assignNumbers(citations, log);
  const cards = citations.flatMap((citation, index) => {
    const { id, year } = citation;
    const terms: Term[] = [];
    for (const text of new Set([...citation.terms, ...citation.published])) {
      const known = find(text).filter(({ field }) => field !== SOURCE_FIELD);
      const term = known.find((each) => terms.includes(each) || hasRoom(terms, each));
      if (term && !terms.includes(term)) terms.push(term);
      if (term)
        log.note(id, 'terms', 'assigned', text, `${term.field}${term.code}`, 'its field and code in the dictionary');
      else
        log.note(
          id,
          'terms',
          'left out',
          text,
          '',
          known.length > 0 ? 'its field is full' : 'it is not in the dictionary',
        );
    }
    let source = '';
    for (const field of (['corporate', 'source'] as const).filter((each) => citation[each] !== '')) {
      const code = source === '' ? find(citation[field]).find((term) => term.field === SOURCE_FIELD)?.code : undefined;
      if (code) log.note(id, field, 'assigned', citation[field], code, 'its code in the dictionary');
      else
        log.note(
          id,
          field,
          'left out',
          citation[field],
          '',
          source ? 'an entry has one source' : 'it is not in the dictionary',
        );
      source ||= code ?? '';
    }
    for (const field of UNCARRIED)
      if (citation[field].length > 0) log.note(id, field, 'left out', '', '', 'an entry has no place for it');
    const title = log.fit(id, 'title', citation.title, TITLE_COLUMNS);
    return entryCards({
      accessions: [numbers[index]],
      filing: FILING,
      source,
      year: String(year ?? '').slice(2),
      terms,
      title,
    });
  });
  return { media: { collection: [() => punchDeck(['MASTER', ...cards, ''], IBM_026)] }, notes: log.notes };
}
