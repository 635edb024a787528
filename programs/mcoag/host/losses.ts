/** What the program said that it could not do. Where it says nothing, the check of its deck speaks before the run. */
import { counted, someOf } from '../../../common/numbers.ts';
import { printedLines, quoted } from '../../reading-back.ts';
import type { FinishedRun } from '../../system.ts';

const COMPLAINT = /^ *(THE FOLLOWING CARD WAS FOUND|THE RUN WAS DISCONTINUED|THERE ARE TOO MANY CARDS|A TAPE ENDED)/;
const NOT_FOUND = /^ {27}THE FOLLOWING ACCESSION NUMBERS WERE NOT FOUND/;
const NUMBER_NOT_FOUND = /^ {56}.{1,6}$/;
const UNDEFINED = / {2}UNDEFINED DESCRIPTOR$/;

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
