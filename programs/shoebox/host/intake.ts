/** Punches a bibliography as items, doing the indexer's work of giving each its Luhn code. */

import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { CDC_BCD } from '../../../isa/characters/bcd.ts';
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import type { Citation } from '../../../tapes/formats/bibliography/citation.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import { foldText, IntakeLog } from '../../intake.ts';
import type { Question } from '../../question.ts';
import type { Intake } from '../../system.ts';
import { elementCards, LAST_CARD, MOST_LINES } from './cards.ts';

/** These leave the disk room for CITED and for editing. */
const MOST_ITEMS = 15_000;
const MOST_CARDS = 100_000;
const LINES_KEPT_FREE = 30;

/** Those that the typewriter has keys for. */
const CHARACTERS = CDC_BCD.graphics.replace(/[<>_#]/g, '');
const SLIGHT_WORDS = 'A AN AND AT BY FOR FROM IN OF ON THE TO WITH'.split(' ');
const LUHN_CODE = /^[-+A-Z][-A-Z]{5}(\d\d|--)[-A-Z0-9]{3}$/;

const wordsOf = (text: string) =>
  [...foldText(text, CHARACTERS).matchAll(/([A-Z0-9]+)[^ ,.]*/g)].map(([, word]) => word);
const initials = (words: readonly string[], unless: readonly string[]) =>
  words.flatMap((word) => (unless.includes(word) ? [] : word[0])).join('');
const filled = (text: string, length: number) => text.slice(0, length).padEnd(length, '-');

/** Surname first, without punctuation, as section II has it. */
function inverted(name: string): string {
  const ordered = name.includes(',') ? name : name.trim().replace(/^(.*) (\S+)$/, '$2 $1');
  return ordered.replace(/[,.]/g, ' ').replace(/ +/g, ' ').trim();
}

function luhnCode({ authors, corporate, source, year, title }: Citation): string {
  const [first = '', ...rest] = wordsOf(authors.length > 0 ? inverted(authors[0]) : corporate || source);
  const person = filled(first, 4) + initials(rest, ['JR', 'II', 'III']);
  const body = (corporate ? '-' : '+') + filled(first, 4) + (initials(rest, SLIGHT_WORDS) || first.slice(4));
  return (
    filled(authors.length > 0 ? person : body, 6) +
    filled(String(year ?? '').slice(-2), 2) +
    filled(initials(wordsOf(title), SLIGHT_WORDS), 3)
  );
}

/** Citations go by code, so where two works would share one, the later ends with a number. */
function assignCodes(citations: readonly Citation[], log: IntakeLog): string[] {
  const taken = new Set<string>();
  const clashes = new Map<string, number>();
  const kept = citations.map(({ id }) => (LUHN_CODE.test(id) && !taken.has(id) && taken.add(id) ? id : undefined));
  return citations.map((citation, index) => {
    const ruled = luhnCode(citation);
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

function itemCards(citation: Citation, code: string, codes: ReadonlyMap<string, string>, log: IntakeLog): string[] {
  const { id, authors, corporate, source, year } = citation;
  const fit = (field: string, texts: readonly string[]) =>
    texts.map((text) => log.fit(id, field, text)).filter(Boolean);
  const cited = citation.cites.flatMap((other) => {
    const known = codes.get(other) ?? (LUHN_CODE.test(other) ? other : undefined);
    if (!known) log.note(id, 'cites', 'left out', other, '', 'it is neither in the collection nor a Luhn code');
    return known ?? [];
  });
  if (citation.abstract !== '') log.note(id, 'abstract', 'left out', '', '', 'an item has no place for it');
  const numbers = [
    ...fit('id', id === code ? [] : [id]),
    ...fit('reports', citation.reports),
    ...fit('contracts', citation.contracts),
  ];
  const cards = [
    ...elementCards('I.D.:', [code, ...numbers], 'IM'),
    ...elementCards('TITLE:', fit('title', [citation.title]), 'T'),
    ...elementCards('AUTH.:', fit('authors', authors.map(inverted)), 'AP'),
    ...elementCards('AUTH.:', fit('corporate', [corporate]), authors.length > 0 ? 'P' : 'AC'),
    ...elementCards('TITLE:', fit('source', [source]), 'P'),
    ...elementCards('DATED:', year === undefined ? [] : [String(year).slice(-2)], 'P'),
    ...elementCards('CITES:', [...new Set(cited)].sort(), 'C'),
    ...elementCards('KEY WD.:', fit('terms', [...citation.terms, ...citation.published]), 'K'),
  ];
  const most = MOST_LINES - LINES_KEPT_FREE;
  if (cards.length > most)
    log.note(id, 'item', 'cut', cards.slice(most).join(' '), '', `an item is punched on at most ${most} cards`);
  return [...cards.slice(0, most), LAST_CARD];
}

export function shoeboxIntake(citations: readonly Citation[]): Intake {
  const tooLarge = new InputError(
    `SHOEBOX takes ${grouped(MOST_ITEMS)} items on ${grouped(MOST_CARDS)} cards. The collection is larger.`,
  );
  if (citations.length > MOST_ITEMS) throw tooLarge;
  const log = new IntakeLog(CHARACTERS);
  const codes = assignCodes(citations, log);
  const byId = new Map(citations.map(({ id }, index) => [id, codes[index]] as const).reverse());
  const cards = citations.flatMap((citation, index) => itemCards(citation, codes[index], byId, log));
  if (cards.length > MOST_CARDS) throw tooLarge;
  return { media: { cards: [() => punchDeck(cards, CDC_026)] }, notes: log.notes };
}

function termsInOrder(question: Question): string {
  if ('term' in question) return `"${foldText(question.term, CHARACTERS.replace('&', ''))}"`;
  const { operator, left, right } = question;
  const [first, last] = 'term' in right || operator === 'not' ? [left, right] : [right, left];
  if (!('term' in last))
    throw new InputError('SHOEBOX reads from left to right: write the question as (a or b) and c not d.');
  return `${termsInOrder(first)} ${operator.toUpperCase()} ${termsInOrder(last)}`;
}

export const askShoebox = (questions: readonly Question[]) =>
  questions.map((question) => `FIND ${termsInOrder(question)}`);
