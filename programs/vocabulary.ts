/** The terms of the file that a question will search, and the cards that ask for them. */
import { distance } from 'fastest-levenshtein';
import type { Question } from './question.ts';

export interface Term {
  /** As the file holds it. */
  readonly text: string;
  /** How many documents have it. A thesaurus may list a term that none has. */
  readonly documents: number;
  /** What is punched for it, where that is not its text. */
  readonly codes: readonly string[];
}

export interface Vocabulary {
  readonly terms: readonly Term[];
  /** A person's word, in the file's characters and cut to its width. */
  spell(word: string): string;
  /** Whether a search for the word can find anything. */
  finds(word: string): boolean;
  /** What else a person who asks for the word should know, as a sentence. */
  remarkOn?(word: string): string | undefined;
  /** A word finds any phrase that holds it. */
  readonly looksWithinTerms?: boolean;
  /** The cards, or typed lines, that ask these questions. Throws an InputError for one that the system cannot ask. */
  punch(questions: readonly Question[]): string[];
}

export class TermCounts {
  private readonly byText = new Map<string, { text: string; documents: number; codes: string[] }>();

  add(text: string, documents = 1, code?: string): void {
    const term = this.byText.get(text) ?? { text, documents: 0, codes: [] };
    this.byText.set(text, term);
    term.documents += documents;
    if (code !== undefined && !term.codes.includes(code)) term.codes.push(code);
  }

  get(text: string): Term | undefined {
    return this.byText.get(text);
  }

  has(text: string): boolean {
    return (this.get(text)?.documents ?? 0) > 0;
  }

  all(): Term[] {
    return [...this.byText.values()];
  }
}

const MOST_OFFERED = 5;
/** The share of a word's letters that may differ in a slip of spelling. */
const LOOSEST_SPELLING = 0.34;
const SHORTEST_PART = 3;

/** Terms in use that are spelt much like `text`, or that hold it, or that it holds. The likeliest come first. */
export function nearestTerms(terms: readonly Term[], text: string): Term[] {
  const wanted = text.replace(/\*$/, '');
  const mostSlips = Math.max(1, Math.floor(wanted.length * LOOSEST_SPELLING));
  const holds = (whole: string, part: string) => part.length >= SHORTEST_PART && ` ${whole}`.includes(` ${part}`);
  const remoteness = (other: string) => {
    const slips = Math.abs(other.length - wanted.length) > mostSlips ? mostSlips + 1 : distance(wanted, other);
    if (slips <= mostSlips && wanted.length >= SHORTEST_PART) return slips;
    return holds(other, wanted) || holds(`${wanted} `, `${other} `) ? 1.5 : undefined;
  };
  return terms
    .flatMap((term) => {
      const rank = term.documents > 0 && term.text !== text ? remoteness(term.text) : undefined;
      return rank === undefined ? [] : [{ term, rank }];
    })
    .sort((one, other) => one.rank - other.rank || other.term.documents - one.term.documents)
    .slice(0, MOST_OFFERED)
    .map(({ term }) => term);
}

const singular = (word: string) => word.replace(/IES$/, 'Y').replace(/(?<=SS|X|CH|SH|US)ES$|(?<![SU])S$/, '');
const stemsOf = (text: string) => ` ${(text.match(/[A-Z0-9]+/g) ?? []).map(singular).join(' ')} `;

/** For each text, the other terms in use that hold it, give or take a plural or a hyphen. The commonest come first. */
export function kindredTerms(terms: readonly Term[], texts: readonly string[]): Term[][] {
  const others = terms.filter(({ text, documents }) => documents > 0 && !texts.includes(text));
  const stems = others.map(({ text }) => stemsOf(text));
  return texts
    .map(stemsOf)
    .map((wanted) =>
      others
        .filter((_, at) => wanted.trim() !== '' && stems[at].includes(wanted))
        .sort((one, other) => other.documents - one.documents),
    );
}
