/**
 * Which fields and codes a word stands for, by the dictionary tape and the master that a run is given.
 * The tape gives a code its meaning but not its field. That comes from the report, or from where entries have the code.
 */
import { groupBy } from '../../../common/group-by.ts';
import { IBM_026 } from '../../../isa/characters/keypunch.ts';
import { linesOfMedium } from '../../../tapes/formats/medium.ts';
import { splitFiles } from '../../../tapes/formats/tape/inspect.ts';
import type { Medium } from '../../../tapes/media.ts';
import { foldText } from '../../intake.ts';
import type { Holdings } from '../../system.ts';
import { FIXED_DICTIONARY_CARDS, readTerms, SOURCE_FIELD, type Term } from './dictionary.ts';
import { isDescriptorCard } from './entry.ts';
import { TAPE_CODE } from './off-line.ts';

/** The characters that the 716 has wheels for. */
export const CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 +-*/=.,()$'";
const MEANING_END = 54;
/** Where a code of a person's own may go, roomiest first. */
const FIELDS_TO_TRY = [5, 7, 12, 4, 6, 8, 9, 10, 11, SOURCE_FIELD];

export const spell = (word: string) => foldText(word, CHARACTERS);

/** As a query names it. A code that begins with a digit goes in parentheses. */
export const conditionOf = ({ field, code }: Pick<Term, 'field' | 'code'>) =>
  /^\d/.test(code) ? `${field}(${code})` : `${field}${code}`;

/** A tape's records as far as its first mark, or a deck's cards. */
function textsOf(medium?: Medium): string[] {
  if (medium?.kind !== 'tape') return medium ? linesOfMedium(medium, IBM_026) : [];
  const [firstFile = []] = splitFiles(medium);
  return firstFile.map(({ frames }) => TAPE_CODE.decode(frames));
}

export const descriptorCardsIn = ({ of }: Holdings, name: string) => textsOf(of(name)[0]?.()).filter(isDescriptorCard);

function dictionaryCardsIn(given?: Holdings): Pick<Term, 'code' | 'meaning'>[] {
  const tape = given?.of('dictionary')[0]?.();
  if (!tape) return readTerms();
  return textsOf(tape)
    .slice(FIXED_DICTIONARY_CARDS)
    .map((card) => ({ code: card.slice(0, 6).trim(), meaning: spell(card.slice(6, MEANING_END)) }))
    .filter(({ code }) => code !== '');
}

export class Coding {
  /** A meaning's likeliest place comes first, and one that we inferred last. */
  readonly terms: readonly Term[];
  private readonly byMeaning: Map<string, Term[]>;
  private readonly byCode: Map<string, Term[]>;

  /** `inUse` holds the conditions that the master's entries meet. */
  constructor(given: Holdings | undefined, inUse: { has(condition: string): boolean }) {
    const cards = dictionaryCardsIn(given);
    const reported = groupBy(readTerms(), ({ code, meaning }) => `${code} ${spell(meaning)}`);
    const placed = cards.map(({ code, meaning }) => reported.get(`${code} ${spell(meaning)}`) ?? []);
    const claimed = new Set(placed.flat().map(conditionOf));
    const sharing = groupBy(cards, ({ code }) => code);
    const terms = cards.flatMap(({ code, meaning }, index): Term[] => {
      const free = FIELDS_TO_TRY.map((field) => ({ field, code, meaning })).filter(
        (term) => !claimed.has(conditionOf(term)) && (code.length <= 2 || term.field === SOURCE_FIELD),
      );
      const used = free.filter((term) => inUse.has(conditionOf(term)));
      if (placed[index].length === 0) return [...new Set([...used, ...free])];
      return [...placed[index], ...(sharing.get(code)?.length === 1 ? used : [])];
    });
    this.terms = terms.sort((one, other) => Number(one.isInferred ?? false) - Number(other.isInferred ?? false));
    this.byMeaning = groupBy(this.terms, ({ meaning }) => spell(meaning));
    this.byCode = groupBy(this.terms, ({ code }) => code);
  }

  meaning(text: string): readonly Term[] {
    return this.byMeaning.get(spell(text)) ?? [];
  }

  code(text: string): readonly Term[] {
    return this.byCode.get(spell(text)) ?? [];
  }
}
