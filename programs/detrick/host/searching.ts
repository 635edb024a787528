/** The thesaurus that a question is punched with, and the answers that IR09 printed. */
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import { linesOfMedium } from '../../../tapes/formats/medium.ts';
import type { Answer, FinishedRun, SearchedFile, Searching } from '../../system.ts';
import { TermCounts, type Vocabulary } from '../../vocabulary.ts';
import { askDetrick } from './criteria.ts';
import { isCode, meaningOf } from './intake.ts';
import { PACK_NAMES, PackSet, packsAmong } from './packs.ts';
import { linesUnder } from './printout.ts';

/** What is on the packs, with the cards and typing that the run will load before it searches. */
function descriptorsIn(file: SearchedFile): { meanings: Map<string, string>; postings: Map<string, number> } {
  const packs = packsAmong(file);
  const [meanings, postings] = [packs.thesaurus(), packs.postings()];
  const lines = (name: string) => file.of(name).flatMap((make) => linesOfMedium(make(), CDC_026));
  for (const card of lines('descriptors')) {
    if (card.startsWith('ADD ')) meanings.set(card.slice(4, 9), card.slice(11));
  }
  for (const [, codes] of lines('documents')
    .join(' ')
    .matchAll(/\/\/30([\d\s]*)/g)) {
    for (const code of new Set(codes.match(/\d{5}/g))) postings.set(code, (postings.get(code) ?? 0) + 1);
  }
  return { meanings, postings };
}

function vocabulary(file: SearchedFile): Vocabulary {
  const { meanings, postings } = descriptorsIn(file);
  const counts = new TermCounts();
  for (const code of new Set([...meanings.keys(), ...postings.keys()])) {
    counts.add(meaningOf(meanings.get(code) ?? '') || code, postings.get(code) ?? 0, code);
  }
  const codesOf = (word: string) => counts.get(meaningOf(word))?.codes ?? (isCode(word) ? [word] : []);
  return {
    terms: counts.all(),
    spell: meaningOf,
    finds: (word) => codesOf(word).some((code) => postings.has(code)),
    punch: (questions) => askDetrick(questions, codesOf),
  };
}

/** IR09 prints a search by name below its card, and the Boolean searches at the end. Those keep their own numbers. */
function answers(run: FinishedRun): Answer[] | undefined {
  const [boolean, byName] = [new Map<number, string[]>(), [] as string[][]];
  let [search, numbers]: [number | 'name' | undefined, string[]] = [undefined, []];
  let wasAsked = false;
  for (const line of linesUnder(run, /RETRIEVAL RUN/)) {
    const [, number] = /^(?:ACCESSION +)?(\d{5})$/.exec(line) ?? [];
    if (number) numbers.push(number);
    else if (/^CARD \d+ +[\d ]{0,3}(AUTHOR|CORPORAT|CONTRACT|SERIES)/.test(line)) [search, numbers] = ['name', []];
    else if (/^SEARCH \d\d$/.test(line)) [search, numbers] = [Number(line.slice(-2)), []];
    else if (line.startsWith('DOCUMENTS FOUND')) {
      if (search === 'name') byName.push(numbers);
      else if (search !== undefined) boolean.set(search, numbers);
      [search, numbers] = [undefined, []];
    }
    wasAsked ||= search !== undefined;
  }
  if (!wasAsked && !run.halts.some(({ program }) => program === 'ir08')) return undefined;

  const packs = new PackSet(run.contents);
  const addresses = packs.dictionary();
  const hits = new Map<string, Answer['hits'][number]>();
  const titled = (number: string) => {
    const address = addresses.get(number);
    const hit = hits.get(number) ?? { number, title: address === undefined ? '' : packs.titleAt(address) };
    hits.set(number, hit);
    return hit;
  };
  const last = Math.max(0, ...boolean.keys());
  return [...boolean, ...byName.map((found, index) => [last + index + 1, found] as const)].map(([question, found]) => ({
    question,
    hits: found.map(titled),
  }));
}

export const SEARCHING: Searching = {
  run: 'detrick-search',
  fileRoles: [...PACK_NAMES, 'abstracts'],
  examples: ['microbiology and viruses', 'glassware or microscopes', 'air filters not calibration'],
  vocabulary,
  answers,
  loadedAt: ({ halts }) => halts.findLast(({ program }) => program === 'ir03')?.at ?? 0,
};
