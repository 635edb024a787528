/** What a format's reader gives: records of named fields, with no thought of what the names mean. */
import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { LONGEST_LINE } from '../../limits.ts';
import type { Family } from './names.ts';

export interface NamedField {
  readonly name: string;
  /** A text may hold a list, with separators. An array is taken item for item. */
  readonly value: string | readonly string[];
  /** What is wrong with it, to be reported if the field is wanted. */
  readonly flaw?: string;
}

export interface FileRecord {
  /** "line 12" or "item 3". */
  readonly place: string;
  readonly fields: readonly NamedField[];
  /** What is wrong with it, and what was done. One that has no fields was left out. */
  readonly flaw?: string;
  /** With a flaw: how it stands in the file. */
  readonly text?: string;
}

export interface RecordSource {
  readonly format: string;
  readonly family: Family;
  /** Called twice: once to count and survey the file, and once to build its citations. */
  records(): Iterable<FileRecord>;
  /** Turns the format's own notation into plain characters. */
  decode?(text: string): string;
  /** Parts a list of people, in a format that has a rule for it. */
  people?(text: string): string[];
}

export function refuseLong(length: number, what: string, file: string, place: string): void {
  if (length > LONGEST_LINE) {
    throw new InputError(`${file}: ${place}: ${what} is longer than ${grouped(LONGEST_LINE)} characters.`);
  }
}

/** Gives the line of each position in a text, for positions that never go back. */
export function lineCounter(text: string): (at: number) => number {
  let [line, end] = [1, text.indexOf('\n')];
  return (at) => {
    for (; end >= 0 && end < at; line++) end = text.indexOf('\n', end + 1);
    return line;
  };
}

export function endOfLine(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}
