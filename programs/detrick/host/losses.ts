/** What the programs said that they refused. */
import { lastWords } from '../../machines/cdc3150/host/halts.ts';
import { printedPages, quoted } from '../../reading-back.ts';
import type { FinishedRun } from '../../system.ts';

/** Each program is known by the heading of its pages. */
const MESSAGES = [
  { does: 'IR01 misread the paper tape', heading: /^IR01/, message: /^\*\*\* FRAME/ },
  { does: 'IR02 left this out', heading: /^IR02/, message: /^(RECORD \d|TEXT BEFORE)/ },
  { does: 'IR03 left this out', heading: /^IR03/, message: /^ACCESSION \d+ IS REFUSED/ },
  { does: 'IR04 left this out', heading: /^IR04/, message: /^CARD \d/ },
  {
    does: 'IR09 objects to',
    heading: /RETRIEVAL RUN/,
    message: /^(\*\*\*|NOT RUN)/,
    about: /^(CARD \d+|SEARCH \d\d$)/,
  },
];

export function detrickLosses(run: FinishedRun): string[] {
  const pages = printedPages(run);
  const losses = MESSAGES.flatMap(({ does, heading, message, about }) => {
    let subject = '';
    return pages
      .flatMap((page) => (heading.test(page[0] ?? '') ? page : []))
      .flatMap((line) => {
        subject = about?.exec(line)?.[0].toLowerCase() ?? subject;
        return message.test(line) ? [`${does}${subject && ` ${subject}`}: ${quoted(line)}.`] : [];
      });
  });
  return [...losses, ...lastWords(run)];
}
