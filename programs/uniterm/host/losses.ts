/** The cards that the programs passed over, and any term of a question that the change cards took away. */
import { termsOf } from '../../question.ts';
import { printedLines, quoted } from '../../reading-back.ts';
import type { FinishedRun } from '../../system.ts';
import { questionsOf, volumesOf } from './searching.ts';

const COMPLAINT = /^(CARD +\d+ IS LEFT OUT|CHANGE CARD +\S+ POINTS NOWHERE)/;

function termsEditedAway(run: FinishedRun): string[] {
  if (!run.asked || !run.halts.some(({ program }) => program === 'change')) return [];
  const volumes = volumesOf(run);
  if (volumes.every(({ size }) => size === 0)) return [];
  return [...new Set(questionsOf(run).flatMap(termsOf))]
    .filter((term) => !volumes.some((volume) => volume.has(term)))
    .map((term) => `After the change cards, the index has no term "${term}".`);
}

export function unitermLosses(run: FinishedRun): string[] {
  const complaints = printedLines(run).filter((line) => COMPLAINT.test(line));
  return [...complaints.map((line) => `The UNIVAC says: ${quoted(line)}.`), ...termsEditedAway(run)];
}
