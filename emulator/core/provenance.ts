/** What is known about a behaviour, and how. Kept beside the code, shown in the console and generated into the docs. */

export const STANDINGS = {
  documented: 'stated in the source named',
  inferred: 'worked out from the evidence named',
  recalled: 'remembered, and not confirmed',
  ours: 'our own choice, where nothing survives',
  period: 'data that survives from the time',
  synthetic: 'data that we made up',
} as const;

export type Standing = keyof typeof STANDINGS;

export interface Fact {
  /** Unique within its machine or system. Halts and panel controls link to it. */
  readonly id: string;
  readonly topic: string;
  readonly standing: Standing;
  /** The behaviour, in a sentence or two. */
  readonly claim: string;
  /** The source and section, the evidence, or the reason for our choice. */
  readonly basis: string;
}

/** A figure from a report, beside ours. */
export interface Figure {
  readonly measure: string;
  readonly reported: string;
  readonly ours: string;
  /** How ours was measured, and the likely cause of any difference. */
  readonly note: string;
}

/** A report's accession number at the Defense Documentation Center. */
export interface AdNumber {
  /** Absent if none is known to us. */
  readonly number?: string;
  /** Where it was read, or why there is none, as a sentence. */
  readonly basis: string;
}

export const AD_NUMBER_MEANING =
  "An AD number is a report's accession number at the Defense Documentation Center, now the Defense Technical " +
  'Information Center (DTIC), and is the way to ask for it there.';

export const statedAdNumber = ({ number }: AdNumber) =>
  number ? `The report is AD ${number}.` : 'No AD number for the report is known to us.';

/** A place where a restored file departs from the scan of its report. */
export interface Emendation {
  readonly where: string;
  /** Empty for what we supplied. */
  readonly scan: string;
  /** Empty for what we left out. */
  readonly ours: string;
  readonly why: string;
}

export const EMENDATIONS_MEANING =
  'The period data was restored by a model from the text that a computer read off a scan of the report. ' +
  "An emendation is a place where we departed from that text. Each is listed with the scan's reading, ours, and the reason.";

export interface Provenance {
  /** Works cited, each by author, title and year. */
  readonly sources: readonly string[];
  /** Of a system's report. */
  readonly adNumber?: AdNumber;
  readonly facts: readonly Fact[];
  readonly figures?: readonly Figure[];
  /** The list that lies beside a system's restored file, by its path in the package. */
  readonly emendations?: string;
}

/** Makes facts of one topic, to keep a list of them short. */
export function factsAbout(topic: string, rows: readonly (readonly [string, Standing, string, string])[]): Fact[] {
  return rows.map(([id, standing, claim, basis]) => ({ id, topic, standing, claim, basis }));
}
