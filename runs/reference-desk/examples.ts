/** Questions to start from, for a person's own collection. Each is made so that some citation is known to meet it. */
import { InputError } from '../../common/input-error.ts';
import { type IndexedCitation, indexTermsOf, significantWords } from '../../programs/title-words.ts';
import type { Vocabulary } from '../../programs/vocabulary.ts';
import type { Asked } from '../asking.ts';
import type { CountedTerm } from './protocol.ts';
import { written } from './wording.ts';

const TERMS_TRIED = 8;
const CITATIONS_SEEN = 5000;

interface Source {
  readonly citations: readonly IndexedCitation[];
  readonly terms: readonly CountedTerm[];
  readonly vocabulary: Vocabulary;
  ask(question: string): Asked;
}

/** The terms that stand beside `term` on a citation, the most usual first. */
function companionsOf(term: string, { citations, terms, vocabulary: { spell } }: Source): string[] {
  const spellings = new Map<string, string>();
  const spelt = (text: string) => spellings.get(text) ?? spellings.set(text, spell(text).toLowerCase()).get(text) ?? '';
  const wanted = spelt(term);
  const together = new Map<string, number>();
  for (const citation of citations.slice(0, CITATIONS_SEEN)) {
    const its = new Set(indexTermsOf(citation).map(spelt));
    if (its.delete(wanted)) for (const other of its) together.set(other, (together.get(other) ?? 0) + 1);
  }
  const times = ([text]: CountedTerm) => together.get(text) ?? 0;
  const companions = terms.filter((other) => times(other) > 0).sort((one, other) => times(other) - times(one));
  return companions.map(([text]) => text);
}

export function examplesFor(source: Source): string[] {
  const { terms, vocabulary, ask } = source;
  /** A term that draws a warning may have been left out of the very citation that the example counts on. */
  const isSound = (question: string) => {
    try {
      return ask(question).warnings.length === 0;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const commonest = terms.slice(0, TERMS_TRIED);
  const [first, documents = 0] = commonest.find(([text]) => isSound(written(text))) ?? [];
  if (first === undefined) return commonest.slice(0, 1).map(([text]) => written(text));
  const joined = (operator: string, others: readonly string[]) =>
    others
      .slice(0, TERMS_TRIED)
      .map((other) => `${written(first)} ${operator} ${written(other)}`)
      .find(isSound) ?? [];
  const companions = companionsOf(first, source);
  const others = commonest.map(([text]) => text).filter((text) => text !== first);
  // A rarer term cannot take all away, so long as it finds no more than its count says.
  const counts = new Map(terms);
  const rarer = companions.filter((text) => (counts.get(text) ?? 0) < documents && significantWords(text)[0] === text);
  return [
    written(first),
    joined('and', companions),
    joined('or', others.toReversed()),
    vocabulary.looksWithinTerms ? [] : joined('not', rarer),
  ].flat();
}
