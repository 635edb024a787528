/** A plain question: terms joined by and, or and not. It is only parsed here; each system punches it as its own cards. */
import { InputError } from '../common/input-error.ts';

/** "not" is and-not: the left without the right. */
export type Question =
  | { readonly term: string }
  | { readonly operator: 'and' | 'or' | 'not'; readonly left: Question; readonly right: Question };

const LONGEST_QUESTION = 2000;
const OPERATORS = ['and', 'or', 'not'];

interface Token {
  readonly kind: string;
  readonly text: string;
  readonly column: number;
}

function tokenise(text: string): Token[] {
  return [...text.replace(/[“”]/g, '"').matchAll(/"([^"]*)"|[()"]|[^\s()"]+/g)].map(
    ({ 0: whole, 1: quoted, index }) => {
      const lower = whole.toLowerCase();
      const kind = OPERATORS.includes(lower) || /^[()"]$/.test(whole) ? lower : 'word';
      return { kind, text: quoted ?? whole, column: index + 1 };
    },
  );
}

/** "and" and "not" bind more tightly than "or". Words that stand together are one term; quotes keep an "and" in one. */
export function parseQuestion(text: string, longest = LONGEST_QUESTION): Question {
  if (text.length > longest) throw new InputError(`A question is at most ${longest} characters.`);
  const tokens = tokenise(text);
  const take = (kind: string) => (tokens[0]?.kind === kind ? tokens.shift() : undefined);
  const fail = (wanted: string) =>
    new InputError(
      `The question "${text}" needs ${wanted} ${tokens[0] ? `at column ${tokens[0].column}` : 'at its end'}.`,
    );

  function operand(): Question {
    if (take('(')) {
      const inner = alternatives();
      if (!take(')')) throw fail('a closing parenthesis');
      return inner;
    }
    if (tokens[0]?.kind === 'not') throw fail('something to take away from, as in "alloys not steel",');
    const words: string[] = [];
    for (let word = take('word'); word; word = take('word')) words.push(word.text);
    const term = words.join(' ').replace(/\s+/g, ' ').trim();
    if (term === '') throw fail('a term');
    return { term };
  }

  function conjunction(): Question {
    let left = operand();
    for (;;) {
      const and = take('and');
      const not = take('not');
      if (!and && !not) return left;
      left = { operator: not ? 'not' : 'and', left, right: operand() };
    }
  }

  function alternatives(): Question {
    let left = conjunction();
    while (take('or')) left = { operator: 'or', left, right: conjunction() };
    return left;
  }

  const question = alternatives();
  if (tokens.length > 0) throw fail('and, or or not');
  return question;
}

/** Its terms in the order written, each once. */
export function termsOf(question: Question): string[] {
  return 'term' in question ? [question.term] : [...new Set([...termsOf(question.left), ...termsOf(question.right)])];
}

export function replaceTerms(question: Question, replace: (term: string) => Question): Question {
  if ('term' in question) return replace(question.term);
  return { ...question, left: replaceTerms(question.left, replace), right: replaceTerms(question.right, replace) };
}

/** The same question with no mention of terms that nothing has. Undefined if nothing can meet it. */
export function withoutAbsent(question: Question, isPresent: (term: string) => boolean): Question | undefined {
  if ('term' in question) return isPresent(question.term) ? question : undefined;
  const [left, right] = [withoutAbsent(question.left, isPresent), withoutAbsent(question.right, isPresent)];
  if (left && right) return { ...question, left, right };
  if (question.operator === 'or') return left ?? right;
  return question.operator === 'not' ? left : undefined;
}

/** For a system that is asked in words. Throws an InputError if none of them is left. */
export function spelt(question: Question, spell: (term: string) => string): Question {
  const punchable = withoutAbsent(question, (term) => spell(term) !== '');
  if (punchable) return replaceTerms(punchable, (term) => ({ term: spell(term) }));
  const blank = termsOf(question).find((term) => spell(term) === '');
  throw new InputError(`The term "${blank}" has nothing that can be punched.`);
}

/** As `parseQuestion` reads it. */
export function formatQuestion(question: Question): string {
  if ('term' in question) return `"${question.term}"`;
  const { operator, left, right } = question;
  const isLeftLooser = !('term' in left) && (left.operator === 'or') !== (operator === 'or');
  const side = (part: Question, isEnclosed: boolean) =>
    isEnclosed ? `(${formatQuestion(part)})` : formatQuestion(part);
  return `${side(left, isLeftLooser)} ${operator} ${side(right, !('term' in right))}`;
}
