/** The words of the file that is to be searched, and the answers that FIND typed. */
import { CDC_BCD } from '../../../isa/characters/bcd.ts';
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import { linesOfMedium } from '../../../tapes/formats/medium.ts';
import type { Medium } from '../../../tapes/media.ts';
import { foldText } from '../../intake.ts';
import { spelt } from '../../question.ts';
import type { Answer, FinishedRun, SearchedFile, Searching } from '../../system.ts';
import { TermCounts, type Vocabulary } from '../../vocabulary.ts';
import { type Item, itemsOn, partsOf } from './cards.ts';
import { findCommand } from './find-command.ts';
import { CHARACTERS } from './intake.ts';

/** Every item that has the element has these words, in its tag. */
const TAG_WORDS = { anywhere: /^(I|D|TITLE|AUTH|PUB|DATED|PLACE|CITES|KEY|WD)$/, keyWords: /^(KEY|WD)$/ };

/** The typewriter has no &, and a quote would end the phrase. */
const spell = (word: string) => foldText(word, CHARACTERS.replace(/[&"]/g, ''));
const wordsOf = (text: string): string[] => text.match(/[A-Z0-9]+/g) ?? [];

/** A saved file is loaded in place of any cards. A long one has several cards to a record. */
function itemsIn(mediumNamed: (name: string) => Medium | undefined): Item[] {
  const file = mediumNamed('saved') ?? mediumNamed('cards');
  if (file?.kind === 'tape')
    return itemsOn(file.records.flatMap(({ frames }) => CDC_BCD.decode(frames).match(/.{1,80}/gs) ?? []));
  return itemsOn(file ? linesOfMedium(file, CDC_026) : []);
}

function vocabulary({ of, termsOnly }: SearchedFile): Vocabulary {
  const keyWords = new TermCounts();
  const searched: string[] = [];
  for (const { elements } of itemsIn((name) => of(name)[0]?.())) {
    for (const term of new Set(partsOf(elements.get('K')).map(spell))) if (term) keyWords.add(term);
    searched.push(...(termsOnly ? [elements.get('K') ?? ''] : elements.values()));
  }
  const text = ` ${searched.flatMap((element) => element.split(/ {3,}/).map((part) => wordsOf(part).join(' '))).join(' / ')} `;
  return {
    terms: keyWords.all(),
    spell,
    finds: (word) => text.includes(` ${wordsOf(spell(word)).join(' ')}${word.endsWith('*') ? '' : ' '}`),
    remarkOn: (word) =>
      TAG_WORDS[termsOnly ? 'keyWords' : 'anywhere'].test(spell(word))
        ? `SHOEBOX also finds "${word}" in the tags that begin its lines, such as KEY WD.: and TITLE:.`
        : undefined,
    looksWithinTerms: true,
    punch: (questions) => questions.map((question) => findCommand(spelt(question, spell), termsOnly)),
  };
}

/** Each FIND is a question. It is followed by a line for each item and a count, unless it was refused. */
function answers(run: FinishedRun): Answer[] | undefined {
  const lines = run.lines('typewriter').map(({ text }) => text);
  const found: { question: number; asked: string; codes: string[] }[] = [];
  let question = 0;
  for (let at = 0; at < lines.length; at++) {
    if (!/^ *FIND(?![A-Z0-9])/i.test(lines[at]) || lines[at].endsWith('JOINED BY AND, OR, NOT')) continue;
    question++;
    let end = at + 1;
    while (end < lines.length && !/^\d+ ITEMS$|NOTHING IS CHANGED\.$/.test(lines[end])) end++;
    const count = Number.parseInt(lines[end], 10);
    if (count >= 0) found.push({ question, asked: lines[at].trim(), codes: lines.slice(end - count, end) });
    at = end;
  }
  if (question === 0) return undefined;
  const titles = new Map(itemsIn(run.supplied).map(({ code, elements }) => [code, partsOf(elements.get('T'))[0]]));
  return found.map(({ question, asked, codes }) => ({
    question,
    asked,
    heading: asked,
    hits: codes.map((number) => ({ number, title: titles.get(number) ?? '' })),
  }));
}

export const SEARCHING: Searching = {
  run: 'shoebox',
  fileRoles: ['cards', 'saved'],
  examples: ['jovial', 'compilers and fortran', '(jovial or algol) not fortran'],
  differs: {
    always: 'SHOEBOX matches words, anywhere in an item: its title, authors and source as well as its key words.',
    termsOnly: 'Asked in its key words. It matches words, so a word also finds every longer key word that holds it.',
  },
  vocabulary,
  answers,
  loadedAt: ({ journal }) => journal.find(({ action }) => action.type === 'type')?.at ?? 0,
};
