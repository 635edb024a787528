/** For reading what a run has left. */
import { seriesName } from '../emulator/operator/shelf.ts';
import type { Medium } from '../tapes/media.ts';
import type { FinishedRun } from './system.ts';

/** `name`, then `name-2` and so on, for as long as there are any. */
export function contentsOfSeries({ contents }: FinishedRun, name: string): Medium[] {
  const series: Medium[] = [];
  for (let next = contents(name); next; next = contents(seriesName(name, series.length + 1))) series.push(next);
  return series;
}

/** The lines of each paper that are not blank. */
export const printedLines = ({ papers }: FinishedRun) =>
  papers()
    .flatMap((paper) => paper.split(/[\f\n]/))
    .filter((line) => line !== '');

/** A printed message, closed up and quoted. */
export const quoted = (line: string) => `"${line.replace(/^\*+/, '').replace(/\s+/g, ' ').trim()}"`;
