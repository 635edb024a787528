/** The terms on the reels that are to be searched, and the answers on the hit tape. */
import { contentsOfSeries } from '../../reading-back.ts';
import type { Answer, FinishedRun, SearchedFile, Searching } from '../../system.ts';
import { TermCounts, type Vocabulary } from '../../vocabulary.ts';
import { termsOnLinear } from './linear-tape.ts';
import { recordsOn } from './master-records.ts';
import { askConvair, MOST_INQUIRIES, spellTerm } from './spec-cards.ts';

/** Reel by reel, the terms of each citation that is not a collection's. A month is searched in place of the master. */
function* termLists({ of, intake }: SearchedFile): Generator<Iterable<string>[]> {
  const month = intake ? [] : of('linear');
  const master = intake || month.length > 0 ? [] : of('master');
  for (const reel of month) yield Array.from(termsOnLinear(reel()), (terms) => new Set(terms));
  for (const reel of [...master, ...of('nasa'), ...of('company')])
    yield Array.from(recordsOn(reel()), ({ terms }) => new Set(terms));
}

function termsIn(file: SearchedFile): TermCounts {
  const counts = new TermCounts();
  for (const { text, documents } of file.intake?.terms ?? []) counts.add(text, documents);
  for (const reel of termLists(file)) {
    for (const terms of reel) for (const term of terms) counts.add(term);
    if (file.wanted?.every((word) => counts.has(spellTerm(word)))) break;
  }
  return counts;
}

function vocabulary(file: SearchedFile): Vocabulary {
  const counts = termsIn(file);
  return { terms: counts.all(), spell: spellTerm, finds: (word) => counts.has(spellTerm(word)), punch: askConvair };
}

/** The counts that the last Search printed tell of the inquiries that it ran and that found nothing. */
function answers(run: FinishedRun): Answer[] | undefined {
  const reels = contentsOfSeries(run, 'hits');
  if (reels.length === 0) return undefined;
  const printed = run.papers().join('');
  const counts = printed.slice(printed.lastIndexOf('NASA SEARCH PROGRAM\n')).matchAll(/^\f?SEARCH (\d\d) {2}HITS /gm);
  const ran = new Set(Array.from(counts, ([, number]) => Number(number)));
  const records = reels.flatMap((reel) =>
    Array.from(recordsOn(reel), ({ accession, title, hitBits }) => ({ hit: { number: accession, title }, hitBits })),
  );
  return Array.from({ length: MOST_INQUIRIES }, (_, bit) => ({
    question: bit + 1,
    hits: records.flatMap(({ hit, hitBits }) => (hitBits & (1 << bit) ? [hit] : [])),
  })).filter(({ question, hits }) => hits.length > 0 || ran.has(question));
}

export const SEARCHING: Searching = {
  run: 'convair-search',
  fileRoles: ['master'],
  examples: ['heat and shell', 'laser or radar', 'nozzle and (flow or gas) not heat'],
  remarks: {
    cards:
      'A card marked 40 gives a term its letter. The one marked 50 joins the letters: a full stop is “and”, + is “or”, and - is “not”.',
  },
  vocabulary,
  answers,
  loadedAt: ({ halts }) => halts.findLast(({ program }) => program === 'convert')?.at ?? 0,
};
