/** The terms on the posting cards, and an answer as a reader got it: by comparing the numbers under them in the index. */
import { CONVERTER_PUNCH, PRINTABLE } from '../../../isa/univac1/characters.ts';
import { inNumberOrder, numbersIn, readIndex } from '../../../tapes/formats/coordinate-index.ts';
import { linesOfMedium } from '../../../tapes/formats/medium.ts';
import { foldText } from '../../intake.ts';
import { formatQuestion, parseQuestion, type Question, spelt, termsOf } from '../../question.ts';
import { contentsOfSeries } from '../../reading-back.ts';
import type { Answer, FinishedRun, SearchedFile, Searching } from '../../system.ts';
import { TermCounts, type Vocabulary } from '../../vocabulary.ts';
import { numberIn, PRINTED_COLUMNS, TERM_COLUMNS } from './cards.ts';

const spell = (word: string) => foldText(word, PRINTABLE).slice(0, PRINTED_COLUMNS).trimEnd();

function vocabulary({ of }: SearchedFile): Vocabulary {
  const cardsOf = (name: string) => of(name).map((make) => linesOfMedium(make(), CONVERTER_PUNCH));
  const counts = new TermCounts();
  for (const volume of cardsOf('cards')) {
    for (const card of new Set(volume)) if (card.trim() !== '') counts.add(spell(card.slice(0, TERM_COLUMNS)));
  }
  const renamings = new Set(cardsOf('changes').flatMap((deck) => deck.map((card) => spell(card.slice(7)))));
  return {
    terms: counts.all(),
    spell,
    finds: (word) => counts.has(spell(word)) || renamings.has(spell(word)),
    punch: (questions) => questions.map((question) => formatQuestion(spelt(question, spell))),
  };
}

export const questionsOf = ({ asked = [] }: FinishedRun) =>
  asked.map((line) => parseQuestion(line, Number.POSITIVE_INFINITY));

/** Each volume's terms, with the numbers under them. */
export function volumesOf(run: FinishedRun): Map<string, string[]>[] {
  return contentsOfSeries(run, 'printer').map((paper) => {
    const terms = new Map<string, string[]>();
    for (const [term, rows] of readIndex(paper.kind === 'text' ? paper.text : '')) {
      terms.set(spell(term), [...(terms.get(spell(term)) ?? []), ...numbersIn(rows)]);
    }
    return terms;
  });
}

function lookUp(question: Question, volume: ReadonlyMap<string, readonly string[]>): readonly string[] {
  if ('term' in question) return volume.get(question.term) ?? [];
  const [left, right] = [lookUp(question.left, volume), lookUp(question.right, volume)];
  if (question.operator === 'or') return [...new Set([...left, ...right])];
  const onTheRight = new Set(right);
  return left.filter((number) => onTheRight.has(number) === (question.operator === 'and'));
}

function answers(run: FinishedRun): Answer[] | undefined {
  if (!run.asked) return undefined;
  const volumes = volumesOf(run);
  return questionsOf(run).map((question, index) => ({
    question: index + 1,
    heading: termsOf(question)[0],
    hits: volumes.flatMap((volume, at) =>
      inNumberOrder([...new Set(lookUp(question, volume))]).map((serial) => ({
        number: numberIn(at + 1, serial),
        title: '',
      })),
    ),
  }));
}

const READ_BY_EYE = 'The UNIVAC only prints the index. The answer is read off its pages, which takes no machine time.';

export const SEARCHING: Searching = {
  run: 'uniterm-index',
  fileRoles: ['cards'],
  examples: ['acoustic cable', 'acoustic cup and acoustic plug', 'brass lamp or brass cable'],
  remarks: {
    sample:
      "The sample's terms are counted as first punched. An editor's change cards then rename some, so the index may list more documents under a term, or fewer.",
  },
  differs: { always: READ_BY_EYE, termsOnly: `${READ_BY_EYE} The bill includes the card converter and the printer.` },
  vocabulary,
  answers,
  loadedAt: ({ endedAt }) => endedAt,
};
