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

/** Each page of each paper, as its lines that are not blank. */
export function printedPages({ papers }: FinishedRun): string[][] {
  return papers()
    .flatMap((paper) => paper.split('\f'))
    .map((page) => page.split('\n').filter((line) => line !== ''));
}

export const printedLines = (run: FinishedRun) => printedPages(run).flat();

/** A printed message, closed up and quoted. */
export const quoted = (line: string) => `"${line.replace(/^\*+/, '').replace(/\s+/g, ' ').trim()}"`;
