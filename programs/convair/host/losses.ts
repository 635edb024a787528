/** What Convert, Search and Report said that they dropped. */
import { printedLines } from '../../reading-back.ts';
import type { FinishedRun } from '../../system.ts';
import { SPEC_ERRORS } from './decks.ts';

const MESSAGES: readonly (readonly [RegExp, (parts: string[], lineBefore: string) => string])[] = [
  [
    /^SR \d{6} {2}(.{8}) {2}DUMMY RECORD {2}(.*)/,
    ([accession, why]) => `Convert made a dummy of ${accession} (${why}). No search can find it.`,
  ],
  [/^SR \d{6} {2}(.{8}) {2}IMPRINT LEFT OUT/, ([accession]) => `Convert left out the imprint of ${accession}.`],
  [
    /^\*\*\* SEARCH (..) {2}ERROR (\d{4})/,
    ([inquiry, code]) =>
      `Search did not accept ${inquiry.trim() ? `inquiry ${inquiry}` : 'a card outside any inquiry'}: error ${code}, ${SPEC_ERRORS[Number(code)]}.`,
  ],
  [
    /^SEARCH (..) {2}HITS (\d+) {2}TERMINATED/,
    ([inquiry, hits]) => `Search ended inquiry ${inquiry} at its limit of ${hits} hits. There may be more.`,
  ],
  [/^\*\*\* CARD IGNORED$/, (_, card) => `Convert ignored the card "${card}".`],
  [/^\*\*\* CARD IGNORED {2}(.+)/, ([card]) => `Report ignored the card "${card}".`],
];

export function convairLosses(run: FinishedRun): string[] {
  return printedLines(run).flatMap((line, index, lines) =>
    MESSAGES.flatMap(([pattern, tell]) => {
      const parts = pattern.exec(line)?.slice(1);
      return parts ? [tell(parts, lines[index - 1] ?? '')] : [];
    }),
  );
}
