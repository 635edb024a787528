/** Types a plain question as FIND, which reads from left to right and has no parentheses. */
import { InputError } from '../../../common/input-error.ts';
import type { Question } from '../../question.ts';

/** As in program/command.asm. */
const LONGEST_COMMAND = 199;

interface Part {
  readonly operator: 'AND' | 'OR' | 'NOT';
  readonly question: Question;
}

function alternativesOf(question: Question, operator: Part['operator']): Part[] {
  if ('term' in question || question.operator !== 'or') return [{ operator, question }];
  return [...alternativesOf(question.left, operator), ...alternativesOf(question.right, operator)];
}

/** To take away "b or c" is to take away each. */
function conditionsOf(question: Question): Part[] {
  if ('term' in question || question.operator === 'or') return [{ operator: 'AND', question }];
  const { operator, left, right } = question;
  return [...conditionsOf(left), ...(operator === 'and' ? conditionsOf(right) : alternativesOf(right, 'NOT'))];
}

/** The parts of an AND or an OR may come in any order, so one that is more than a term can go first. */
function leftToRight(question: Question): string {
  if ('term' in question) return `"${question.term}"`;
  const parts = question.operator === 'or' ? alternativesOf(question, 'OR') : conditionsOf(question);
  const groups = parts.filter((part) => !('term' in part.question));
  if (groups.length > 1 || groups[0]?.operator === 'NOT') {
    throw new InputError(
      'SHOEBOX reads from left to right, and this question needs parentheses however it is ordered. It can take (a or b) and c not (d or e).',
    );
  }
  const [first = parts[0]] = groups;
  const rest = parts.filter((part) => part !== first).map((part) => `${part.operator} ${leftToRight(part.question)}`);
  return [leftToRight(first.question), ...rest].join(' ');
}

export function findCommand(question: Question, keyWordsOnly = false): string {
  const command = `FIND ${leftToRight(question)}${keyWordsOnly ? ' IN K' : ''}`;
  if (command.length <= LONGEST_COMMAND) return command;
  throw new InputError(
    `A SHOEBOX command has at most ${LONGEST_COMMAND} characters, and this question needs ${command.length}.`,
  );
}
