/** A person's bibliographies, read as one collection, and the account of what a system made of it. */
import { groupBy } from '../common/group-by.ts';
import { counted, grouped } from '../common/numbers.ts';
import { once } from '../common/once.ts';
import type { RunData } from '../emulator/operator/run-book.ts';
import type { Intake } from '../programs/system.ts';
import { type IndexedCitation, withTitleWords } from '../programs/title-words.ts';
import type { Bibliography } from '../tapes/formats/bibliography/bibliography.ts';
import type { Citation, IntakeNote } from '../tapes/formats/bibliography/citation.ts';
import { MOST_BIBLIOGRAPHY_BYTES } from '../tapes/limits.ts';
import type { InputFile } from './input-file.ts';

export interface Reading extends Bibliography {
  readonly citations: readonly IndexedCitation[];
  readonly hasTitleWords: boolean;
}

export interface Collection {
  readonly names: readonly string[];
  /** What it is, where it is a sample of ours and not the person's own. */
  readonly sample?: RunData;
  /** The files are read once, however many runs take them. */
  read(): Promise<Reading>;
}

const PHRASES = 'A phrase in a question is asked as the AND of its words.';

const hasTerms = ({ terms, published }: Citation) => terms.length + published.length > 0;

async function readAll(files: readonly InputFile[], titleWords: boolean): Promise<Reading> {
  const { readBibliography } = await import('../tapes/formats/bibliography/bibliography.ts');
  const parts: Bibliography[] = [];
  for (const file of files) {
    const before = parts.reduce((sum, { citations }) => sum + citations.length, 0);
    parts.push(await readBibliography(file.read(MOST_BIBLIOGRAPHY_BYTES), file.name, before));
  }
  const citations = parts.flatMap((part) => part.citations);
  const [summary, warnings] = [parts.flatMap((part) => part.summary), parts.flatMap((part) => part.warnings)];
  const unindexed = files.find((_, index) => !parts[index].citations.some(hasTerms));
  const without = citations.filter((citation) => !hasTerms(citation)).length;
  const hasTitleWords = titleWords || unindexed !== undefined;
  if (files.length > 1) summary.push(`In all: ${counted(citations.length, 'citation')}.`);
  if (titleWords) summary.push(`The significant title words are indexed too. ${PHRASES}`);
  else if (unindexed) {
    warnings.push(`${unindexed.name}: no citation has terms, so the significant title words are indexed. ${PHRASES}`);
  } else if (without > 0) {
    warnings.push(
      `No term can find ${grouped(without)} of the ${grouped(citations.length)} citations, which have none. Title words can be indexed too (--title-words).`,
    );
  }
  warnings.push(...repetitions(parts));
  return {
    citations: hasTitleWords ? citations.map(withTitleWords) : citations,
    summary,
    warnings,
    notes: parts.flatMap((part) => part.notes),
    hasTitleWords,
  };
}

/** Exports of two searches often overlap. */
function repetitions(parts: readonly Bibliography[]): string[] {
  if (parts.length < 2) return [];
  const keyOf = ({ title, year }: Citation) => `${year} ${title.toLowerCase()}`;
  const seen = new Set<string>();
  let count = 0;
  for (const { citations } of parts) {
    count += citations.filter((citation) => citation.title !== '' && seen.has(keyOf(citation))).length;
    for (const citation of citations) seen.add(keyOf(citation));
  }
  return count === 0
    ? []
    : [
        `An earlier file has the title and year of ${counted(count, 'citation')}. All are kept, so a work may be found twice.`,
      ];
}

/** Undefined if there are no files. */
export function collectionOf(files: readonly InputFile[], titleWords = false): Collection | undefined {
  return files.length === 0
    ? undefined
    : { names: files.map(({ name }) => name), read: once(() => readAll(files, titleWords)) };
}

/** What a system had no room for, in one line. */
function describeCuts(notes: readonly IntakeNote[]): string[] {
  const sentences = Object.entries({ cut: 'Cut to fit', 'left out': 'Left out' }).flatMap(([change, heading]) => {
    const byField = groupBy(
      notes.filter((note) => note.change === change),
      ({ field }) => (field === 'id' ? 'the whole' : field),
    );
    const counts = [...byField].map(([field, rows], index) => {
      const citations = new Set(rows.map(({ id }) => id)).size;
      return `${field} of ${index === 0 ? counted(citations, 'citation') : grouped(citations)}`;
    });
    return counts.length === 0 ? [] : `${heading}: ${counts.join(', ')}.`;
  });
  return sentences.length === 0 ? [] : [`${sentences.join(' ')} intake.csv has each.`];
}

/** What was guessed or lost between a person's files and a system's media. */
export function intakeWarnings(reading?: Reading, intake?: Intake): string[] {
  return [reading?.warnings ?? [], describeCuts(intake?.notes ?? []), intake?.warnings ?? []].flat();
}
