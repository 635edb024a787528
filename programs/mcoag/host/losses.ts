/** What the program said that it could not do. Where it says nothing, the check of its deck speaks before the run. */
import { counted, someOf } from '../../../common/numbers.ts';
import { printedLines, quoted } from '../../reading-back.ts';
import type { FinishedRun } from '../../system.ts';
import { QUERIES_HEADING } from './searching.ts';

const COMPLAINT = /^ *(THE FOLLOWING CARD WAS FOUND|THE RUN WAS DISCONTINUED|THERE ARE TOO MANY CARDS|A TAPE ENDED)/;
const NOT_FOUND = /^ {27}THE FOLLOWING ACCESSION NUMBERS WERE NOT FOUND/;
const NUMBER_NOT_FOUND = /^ {56}.{1,6}$/;
const UNDEFINED = / {2}UNDEFINED DESCRIPTOR$/;

/** Whether ANSWERS was last called from the end of the master. Its exit holds the negative of its caller's address. */
function hasReadWholeMaster({ addressOf, peek }: FinishedRun): boolean {
  const [exit, end] = [addressOf('ANSWERS.OUT'), addressOf('QUERY.END')];
  return exit === undefined || end === undefined || (-peek(exit + 2) & 0o77777n) === BigInt(end);
}

/** A job ends at the same halt however it has gone, and a query that cannot be read ends it without a word. */
export function mcoagFailure(run: FinishedRun): string | undefined {
  const lines = printedLines(run);
  if (lines.some((line) => COMPLAINT.test(line))) return 'MCOAG printed an error, and gave up its job.';
  const isCutShort = lines.some((line) => QUERIES_HEADING.test(line)) && !hasReadWholeMaster(run);
  return isCutShort
    ? 'MCOAG met a query that it could not read, and ended the job before it had read the whole master.'
    : undefined;
}

export function mcoagLosses(run: FinishedRun): string[] {
  const lines = printedLines(run);
  const losses = lines.flatMap((line, index) => {
    if (COMPLAINT.test(line)) return [`MCOAG says: ${quoted(line)}.`];
    if (!NOT_FOUND.test(line)) return [];
    const numbers: string[] = [];
    while (NUMBER_NOT_FOUND.test(lines[index + 1 + numbers.length] ?? ''))
      numbers.push(lines[index + 1 + numbers.length].trim());
    return [`MCOAG could not delete ${someOf(numbers)}: the master has no such number.`];
  });
  const undefinedCodes = lines.filter((line) => UNDEFINED.test(line)).length;
  return undefinedCodes === 0 ? losses : [...losses, `MCOAG found no meaning for ${counted(undefinedCodes, 'code')}.`];
}
