/** What the programs said that they dropped. */
import { printedLines } from '../../reading-back.ts';
import type { FinishedRun } from '../../system.ts';
import { CONVERT_ERRORS, SPEC_ERRORS } from './error-codes.ts';
import { refusalIn } from './report-cards.ts';

function ignoredByReport(card: string, lineAfter: string): string {
  const refusal = refusalIn(lineAfter);
  const why = refusal ? ` (card ${refusal.card}, column ${refusal.column}: ${refusal.message})` : '';
  return `Report ignored the card "${card}"${why}.`;
}

const MESSAGES: readonly (readonly [RegExp, (parts: string[], lineBefore: string, lineAfter: string) => string])[] = [
  [
    /^SR \d{6} {2}(.{8}) {2}DUMMY RECORD {2}(CODE (\d\d)|.*)/,
    ([accession, why, code]) =>
      `Convert made a dummy of ${accession} (${why}${code ? `: ${CONVERT_ERRORS[Number(code) - 1]}` : ''}). No search can find it.`,
  ],
  [/^SR \d{6} {2}(.{8}) {2}IMPRINT LEFT OUT/, ([accession]) => `Convert left out the imprint of ${accession}.`],
  [
    /^\*\*\* SR (.{6}) {2}NOT ENTERED {2}(.*)/,
    ([number, why]) =>
      `Update did not enter ${number.trim() ? `the correction of SR ${number}` : 'cards that had no UA card'} (${why}).`,
  ],
  [
    /^\*\*\* OUT OF ORDER {2}(.{8}) FOLLOWS (.+)/,
    ([later, earlier]) => `Update wrote ${later} after ${earlier}. Merge needs accession numbers in ascending order.`,
  ],
  [
    /^\*\*\* SEARCH (..) {2}ERROR (\d{4})/,
    ([inquiry, code]) =>
      `Search did not accept ${inquiry.trim() ? `inquiry ${inquiry}` : 'a card outside any inquiry'}: error ${code}, ${SPEC_ERRORS[Number(code)]}.`,
  ],
  [
    /^SEARCH (..) {2}HITS (\d+) {2}TERMINATED/,
    ([inquiry, hits]) => `Search ended inquiry ${inquiry} at its limit of ${hits} hits. There may be more.`,
  ],
  [
    /^\*\*\* CARD IGNORED$/,
    (_, card, after) => (refusalIn(after) ? ignoredByReport('', after) : `Convert ignored the card "${card}".`),
  ],
  [/^\*\*\* CARD IGNORED {2}(.+)/, ([card], _, reason) => ignoredByReport(card, reason)],
  [
    /^\*\*\* TEXT TOO LONG, AND CUT$/,
    () => 'Report cut some text: a value of an index, or fields that stand side by side.',
  ],
];

/** An exception that Update has entered again is no loss. */
export function convairLosses(run: FinishedRun): string[] {
  const printed = printedLines(run);
  const entered = new Set(printed.flatMap((line) => /^--- (SR \d{6}) .* ENTERED$/.exec(line)?.[1] ?? []));
  const lines = printed.filter((line) => !entered.has(line.slice(0, 'SR 000000'.length)));
  return lines.flatMap((line, index) =>
    MESSAGES.flatMap(([pattern, tell]) => {
      const parts = pattern.exec(line)?.slice(1);
      return parts ? [tell(parts, lines[index - 1] ?? '', lines[index + 1] ?? '')] : [];
    }),
  );
}
