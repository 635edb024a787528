/** Punches a bibliography as items, doing the indexer's work of giving each its Luhn code. */

import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { CDC_BCD } from '../../../isa/characters/bcd.ts';
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import type { Citation } from '../../../tapes/formats/bibliography/citation.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import { foldText, IntakeLog, twoDigits } from '../../intake.ts';
import type { Intake } from '../../system.ts';
import { type IndexedCitation, indexTermsOf } from '../../title-words.ts';
import { elementCards, LAST_CARD, MOST_LINES } from './cards.ts';
import { corporateNames, luhnCode, PARTICLES, personCode, type Work } from './luhn-code.ts';

/** These leave the disk room for CITED and for editing. */
const MOST_ITEMS = 15_000;
const MOST_CARDS = 100_000;
const LINES_KEPT_FREE = 30;
const LONGEST_TITLE = 2000;
const LONGEST_OTHER_TEXT = 300;
/** What is given up for room, in turn. Key words are kept longest. */
const SACRIFICES = [
  ['authors', 3],
  ['contracts', 1],
  ['reports', 1],
  ['cites', 0],
  ['terms', 0],
] as const;

/** Those that the typewriter has keys for. */
export const CHARACTERS = CDC_BCD.graphics.replace(/[<>_#]/g, '');
const punched = (text: string) => foldText(text, CHARACTERS);
const LUHN_CODE = /^[-+A-Z][-A-Z]{5}(\d\d|--)[-A-Z0-9]{3}$/;

/** A name without a comma ends with its surname, which may begin with a particle: Adriaan van Wijngaarden. */
function surnameAndRest(name: string): string[] {
  const [, bare = name, suffix = ''] = /^([^,]*?),? ((?:jr|ii|iii)\.?)$/i.exec(name.trim()) ?? [];
  if (bare.includes(',')) return bare.split(',');
  const words = bare.trim().split(/\s+/);
  const particle = words.findIndex(
    (word, at) =>
      word.length > 1 && PARTICLES.includes(at > 0 || word === word.toLowerCase() ? word.toUpperCase() : ''),
  );
  return [words.slice(particle).join(' '), ...words.slice(0, particle), suffix];
}

/** Surname first, without punctuation, as section II has it. A comma stays only where the surname would be mistaken. */
function inverted(name: string): string {
  const [surname, ...rest] = surnameAndRest(name);
  const [plain, marked] = ['', ','].map((comma) =>
    `${surname.trim()}${comma} ${rest.join(' ')}`.replace(/[. ]+/g, ' ').trim(),
  );
  return personCode(punched(plain)) === personCode(punched(marked)) ? plain : marked;
}

const workOf = ({ authors, corporate, source, year, title }: Citation): Work => ({
  author: authors.map((name) => punched(inverted(name))).find(Boolean) ?? '',
  corporate: punched(corporate),
  periodical: punched(source),
  year: year === undefined ? '' : twoDigits(year),
  title: punched(title),
});

/** Citations go by code, so where two works would share one, the later ends with a number. */
function assignCodes(citations: readonly Citation[], log: IntakeLog): string[] {
  const names = corporateNames();
  const taken = new Set<string>();
  const clashes = new Map<string, number>();
  const kept = citations.map(({ id }) => (LUHN_CODE.test(id) && !taken.has(id) && taken.add(id) ? id : undefined));
  return citations.map((citation, index) => {
    const ruled = luhnCode(workOf(citation), names);
    let code = kept[index] ?? ruled;
    while (!kept[index] && taken.has(code)) {
      const count = (clashes.get(ruled) ?? 1) + 1;
      clashes.set(ruled, count);
      code = ruled.slice(0, -String(count).length) + count;
    }
    taken.add(code);
    const reason = code === ruled ? 'its Luhn code' : `another item has the Luhn code ${ruled}`;
    if (!kept[index]) log.note(citation.id, 'id', 'assigned', citation.id, code, reason);
    return code;
  });
}

function itemCards(
  citation: IndexedCitation,
  code: string,
  codes: ReadonlyMap<string, string>,
  log: IntakeLog,
): string[] {
  const { id, authors, corporate, source, year } = citation;
  const fit = (field: string, texts: readonly string[], width = LONGEST_OTHER_TEXT) =>
    texts.map((text) => log.fit(id, field, text, width)).filter(Boolean);
  const cited = citation.cites.flatMap((other) => {
    const known = codes.get(other) ?? (LUHN_CODE.test(other) ? other : undefined);
    if (!known) log.note(id, 'cites', 'left out', other, '', 'it is neither in the collection nor a Luhn code');
    return known ?? [];
  });
  if (citation.abstract !== '') log.note(id, 'abstract', 'left out', '', '', 'an item has no place for it');
  const ownId = fit('id', id === code ? [] : [id]);
  const whole = {
    reports: fit('reports', citation.reports),
    contracts: fit('contracts', citation.contracts),
    authors: fit('authors', authors.map(inverted)),
    cites: [...new Set(cited)].sort(),
    terms: fit('terms', indexTermsOf(citation)),
  };
  const title = elementCards('TITLE:', fit('title', [citation.title], LONGEST_TITLE), 'T');
  const publication = [
    ...elementCards('AUTH.:', fit('corporate', [corporate]), authors.length > 0 ? 'P' : 'AC'),
    ...elementCards('TITLE:', fit('source', [source]), 'P'),
    ...elementCards('DATED:', year === undefined ? [] : [twoDigits(year)], 'P'),
  ];
  const cardsOf = (lists: typeof whole) => [
    ...elementCards('I.D.:', [code, ...ownId, ...lists.reports, ...lists.contracts], 'IM'),
    ...title,
    ...elementCards('AUTH.:', lists.authors, 'AP'),
    ...publication,
    ...elementCards('CITES:', lists.cites, 'C'),
    ...elementCards('KEY WD.:', lists.terms, 'K'),
  ];
  const most = MOST_LINES - LINES_KEPT_FREE;
  const fits = (lists: typeof whole) => cardsOf(lists).length <= most;
  return [
    ...cardsOf(log.shorten(id, whole, SACRIFICES, fits, `an item is punched on at most ${most} cards`)),
    LAST_CARD,
  ];
}

export function shoeboxIntake(citations: readonly IndexedCitation[]): Intake {
  const tooLarge = new InputError(
    `SHOEBOX takes ${grouped(MOST_ITEMS)} items on ${grouped(MOST_CARDS)} cards. The collection is larger.`,
  );
  if (citations.length > MOST_ITEMS) throw tooLarge;
  const log = new IntakeLog(CHARACTERS);
  const codes = assignCodes(citations, log);
  const byId = new Map(citations.map(({ id }, index) => [id, codes[index]] as const).reverse());
  const cards = citations.flatMap((citation, index) => itemCards(citation, codes[index], byId, log));
  if (cards.length > MOST_CARDS) throw tooLarge;
  return { media: { cards: [() => punchDeck(cards, CDC_026)] }, notes: log.notes, numbers: codes };
}
