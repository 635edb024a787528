/** Criteria cards: punching them for a plain question, and checking a person's own. */
import { InputError } from '../../../common/input-error.ts';
import { type Question, withoutAbsent } from '../../question.ts';
import type { CardWarning } from '../../system.ts';

const CODES_ON_A_CARD = 11;
const MOST_CARDS = 100;
const MOST_SEARCHES = 99;

/** A document must have a code of each clause, and none of those barred. */
interface Criteria {
  readonly clauses: readonly (readonly string[])[];
  readonly barred: readonly string[];
}

/** For a question that needs a term which has no code. It keeps its number, and finds nothing. */
const UNMEETABLE: Criteria = { clauses: [['00001']], barred: ['00001'] };

const tooManyAlternatives = () =>
  new InputError(`The question has too many alternatives: an OR card holds ${CODES_ON_A_CARD} codes.`);

type Thesaurus = (term: string) => readonly string[];

function criteriaOf(question: Question, codesOf: Thesaurus): Criteria {
  if ('term' in question) return { clauses: [codesOf(question.term)], barred: [] };
  const [left, right] = [criteriaOf(question.left, codesOf), criteriaOf(question.right, codesOf)];
  if (question.operator === 'and') {
    return { clauses: [...left.clauses, ...right.clauses], barred: [...left.barred, ...right.barred] };
  }
  const isNot = question.operator === 'not';
  if (right.barred.length > 0 || (isNot ? right.clauses.length > 1 : left.barred.length > 0)) {
    throw new InputError(
      'Criteria cards bar single descriptors from a whole search: write it as (a or b) not c not d.',
    );
  }
  if (isNot) return { ...left, barred: [...left.barred, ...right.clauses[0]] };
  const clauses = left.clauses.flatMap((one) => right.clauses.map((other) => [...new Set([...one, ...other])]));
  if (clauses.length > MOST_CARDS) throw tooManyAlternatives();
  return { clauses, barred: [] };
}

export function askDetrick(questions: readonly Question[], codesOf: Thesaurus): string[] {
  if (questions.length > MOST_SEARCHES) throw new InputError(`A run holds at most ${MOST_SEARCHES} searches.`);
  return questions.flatMap((question, index) => {
    const coded = withoutAbsent(question, (term) => codesOf(term).length > 0);
    const { clauses, barred } = coded ? criteriaOf(coded, codesOf) : UNMEETABLE;
    if (clauses.some(({ length }) => length > CODES_ON_A_CARD)) throw tooManyAlternatives();
    const card = (word: string, codes: readonly string[]) =>
      `${String(index + 1).padStart(2, '0')} ${word.padEnd(8)}${codes.join(' ')}`;
    return [
      ...clauses.map((codes) => card(codes.length > 1 ? 'OR' : 'AND', codes)),
      ...barred.map((code) => card('BUT NOT', [code])),
    ];
  });
}

export function checkCriteria(cards: readonly string[]): CardWarning[] {
  return cards.flatMap((text, index) => {
    const warn = (column: number, message: string) => [{ card: index + 1, column, message }];
    if (/^\s*$|^[\d ]{0,3}(NAME|SEARCH|UNITRECORD|AUTHOR|CORPORATE|CONTRACT|SERIES) /.test(text)) return [];
    if (!/^[\d ]{0,3}(AND {5}|OR {6}|BUT NOT |NOR {5})/.test(text)) {
      return warn(4, 'IR09 knows no such card, and will not run its search.');
    }
    if (!/^(\d[\d ]| \d)/.test(text))
      return warn(1, 'a criteria card needs its search number. IR09 will pass over it.');
    const bad = [...text.slice(11).matchAll(/\S+/g)].find(([code]) => !/^\d{5}$/.test(code));
    const isSound = !bad && text.slice(11).trim() !== '';
    return isSound
      ? []
      : warn(12 + (bad?.index ?? 0), 'a code of five digits is needed. IR09 will not run this search.');
  });
}
