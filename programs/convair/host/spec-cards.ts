/** Punches plain questions as Search's spec cards. */
import { InputError } from '../../../common/input-error.ts';
import { foldText } from '../../intake.ts';
import { type Question, spelt, termsOf } from '../../question.ts';
import { LONGEST_TERM, TEXT_CHARACTERS } from './nasa-item.ts';

export const MOST_INQUIRIES = 12;
const EQUATION_CARDS = 10;
const EQUATION_COLUMNS = 47;
const OPERATORS = { and: '.', or: '+', not: '-' } as const;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** A to Z, then AA, AB and so on. */
export function labelOf(index: number): string {
  return (LETTERS[Math.floor(index / LETTERS.length) - 1] ?? '') + LETTERS[index % LETTERS.length];
}

export function inquiryCards(number: number, terms: readonly string[], equation: string): string[] {
  const digits = String(number).padStart(2, '0');
  const pieces = `${equation}$`.match(new RegExp(`.{1,${EQUATION_COLUMNS}}`, 'g')) ?? [];
  if (pieces.length > EQUATION_CARDS) throw new InputError(`Question ${number} does not fit on ten equation cards.`);
  return [
    `$ SEARCH ${digits}`,
    ...terms.map((term, index) => `      40${labelOf(index).padEnd(4)}${term}`),
    ...pieces.map((piece, index) => `      ${50 + index}    ${piece}`),
    `$ END OF SEARCH ${digits}`,
  ];
}

/** Search reads from left to right, so only a right-hand side needs parentheses. */
function equationOf(question: Question, terms: readonly string[]): string {
  if ('term' in question) return labelOf(terms.indexOf(question.term));
  const right = equationOf(question.right, terms);
  return (
    equationOf(question.left, terms) + OPERATORS[question.operator] + ('term' in question.right ? right : `(${right})`)
  );
}

export const spellTerm = (term: string) => foldText(term, TEXT_CHARACTERS).slice(0, LONGEST_TERM).trimEnd();

export function askConvair(questions: readonly Question[]): string[] {
  if (questions.length > MOST_INQUIRIES) throw new InputError(`Search takes ${MOST_INQUIRIES} questions at most.`);
  const inquiries = questions.flatMap((asked, index) => {
    const question = spelt(asked, spellTerm);
    const terms = termsOf(question);
    return inquiryCards(index + 1, terms, equationOf(question, terms));
  });
  return [...inquiries, '$ EOJ'];
}
