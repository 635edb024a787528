/** All that a retrieval system brings when it plugs in. Its run books lie in its folder's books/. */
import type { PaperLine } from '../emulator/core/device-views.ts';
import type { Provenance } from '../emulator/core/provenance.ts';
import type { Nanoseconds } from '../emulator/core/time.ts';
import type { Halt, JournalEntry } from '../emulator/operator/journal.ts';
import type { HaltMeaning, PlainStep } from '../emulator/operator/run-book.ts';
import type { ColumnKey } from '../isa/column-key.ts';
import type { Citation, IntakeNote } from '../tapes/formats/bibliography/citation.ts';
import type { Medium, TapeRecord } from '../tapes/media.ts';
import type { IndexedCitation } from './title-words.ts';
import type { Term, Vocabulary } from './vocabulary.ts';

/** One medium, or a series of them. Each is made when it is wanted, and must come out the same every time. */
export type Series = readonly (() => Medium)[];

export interface Sample {
  readonly about: string;
  readonly standing: 'period' | 'synthetic';
  /** How many cards it has, where its off-line machine must know that before they are made. */
  readonly cards?: number;
  /** Should be quick: the work belongs in the series' functions. */
  series(): Series;
}

/** A sample that every system can load, as it would a person's file. */
export interface SampleBibliography extends Pick<Sample, 'about' | 'standing'> {
  readonly title: string;
  /** The name that it goes by, as a file of JSON Lines. */
  readonly file: string;
  /** Questions worth comparing on it. */
  readonly examples: readonly string[];
  citations(): Partial<Citation>[];
}

export interface Intake {
  /** By the names of the books' media that are marked `collection`. A book takes those it has. */
  readonly media: Readonly<Record<string, Series>>;
  readonly notes: readonly IntakeNote[];
  /** What each citation is known by in the file, in the order given. Empty for one that was left out. */
  readonly numbers: readonly string[];
  /** Such of its terms as cannot be read back from its media. */
  readonly terms?: readonly Term[];
  /** What was guessed. */
  readonly warnings?: readonly string[];
}

/** The media that a run begins with, by the names that its book gives them. */
export interface Holdings {
  /** None, if the book has no such medium. */
  of(name: string): Series;
  /** Whether a person gave it as a file. */
  isGiven(name: string): boolean;
}

export interface SearchedFile extends Holdings {
  readonly intake?: Intake;
  /** Only these words will be asked for, so a long file may be read just until they are all found. */
  readonly wanted?: readonly string[];
  /** A system that can search the whole of an item is to search only its index terms. */
  readonly termsOnly?: boolean;
}

/** What the machine gave for one question. */
export interface Answer {
  readonly question: number;
  /** As it was typed, where a person may have asked others in between. */
  readonly asked?: string;
  /** What its part of the paper begins with, if not the number of its first hit. */
  readonly heading?: string;
  /** Each by its number in the file, with its title as the file has it. */
  readonly hits: readonly { readonly number: string; readonly title: string }[];
}

export interface Searching {
  /** The run that loads a collection and takes a question. */
  readonly run: string;
  /** The inputs of that run that hold the file. */
  readonly fileRoles: readonly string[];
  /** Questions that find something in that run's sample. */
  readonly examples?: readonly string[];
  /** For someone who is framing a question: how to read its cards, and what would surprise in its sample or a collection. */
  readonly remarks?: { readonly cards?: string; readonly sample?: string; readonly collection?: string };
  /** How its answers come about, where that would surprise. */
  readonly differs?: { readonly always?: string; readonly termsOnly: string };
  vocabulary(file: SearchedFile): Vocabulary;
  /** Reads the machine's own output. Undefined if the run made no search. */
  answers(run: FinishedRun): Answer[] | undefined;
  /** When a whole run of `run` had loaded its collection, and began to search. */
  loadedAt(run: FinishedRun): Nanoseconds;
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
  /** A medium as it was brought in. */
  supplied(name: string): Medium | undefined;
  /** All that was printed or typed, torn off or not. */
  papers(): string[];
  /** What is on a device's paper, with the time of each line. */
  lines(device: string): readonly PaperLine[];
  /** The address of a symbol of the program, if its listing is to hand. */
  addressOf(symbol: string): number | undefined;
  peek(address: number): bigint;
  /** The meaning of the stop at which the machine stands. */
  readonly stop?: HaltMeaning;
  /** The questions, as they were punched. */
  readonly asked?: readonly string[];
}

/** Lines that were read off a run's paper, to be seen beside others. */
export interface Exhibit {
  readonly heading: string;
  readonly caption: string;
  readonly lines: readonly { readonly text: string; readonly marked: boolean }[];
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
  /** The device that its portrait shows, if that is not a tape drive. */
  readonly pictured?: 'disk-drive' | 'typewriter';
  /** Dollars an hour, where the report gives a rate. */
  readonly hourlyRate?: number;
  /** The dollars that a run cost, where there is more to that than its hours at the hourly rate. */
  bill?(run: FinishedRun): number;
  /** Its last printout is a coordinate index, which the console can show twice, side by side. */
  readonly twinIndex?: boolean;

  /** Each program's main source, from the package's root: programs/convair/search/search.asm. */
  readonly programs: Readonly<Record<string, string>>;
  /** The first line that fits a stop is its meaning. */
  readonly halts: readonly HaltMeaning[];
  readonly samples: Readonly<Record<string, Sample>>;
  readonly bibliography?: SampleBibliography;
  /** For the workshop: by the deck that a book checks a medium as, or else by the medium's name, or else by its kind. */
  readonly keys: Readonly<Record<string, ColumnKey>>;
  /** The first is what `deck check` assumes. */
  readonly decks: Readonly<Record<string, DeckKind>>;
  /** Host code that stands where a keypunch, reproducer or Flexowriter stood. */
  readonly offline?: Readonly<Record<string, (input: OfflineInput) => Medium | readonly Medium[]>>;
  /** For an off-line machine that can fill a reel: what makes each reel after the first, from so many cards. */
  readonly laterReels?: Readonly<Record<string, (cards: number) => ((input: OfflineInput) => Medium)[]>>;
  /** As `decks`, for a medium's `check`. Each throws an InputError if the reels that a person gave are not one file. */
  readonly reelChecks?: Readonly<Record<string, (reels: readonly Omit<OfflineInput, 'warn'>[]) => void>>;
  /** Adds to a book's steps what today's programs need, and an earlier release's did not. */
  completeSteps?(steps: readonly PlainStep[]): PlainStep[];
  readonly tapeLayouts?: Readonly<Record<string, TapeLayout>>;
  /** Texts drawn up after a run: a bill, or what an off-line printer makes of a tape. */
  readonly accounts?: Readonly<Record<string, (run: FinishedRun) => string>>;

  /** A made-up file of any size, as the media that its runs take. */
  synthetic?(count: number, seed: number): Readonly<Record<string, Series>>;
  /**
   * Punches a bibliography into the system's input medium, to be added to whatever file is among `given`.
   * Throws an InputError if the system cannot hold it.
   */
  intake(citations: readonly IndexedCitation[], given?: Holdings): Intake;
  readonly searching: Searching;
  /** What the programs said, on their paper, that they had dropped or refused. */
  losses(run: FinishedRun): string[];
  /** Why a run that came to its usual last stop has failed all the same, if it has. */
  failure?(run: FinishedRun): string | undefined;
  /** What a run's book can end on. */
  readonly showpieces?: Readonly<Record<string, (run: FinishedRun) => Exhibit[]>>;

  readonly provenance: Provenance;
}
