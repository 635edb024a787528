/**
 * Punches a bibliography as a MASTER deck, or as an ADD deck for a master that is given.
 * A term or source is kept if the dictionary has it, by meaning or by code.
 */
import { InputError } from '../../../common/input-error.ts';
import { grouped, someOf } from '../../../common/numbers.ts';
import { IBM_026 } from '../../../isa/characters/keypunch.ts';
import { linesOfMedium } from '../../../tapes/formats/medium.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import { IntakeLog, twoDigits } from '../../intake.ts';
import type { Holdings, Intake } from '../../system.ts';
import { type IndexedCitation, indexTermsOf } from '../../title-words.ts';
import { CHARACTERS, Coding, conditionOf, descriptorCardsIn, spell } from './coding.ts';
import { canFollow } from './deck-check.ts';
import { meaningsWithLostCodes, SOURCE_FIELD, type Term, YEAR_FIELD } from './dictionary.ts';
import { accessionsOn, codesOn, entryCards, hasRoom, TITLE_COLUMNS } from './entry.ts';

/** July 1965; both miscellaneous categories; unclassified. */
const FILING = '0765MPU';
const FILING_YEAR = 1965;
/** A little less than one reel holds. */
const MOST_ENTRIES = 16_000;
const UNCARRIED = ['authors', 'abstract', 'reports', 'contracts', 'cites'] as const;

function assignNumbers(citations: readonly IndexedCitation[], taken: Set<string>, log: IntakeLog): string[] {
  const claim = (number: string) =>
    /^[A-Z0-9]{1,6}$/.test(number) && !taken.has(number) && taken.add(number) ? number : undefined;
  let counter = 0;
  return citations
    .map(({ id }) => claim(id))
    .map((kept, index) => {
      let number = kept;
      while (number === undefined) number = claim(String(++counter).padStart(6, '0'));
      const { id } = citations[index];
      if (!kept)
        log.note(id, 'id', 'assigned', id, number, 'an accession number is up to six letters or digits, and unique');
      return number;
    });
}

/** An entry has two digits of its year. They stand for one year only: a given master's, or else that nearest to 1965. */
function chooseYears(citations: readonly IndexedCitation[], filed: readonly string[]): Map<string, number> {
  const years = [...new Set(citations.flatMap(({ year }) => year ?? []))];
  const nearestLast = years.sort((one, other) => Math.abs(other - FILING_YEAR) - Math.abs(one - FILING_YEAR));
  return new Map([
    ...nearestLast.map((year) => [twoDigits(year), year] as const),
    ...filed.map((digits) => [digits, 1900 + Number(digits)] as const),
  ]);
}

class Coder {
  private readonly lostCodes = meaningsWithLostCodes();
  private readonly lost = new Set<string>();
  private readonly takenAsCodes = new Set<string>();

  constructor(
    private readonly coding: Coding,
    private readonly years: ReadonlyMap<string, number>,
    private readonly log: IntakeLog,
  ) {}

  descriptors(citation: IndexedCitation): Term[] {
    const { id, titleWords } = citation;
    const terms: Term[] = [];
    for (const text of new Set(indexTermsOf(citation))) {
      const meant = this.coding.meaning(text);
      const isCode = meant.length === 0 && !titleWords?.includes(text);
      const known = (isCode ? this.coding.code(text) : meant).filter(({ field }) => field !== SOURCE_FIELD);
      const term = known.find((each) => terms.includes(each) || hasRoom(terms, each));
      if (!term) {
        this.log.note(id, 'terms', 'left out', text, '', known.length > 0 ? 'its field is full' : this.absence(text));
        continue;
      }
      if (!terms.includes(term)) terms.push(term);
      if (isCode) this.takenAsCodes.add(`"${text}" for ${term.meaning}`);
      const reason = term.isInferred
        ? 'its field, and the code that we inferred'
        : 'its field and code in the dictionary';
      this.log.note(id, 'terms', 'assigned', text, conditionOf(term), reason);
    }
    return terms;
  }

  source(citation: IndexedCitation): string {
    let source = '';
    for (const field of (['corporate', 'source'] as const).filter((each) => citation[each] !== '')) {
      const text = citation[field];
      const known = source === '' ? [...this.coding.meaning(text), ...this.coding.code(text)] : [];
      const code = known.find((term) => term.field === SOURCE_FIELD)?.code;
      if (code) this.log.note(citation.id, field, 'assigned', text, code, 'its code in the dictionary');
      else
        this.log.note(
          citation.id,
          field,
          'left out',
          text,
          '',
          source ? 'an entry has one source' : this.absence(text),
        );
      source ||= code ?? '';
    }
    return source;
  }

  year({ id, year }: IndexedCitation): string {
    if (year === undefined) return '';
    const digits = twoDigits(year);
    const meant = this.years.get(digits);
    if (meant !== year) {
      this.log.note(
        id,
        'year',
        'left out',
        String(year),
        '',
        `an entry has two digits, and ${digits} stands for ${meant}`,
      );
      return '';
    }
    if (year !== 1900 + Number(digits))
      this.log.note(id, 'year', 'assigned', String(year), digits, 'an entry has two digits');
    return digits;
  }

  warnings(): string[] {
    const { lost, takenAsCodes } = this;
    return [
      lost.size > 0 &&
        `The 1965 dictionary has ${someOf([...lost])}, but the scan lost the code of each, so it cannot be punched.`,
      takenAsCodes.size > 0 && `Some terms were taken as the dictionary's codes: ${someOf([...takenAsCodes])}.`,
    ].filter((warning) => warning !== false);
  }

  private absence(text: string): string {
    if (!this.lostCodes.has(spell(text))) return 'it is not in the dictionary';
    this.lost.add(spell(text));
    return 'the dictionary has it, but the scan lost its code';
  }
}

/** The collection's cards go in first, and the program takes its operations in one order. */
function refuseEarlierOperation(operation: string, given?: Holdings): void {
  const deck = given?.isGiven('cards') ? given.of('cards')[0]() : undefined;
  const [first = ''] = deck ? linesOfMedium(deck, IBM_026) : [];
  if (canFollow(operation, first)) return;
  throw new InputError(
    `The collection is punched as a ${operation} deck, and MCOAG cannot take your ${first.trim()} card after that. Use two runs.`,
  );
}

export function mcoagIntake(citations: readonly IndexedCitation[], given?: Holdings): Intake {
  const operation = given?.isGiven('master') ? 'ADD' : 'MASTER';
  const filed = given && operation === 'ADD' ? descriptorCardsIn(given, 'master') : [];
  if (filed.length + citations.length > MOST_ENTRIES) {
    const beside = filed.length > 0 ? `, and the master already holds ${grouped(filed.length)}` : '';
    throw new InputError(
      `MCOAG's master is one reel, of at most ${grouped(MOST_ENTRIES)} entries. The collection has ${grouped(citations.length)}${beside}.`,
    );
  }
  refuseEarlierOperation(operation, given);
  const log = new IntakeLog(CHARACTERS);
  const inUse = filed.flatMap(codesOn);
  const filedYears = inUse.flatMap(({ field, code }) => (field === YEAR_FIELD ? code : []));
  const years = chooseYears(citations, filedYears);
  const coder = new Coder(new Coding(given, new Set(inUse.map(conditionOf))), years, log);
  const numbers = assignNumbers(citations, new Set(filed.flatMap(accessionsOn)), log);
  const cards = citations.flatMap((citation, index) => {
    const { id } = citation;
    const [terms, source, year] = [coder.descriptors(citation), coder.source(citation), coder.year(citation)];
    for (const field of UNCARRIED)
      if (citation[field].length > 0) log.note(id, field, 'left out', '', '', 'an entry has no place for it');
    const title = log.fit(id, 'title', citation.title, TITLE_COLUMNS);
    return entryCards({ accessions: [numbers[index]], filing: FILING, source, year, terms, title });
  });
  return {
    media: { collection: [() => punchDeck([operation, ...cards, ''], IBM_026)] },
    notes: log.notes,
    numbers,
    terms: [...years].map(([code, year]) => ({
      text: String(year),
      documents: 0,
      codes: [conditionOf({ field: YEAR_FIELD, code })],
    })),
    warnings: coder.warnings(),
  };
}
