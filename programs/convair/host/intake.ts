/** Punches a modern bibliography as NASA linear reels, in accession order. */
import type { Citation } from '../../../tapes/formats/bibliography/citation.ts';
import { IntakeLog } from '../../intake.ts';
import type { Intake } from '../../system.ts';
import { LONGEST_LINEAR_RECORD, linearRecord, linearTape } from './linear-tape.ts';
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
const LONGEST_TITLE = 3000;
const LONGEST_OTHER_TEXT = 300;
/** Of a 2,400-foot reel, less its gaps. */
const CHARACTERS_A_REEL = 5_000_000;

const twoDigits = (year: number) => String(year % 100).padStart(2, '0');

/** Keeps an id that is an accession number. Any other gets its year, N, and its own number if it is one. */
function assignAccessions(citations: readonly Citation[], log: IntakeLog): string[] {
  const taken = new Set<string>();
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
    const reason = ACCESSION.test(id) ? 'an earlier citation has this number' : 'the id is not of the form 68N10934';
    if (accession !== id) log.note(id, 'id', 'assigned', id, accession, reason);
    return accession;
  });
}

function toItem(citation: Citation, accession: string, log: IntakeLog, codes: CorporateCodes): NasaItem {
  const { id, year } = citation;
  const fit = (field: string, text: string, width = LONGEST_OTHER_TEXT) => log.fit(id, field, text, width);
  const list = (field: 'authors' | 'reports' | 'contracts' | 'terms' | 'published', width?: number) =>
    citation[field].map((text) => fit(field, text, width)).filter((text) => text !== '');
  const published = new Set(list('published', LONGEST_TERM));
  const terms = new Set([...list('terms', LONGEST_TERM), ...published]);
  const source = fit('source', citation.source);
  const imprint = year === undefined || source.includes(String(year)) ? source : `${source} DATE- ${year}`.trim();
  const corporate = fit('corporate', citation.corporate);
  if (corporate) log.note(id, 'corporate', 'assigned', citation.corporate, codes.of(corporate), 'its code for card 08');
  if (citation.abstract) log.note(id, 'abstract', 'left out', '', '', 'a NASA record has no abstract');
  if (citation.cites.length > 0) log.note(id, 'cites', 'left out', '', '', 'a NASA record has no references');
  return {
    fixed: plainFixed(accession, year === undefined ? '' : twoDigits(year)),
    title: fit('title', citation.title, LONGEST_TITLE),
    descriptive: imprint ? [IMPRINT_CODE + imprint] : [],
    authors: list('authors'),
    corporate: corporate && codes.of(corporate) + corporate,
    reports: list('reports'),
    contracts: list('contracts'),
    terms: [...terms].map((term) => (published.has(term) ? '3' : '1') + term),
  };
}

/** Leaves out the end of the longest list until the record fits a block. Convert will make a dummy of it even so. */
function fitToBlock(item: NasaItem, id: string, log: IntakeLog): NasaItem {
  if (linearRecord(item).length <= LONGEST_LINEAR_RECORD) return item;
  const fields = ['terms', 'authors', 'reports', 'contracts'] as const;
  const field = fields.reduce((longest, each) => (item[each].length > item[longest].length ? each : longest));
  const keep = Math.floor(item[field].length * 0.9);
  const dropped = item[field].slice(keep).map((text) => text.slice(field === 'terms' ? 1 : 0));
  log.note(id, field, 'left out', dropped.join('; '), '', 'the record does not fit a block of tape');
  return fitToBlock({ ...item, [field]: item[field].slice(0, keep) }, id, log);
}

export function convairIntake(citations: readonly Citation[]): Intake {
  const log = new IntakeLog(TEXT_CHARACTERS);
  const codes = new CorporateCodes();
  const accessions = assignAccessions(citations, log);
  const items = citations.map((each, index) => fitToBlock(toItem(each, accessions[index], log, codes), each.id, log));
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
  return { media: { linear: reels.map((records) => () => linearTape(records)) }, notes: log.notes };
}
