/** What a page asks of a reference desk, and what it is told. Each request has one last reply, in the order asked. */
import * as z from 'zod';
import type { RunData } from '../../emulator/operator/run-book.ts';
import type { SampleBibliography } from '../../programs/system.ts';
import type { ComparisonRow } from '../comparison.ts';
import type { Answered } from '../findings.ts';

/** The collection is the sample bibliography that is named, or else the desk's files. With neither, a system searches its own sample. */
const scopeSchema = z.object({
  /** With none, the collection's own terms serve. */
  system: z.string().optional(),
  sample: z.string().optional(),
  titleWords: z.boolean().optional(),
});

export const deskRequestSchema = z.discriminatedUnion('type', [
  // Names the bytes that have been sent since the last file.
  z.object({ type: z.literal('file'), name: z.string() }),
  scopeSchema.extend({ type: z.literal('survey') }),
  scopeSchema.extend({ type: z.literal('intake') }),
  scopeSchema.extend({ type: z.literal('punch'), question: z.string() }),
  scopeSchema.extend({ type: z.literal('compare'), question: z.string(), system: z.string() }),
  z.object({ type: z.literal('sample'), sample: z.string() }),
]);

export type Scope = z.infer<typeof scopeSchema>;
export type DeskRequest = z.infer<typeof deskRequestSchema>;

export interface SystemOffered extends Pick<ComparisonRow, 'system' | 'year' | 'machine'> {
  readonly title: string;
  /** The run that takes a question. */
  readonly run: string;
}

export interface Offers {
  /** In order of year. */
  readonly systems: readonly SystemOffered[];
  readonly samples: readonly (Omit<SampleBibliography, 'citations' | 'examples'> & { readonly name: string })[];
}

/** A term in lower case, and how many documents have it. */
export type CountedTerm = readonly [text: string, documents: number];

/** What is known of a file before anything runs. */
export interface Survey {
  /** The system's own samples, where it is those that are searched. */
  readonly data: readonly RunData[];
  readonly summary: readonly string[];
  readonly warnings: readonly string[];
  /** The first few of a collection. */
  readonly citations: readonly { readonly title: string; readonly terms: readonly string[] }[];
  /** The commonest first. */
  readonly terms: readonly CountedTerm[];
  readonly examples: readonly string[];
  /** How the system's answers come about, where that would surprise. */
  readonly remarks: readonly string[];
  /** Why the system cannot hold a collection that was read. */
  readonly refusal?: string;
}

/** A question as a system is given it. */
export interface Punched {
  readonly form: 'cards' | 'typing' | 'look-up';
  readonly lines: readonly string[];
  /** For each card, the holes of each column. */
  readonly holes: readonly (readonly number[])[];
  /** What their codes and signs stand for. */
  readonly key: string;
  readonly warnings: readonly string[];
  readonly hints: readonly string[];
}

export interface Compared {
  readonly row: ComparisonRow;
  readonly hits: Answered['hits'];
  /** The question, as it was punched or typed. */
  readonly asked: readonly string[];
  /** What the system made of the collection, and had no room for. */
  readonly cuts: readonly string[];
  /** Of compare.csv. */
  readonly csv: { readonly header: string; readonly line: string };
}

export interface DeskAnswers {
  file: null;
  survey: Survey;
  /** The text of intake.csv. */
  intake: string;
  punch: Punched;
  compare: Compared;
  /** Its text. */
  sample: string;
}

export type DeskReply =
  | { readonly answer: DeskAnswers[keyof DeskAnswers] }
  | { readonly refusal: string }
  /** The request is still being worked on. */
  | { readonly progress: string };

/** A reply leaves its thread as text, so that the shell's own thread only passes it on. */
export const asText = (reply: DeskReply) => ({ text: JSON.stringify(reply), isLast: !('progress' in reply) });
