/** What SHOEBOX typed about cards that it left out, and commands that it refused. */
import { lastWords } from '../../machines/cdc3150/host/halts.ts';
import { quoted } from '../../reading-back.ts';
import type { FinishedRun } from '../../system.ts';

const COMPLAINT = /^CARD \d+ (ENDS|HAS|IS|STARTS) |^THE DISK IS FULL|^\S+ HAS NO ROOM FOR A LINE/;
const REFUSAL = /\. NOTHING IS CHANGED\.$/;

export function shoeboxLosses(run: FinishedRun): string[] {
  const losses = run.lines('typewriter').flatMap(({ text }, index, lines) => {
    if (REFUSAL.test(text))
      return [`SHOEBOX refused ${quoted(lines[index - 1].text)}: ${quoted(text.replace(REFUSAL, ''))}.`];
    return COMPLAINT.test(text) ? [`SHOEBOX says: ${quoted(text)}.`] : [];
  });
  return [...losses, ...lastWords(run)];
}
