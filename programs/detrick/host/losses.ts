/** What the programs said that they refused. */
import { lastWords } from '../../machines/cdc3150/host/halts.ts';
import { contentsOfSeries, quoted } from '../../reading-back.ts';
import type { FinishedRun } from '../../system.ts';
import { linesUnder } from './printout.ts';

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

/** Nothing is lost, but printer.txt alone would seem to be the whole. */
function paperChanges(run: FinishedRun): string[] {
  const { length } = contentsOfSeries(run, 'box');
  if (length === 0) return [];
  const files = length === 1 ? 'box.txt' : `box.txt to box-${length}.txt`;
  return [`The printout took more than one box of paper. Its earlier part is in ${files}.`];
}

export function detrickLosses(run: FinishedRun): string[] {
  const losses: string[] = [];
  for (const { does, heading, message, about } of MESSAGES) {
    let subject = '';
    for (const line of linesUnder(run, heading)) {
      subject = about?.exec(line)?.[0].toLowerCase() ?? subject;
      if (message.test(line)) losses.push(`${does}${subject && ` ${subject}`}: ${quoted(line)}.`);
    }
  }
  return [...paperChanges(run), ...losses, ...lastWords(run)];
}
