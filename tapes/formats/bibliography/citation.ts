import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { MOST_CITATIONS } from '../../limits.ts';

/** One item of a modern bibliography. Text is as it was written; a field that the file lacks is empty. */
export interface Citation {
  /** Where the file gives none, it is the item's number. */
  readonly id: string;
  readonly title: string;
  readonly authors: readonly string[];
  readonly source: string;
  readonly year?: number;
  readonly abstract: string;
  readonly terms: readonly string[];
  /** Terms under which it appeared in a printed index. */
  readonly published: readonly string[];
  /** The ids of the items it cites. */
  readonly cites: readonly string[];
  readonly reports: readonly string[];
  readonly contracts: readonly string[];
  readonly corporate: string;
}

/** A line of intake.csv: something assigned, cut, changed or left out on the way into a system. */
export interface IntakeNote {
  readonly id: string;
  readonly field: string;
  readonly change: 'assigned' | 'changed' | 'cut' | 'left out';
  readonly from: string;
  readonly to: string;
  readonly reason: string;
}

export function refuseTooManyCitations(count: number, file: string): void {
  if (count > MOST_CITATIONS) {
    throw new InputError(`${file}: a bibliography holds at most ${grouped(MOST_CITATIONS)} citations.`);
  }
}

/** Counts citations by their starts, before any is read. `starts` is global, and its first match is citation `first`. */
export function refuseTooManyStarts(text: string, starts: RegExp, file: string, first = 1): void {
  for (let count = first; starts.test(text); count++) refuseTooManyCitations(count, file);
}
