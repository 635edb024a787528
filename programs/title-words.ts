/** Indexing by the significant words of a title, as was done where nobody had assigned terms. */
import type { Citation } from '../tapes/formats/bibliography/citation.ts';

export interface IndexedCitation extends Citation {
  /** Those that are not already among its terms. */
  readonly titleWords?: readonly string[];
}

const SLIGHT_WORDS = new Set(
  `a about above after against all among an and any are as at be been before between both but by can do does during
  each for from has have how if in into is it its may more no nor not of on onto or other our over some such than that
  the their them then there these they this those through to toward towards under upon using versus via vs was we were
  what when where whether which while who why will with within without your`.split(/\s+/),
);

/** In lower case, each once. A hyphen parts two words, and "Newton's" is "newton". */
export function significantWords(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{N}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu) ?? [];
  const bare = words.map((word) => word.replace(/['’]s$/, ''));
  return [...new Set(bare)].filter((word) => !SLIGHT_WORDS.has(word));
}

export function withTitleWords(citation: Citation): IndexedCitation {
  const assigned = new Set([...citation.terms, ...citation.published].map((term) => term.toLowerCase()));
  return { ...citation, titleWords: significantWords(citation.title).filter((word) => !assigned.has(word)) };
}

/** All that it is to be found by. A system that has no room leaves out the last. */
export const indexTermsOf = ({ terms, published, titleWords = [] }: IndexedCitation) => [
  ...terms,
  ...published,
  ...titleWords,
];
