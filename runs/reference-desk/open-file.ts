/** The file that a question will search, read once and kept open, so that each keystroke costs only its own question. */
import { InputError } from '../../common/input-error.ts';
import { once } from '../../common/once.ts';
import type { RunBook, RunData } from '../../emulator/operator/run-book.ts';
import type { Keypunch } from '../../isa/characters/keypunch.ts';
import { parseQuestion } from '../../programs/question.ts';
import type { RetrievalSystem, SearchedFile } from '../../programs/system.ts';
import { indexTermsOf } from '../../programs/title-words.ts';
import { TermCounts, type Vocabulary } from '../../programs/vocabulary.ts';
import { punchDeck } from '../../tapes/formats/text-deck.ts';
import { askerOf, inFull } from '../asking.ts';
import { namedRun } from '../catalogue.ts';
import { type Collection, intakeWarnings, type Reading } from '../collection.ts';
import { gatherStock } from '../job.ts';
import { intakeCsv } from '../tables.ts';
import { examplesFor } from './examples.ts';
import type { CountedTerm, Punched, Survey } from './protocol.ts';
import { canBeWritten } from './wording.ts';

const CITATIONS_SHOWN = 3;
const TERMS_SHOWN = 8;

export interface OpenFile {
  survey(): Survey;
  /** Throws an InputError for a question that cannot be read, or that the system cannot ask. */
  punch(question: string): Punched;
  intake(): string;
}

interface Contents extends Pick<Survey, 'refusal'> {
  readonly vocabulary: Vocabulary;
  readonly reading?: Reading;
  readonly file?: SearchedFile;
  readonly examples?: readonly string[];
  readonly data?: readonly RunData[];
  readonly remarks?: readonly string[];
  readonly key?: string;
  readonly form?: Punched['form'];
  readonly keypunch?: Keypunch;
}

const NO_FILE: SearchedFile = { of: () => [], isGiven: () => false };

/** The page has a tick where the command has a flag. */
const withoutFlags = (warning: string) => warning.replace(/ \(--[a-z-]+\)\.$/, '.');

function opened({
  vocabulary,
  reading,
  file = NO_FILE,
  examples,
  form = 'look-up',
  keypunch,
  key = '',
  ...told
}: Contents): OpenFile {
  const { citations = [], hasTitleWords = false, summary = [], notes = [] } = reading ?? {};
  const asker = askerOf(vocabulary, { file, citations, hasTitleWords });
  const ask = (question: string) => asker([parseQuestion(question)]);
  const coded = new Map(vocabulary.terms.flatMap(({ text, codes }) => (codes.length > 0 ? [[text, codes]] : [])));
  return {
    survey: once(() => {
      const terms = vocabulary.terms
        .filter(({ text, documents }) => documents > 0 && canBeWritten(text))
        .sort((one, other) => other.documents - one.documents || (one.text < other.text ? -1 : 1))
        .map(({ text, documents }): CountedTerm => [text.toLowerCase(), documents]);
      return {
        data: [],
        remarks: [],
        ...told,
        summary,
        warnings: intakeWarnings(reading, file.intake).map(withoutFlags),
        citations: citations
          .slice(0, CITATIONS_SHOWN)
          .map((citation) => ({ title: citation.title, terms: indexTermsOf(citation).slice(0, TERMS_SHOWN) })),
        terms,
        examples: examples ?? examplesFor({ citations, terms, vocabulary, ask }),
      };
    }),
    punch(question) {
      if (told.refusal) throw new InputError(told.refusal);
      const { cards: lines, words, warnings, hints } = ask(question);
      const cards = form === 'cards' && keypunch ? punchDeck(lines, keypunch, 'the question').cards : [];
      const isPunched = (code: string) => lines.some((line) => line.includes(code));
      const codes = words
        .map((word) => ({ word, code: coded.get(vocabulary.spell(word))?.filter(isPunched).join(' or ') }))
        .flatMap(({ word, code }) => (code ? `${code} stands for “${word}”.` : []));
      return {
        form,
        lines,
        holes: cards.map((card) => [...card]),
        key: [...codes, key].join(' ').trim(),
        warnings,
        hints,
      };
    },
    intake: () => intakeCsv([...notes, ...(file.intake?.notes ?? [])]),
  };
}

/** The terms as the citations have them, before any system has cut or coded them. */
function vocabularyOf({ citations }: Pick<Reading, 'citations'>): Vocabulary {
  const counts = new TermCounts();
  for (const citation of citations) for (const term of new Set(indexTermsOf(citation).map(inFull))) counts.add(term);
  return { terms: counts.all(), spell: inFull, finds: (word) => counts.has(inFull(word)), punch: () => [] };
}

export async function openCollection(collection: Collection, examples?: readonly string[]): Promise<OpenFile> {
  const reading = await collection.read();
  return opened({ vocabulary: vocabularyOf(reading), reading, examples });
}

function formOf({ media }: RunBook): Punched['form'] {
  const medium = Object.values(media).find(({ question }) => question);
  if (!medium) return 'look-up';
  return medium.kind === 'text' ? 'typing' : 'cards';
}

/** With no collection, it is the system's own sample. */
export async function openOnSystem(
  { searching, samples }: RetrievalSystem,
  collection?: Collection,
): Promise<OpenFile> {
  const run = await namedRun(searching.run);
  const { type, reading, file: gathered } = await gatherStock(run, { collection });
  let file: SearchedFile;
  try {
    file = gathered();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return opened({ vocabulary: vocabularyOf({ citations: [] }), reading, refusal: error.message });
  }
  const data = Object.values(run.book.media)
    .flatMap(({ sample }) => (sample && !collection ? samples[sample] : []))
    .map(({ standing, about }) => ({ standing, about }));
  return opened({
    vocabulary: searching.vocabulary(file),
    reading,
    file,
    data,
    examples: collection ? undefined : searching.examples,
    remarks: [searching.differs?.always ?? [], searching.remarks?.[collection ? 'collection' : 'sample'] ?? []].flat(),
    key: searching.remarks?.cards,
    form: formOf(run.book),
    keypunch: type.keypunch,
  });
}
