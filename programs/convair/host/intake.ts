/** Punches a modern bibliography as NASA linear reels, in accession order. */
import { IntakeLog, twoDigits } from '../../intake.ts';
import type { Holdings, Intake } from '../../system.ts';
import type { IndexedCitation } from '../../title-words.ts';
import { TermCounts } from '../../vocabulary.ts';
import { linearRecord, linearTape } from './linear-tape.ts';
import { recordsOn } from './master-records.ts';
import {
  byAccession,
  CorporateCodes,
  IMPRINT_CODE,
  LONGEST_TERM,
  type NasaItem,
  plainFixed,
  TEXT_CHARACTERS,
} from './nasa-item.ts';

const ACCESSION = /^\d\d[ANX]\d{5}$/;
const SERIALS = 100_000;
/** A longer title has only the room that is left over. */
const TITLE_SPARED = 600;
const LONGEST_OTHER_TEXT = 300;
/** Of a 2,400-foot reel, less its gaps. */
const CHARACTERS_A_REEL = 5_000_000;

/** Convert makes a dummy of a record of more than 2,400 characters, which is this many buckets. */
const MOST_BUCKETS = 300;
/** The first three, the accession number, the two dates, the ten fixed keys, and our one L card. */
const STANDING_BUCKETS = 21;
const BUCKET_CHARACTERS = 6;
/** What is given up for room, in turn. Terms are kept longest, since a citation is found by them. */
const SACRIFICES = [
  ['authors', 3],
  ['contracts', 1],
  ['reports', 1],
  ['terms', 10],
  ['contracts', 0],
  ['reports', 0],
  ['authors', 0],
  ['terms', 0],
] as const;

/** Each text has a bucket for its key. */
const bucketsFor = (texts: readonly string[]) =>
  texts.reduce((sum, { length }) => sum + (length > 0 ? 1 + Math.ceil(length / BUCKET_CHARACTERS) : 0), 0);

/** Keeps an id that is a free accession number. Any other gets its year, N, and its own number if it is one. */
function assignAccessions(citations: readonly IndexedCitation[], taken: Set<string>, log: IntakeLog): string[] {
  const claim = (accession: string) =>
    ACCESSION.test(accession) && !taken.has(accession) && taken.add(accession) ? accession : undefined;
  const kept = citations.map(({ id }) => claim(id));
  let counter = 0;
  return citations.map(({ id, year = 1968 }, index) => {
    let accession = kept[index] ?? claim(`${twoDigits(year)}N${id.padStart(5, '0')}`);
    while (accession === undefined) {
      const lap = Math.floor(++counter / SERIALS);
      accession = claim(
        `${twoDigits(year + Math.floor(lap / 3))}${'NAX'[lap % 3]}${String(counter % SERIALS).padStart(5, '0')}`,
      );
    }
    const reason = ACCESSION.test(id) ? 'another citation has this number' : 'the id is not of the form 68N10934';
    if (accession !== id) log.note(id, 'id', 'assigned', id, accession, reason);
    return accession;
  });
}

function toItem(citation: IndexedCitation, accession: string, log: IntakeLog, codes: CorporateCodes): NasaItem {
  const { id, year, titleWords = [] } = citation;
  const fit = (field: string, text: string, width = LONGEST_OTHER_TEXT) => log.fit(id, field, text, width);
  const list = (field: string, texts: readonly string[], width?: number) =>
    texts.map((text) => fit(field, text, width)).filter((text) => text !== '');
  const published = new Set(list('published', citation.published, LONGEST_TERM));
  const whole = {
    terms: [
      ...new Set([
        ...list('terms', citation.terms, LONGEST_TERM),
        ...published,
        ...list('terms', titleWords, LONGEST_TERM),
      ]),
    ],
    authors: list('authors', citation.authors),
    reports: list('reports', citation.reports),
    contracts: list('contracts', citation.contracts),
  };
  const source = fit('source', citation.source);
  const imprint = year === undefined || source.includes(String(year)) ? source : `${source} DATE- ${year}`.trim();
  const corporate = fit('corporate', citation.corporate);
  if (corporate) log.note(id, 'corporate', 'assigned', citation.corporate, codes.of(corporate), 'its code for card 08');
  if (citation.abstract) log.note(id, 'abstract', 'left out', '', '', 'a NASA record has no abstract');
  if (citation.cites.length > 0) log.note(id, 'cites', 'left out', '', '', 'a NASA record has no references');

  const room =
    MOST_BUCKETS - STANDING_BUCKETS - bucketsFor([imprint, corporate && `${codes.of(corporate)} ${corporate}`]);
  const leftBy = (lists: typeof whole) => room - bucketsFor(Object.values(lists).flat());
  const title = fit('title', citation.title, Math.max(TITLE_SPARED, (leftBy(whole) - 1) * BUCKET_CHARACTERS));
  const fits = (lists: typeof whole) => leftBy(lists) >= bucketsFor([title]);
  const { terms, ...names } = log.shorten(id, whole, SACRIFICES, fits, 'a record holds 2,400 characters');
  return {
    fixed: plainFixed(accession, year === undefined ? '' : twoDigits(year)),
    title,
    descriptive: imprint ? [IMPRINT_CODE + imprint] : [],
    corporate: corporate && codes.of(corporate) + corporate,
    terms: terms.map((term) => (published.has(term) ? '3' : '1') + term),
    ...names,
  };
}

/** Merge cannot take two records of one number, and two hits of one number could not be told apart. */
function accessionsIn(given?: Holdings): Set<string> {
  const taken = new Set<string>();
  for (const reel of ['master', 'activity', 'nasa', 'company'].flatMap((name) =>
    given?.isGiven(name) ? given.of(name) : [],
  )) {
    for (const { accession } of recordsOn(reel())) taken.add(accession);
  }
  return taken;
}

export function convairIntake(citations: readonly IndexedCitation[], given?: Holdings): Intake {
  const log = new IntakeLog(TEXT_CHARACTERS);
  const codes = new CorporateCodes();
  const numbers = assignAccessions(citations, accessionsIn(given), log);
  const items = citations.map((each, index) => toItem(each, numbers[index], log, codes));
  const terms = new TermCounts();
  for (const item of items) for (const term of item.terms) terms.add(term.slice(1));
  const reels: string[][] = [[]];
  let used = 0;
  for (const record of items.sort(byAccession).map(linearRecord)) {
    used += record.length;
    if (used > CHARACTERS_A_REEL) {
      reels.push([]);
      used = record.length;
    }
    reels[reels.length - 1].push(record);
  }
  const linear = reels.map((records) => () => linearTape(records));
  return { media: { linear }, notes: log.notes, numbers, terms: terms.all() };
}
