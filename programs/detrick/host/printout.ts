/** Finds one program's lines in a run's paper. */
import type { FinishedRun } from '../../system.ts';

const HEADING = /^.{110} PAGE \d+$/;

/**
 * The lines that are not blank, on the pages whose heading fits. Where a box of paper ran out in the middle of a page,
 * the next box begins with the rest of that page, which has no heading.
 */
export function* linesUnder({ papers }: FinishedRun, heading: RegExp): Generator<string> {
  let isWanted = false;
  for (const page of papers().flatMap((paper) => paper.split('\f'))) {
    const [first] = page.split('\n', 1);
    if (HEADING.test(first)) isWanted = heading.test(first);
    if (isWanted) yield* page.split('\n').filter((line) => line !== '');
  }
}
