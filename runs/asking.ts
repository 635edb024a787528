/** Punches a person's questions with the vocabulary of the file, and says which of their words cannot find what they should. */
import { groupBy } from '../common/group-by.ts';
import { InputError } from '../common/input-error.ts';
import { counted, someOf } from '../common/numbers.ts';
import { once } from '../common/once.ts';
import { foldText } from '../programs/intake.ts';
import { type Question, replaceTerms, termsOf } from '../programs/question.ts';
import type { SearchedFile, Searching } from '../programs/system.ts';
import { type IndexedCitation, indexTermsOf, significantWords } from '../programs/title-words.ts';
import { kindredTerms, nearestTerms, type Vocabulary } from '../programs/vocabulary.ts';

const KIN_NAMED = 3;
const MOST_HINTS = 3;
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/** A term as a machine with every character and no limit of width would spell it. */
export const inFull = (text: string) => foldText(text, ASCII).toUpperCase();
const inQuotes = (text: string) => `"${text.toLowerCase()}"`;

export interface Asking {
  readonly file: SearchedFile;
  /** The collection that is being loaded, if any. */
  readonly citations?: readonly IndexedCitation[];
  readonly hasTitleWords: boolean;
}

export interface Asked {
  readonly cards: readonly string[];
  /** The terms that the cards ask for. */
  readonly words: readonly string[];
  readonly warnings: readonly string[];
  /** Of terms that the person may have meant as well. */
  readonly hints: readonly string[];
}

/** A file that has title words may have the whole phrase as a term as well. */
function byItsWords(phrase: string, { finds, spell, looksWithinTerms }: Vocabulary): Question {
  const whole = { term: phrase };
  const words = significantWords(phrase);
  const isOneWord = words.length === 1 && spell(words[0]) === spell(phrase);
  const isTerm = finds(phrase);
  if (words.length === 0 || isOneWord || phrase.endsWith('*') || (isTerm && !words.every(finds))) return whole;
  const all = words.map((term): Question => ({ term })).reduce((left, right) => ({ operator: 'and', left, right }));
  return isTerm && !looksWithinTerms ? { operator: 'or', left: all, right: whole } : all;
}

function adviser(vocabulary: Vocabulary, { file, citations = [] }: Asking): (word: string) => string[] {
  const { spell, finds, terms } = vocabulary;
  const leftOut = once(() => {
    const notes = file.intake?.notes.filter(({ field, change }) => field === 'terms' && change === 'left out') ?? [];
    return groupBy(notes, ({ from }) => spell(from));
  });
  const spellings = once(() => groupBy(new Set(citations.flatMap(indexTermsOf)), spell));

  function loss(word: string): string | undefined {
    const notes = leftOut().get(spell(word));
    return notes && `The term "${word}" was left out of ${counted(notes.length, 'citation')}: ${notes[0].reason}.`;
  }

  function likeness(word: string): string | undefined {
    const others = (spellings().get(spell(word)) ?? []).filter((other) => inFull(other) !== inFull(word));
    const named = someOf([...new Set(others.map(inQuotes))]);
    return named && `"${word}" is punched as ${spell(word)}, and so also finds ${named}.`;
  }

  function offer(word: string): string {
    const nearest = nearestTerms(terms, spell(word)).map(({ text }) => inQuotes(text));
    return nearest.length > 0 ? `Nearest: ${nearest.join(', ')}.` : '';
  }

  return (word) => {
    const remark = vocabulary.remarkOn?.(word);
    const sentences = finds(word)
      ? [loss(word), remark, likeness(word)]
      : [loss(word) ?? `No citation has the term "${word}". ${remark ?? ''}`.trimEnd(), offer(word)];
    const advice = sentences.filter(Boolean).join(' ');
    return advice === '' ? [] : [advice];
  };
}

function hintsOn(words: readonly string[], { terms, spell, finds, looksWithinTerms }: Vocabulary): string[] {
  if (looksWithinTerms) return [];
  const found = words.filter(finds);
  return kindredTerms(terms, found.map(spell))
    .map((kin, at) => ({
      word: found[at],
      named: someOf(
        kin.map(({ text }) => inQuotes(text)),
        KIN_NAMED,
      ),
    }))
    .flatMap(({ word, named }) => (named ? `A term matches whole, so "${word}" does not find ${named}.` : []))
    .slice(0, MOST_HINTS);
}

/** A question that the system could ask as it was written may be past it once its phrases are parted. */
function punched(questions: readonly Question[], vocabulary: Vocabulary, arePhrasesParted: boolean): string[] {
  try {
    return vocabulary.punch(questions);
  } catch (error) {
    if (!(error instanceof InputError && arePhrasesParted)) throw error;
    throw new InputError(`${error.message} With title words, a phrase counts as the AND of its words.`);
  }
}

/** For one question after another on the same file. It throws an InputError for one that the system cannot ask. */
export function askerOf(vocabulary: Vocabulary, asking: Asking): (questions: readonly Question[]) => Asked {
  const advise = adviser(vocabulary, asking);
  return (questions) => {
    const put = asking.hasTitleWords
      ? questions.map((question) => replaceTerms(question, (phrase) => byItsWords(phrase, vocabulary)))
      : questions;
    const cards = punched(put, vocabulary, put.flatMap(termsOf).length > questions.flatMap(termsOf).length);
    const words = [...new Map(put.flatMap(termsOf).map((word) => [word.toLowerCase(), word])).values()];
    return { cards, words, warnings: words.flatMap(advise), hints: hintsOn(words, vocabulary) };
  };
}

/** Reads no more of the file than these questions need. */
export function ask(questions: readonly Question[], searching: Searching, asking: Asking): Asked {
  const phrases = questions.flatMap(termsOf);
  const wanted = asking.hasTitleWords ? [...phrases, ...phrases.flatMap(significantWords)] : phrases;
  return askerOf(searching.vocabulary({ ...asking.file, wanted }), asking)(questions);
}
