/** Criteria cards: punching them for a plain question, and checking a person's own. */
import { InputError } from '../../../common/input-error.ts';
import type { Question } from '../../question.ts';
import type { CardWarning, Intake } from '../../system.ts';
import { isCode, termKey } from './intake.ts';
import { SAMPLE_CODES } from './samples.ts';

const CODES_ON_A_CARD = 11;
const MOST_CARDS = 100;
const MOST_SEARCHES = 99;

/** A document must have a code of each clause, and none of those barred. */
interface Criteria {
  readonly clauses: readonly (readonly string[])[];
  readonly barred: readonly string[];
}

function criteriaOf(question: Question, codes: ReadonlyMap<string, string>): Criteria {
  if ('term' in question) {
    const code = isCode(question.term) ? question.term : codes.get(termKey(question.term));
    if (!code) throw new InputError(`"${question.term}" is neither a known descriptor nor a five-digit code.`);
    return { clauses: [[code]], barred: [] };
  }
  const [left, right] = [criteriaOf(question.left, codes), criteriaOf(question.right, codes)];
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
  if (clauses.length > MOST_CARDS || clauses.some(({ length }) => length > CODES_ON_A_CARD)) {
    throw new InputError(`The question has too many alternatives: an OR card holds ${CODES_ON_A_CARD} codes.`);
  }
  return { clauses, barred: [] };
}

export function askDetrick(questions: readonly Question[], intake?: Intake): string[] {
  if (questions.length > MOST_SEARCHES) throw new InputError(`A run holds at most ${MOST_SEARCHES} searches.`);
  return questions.flatMap((question, index) => {
    const { clauses, barred } = criteriaOf(question, intake?.codes ?? SAMPLE_CODES);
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
