/** Punches plain questions as a QUERY deck. */
import { InputError } from '../../../common/input-error.ts';
import type { Question } from '../../question.ts';
import { termFinder } from './intake.ts';

/** A blank must follow it on its card. */
const LONGEST_QUERY = 71;

/** Each item is conditions that must all hold. An entry must fit a plus item and no minus item. */
interface Query {
  readonly plus: readonly string[];
  readonly minus: readonly string[];
}

const tooLong = () => new InputError(`The question does not fit on one card as a query of ${LONGEST_QUERY} columns.`);

function queryOf(question: Question, find: ReturnType<typeof termFinder>): Query {
  if ('term' in question) {
    const year = /^19(\d\d)$/.exec(question.term)?.[1];
    const [term] = find(question.term);
    if (year === undefined && !term)
      throw new InputError(`"${question.term}" is neither in the 1965 dictionary nor a year.`);
    return { plus: [year === undefined ? `${term.field}${term.code}` : `3(${year})`], minus: [] };
  }
  const [left, right] = [queryOf(question.left, find), queryOf(question.right, find)];
  if (left.plus.length * right.plus.length > LONGEST_QUERY) throw tooLong();
  if (question.operator === 'and') {
    return {
      plus: left.plus.flatMap((one) => right.plus.map((other) => `${one}*${other}`)),
      minus: [...left.minus, ...right.minus],
    };
  }
  if (right.minus.length > 0 || (question.operator === 'or' && left.minus.length > 0)) {
    throw new InputError('In an MCOAG query "not" applies to the whole question: write it as (a or b) not c.');
  }
  return question.operator === 'or'
    ? { plus: [...left.plus, ...right.plus], minus: [] }
    : { ...left, minus: [...left.minus, ...right.plus] };
}

export function askMcoag(questions: readonly Question[]): string[] {
  const find = termFinder();
  const cards = questions.map((question) => {
    const { plus, minus } = queryOf(question, find);
    const card = [plus.map((item) => `(${item})`).join('+'), ...minus.map((item) => `(${item})`)].join('-');
    if (card.length > LONGEST_QUERY) throw tooLong();
    return card;
  });
  return ['QUERY', ...cards, '', ''];
}
