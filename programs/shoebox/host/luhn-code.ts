/** The indexer's work of giving a citation its Luhn code, by the rules that program/luhn-parts.asm checks it by. */
import { readAsset } from '../../assets.ts';

/** The texts as they are punched. Any may be empty. */
export interface Work {
  readonly author: string;
  readonly corporate: string;
  readonly periodical: string;
  readonly year: string;
  readonly title: string;
}

const SLIGHT_WORDS = 'A AN AND AT BY FOR FROM IN OF ON THE TO WITH'.split(' ');
const SUFFIXES = ['JR', 'II', 'III'];
export const PARTICLES = 'DA DE DEL DEN DER DI DU LA LE MAC MC O ST TEN TER VAN VON'.split(' ');

/** A word goes on to a blank, comma or stop. Its `run` is its first letters and digits. */
const wordsOf = (text: string) =>
  [...text.matchAll(/([A-Z0-9]+)[^ ,.]*/g)].map(({ 0: whole, 1: run, index }) => ({
    whole,
    run,
    end: index + whole.length,
  }));
const initials = (text: string, unless: readonly string[]) =>
  wordsOf(text)
    .flatMap(({ run }) => (unless.includes(run) ? [] : run[0]))
    .join('');
const filled = (text: string, length: number) => text.slice(0, length).padEnd(length, '-');
const letters = (text: string) => text.replace(/[^A-Z0-9]/g, '');

function surnameEnd(name: string): number {
  const comma = name.indexOf(',');
  if (comma >= 0 && initials(name.slice(comma), SUFFIXES) !== '') return comma;
  const words = wordsOf(name);
  const goesOn = (at: number) => PARTICLES.includes(words[at].whole) && words[at + 2] && words[at + 1].run.length > 1;
  return words.find((_, at) => !goesOn(at))?.end ?? 0;
}

/** The first six characters of a person's code. The surname comes first. */
export function personCode(name: string): string {
  const end = surnameEnd(name);
  return filled(letters(name.slice(0, end)), 4) + filled(initials(name.slice(end), SUFFIXES), 2);
}

/** Appendix C, from the program's own table. */
export const corporateNames = () =>
  [...readAsset('programs/shoebox/program/corporate-names.asm').matchAll(/NAMED +"(.{5})","(.+)"/g)].map(
    ([, identifier, name]) => ({ identifier, name }),
  );

export type CorporateNames = ReturnType<typeof corporateNames>;

function bodyCode(whole: string, names: CorporateNames): string {
  const [first] = wordsOf(whole);
  const text = first?.run === 'THE' ? whole.slice(first.end).trimStart() : whole;
  const listed = names.find(({ name }) => text.startsWith(name) && ',.'.includes(text.charAt(name.length)));
  if (listed) return listed.identifier;
  const { end = 0 } = wordsOf(text).find(({ end }) => !/^\.[A-Z0-9]/.test(text.slice(end, end + 2))) ?? {};
  const stem = filled(letters(text.slice(0, end)), 5);
  return stem.slice(0, 4) + (initials(text.slice(end), SLIGHT_WORDS)[0] ?? stem[4]);
}

export function luhnCode({ author, corporate, periodical, year, title }: Work, names: CorporateNames): string {
  const by =
    (author && personCode(author)) ||
    (corporate && `-${bodyCode(corporate, names)}`) ||
    (periodical && `+${bodyCode(periodical, names)}`);
  return filled(by, 6) + filled(year, 2) + filled(initials(title, SLIGHT_WORDS), 3);
}
