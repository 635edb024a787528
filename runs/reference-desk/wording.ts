/** A question while it is being typed: the term at the caret, the terms that might be meant, and putting one in. */
import type { CountedTerm } from './protocol.ts';

/** A quotation, perhaps not yet closed; a parenthesis; or a word. */
const TOKEN = /["“”][^"“”]*["“”]?|[()]|[^\s()"“”]+/g;
const PARTS_TERMS = /^(and|or|not|[()])$/i;

/** A question has no way to hold a quotation mark within a term. */
export const canBeWritten = (term: string) => term.trim() !== '' && !/["“”]/.test(term);

/** As it must stand in a question to be read as one term. */
export const written = (term: string) => (/[()]|(^|\s)(and|or|not)(\s|$)/i.test(term) ? `"${term}"` : term);

export interface Span {
  readonly start: number;
  readonly end: number;
  /** Without its quotes. */
  readonly typed: string;
}

/** The words about the caret, as far as an operator or a parenthesis. Undefined where no term can stand. */
export function termAt(question: string, caret: number): Span | undefined {
  let [from, to, before] = [0, question.length, ''];
  let isFirstWord = true;
  for (const { 0: token, index } of question.matchAll(TOKEN)) {
    const end = index + token.length;
    // Where a term is due, "or" may be the start of "ordnance".
    const isUnfinished = isFirstWord && before !== ')' && end === caret && token.length > 1;
    isFirstWord = PARTS_TERMS.test(token);
    if (!isFirstWord || isUnfinished) continue;
    if (index >= caret) {
      to = index;
      break;
    }
    if (end >= caret && token.length > 1) return undefined;
    [from, before] = [end, token];
  }
  if (before === ')') return undefined;
  const words = question.slice(from, to);
  const start = words.trim() === '' ? caret : to - words.trimStart().length;
  return { start, end: start + words.trim().length, typed: words.replace(/["“”]/g, '').trim() };
}

/** The caret is left where the next word would go. */
export function withTerm(question: string, { start, end }: Span, term: string): { question: string; caret: number } {
  const before = question.slice(0, start).replace(/(?<=[^\s(])$/, ' ') + written(term);
  const after = question.slice(end).trimStart();
  const gap = after.startsWith(')') ? '' : ' ';
  return { question: before + gap + after, caret: before.length + gap.length };
}

/** Each word follows a blank. */
const keyOf = (text: string) =>
  ` ${text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()}`.replace(/[^\p{L}\p{N}]+/gu, ' ');

/** Offers the very term; then those that begin so; then those with a later word that does. `terms` keep their order. */
export function offererOf(terms: readonly CountedTerm[], most: number): (typed: string) => CountedTerm[] {
  const keys = terms.map(([text]) => keyOf(text));
  return (typed) => {
    const wanted = keyOf(typed);
    const ranks: CountedTerm[][] = [[], [], []];
    keys.forEach((key, index) => {
      const at = key.indexOf(wanted);
      const rank = at >= 0 && ranks[key === wanted ? 0 : Math.min(at, 1) + 1];
      if (rank && rank.length < most) rank.push(terms[index]);
    });
    return ranks.flat().slice(0, most);
  };
}
