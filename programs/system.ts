/** All that a retrieval system brings when it plugs in. Its run books lie in its folder's books/. */
import type { Provenance } from '../emulator/core/provenance.ts';
import type { Nanoseconds } from '../emulator/core/time.ts';
import type { Halt, JournalEntry } from '../emulator/operator/journal.ts';
import type { HaltMeaning } from '../emulator/operator/run-book.ts';
import type { Citation, IntakeNote } from '../tapes/formats/bibliography/citation.ts';
import type { Medium, TapeRecord } from '../tapes/media.ts';
import type { Question } from './question.ts';

/** One medium, or a series of them. Each is made when it is wanted, and must come out the same every time. */
export type Series = readonly (() => Medium)[];

export interface Sample {
  readonly about: string;
  readonly standing: 'period' | 'synthetic';
  /** Should be quick: the work belongs in the series' functions. */
  series(): Series;
}

export interface Intake {
  /** By the names of the books' media that are marked `collection`. A book takes those it has. */
  readonly media: Readonly<Record<string, Series>>;
  readonly notes: readonly IntakeNote[];
  /** The code that each term was given, where the system has codes. Plain questions are punched with it. */
  readonly codes?: ReadonlyMap<string, string>;
}

/** Something that the period program will object to. It is said before the run, which then goes ahead unchanged. */
export interface CardWarning {
  /** Both count from 1. */
  readonly card: number;
  readonly column?: number;
  readonly message: string;
}

export interface DeckKind {
  readonly about: string;
  /** Each card is 80 characters; a typed text's lines are as they are. */
  check(cards: readonly string[]): CardWarning[];
}

export interface TapeLayout {
  readonly about: string;
  /** The record's fields, or undefined if it is not in this layout. Frames may still carry their parity bit. */
  fields(record: TapeRecord): { readonly name: string; readonly text: string }[] | undefined;
}

/** A medium on its way into an off-line machine. */
export interface OfflineInput {
  /** For messages. */
  readonly file: string;
  readonly medium: Medium;
  warn(message: string): void;
}

export interface FinishedRun {
  readonly halts: readonly Halt[];
  readonly journal: readonly JournalEntry[];
  readonly endedAt: Nanoseconds;
  /** A medium or a device's paper, as the run left it. */
  contents(name: string): Medium | undefined;
}

export interface RetrievalSystem {
  readonly name: string;
  readonly title: string;
  readonly year: number;
  readonly machine: string;
  /** A few plain sentences for a visitor. */
  readonly about: string;
  /** Its report, by author, title and year. */
  readonly report: string;
  /** Dollars an hour, where the report gives a rate. */
  readonly hourlyRate?: number;
  /** Its last printout is a coordinate index, which the console can show twice, side by side. */
  readonly twinIndex?: boolean;

  /** Each program's main source, from the package's root: programs/convair/search/search.asm. */
  readonly programs: Readonly<Record<string, string>>;
  /** The first line that fits a stop is its meaning. */
  readonly halts: readonly HaltMeaning[];
  readonly samples: Readonly<Record<string, Sample>>;
  /** The first is what `deck check` assumes. */
  readonly decks: Readonly<Record<string, DeckKind>>;
  /** Host code that stands where a keypunch, reproducer or Flexowriter stood. */
  readonly offline?: Readonly<Record<string, (input: OfflineInput) => Medium>>;
  readonly tapeLayouts?: Readonly<Record<string, TapeLayout>>;
  /** Texts drawn up after a run: a bill, or what an off-line printer makes of a tape. */
  readonly accounts?: Readonly<Record<string, (run: FinishedRun) => string>>;

  /** A made-up file of any size, as the media that its runs take. */
  synthetic?(count: number, seed: number): Readonly<Record<string, Series>>;
  /** Punches a bibliography into the system's input medium. Throws an InputError if it cannot hold it. */
  intake(citations: readonly Citation[]): Intake;
  /** The cards, or typed lines, that ask these questions. Throws an InputError for one that the system cannot ask. */
  ask?(questions: readonly Question[], intake?: Intake): string[];

  readonly provenance: Provenance;
}
