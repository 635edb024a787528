/** What the programs said that they refused. */
import { lastWords } from '../../machines/cdc3150/host/halts.ts';
import { printedPages, quoted } from '../../reading-back.ts';
import type { FinishedRun } from '../../system.ts';

/** Each program is known by the heading of its pages. */
const MESSAGES = [
  { program: 'IR01', heading: /^IR01/, message: /^\*\*\* FRAME/ },
  { program: 'IR02', heading: /^IR02/, message: /^(RECORD \d|TEXT BEFORE)/ },
  { program: 'IR03', heading: /^IR03/, message: /^ACCESSION \d+ IS REFUSED/ },
  { program: 'IR04', heading: /^IR04/, message: /^CARD \d/ },
  { program: 'IR09', heading: /RETRIEVAL RUN/, message: /^(\*\*\*|NOT RUN)/, about: /^(CARD \d+|SEARCH \d\d$)/ },
];

export function detrickLosses(run: FinishedRun): string[] {
  const pages = printedPages(run);
  const losses = MESSAGES.flatMap(({ program, heading, message, about }) => {
    let subject = '';
    return pages
      .flatMap((page) => (heading.test(page[0] ?? '') ? page : []))
      .flatMap((line) => {
        subject = about?.exec(line)?.[0].toLowerCase() ?? subject;
        return message.test(line) ? [`${program} says${subject && ` of ${subject}`}: ${quoted(line)}.`] : [];
      });
  });
  return [...losses, ...lastWords(run)];
}
