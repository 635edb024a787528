/** The codes that a question is punched with, and the answers that the program printed. */
import { groupBy } from '../../../common/group-by.ts';
import { someOf } from '../../../common/numbers.ts';
import { printedLines } from '../../reading-back.ts';
import type { Answer, FinishedRun, SearchedFile, Searching } from '../../system.ts';
import { TermCounts, type Vocabulary } from '../../vocabulary.ts';
import { Coding, conditionOf, descriptorCardsIn, spell } from './coding.ts';
import { meaningsWithLostCodes, YEAR_FIELD } from './dictionary.ts';
import { codesOn } from './entry.ts';
import { askMcoag } from './query-cards.ts';

export const QUERIES_HEADING = /^ +QUERIES$/;
const QUERY = /^ {23}\(/;
const FIELD_NUMBERS = /^ {40}1 {4}2 {6}3 /;

/** A collection takes the place of the sample master, and is added to a person's own. */
function entriesIn(file: SearchedFile): string[] {
  const isMasterSearched = !file.intake || file.isGiven('master');
  return [...(isMasterSearched ? descriptorCardsIn(file, 'master') : []), ...descriptorCardsIn(file, 'collection')];
}

function vocabulary(file: SearchedFile): Vocabulary {
  const entries = entriesIn(file).map(codesOn);
  const codes = new Map(entries.flat().map((code) => [conditionOf(code), code]));
  const coding = new Coding(file, codes);
  const years = new Map(file.intake?.terms?.map(({ text, codes: [condition] }) => [condition, text]));
  const meanings = groupBy(coding.terms, conditionOf);
  const textsOf = (condition: string) => {
    const { field, code } = codes.get(condition) ?? { field: 0, code: '' };
    if (field === YEAR_FIELD) return [years.get(condition) ?? `19${code}`];
    return meanings.get(condition)?.map(({ meaning }) => spell(meaning)) ?? [condition];
  };
  const counts = new TermCounts();
  for (const condition of codes.keys()) for (const text of textsOf(condition)) counts.add(text, 0, condition);
  for (const entry of entries) for (const text of new Set(entry.map(conditionOf).flatMap(textsOf))) counts.add(text);
  for (const term of coding.terms) {
    if (!counts.get(spell(term.meaning))) counts.add(spell(term.meaning), 0, conditionOf(term));
  }

  /** A tape does not say which century its years are in. */
  const otherCentury = (word: string) => {
    const condition = conditionOf({ field: YEAR_FIELD, code: word.slice(2) });
    return /^\d{4}$/.test(word) && codes.has(condition) && !years.has(condition) ? [condition] : [];
  };
  const byCode = (word: string) => [...new Set([spell(word), ...coding.code(word).map(conditionOf)])];
  const conditionsOf = (word: string) =>
    counts.get(spell(word))?.codes ?? [...otherCentury(word), ...byCode(word).filter((each) => codes.has(each))];

  function remarkOn(word: string): string | undefined {
    const conditions = conditionsOf(word);
    const isTerm = counts.get(spell(word)) !== undefined;
    if (!isTerm && otherCentury(word).length > 0)
      return `An entry has two digits of its year, so "${word}" is asked as ${conditions[0]}.`;
    const meant = [...new Set(conditions.filter((each) => codes.has(each)).flatMap(textsOf))];
    // A modern abbreviation may happen to be a code of 1965.
    if (meant.length > 1 || (meant.length > 0 && !isTerm && file.intake))
      return `"${word}" is asked as ${someOf(conditions)}, which the dictionary gives for ${someOf(meant)}.`;
    if (conditions.length > 0 || /^\d{4}$/.test(word) || coding.code(word).length > 0) return undefined;
    return meaningsWithLostCodes().has(spell(word))
      ? `"${word}" is in the 1965 dictionary, but the scan lost its code, so it cannot be punched.`
      : `MCOAG knows only the terms of its dictionary, which lacks "${word}".`;
  }

  return {
    terms: counts.all(),
    spell,
    finds: (word) => conditionsOf(word).some((each) => codes.has(each)),
    remarkOn,
    punch: (questions) => askMcoag(questions, conditionsOf),
  };
}

/** The queries are listed, and then each that has hits heads a page: once for each batch, and for each copy of its card. */
function answers(run: FinishedRun): Answer[] | undefined {
  const printed = printedLines(run);
  const start = printed.findLastIndex((line) => QUERIES_HEADING.test(line));
  if (start < 0) return undefined;
  const lines = printed.slice(start + 1);
  const queries: string[] = [];
  const pages: { query: string; hits: Answer['hits'][number][] }[] = [];
  for (const [index, line] of lines.entries()) {
    const [next = '', afterNext = ''] = lines.slice(index + 1, index + 3);
    if (QUERY.test(line) && FIELD_NUMBERS.test(next)) pages.push({ query: line, hits: [] });
    else if (QUERY.test(line) && queries.length === index) queries.push(line);
    else if (FIELD_NUMBERS.test(line)) {
      const [number = ''] = next.slice(0, 32).trim().split(/ {2,}/);
      pages.at(-1)?.hits.push({ number, title: afterNext.trim().slice(1) });
    }
  }
  const pagesOf = groupBy(pages, ({ query }) => query);
  return queries.map((query, index) => {
    const copies = queries.filter((other) => other === query).length;
    const hits = (pagesOf.get(query) ?? []).flatMap((page, turn) => (turn % copies === 0 ? page.hits : []));
    return { question: index + 1, hits };
  });
}

export const SEARCHING: Searching = {
  run: 'mcoag',
  fileRoles: ['master', 'dictionary'],
  examples: ['helicopters and vietnam', 'torpedo or submarine', 'aircraft and 1964 not helicopters'],
  remarks: {
    cards: 'The sign * is “and”, + is “or”, and - is “not”.',
    collection:
      'This system knows only years and the words of its 1965 dictionary. It leaves out any other term as it loads.',
  },
  vocabulary,
  answers,
  loadedAt: ({ lines }) => lines('printer').findLast(({ text }) => QUERIES_HEADING.test(text))?.at ?? 0,
};
