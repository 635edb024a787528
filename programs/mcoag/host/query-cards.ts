/** Punches plain questions as a QUERY deck. */
import { InputError } from '../../../common/input-error.ts';
import { type Question, withoutAbsent } from '../../question.ts';

/** A blank must follow it on its card. */
const LONGEST_QUERY = 71;
export const MOST_QUERIES = 250;

/** Each item is conditions that must all hold. An entry must fit a plus item and no minus item. */
interface Query {
  readonly plus: readonly string[];
  readonly minus: readonly string[];
}

/** For a question that needs a term which has no code. It keeps its place, and finds nothing. */
const UNMEETABLE: Query = { plus: ['1U'], minus: ['1U'] };

/** Gives each field and code that a term is filed under. */
type Conditions = (term: string) => readonly string[];

const tooLong = () => new InputError(`The question does not fit on one card as a query of ${LONGEST_QUERY} columns.`);

function queryOf(question: Question, conditionsOf: Conditions): Query {
  if ('term' in question) return { plus: conditionsOf(question.term), minus: [] };
  const [left, right] = [queryOf(question.left, conditionsOf), queryOf(question.right, conditionsOf)];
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

export function askMcoag(questions: readonly Question[], conditionsOf: Conditions): string[] {
  if (questions.length > MOST_QUERIES) throw new InputError(`MCOAG takes ${MOST_QUERIES} questions at most.`);
  const cards = questions.map((question) => {
    const coded = withoutAbsent(question, (term) => conditionsOf(term).length > 0);
    const { plus, minus } = coded ? queryOf(coded, conditionsOf) : UNMEETABLE;
    const card = [plus.map((item) => `(${item})`).join('+'), ...minus.map((item) => `(${item})`)].join('-');
    if (card.length > LONGEST_QUERY) throw tooLong();
    return card;
  });
  return ['QUERY', ...cards, '', ''];
}
